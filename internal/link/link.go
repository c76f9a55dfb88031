// Package link owns the page's links. A link is parsed into a Link and printed
// from one, so the rest of the program sees fields and never keys.
// core/notation reads and writes the keys of the problem itself.
package link

import (
	"sync"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/examples"
)

// A Link is all that the fragment of an address can say.
type Link struct {
	Work
	Lesson   Lesson
	Look     Look
	Playback Playback
	Drafts   Drafts
	Tried    string // what the reader has done at the stop or the exercise, as package course lists it
}

// Work is what a reader has open. Undo, a lesson that gives it back, and the address all hold this one value.
type Work struct {
	Problem  Problem
	Place    Place
	Change   Change
	Grid     string // where the rows and the columns lie on a grid that is being filled in, as in "1,3;1,2"
	Follow   bool   // the word follows drags
	Note     string // the author's words
	Question string // the kind of exercise that is set on the problem, if any
	Pane     string // that is open under the board
}

// A Problem is a link's problem. The zero value is none.
type Problem struct {
	core.Problem
	keys func() string // worked out once, and only if asked for, since a word may have millions of letters
}

// InFull writes a problem out.
func InFull(p core.Problem) Problem {
	return Problem{p, sync.OnceValue(func() string { return notation.Link(p) })}
}

// ByName names the example if the problem is one, and otherwise writes it out.
func ByName(p core.Problem) Problem {
	return Problem{p, sync.OnceValue(func() string {
		if name := (Problem{Problem: p}).Example(); name != "" {
			return version + "&example=" + name
		}
		return notation.Link(p)
	})}
}

// Example returns the name of the example that the problem is, unchanged, or else nothing.
func (p Problem) Example() string {
	if p.Title == "" { // as every example has one
		return ""
	}
	e, _ := examples.WithText(notation.Format(p.Problem))
	return e.Name
}

// Given reports whether there is a problem.
func (p Problem) Given() bool { return p.keys != nil }

// A Change is what was done by hand to reach a problem. The zero value is nothing.
type Change struct {
	Was  Problem
	Did  string // as package byhand lists it
	Told bool   // the last thing done is on show
}

// A Place is where a reader is in a problem. The zero value is its overview.
type Place struct {
	Step    string
	From    string // where the stretch that ends at To begins, if that is not at Step
	To      string // the step at which Play stops
	Show    string // a reason, a table of the pushes or a double tour that is on show, as package figure names it
	Paper   string // the number of the paper's statement that is on show
	Pushing bool   // the pushes are on show, in place of the step
	Pushes  string // as package tour lists them
	Hole    string // the number of the hole on show
	Zoom    float64
	Centre  float64 // of the zoomed word, from 0 to 1
	Table   Choice  // whether a four-part word is folded
}

// A Choice is a switch that may be left to the program.
type Choice int

// The choices.
const (
	Open Choice = iota
	Yes
	No
)

// A Lesson names a lesson that brings its own problems. With a stop alone, it is the built-in one.
type Lesson struct {
	Course   string // a lesson file, packed
	Practice string // a seed
	Stop     string
}

// Given reports whether a lesson is named.
func (l Lesson) Given() bool { return l != Lesson{} }

// BuiltIn reports whether the lesson needs neither a file nor a seed.
func (l Lesson) BuiltIn() bool { return l.Course == "" && l.Practice == "" }

// A Look is the choices of display.
type Look struct {
	Theme      string // or empty, to follow the system
	Embed      bool
	NoBoard    bool
	Presenting bool
}

// Playback says how the proof plays.
type Playback struct {
	Playing   bool
	Speed     float64 // or 0 for the usual
	ByMoments bool
	Strides   Choice // whether Play takes whole curves
}

// Drafts are text that was typed and cannot be read yet.
type Drafts struct{ Word, Problem string }
