package stage

import (
	"cmp"

	"meander/internal/proof/exercise"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/proof/typeset"
)

// A Subject is what the stage shows in place of a step: a Pushed, a Table, a Broken or a Drawn.
type Subject interface {
	draw(*drawing)
}

// Pushed is a word after some pushes.
type Pushed struct {
	Run   *tour.Run
	Table *story.Table // to stand under the word, or nil
	Name  typeset.Text // of the word, or nil for g with a prime for each round
}

// Table is a table of squares alone.
type Table struct{ Table *story.Table }

// Broken is the story's word with some of its arcs broken.
type Broken struct{ Legs []tour.Leg }

// Drawn is the story's word with only the arcs that an exercise has so far.
type Drawn struct{ Arcs exercise.Arcs }

func (p Pushed) draw(d *drawing) { d.pushed(p) }
func (b Broken) draw(d *drawing) { d.broken(b.Legs) }
func (a Drawn) draw(d *drawing)  { d.drawn(a.Arcs) }

func (t Table) draw(d *drawing) {
	d.Fold = cmp.Or(d.Fold, Folded)
	d.fourParts(t.Table, nil)
}

// TableOf returns the table that a subject shows, or nil.
func TableOf(subject Subject) *story.Table {
	switch s := subject.(type) {
	case Pushed:
		return s.Table
	case Table:
		return s.Table
	}
	return nil
}
