// Package prose reads an author's Markdown, with goldmark and the parts of pandoc's dialect that lecture notes use.
// It writes all HTML itself, so an author's text never becomes markup.
package prose

import (
	"slices"
	"strings"

	"github.com/yuin/goldmark/text"

	"meander/core/notation"
	"meander/internal/proof/typeset"
)

// A Passage is some prose, for the page and for a figure.
type Passage struct {
	HTML string
	Text typeset.Text // as one paragraph
}

// Then returns the passage with another after it.
func (p Passage) Then(next Passage) Passage {
	if p.Text != nil && next.Text != nil {
		p.Text = append(slices.Clip(p.Text), paragraphBreak)
	}
	return Passage{p.HTML + next.HTML, slices.Concat(p.Text, next.Text)}
}

// Of makes a passage of Meander's own words.
func Of(t typeset.Text) Passage { return Passage{t.PointableHTML(), t} }

// A Document is a file, cut into parts.
type Document struct {
	Title, Language string
	Parts           []Part
	// Formulas lists those left for the page to set. It is empty if package typeset could set them all.
	Formulas []string
	// Public is the file without its comments, its speaker notes, and the front matter that is not used.
	Public string
}

// A Part is a Heading, a Passage or a Block.
type Part interface{ isPart() }

// A Heading opens a section.
type Heading struct {
	Level int
	Name  Passage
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

// Read parses a file. An error is a *notation.Error.
func Read(markdown string) (*Document, error) {
	d := &Document{}
	body := newSource(Tidy(markdown))
	head := d.takeFrontMatter(body)
	tree, err := body.parseWithoutHidden()
	if err != nil {
		return nil, err
	}
	w := &writer{source: body, rich: needsTemml(tree)}
	w.blocks(tree)
	d.Parts = w.parts
	d.Formulas = w.formulas
	d.Public = head + string(body.text)
	return d, w.err
}

// Tidy takes away a byte-order mark, unusual line endings and broken characters, so that such files read and pack alike.
func Tidy(markdown string) string {
	markdown = strings.ToValidUTF8(strings.TrimPrefix(markdown, "\ufeff"), "\ufffd")
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(markdown)
}

// takeFrontMatter cuts it off, and returns it with only the title and the language.
func (d *Document) takeFrontMatter(s *source) string {
	lines := strings.SplitAfter(string(s.text), "\n")
	isEnd := func(line string) bool { return strings.TrimSpace(line) == "---" || strings.TrimSpace(line) == "..." }
	end := 1 + slices.IndexFunc(lines[1:], isEnd)
	if strings.TrimSpace(lines[0]) != "---" || end == 0 {
		return ""
	}
	var kept string
	for _, line := range lines[1:end] {
		line, _, _ = strings.Cut(line, "<!--")
		switch key, value, _ := strings.Cut(line, ":"); key {
		case "title":
			d.Title = Note(yamlValue(value)).String()
			kept += "title: \"" + yamlValue(value) + "\"\n"
		case "lang":
			d.Language = yamlValue(value)
			kept += "lang: " + d.Language + "\n"
		}
	}
	s.cut(0, len(strings.Join(lines[:end+1], "")))
	return "---\n" + kept + "---\n"
}

// yamlValue drops the quotes round a value, and any comment after it.
func yamlValue(value string) string {
	value = strings.TrimSpace(value)
	if value != "" && (value[0] == '"' || value[0] == '\'') {
		if end := strings.LastIndexByte(value, value[0]); end > 0 {
			return value[1:end]
		}
	}
	value, _, _ = strings.Cut(value, " #")
	return value
}

// Note sets a few words of an author's. It reads only paragraphs, emphasis and mathematics, and shows the rest as typed.
func Note(markdown string) typeset.Text {
	var trimmed []byte
	for line := range strings.Lines(Tidy(markdown)) {
		trimmed = append(trimmed, strings.TrimSpace(line)+"\n"...)
	}
	w := &writer{source: newSource(string(trimmed))}
	w.blocks(noteParser().Parse(text.NewReader(trimmed)))
	var all Passage
	for _, part := range w.parts {
		all = all.Then(part.(Passage))
	}
	return all.Text
}
