package tour

import (
	"fmt"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
)

// A Leg is an arc, seen on the board: a move along a row for a lower arc, and along a column for an upper one.
type Leg struct {
	By          axis.Axis
	Left, Right int
}

// String names a leg as in "f:3-4", with positions from 1.
func (l Leg) String() string { return fmt.Sprintf("%s:%d-%d", l.By.Function(), l.Left+1, l.Right+1) }

// Key is a number that no other leg of the word has.
func (l Leg) Key() int { return 2*l.Left + int(l.By) }

// LegWithKey is the inverse of Leg.Key.
func (m Meander) LegWithKey(key int) Leg { return m.LegAt(axis.Axis(key%2), key/2) }

// LegAt returns the lower or the upper leg that ends at a position.
func (m Meander) LegAt(by axis.Axis, i int) Leg {
	j := int(m.arcs(by)[i])
	return Leg{by, min(i, j), max(i, j)}
}

func (m Meander) arcs(by axis.Axis) core.Pairing {
	if by == axis.Rows {
		return m.Lower
	}
	return m.Upper
}

// Legs lists every leg, from the left.
func (m Meander) Legs() (legs []Leg) {
	for i := range m.Word {
		for _, by := range axis.Both {
			if leg := m.LegAt(by, i); leg.Left == i {
				legs = append(legs, leg)
			}
		}
	}
	return legs
}

// Named finds a leg by its String.
func (m Meander) Named(name string) (Leg, bool) {
	legs := m.Legs()
	if i := slices.IndexFunc(legs, func(l Leg) bool { return l.String() == name }); i >= 0 {
		return legs[i], true
	}
	return Leg{}, false
}

// Ends returns the elements that a leg joins.
func (m Meander) Ends(l Leg) [2]core.Element {
	return [2]core.Element{m.Word[l.Left].Element, m.Word[l.Right].Element}
}

// Line is the row of an element for a leg by f, and its column for a leg by h.
func Line(g *core.Grid, by axis.Axis, e core.Element) int {
	if by == axis.Rows {
		return g.Row(e)
	}
	return g.Column(e)
}
