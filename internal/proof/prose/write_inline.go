package prose

import (
	"bytes"
	"regexp"
	"strings"
	"unicode"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/util"

	"meander/internal/proof/typeset"
)

// inlines writes a node's children. Their prose takes the style given.
func (w *writer) inlines(parent ast.Node, source []byte, style typeset.Span) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		w.inline(n, source, style)
	}
}

func (w *writer) inline(n ast.Node, source []byte, style typeset.Span) {
	wrap := func(tag, attributes string, inner ast.Node, source []byte) {
		w.html.WriteString("<" + tag + attributes + ">")
		w.inlines(inner, source, style)
		w.html.WriteString("</" + tag + ">")
	}
	switch n := n.(type) {
	case *ast.Text:
		w.plain(n, source, style)
	case *ast.Emphasis:
		style.Emphasis = style.Emphasis || n.Level == 1
		style.Strong = style.Strong || n.Level == 2
		wrap([]string{"em", "strong"}[n.Level-1], "", n, source)
	case *ast.CodeSpan:
		wrap("code", ` translate="no"`, n, source)
	case *ast.Link:
		w.link(n.Destination, func() { w.inlines(n, source, style) })
	case *ast.AutoLink:
		address := n.URL(source)
		if n.AutoLinkType == ast.AutoLinkEmail && !bytes.HasPrefix(address, []byte("mailto:")) {
			address = append([]byte("mailto:"), address...)
		}
		w.link(address, func() { w.words(string(n.Label(source)), style) })
	case *ast.Image: // it is never fetched
		w.link(n.Destination, func() {
			w.words("[Image: ", style)
			w.inlines(n, source, style)
			w.words("]", style)
		})
	case *span:
		class := ""
		if n.class == "f" || n.class == "h" {
			class = ` class="` + n.class + `"`
		}
		if paragraph := n.tree.FirstChild(); paragraph != nil {
			wrap("span", class, paragraph, n.words)
		}
	case *formula:
		w.formula(n)
	}
}

func (w *writer) plain(n *ast.Text, source []byte, style typeset.Span) {
	value := n.Value(source)
	if !n.IsRaw() {
		value = unescape(value)
	}
	w.words(string(value), style)
	if n.HardLineBreak() {
		w.html.WriteString("<br>")
	}
	if n.SoftLineBreak() || n.HardLineBreak() {
		w.words(" ", style)
	}
}

func unescape(typed []byte) []byte {
	return util.ResolveEntityNames(util.ResolveNumericReferences(util.UnescapePunctuations(typed)))
}

func (w *writer) words(words string, style typeset.Span) {
	style.Base = strings.Map(func(c rune) rune {
		if unicode.IsControl(c) {
			return ' '
		}
		return c
	}, words)
	w.html.WriteString(typeset.Escape(style.Base))
	w.text = append(w.text, style)
}

var safeAddress = regexp.MustCompile(`^(?i:https?://|mailto:)`)

// link writes only the label, unless the address is of a kind that is safe to follow.
func (w *writer) link(address []byte, label func()) {
	if address = unescape(address); !safeAddress.Match(address) {
		label()
		return
	}
	w.html.WriteString(`<a href="` + typeset.Escape(string(address)) + `" target="_blank" rel="noopener noreferrer">`)
	label()
	w.html.WriteString("</a>")
}

// formula sets a formula, or leaves it as typed for web/site/formulas.js to set.
func (w *writer) formula(n *formula) {
	set, _ := typeset.Formula(n.tex)
	w.text = append(w.text, set...)
	html := set.PointableHTML()
	if w.rich {
		tex := typeset.StrictTeX(n.tex)
		w.formulas = append(w.formulas, tex)
		mark := "$"
		if n.display {
			mark = "$$"
		}
		html = `<span translate="no" data-tex="` + typeset.Escape(tex) + `">` + typeset.Escape(mark+n.tex+mark) + "</span>"
	}
	if n.display {
		html = `<span class="display">` + html + "</span>"
	}
	w.html.WriteString(html)
}

// needsTemml reports whether any formula is beyond package typeset.
func needsTemml(tree ast.Node) bool {
	for n := range descendants(tree) {
		switch n := n.(type) {
		case *formula:
			if _, exact := typeset.Formula(n.tex); !exact {
				return true
			}
		case *span:
			if needsTemml(n.tree) {
				return true
			}
		}
	}
	return false
}
