// Package notation reads and writes problems, as text and as links.
// docs/notation.md gives the grammar.
//
// Text is read in three stages. Package lex cuts it into tokens. The outline
// gives each line to a key, or to the title. Then the form in which the board
// is written is decided, and that form's parser must use every token or refuse.
// Last, one check looks at the problem that came out, and notes what is unlikely.
package notation

import (
	"strings"

	"meander/core"
	"meander/core/notation/internal/lex"
	"meander/internal/text/encoding"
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
	// Notes are sentences for the user. They state each convention that the reading relied
	// on, such as the meaning of [a, b], and each doubt that this is the problem meant.
	Notes []string
}

// Parse reads problem text. Any error is an *Error.
func Parse(text string, limits Limits) (Document, error) {
	return resultOf(func() Document { return newInput(text, "title", limits).problem() })
}

// ParseWord reads a word over the elements of p, and returns p with that word.
func ParseWord(text string, p core.Problem, limits Limits) (Document, error) {
	return resultOf(func() Document {
		in := newInput(text, "word", limits)
		r := newReader(in)
		r.doc.Problem = p
		r.doc.Problem.Word = r.word(in.asOneSection(), p.Names)
		return r.doc
	})
}

// ParseName reads one name in any spelling, and returns its canonical spelling, without any quotes.
func ParseName(text string) (string, error) {
	return resultOf(func() string {
		in := newInput(strings.TrimSpace(text), "f", PageLimits())
		c := cursor{source: in.source, rest: in.asOneSection().tokens()}
		name := c.name()
		if !c.done() {
			c.fail(c.rest.Span(), "this is more than one name: "+lex.NameRule)
		}
		return name
	})
}

// Decode turns a file's bytes into text. It recognises UTF-8, UTF-16 and UTF-32, and takes
// anything else as Windows-1252. Since that is a guess, it then returns a note for the user.
func Decode(data []byte) (text, note string) { return encoding.Decode(data) }

func resultOf[T any](parse func() T) (result T, err error) {
	if failure := attempt(func() { result = parse() }); failure != nil {
		err = failure
	}
	return result, err
}

// An input is a text, cut into tokens.
type input struct {
	source
	lines  []lex.Line
	limits Limits
}

var lineEndings = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u0085", "\n", "\u2028", "\n", "\u2029", "\n")

// newInput cuts a text that opens under a key.
func newInput(text, opening string, limits Limits) input {
	if len(text) > limits.Bytes {
		panic(tooMuchText(limits))
	}
	text = lineEndings.Replace(strings.ToValidUTF8(strings.TrimPrefix(text, "\ufeff"), "\ufffd"))
	in := input{source: source{text}, limits: limits}
	room := len(text) / 2
	if len(text) > PageLimits().Bytes {
		room = in.census(opening)
	}
	in.lines = lex.Lines(text, room)
	return in
}

func (in input) asOneSection() *section {
	whole := &section{}
	for _, line := range in.lines {
		whole.add(line.Tokens)
	}
	return whole
}
