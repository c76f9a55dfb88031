// Package notation reads and writes problems, as text and as links.
// docs/notation.md gives the grammar.
//
// Text is read in three stages. Package lex cuts it into tokens. The outline
// gives each line to a key, or to the title. Then the form in which the board
// is written is decided, and that form's parser must use every token or refuse.
package notation

import (
	"strings"

	"meander/core"
	"meander/core/notation/internal/lex"
)

// Limits bound what a reader accepts. They are enforced before any power is expanded.
type Limits struct {
	Letters  int // in the word, after expanding powers
	Elements int
	Depth    int // of nested brackets
	Bytes    int // of text
}

// PageLimits are those of the web page.
func PageLimits() Limits {
	return Limits{Letters: 10_000, Elements: 400, Depth: 1000, Bytes: 1 << 20}
}

// CommandLimits are those of the command line.
func CommandLimits() Limits {
	return Limits{Letters: 2_000_000, Elements: 100_000, Depth: 1000, Bytes: 32 << 20}
}

// Limits that hold everywhere.
const (
	maxName    = 64     // characters in a name
	maxChoices = 10_000 // entries under one key of choices
)

// A Document is a problem as it was read.
type Document struct {
	Problem core.Problem
	// Notes state each convention that the reading relied on, such as the
	// meaning of [a, b], in a sentence for the user.
	Notes []string
}

// Parse reads problem text. Any error is an *Error.
func Parse(text string, limits Limits) (Document, error) {
	in, err := newInput(text, limits)
	if err != nil {
		return Document{}, err
	}
	return in.problem().result()
}

// ParseWord reads a word over the elements of p, and returns p with that word.
func ParseWord(text string, p core.Problem, limits Limits) (Document, error) {
	in, err := newInput(text, limits)
	if err != nil {
		return Document{}, err
	}
	whole := in.asOneSection()
	if len(whole.lines) > 0 {
		if a, ok := assignmentIn(whole.lines[0]); ok && a.canonicalKey() == "word" {
			whole.lines[0] = a.value
		}
	}
	r := newReader(in)
	r.doc.Problem = p
	r.err = attempt(func() { r.doc.Problem.Word = r.word(whole, p.Names) })
	return r.result()
}

// ParseName reads one name in any spelling, and returns its canonical spelling.
func ParseName(text string) (string, error) {
	in, err := newInput(strings.TrimSpace(text), PageLimits())
	if err != nil {
		return "", err
	}
	c := cursor{source: in.source, rest: in.asOneSection().tokens()}
	var name string
	failure := attempt(func() {
		name = c.name()
		if !c.done() {
			c.fail(c.rest.Span(), "this is more than one name: "+lex.NameRule)
		}
	})
	if failure != nil {
		return name, failure
	}
	return name, nil
}

// An input is a text, cut into tokens.
type input struct {
	source source
	lines  []lex.Line
	limits Limits
}

var lineEndings = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u0085", "\n", "\u2028", "\n", "\u2029", "\n")

func newInput(text string, limits Limits) (input, error) {
	if len(text) > limits.Bytes {
		return input{}, tooMuchText(limits)
	}
	text = lineEndings.Replace(strings.ToValidUTF8(strings.TrimPrefix(text, "\ufeff"), "\ufffd"))
	return input{source{text}, lex.Lines(text), limits}, nil
}

func (in input) asOneSection() *section {
	whole := &section{}
	for _, line := range in.lines {
		whole.add(line.Tokens)
	}
	return whole
}
