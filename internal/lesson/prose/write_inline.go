package prose

import (
	"bytes"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"github.com/yuin/goldmark/ast"
	extended "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"meander/internal/text/typeset"
)

// inlines writes a node's children, whose words take the style given. With the zero style, no words are written.
func (w *writer) inlines(parent ast.Node, s *source, style typeset.Span) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		w.inline(n, s, style)
	}
}

// parseFragment returns the paragraph of a few words, or nil if there are none.
func parseFragment(words *source) ast.Node {
	return fragmentParser.Parse(text.NewReader(words.text)).FirstChild()
}

func (w *writer) fragment(words *source, style typeset.Span) {
	if paragraph := parseFragment(words); paragraph != nil {
		w.inlines(paragraph, words, style)
	}
}

func (w *writer) inline(n ast.Node, s *source, style typeset.Span) {
	children := func() { w.inlines(n, s, style) }
	switch n := n.(type) {
	case *ast.Text:
		w.plain(n, s, style)
	case *ast.Emphasis:
		style.Emphasis = style.Emphasis || n.Level == 1
		style.Strong = style.Strong || n.Level == 2
		w.emphasis(n, s, children)
	case *ast.CodeSpan:
		w.codeSpan(n, s, style)
	case *ast.Link:
		w.link(target{n.Destination, n.Title, n.Reference}, n, s, children)
	case *ast.AutoLink:
		address := n.URL(s.text)
		if n.AutoLinkType == ast.AutoLinkEmail && !bytes.HasPrefix(address, []byte("mailto:")) {
			address = append([]byte("mailto:"), address...)
		}
		w.link(target{address: address}, n, s, func() { w.words(string(n.Label(s.text)), style) })
	case *ast.Image: // It is never fetched.
		w.link(target{n.Destination, n.Title, n.Reference}, n, s, func() {
			w.words("[Image: ", style)
			children()
			w.words("]", style)
		})
	case *extended.FootnoteLink:
		w.footnoteMark(footnote{node: w.byIndex[n.Index]}, s, startOf(n))
	case *span:
		w.span(n, s, style)
	case *definition:
		w.define(n.macro, s, n.extent)
	case *formula:
		w.formula(n, s)
	}
}

// wrap calls inner between an opening and a closing tag in the HTML, and between two marks in the Markdown.
func (w *writer) wrap(tag, attributes, before, after string, inner func()) {
	w.html.WriteString("<" + tag + attributes + ">")
	w.line.WriteString(before)
	inner()
	w.line.WriteString(after)
	w.html.WriteString("</" + tag + ">")
}

// emphasis keeps the author's own mark in the Markdown, since stars and underscores differ beside other marks.
func (w *writer) emphasis(n *ast.Emphasis, s *source, inner func()) {
	if start := n.Pos(); start > 0 && n.Level == 1 && util.IsAlphaNumeric(s.text[start-1]) {
		w.remark(Reread, "stars within a word, as emphasis", s, extent{start, start})
	}
	marks := "**"[:n.Level]
	if s.text[max(0, n.Pos())] == '_' {
		marks = "__"[:n.Level]
	}
	w.wrap([]string{"em", "strong"}[n.Level-1], "", marks, marks, inner)
}

func (w *writer) codeSpan(n *ast.CodeSpan, s *source, style typeset.Span) {
	for piece := n.FirstChild(); piece != nil; piece = piece.NextSibling() {
		style.Base += printable(string(piece.(*ast.Text).Value(s.text)))
	}
	w.html.WriteString(`<code translate="no">` + typeset.Escape(style.Base) + "</code>")
	w.line.WriteString(codeMarkdown(style.Base))
	w.say(style)
}

func (w *writer) span(n *span, s *source, style typeset.Span) {
	words := fragment(n.words, s.lineAt(n.start))
	switch {
	case n.hides():
		w.remark(Cut, "a hidden span", s, n.extent)
	case n.isFootnote:
		w.footnoteMark(footnote{node: n, words: words}, s, n.extent)
	case n.has("f", "h"):
		class := "h"
		if n.has("f") {
			class = "f"
		}
		w.wrap("span", ` class="`+class+`"`, "[", "]{."+class+"}", func() { w.fragment(words, style) })
	default:
		if n.has(foldedBoxes...) {
			w.remark(Shown, "a span that is marked as an answer", s, n.extent)
		}
		w.fragment(words, style)
	}
}

// notUnderstood lists the marks of other dialects. They are shown as typed.
var notUnderstood = []struct {
	what  string
	marks *regexp.Regexp
}{
	{"raw TeX", regexp.MustCompile(`\\[a-zA-Z]{2}`)},
	{"raw HTML", regexp.MustCompile(`</?[a-zA-Z][\w-]*[\s>/]`)},
	{"a template's tag", regexp.MustCompile(`\{[{%#]|%%|\]\{|\{[\w:-]+\}$`)},
}

var speakersLine = regexp.MustCompile(`\A(?i:notes?:|\?\?\?|!!!|:\w+:)`)

func (w *writer) plain(n *ast.Text, s *source, style typeset.Span) {
	value := n.Value(s.text)
	start := n.Segment.Start
	for _, other := range notUnderstood {
		if other.marks.Match(value) {
			w.remark(Shown, other.what, s, extent{start, start})
		}
	}
	if start == s.startOfLine(start) && speakersLine.Match(s.text[start:]) {
		w.remark(Shown, "a line that may open a speaker's note or an option", s, extent{start, start})
	}
	if style == (typeset.Span{}) { // The paragraph shows nothing.
		return
	}
	w.words(string(unescape(value)), style)
	if n.HardLineBreak() {
		w.html.WriteString("<br>")
		w.line.WriteString(hardBreak)
	}
	if n.SoftLineBreak() || n.HardLineBreak() {
		w.words(" ", style)
	}
}

// typedMark matches an escaped mark or an entity. Each is read once, so that what one gives cannot begin another.
var typedMark = regexp.MustCompile(`\\[[:punct:]]|&#?\w+;`)

func unescape(typed []byte) []byte {
	return typedMark.ReplaceAllFunc(typed, func(mark []byte) []byte {
		switch {
		case mark[0] == '\\':
			return mark[1:]
		case mark[1] == '#':
			return util.ResolveNumericReferences(mark)
		}
		return util.ResolveEntityNames(mark)
	})
}

// printable replaces each control character by a space.
func printable(words string) string {
	return strings.Map(func(c rune) rune {
		if unicode.IsControl(c) {
			return ' '
		}
		return c
	}, words)
}

func (w *writer) words(words string, style typeset.Span) {
	style.Base = printable(words)
	w.html.WriteString(typeset.Escape(style.Base))
	w.line.WriteString(escaped(style.Base))
	w.say(style)
}

// say adds words to the text and the speech, unless they are folded away.
func (w *writer) say(words typeset.Span) {
	if w.muted == 0 {
		w.text = append(w.text, words)
		w.speech.WriteString(typeset.Escape(words.Base))
	}
}

// safeAddress matches the addresses that may become links. Any other, such as a javascript: one, could run code.
var safeAddress = regexp.MustCompile(`^(?i:https?://|mailto:)`)

// A target is what a link or an image has besides its words.
type target struct {
	address, title []byte
	reference      *ast.ReferenceLink
}

// link writes a link if its address is safe to follow, and otherwise writes only its label.
func (w *writer) link(to target, n ast.Node, s *source, label func()) {
	address := printable(string(unescape(to.address)))
	isSafe := safeAddress.MatchString(address)
	if to.reference != nil {
		w.usedLabels[util.ToLinkReference(to.reference.Value)] = true
	} else if !isSafe || to.title != nil {
		w.remark(Cut, "a link's title, or an address that is not on the web", s, startOf(n))
	}
	if !isSafe {
		label()
		return
	}
	typed := strings.ReplaceAll(escaped(address), ">", entity(">"))
	w.wrap("a", ` href="`+typeset.Escape(address)+`" target="_blank" rel="noopener noreferrer"`, "[", "](<"+typed+">)", label)
}

// A Formula is some TeX that is left for the page to set.
type Formula struct {
	TeX     string
	Display bool
}

// formula sets a formula, or leaves it as typed for web/site/formulas.js to set.
func (w *writer) formula(n *formula, s *source) {
	if n.isOverlong {
		w.remark(Shown, "a formula that does not end within "+typeset.Number(farthest)+" bytes", s, n.extent)
		w.words(n.tex, typeset.Span{Authored: true})
		return
	}
	if w.isNote {
		set, _ := typeset.Formula(n.tex)
		w.text = append(w.text, set...)
		w.html.WriteString(set.HTML())
		return
	}
	typed, hadComment := withoutTeXComments(n.tex)
	if hadComment {
		w.remark(Cut, "a comment in a formula", s, n.extent)
	}
	typed, defined := withoutMacros(typed)
	for _, m := range defined {
		w.define(m, s, n.extent)
	}
	if typed == "" {
		return
	}
	tex, isExact := typeset.StrictTeX(typed, func(name string) bool { return w.elements[name] })
	set, _ := typeset.Formula(tex)
	used := w.macrosIn(typed)
	if len(used) > mostMacros {
		w.remark(Shown, "a formula with more than "+strconv.Itoa(mostMacros)+" macros", s, n.extent)
	}
	for _, m := range used {
		if !m.isUsed {
			w.line.WriteString(m.definition)
		}
		m.isUsed = true
		tex, isExact = m.definition+tex, false
	}
	w.needsTemml = w.needsTemml || !isExact
	opener, closer, dollars := `\(`, `\)`, "$"
	if n.display {
		opener, closer, dollars = `\[`, `\]`, "$$"
	}
	if strings.HasSuffix(typed, `\`) {
		closer = " " + closer
	}
	w.line.WriteString(opener + typed + closer)

	html, speech := set.PointableHTML(), typeset.Escape(set.Speech())
	if w.usesTemml {
		html = `<span translate="no" data-formula="` + strconv.Itoa(len(w.formulas)) + `">` + typeset.Escape(dollars+typed+dollars) + "</span>"
		speech = html
		w.formulas = append(w.formulas, Formula{tex, n.display})
	}
	if n.display {
		html = `<span class="display">` + html + "</span>"
	}
	w.html.WriteString(html)
	if w.muted == 0 {
		w.text = append(w.text, set...)
		w.speech.WriteString(speech)
	}
}
