package exercise

import (
	"slices"

	"meander/core"
	"meander/internal/proof/story"
)

// An Attempt is an exercise as far as someone has got with it.
type Attempt struct {
	Exercise *Exercise
	Arcs     Arcs           // drawn so far
	Squares  core.Quadruple // filled in so far
	Y        []core.Element // filled in so far, with story.None for a blank
	At       int            // the position of y that is filled next
	Revealed bool           // the answer shows, in place of the question
}

// Unanswered is the exercise as it is set.
func (e *Exercise) Unanswered() Attempt {
	return Attempt{Exercise: e, Arcs: e.NoArcs(), Squares: slices.Clone(e.Blanked), Y: slices.Repeat([]core.Element{story.None}, len(e.y))}
}

// Answered is the exercise with its known answer.
func (e *Exercise) Answered() Attempt {
	return Attempt{Exercise: e, Arcs: e.AllArcs(), Squares: slices.Clone(e.Filled), Y: slices.Clone(e.y), Revealed: true}
}

// Clone returns a copy that can be changed by itself.
func (a Attempt) Clone() Attempt {
	a.Arcs = a.Arcs.Clone()
	a.Squares = slices.Clone(a.Squares)
	a.Y = slices.Clone(a.Y)
	return a
}

// Equal reports whether two attempts have the same things filled in.
func (a Attempt) Equal(other Attempt) bool {
	return a.Arcs.Equal(other.Arcs) && slices.Equal(a.Squares, other.Squares) && slices.Equal(a.Y, other.Y)
}

// A Picture says what to draw for an attempt. The stage shows the first of its table, y, arcs and reason that
// it has, and otherwise the overview.
type Picture struct {
	Table  *story.Table
	Y      []core.Element
	Arcs   *Arcs
	Reason bool // why the word is not symmetric

	Story       *story.Story // to draw in place of the exercise's, or nil
	Light       story.Spotlight
	Rules       []story.Rule
	HideMissing bool // The missing corners would give the answer away.
}

// Picture returns what to draw for the attempt.
func (a Attempt) Picture() Picture { return a.Exercise.entry.drawer.draw(a) }
