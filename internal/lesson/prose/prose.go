// Package prose reads an author's Markdown, with goldmark and the parts of pandoc's dialect that lecture notes use.
// It writes all HTML itself, so an author's text never becomes markup. Beside that HTML it writes Markdown afresh,
// from the same nodes at the same moment. So a link that is made of that Markdown holds only what is shown.
package prose

import (
	"strings"

	"github.com/yuin/goldmark/text"

	"meander/core/notation"
	"meander/internal/text/typeset"
)

// A Passage is some prose, in each form that it is needed in.
type Passage struct {
	HTML string
	Text typeset.Text // as one paragraph, without what is folded
	// Speech is HTML for a screen reader: plain words, and formulas that the page sets as MathML.
	Speech string
	// Markdown is written afresh from what the HTML shows, and holds nothing else. Links are made of it.
	Markdown string
}

// Join returns some passages, one after another.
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

// A Document is a file, cut into parts.
type Document struct {
	Title, Language string
	Parts           []Part
	// Formulas lists those left for the page to set. It is empty if package typeset could set them all.
	Formulas []Formula
	Remarks  Remarks
}

// A Part is a Heading, a Passage or a Block.
type Part interface{ isPart() }

// A Heading opens a section.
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

// Read parses a file. It asks for the names of each block's elements, since a formula may write those as a problem does.
// An error of its own is a *notation.Error.
func Read(markdown string, elementsOf func(Block) ([]string, error)) (*Document, error) {
	d := &Document{}
	s := newSource(Tidy(markdown), &d.Remarks)
	d.takeFrontMatter(s)
	tree, err := s.parseWithoutHidden()
	if err != nil {
		return nil, err
	}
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
	// Only now is it known how each formula reads, and so whether any needs Temml.
	for _, rich := range []bool{false, true} {
		w = newWriter(s, tree, elements)
		w.rich = rich
		if w.blocks(tree); !w.needsTemml {
			break
		}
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

// Note sets a few words of an author's. It reads only paragraphs, emphasis and mathematics, and shows the rest as typed.
func Note(markdown string) typeset.Text {
	var trimmed strings.Builder
	for line := range strings.Lines(Tidy(markdown)) {
		trimmed.WriteString(strings.TrimSpace(line) + "\n")
	}
	s := newSource(trimmed.String(), nil)
	tree := noteParser().Parse(text.NewReader(s.text))
	w := newWriter(s, tree, nil)
	w.isNote = true
	w.blocks(tree)
	var passages []Passage
	for _, part := range w.parts {
		passages = append(passages, part.(Passage))
	}
	return Join(passages...).Text
}
