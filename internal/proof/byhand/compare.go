package byhand

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
)

// A Comparison sets the paper's method beside pushes made by hand, on a word for which both give the same table.
// The method walks the tour, and each TestPair completes one square. Its upper corners are the ends of a lower
// leg, and its lower corners are where that leg lands in the row in which the walk began.
type Comparison struct {
	Row    int          // the row into which every lower leg goes
	Leg    tour.Leg     // the leg that the first TestPair pushes
	Corner core.Element // the element that it fetches for the leg's left end
	// These are the word before any push, after the first, and after them all.
	Start, First, Flat *tour.Run

	story *story.Story
	step  story.Step // the step of the first TestPair
}

// Compare reports false unless the first TestPair fetches a corner, and pushing gives the paper's very table.
func Compare(s *story.Story) (Comparison, bool) {
	start, err := StartPushing(s)
	step, fetches := s.KeyStep()
	if err != nil || !fetches || step.K != 2 || len(s.Squares) != len(start.Word) {
		return Comparison{}, false
	}
	testPair := s.Steps[step.K-1]
	c := Comparison{Row: testPair.Row, Corner: testPair.Z, Start: start, Flat: start, story: s, step: step}
	c.Leg = start.LegAt(axis.Rows, len(start.Word)-1)
	if testPair.J != c.Leg.Right { // The reader has chosen another start than the paper's.
		return Comparison{}, false
	}
	for _, leg := range start.Legs() {
		if leg.By != axis.Rows {
			continue
		}
		push, lacking := start.Aim(leg, c.Row, story.None)
		if lacking != nil {
			return Comparison{}, false
		}
		c.Flat = c.Flat.After(push)
		if leg == c.Leg {
			c.First = start.After(push)
		}
	}
	return c, slices.Equal(c.Flat.Rounds()[0].Squares(), s.Squares)
}

// FirstTable is the paper's table after its first TestPair.
func (c Comparison) FirstTable() *story.Table {
	t := c.story.TableAt(c.step)
	t.SpellsAnother = true // It spells g only once it is full.
	copy(t.Lines[:2], PushTable(c.Start, 0).Lines[:2])
	return t
}

// OpenTable is FirstTable without the corner that TestPair fetches.
func (c Comparison) OpenTable() *story.Table {
	t := c.FirstTable()
	t.Squares[t.Lit].C = story.None
	return t
}

// FullTable is the paper's finished table, with what each of its lines comes to.
func (c Comparison) FullTable() *story.Table {
	t := story.NewTable(c.story.Squares)
	t.Lines = PushTable(c.Flat, 0).Lines
	return t
}
