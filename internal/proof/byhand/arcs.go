package byhand

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
)

// Arcs are a word's arcs, by axis. A letter with no partner has story.None.
type Arcs [2]core.Pairing

// OwnArcs returns the arcs that the proof finds: as many as will close.
func OwnArcs(s *story.Story) Arcs { return Arcs{s.PairF, s.WordByH} }

// Equal reports whether the arcs are the same.
func (a Arcs) Equal(b Arcs) bool { return slices.Equal(a[0], b[0]) && slices.Equal(a[1], b[1]) }

// Clone returns a copy that can be drawn on.
func (a Arcs) Clone() Arcs { return Arcs{slices.Clone(a[0]), slices.Clone(a[1])} }

// RubOut takes away a letter's arc, on the side that is being drawn.
func (a Arcs) RubOut(i int) {
	side := a[a.Next()]
	side[side[i]] = story.None
	side[i] = story.None
}

// Next is the function to pair by: f until every letter has a lower arc.
func (a Arcs) Next() axis.Axis {
	if a[axis.Rows].Complete() {
		return axis.Columns
	}
	return axis.Rows
}

// Complete reports whether every letter has both its arcs.
func (a Arcs) Complete() bool { return a[axis.Rows].Complete() && a[axis.Columns].Complete() }
