// Package prose reads an author's Markdown, with goldmark and the parts of pandoc's dialect that lecture notes use. It writes
// all HTML itself, so an author's text never becomes markup. As it writes each node as HTML, it also writes that node as new
// Markdown. A link that is made of the new Markdown therefore holds only what the page shows.
package prose

import (
	"strings"

	"github.com/yuin/goldmark/text"

	"meander/core/notation"
	"meander/internal/text/typeset"
)

// A Passage is some prose, in each of the forms that the page and its links need.
type Passage struct {
	HTML     string
	Text     typeset.Text // one paragraph, without the contents of folded boxes
	Speech   string       // HTML for a screen reader: plain words, and formulas that the page sets as MathML
	Markdown string       // for links: it holds what the HTML shows and nothing else
}

// Join returns some passages as one. The result is only for showing, so it has no Markdown.
func Join(passages ...Passage) (all Passage) {
	var html, speech strings.Builder
	for _, p := range passages {
		if all.Text != nil && p.Text != nil {
			all.Text = append(all.Text, paragraphBreak)
			speech.WriteString(" ")
		}
		all.Text = append(all.Text, p.Text...)
		html.WriteString(p.HTML)
		speech.WriteString(p.Speech)
	}
	all.HTML, all.Speech = html.String(), speech.String()
	return all
}

// Of makes a passage of Meander's own words.
func Of(t typeset.Text) Passage {
	return Passage{HTML: t.PointableHTML(), Text: t, Speech: typeset.Escape(t.Speech())}
}

// A Document is a Markdown file, divided into parts.
type Document struct {
	Title, Language string
	Parts           []Part
	Formulas        []Formula // for the page to set; empty if package typeset can set them all
	Remarks         Remarks
}

// A Part is a Heading, a Passage or a Block.
type Part interface{ isPart() }

type Heading struct {
	Level int
	Name  Passage
	Line  int
}

// A Block is a fenced block of the class meander.
type Block struct {
	Info string // what follows its opening fence
	Body []string
	Line int // of that fence, in the file as it was given
}

func (Passage) isPart() {}
func (Heading) isPart() {}
func (Block) isPart()   {}

func errorAt(line int, message string) error {
	return &notation.Error{Line: line, Column: 1, Message: message}
}

// Read parses a file. It calls elementsOf once for each block, in order, because a formula may write the names of a block's
// elements as a problem does. Any error but one from elementsOf is a *notation.Error.
func Read(markdown string, elementsOf func(Block) ([]string, error)) (*Document, error) {
	d := &Document{}
	s := newSource(Tidy(markdown), &d.Remarks)
	d.takeFrontMatter(s)
	tree, err := s.parseWithoutHidden()
	if err != nil {
		return nil, err
	}
	// The first pass only finds the blocks.
	w := newWriter(s, tree, nil)
	w.blocks(tree)
	elements := map[string]bool{}
	for _, part := range w.parts {
		if block, ok := part.(Block); ok && w.err == nil {
			var names []string
			names, w.err = elementsOf(block)
			for _, name := range names {
				elements[name] = true
			}
		}
	}
	if w.err != nil {
		return nil, w.err
	}
	w = newWriter(s, tree, elements)
	w.blocks(tree)
	if w.needsTemml { // The page's Temml then sets every formula, so that they look alike.
		w = newWriter(s, tree, elements)
		w.usesTemml = true
		w.blocks(tree)
	}
	w.remarkOnUnused(tree)
	d.Parts = w.parts
	d.Formulas = w.formulas
	d.Remarks = append(d.Remarks, w.remarks...)
	return d, nil
}

// Tidy takes away a byte-order mark, unusual line endings and broken characters, so that such files read and pack alike.
func Tidy(markdown string) string {
	markdown = strings.ToValidUTF8(strings.TrimPrefix(markdown, "\ufeff"), "\ufffd")
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(markdown)
}

// Note sets the short text that an author adds to a link. It reads only paragraphs, emphasis and mathematics, and shows the rest
// as typed.
func Note(markdown string) typeset.Text {
	var trimmed strings.Builder
	for line := range strings.Lines(Tidy(markdown)) {
		trimmed.WriteString(strings.TrimSpace(line) + "\n")
	}
	s := newSource(trimmed.String(), nil)
	tree := noteParser.Parse(text.NewReader(s.text))
	w := newWriter(s, tree, nil)
	w.isNote = true
	w.blocks(tree)
	var passages []Passage
	for _, part := range w.parts {
		passages = append(passages, part.(Passage))
	}
	return Join(passages...).Text
}
