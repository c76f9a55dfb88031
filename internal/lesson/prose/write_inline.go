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

// inlines writes a node's children. Their prose takes the style given.
func (w *writer) inlines(parent ast.Node, s *source, style typeset.Span) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		w.inline(n, s, style)
	}
}

// parseFragment returns the paragraph of a few words, or nil if there are none.
func parseFragment(words *source) ast.Node {
	return fragmentParser().Parse(text.NewReader(words.text)).FirstChild()
}

func (w *writer) fragment(words *source, style typeset.Span) {
	if paragraph := parseFragment(words); paragraph != nil {
		w.inlines(paragraph, words, style)
	}
}

func (w *writer) inline(n ast.Node, s *source, style typeset.Span) {
	children := func() { w.inlines(n, s, style) }
	here := s.remark(Cut, "", n.Pos(), n.Pos())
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
		w.link(target{n.Destination, n.Title, n.Reference}, here, children)
	case *ast.AutoLink:
		address := n.URL(s.text)
		if n.AutoLinkType == ast.AutoLinkEmail && !bytes.HasPrefix(address, []byte("mailto:")) {
			address = append([]byte("mailto:"), address...)
		}
		w.link(target{address: address}, here, func() { w.words(string(n.Label(s.text)), style) })
	case *ast.Image: // It is never fetched.
		w.link(target{n.Destination, n.Title, n.Reference}, here, func() {
			w.words("[Image: ", style)
			children()
			w.words("]", style)
		})
	case *extended.FootnoteLink:
		w.footnoteMark(footnote{node: w.byIndex[n.Index]}, here)
	case *span:
		w.span(n, s, style)
	case *definition:
		w.macros.define(n.macro, s.remark(Cut, "", n.start, n.end))
	case *formula:
		w.formula(n, s)
	}
}

// wrap writes something between two tags, and between two marks of Markdown.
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
		w.remarks = append(w.remarks, s.remark(Reread, "stars within a word, as emphasis", start, start))
	}
	stars := strings.Repeat(string(s.text[max(0, n.Pos())]), n.Level)
	if stars[0] != '_' {
		stars = strings.Repeat("*", n.Level)
	}
	w.wrap([]string{"em", "strong"}[n.Level-1], "", stars, stars, inner)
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
		w.remarks = append(w.remarks, s.remark(Cut, "a hidden span", n.start, n.end))
	case n.isFootnote:
		w.footnoteMark(footnote{node: n, words: words}, s.remark(Cut, "", n.start, n.end))
	case n.has("f", "h"):
		class := "h"
		if n.has("f") {
			class = "f"
		}
		w.wrap("span", ` class="`+class+`"`, "[", "]{."+class+"}", func() { w.fragment(words, style) })
	default:
		if n.has(foldedBoxes...) {
			w.remarks = append(w.remarks, s.remark(Shown, "a span that is marked as an answer", n.start, n.end))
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
			w.remarks = append(w.remarks, s.remark(Shown, other.what, start, start))
		}
	}
	if start == s.startOfLine(start) && speakersLine.Match(s.text[start:]) {
		w.remarks = append(w.remarks, s.remark(Shown, "a line that may open a speaker's note or an option", start, start))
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

var safeAddress = regexp.MustCompile(`^(?i:https?://|mailto:)`)

// A target is what a link or an image has besides its words.
type target struct {
	address, title []byte
	reference      *ast.ReferenceLink
}

// link writes only the label, unless the address is of a kind that is safe to follow.
func (w *writer) link(to target, where Remark, label func()) {
	address := printable(string(unescape(to.address)))
	isSafe := safeAddress.MatchString(address)
	if to.reference != nil {
		w.usedLabels[util.ToLinkReference(to.reference.Value)] = true
	} else if !isSafe || to.title != nil {
		where.What = "a link's title, or an address that is not on the web"
		w.remarks = append(w.remarks, where)
	}
	if !isSafe {
		label()
		return
	}
	typed := strings.ReplaceAll(escaped(address), ">", entity(">"))
	w.wrap("a", ` href="`+typeset.Escape(address)+`" target="_blank" rel="noopener noreferrer"`, "[", "](<"+typed+">)", label)
}

// A Formula is one that is left for the page to set.
type Formula struct {
	TeX     string
	Display bool
}

// formula sets a formula, or leaves it as typed for web/site/formulas.js to set.
func (w *writer) formula(n *formula, s *source) {
	where := s.remark(Cut, "a comment in a formula", n.start, n.end)
	if n.isOverlong {
		w.remarks = append(w.remarks, s.remark(Shown, "a formula that does not end within "+typeset.Number(farthest)+" bytes", n.start, n.end))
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
		w.remarks = append(w.remarks, where)
	}
	if typed = w.macros.takeFrom(typed, where); typed == "" {
		return
	}
	tex, isExact := typeset.StrictTeX(typed, func(name string) bool { return w.elements[name] })
	set, _ := typeset.Formula(tex)
	used := w.macros.usedBy(typed)
	if len(used) > mostMacros {
		w.remarks = append(w.remarks, s.remark(Shown, "a formula with more than "+strconv.Itoa(mostMacros)+" macros", n.start, n.end))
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
	if w.rich {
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
