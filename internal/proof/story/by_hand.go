package story

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/tour"
)

// ByHand sets the paper's method beside pushes made by hand, on a word for which both give the same table.
// The method walks the tour, and each TestPair completes one square. Its upper corners are the ends of a lower
// leg, and its lower corners are where that leg lands in the row in which the walk began.
type ByHand struct {
	Row    int          // into which every lower leg goes
	Leg    tour.Leg     // that the first TestPair pushes
	Corner core.Element // that it fetches, for the leg's left end
	// The word before any push, after the first, and after them all.
	Start, First, Flat *tour.Run

	story *Story
	step  Step // of the first TestPair
}

// ByHand reports false unless the first TestPair fetches a corner, and pushing gives the paper's very table.
func (s *Story) ByHand() (ByHand, bool) {
	start, err := s.StartPushing()
	step, fetches := s.KeyStep()
	if err != nil || !fetches || step.K != 2 || len(s.Squares) != len(start.Word) {
		return ByHand{}, false
	}
	testPair := s.Steps[step.K-1]
	h := ByHand{Row: testPair.Row, Corner: testPair.Z, Start: start, Flat: start, story: s, step: step}
	h.Leg = start.LegAt(axis.Rows, len(start.Word)-1)
	if testPair.J != h.Leg.Right { // the reader has chosen another start than the paper's
		return ByHand{}, false
	}
	for _, leg := range start.Legs() {
		if leg.By != axis.Rows {
			continue
		}
		push, lacking := start.Aim(leg, h.Row, None)
		if lacking != nil {
			return ByHand{}, false
		}
		h.Flat = h.Flat.After(push)
		if leg == h.Leg {
			h.First = start.After(push)
		}
	}
	return h, slices.Equal(h.Flat.Rounds()[0].Squares(), s.Squares)
}

// FirstTable is the paper's table after its first TestPair.
func (h ByHand) FirstTable() *Table {
	t := h.story.TableAt(h.step)
	t.SpellsAnother = true // until it is full
	byHand := PushTable(h.Start, 0)
	copy(t.Lines[:2], byHand.Lines[:2])
	return t
}

// OpenTable is FirstTable without the corner that TestPair fetches.
func (h ByHand) OpenTable() *Table {
	t := h.FirstTable()
	t.Squares[t.Lit].C = None
	return t
}

// FullTable is the paper's finished table, with what each of its lines comes to.
func (h ByHand) FullTable() *Table {
	t := NewTable(h.story.Squares)
	t.Lines = PushTable(h.Flat, 0).Lines
	return t
}
