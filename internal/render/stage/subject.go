package stage

import (
	"cmp"

	"meander/core"
	"meander/internal/lesson/exercise"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/text/typeset"
)

// A Subject is what the stage shows in place of a step, such as a table or a word after some pushes.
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

// Paired is the story's word with some arcs, which its board may have broken.
type Paired struct {
	Arcs   byhand.Arcs // a nil side is left bare
	Images [2]bool     // by axis: each letter has its row under it, or its column over it
	Bold   []tour.Leg
	Moved  []core.Element
	// Label names an element's row or column, while the board on show is not yet the story's. It may be nil.
	Label func(axis.Axis, core.Element) typeset.Span
	curve []int32
}

// Reason is the evidence that the story's word is not symmetric.
type Reason struct{}

// Drawn is the story's word with only the arcs that an exercise has so far.
type Drawn struct{ Arcs exercise.Arcs }

func (p Pushed) draw(d *drawing) { d.pushed(p) }
func (p Paired) draw(d *drawing) { d.paired(p) }
func (a Drawn) draw(d *drawing)  { d.drawn(a.Arcs) }

func (Reason) draw(d *drawing) {
	d.b = d.s.Beat(story.Opening)
	switch s := d.s; s.Decision.Verdict {
	case core.NotInKernels:
		d.paired(Paired{Arcs: byhand.OwnArcs(s), Images: [2]bool{!s.Cancels(axis.Rows), !s.Cancels(axis.Columns)}})
	case core.NotSymmetric:
		d.reasonAtAGlance()
	default:
		d.overview()
	}
}

func (t Table) draw(d *drawing) {
	d.Fold = cmp.Or(d.Fold, Folded)
	d.fourParts(t.Table, nil)
}
