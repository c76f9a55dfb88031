// Package notation reads and writes problems, as text and as links.
// docs/notation.md gives the grammar.
package notation

import (
	"errors"
	"strings"

	"meander/core"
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
	// (a,b) is a fibre if the text can be read so, and otherwise a name.
	mayBePairs, usesPairs := false, false
	doc, err := read(text, limits, func(r *reader) {
		fields, preamble := r.fields()
		mayBePairs = pairPattern.MatchString(r.text(fields["f"]) + r.text(fields["h"]))
		usesPairs = pairPattern.MatchString(strings.ReplaceAll(r.text(fields["word"]), "Comm(", ""))
		r.problem(fields, preamble)
	})
	if !mayBePairs || boardWasRead(err) {
		return doc, err
	}
	paired, pairedErr := read(text, limits, func(r *reader) {
		r.pairs = true
		r.problem(r.fields())
	})
	if usesPairs || boardWasRead(pairedErr) {
		return paired, pairedErr
	}
	return doc, err
}

func boardWasRead(err error) bool {
	var failure *Error
	return !errors.As(err, &failure) || failure.Board != nil
}

// ParseWord reads a word over the elements of p, and returns p with that word.
func ParseWord(text string, p core.Problem, limits Limits) (Document, error) {
	return read(text, limits, func(r *reader) {
		r.doc.Problem = p
		for e, name := range p.Names {
			r.elements[name] = core.Element(e)
		}
		r.enter(field{0, len(r.src)})
		if key, value, ok := keyAt(r.src); ok && key == "word" {
			r.pos = value
		}
		r.doc.Problem.Word = r.word()
	})
}

// ParseName reads one name in any spelling, and returns its canonical spelling.
func ParseName(text string) (string, error) {
	var name string
	_, err := read(strings.TrimSpace(text), PageLimits(), func(r *reader) {
		r.enter(field{0, len(r.src)})
		name = r.expectName()
		r.skipSpace()
		if !r.done() {
			r.fail(r.pos, r.end, "this is more than one name: "+nameRule)
		}
	})
	return name, err
}
