// Package tour reads a word's closed curves as a rook's tours of the board. It pushes their legs to other rows and
// columns, gives hints, and turns the pushes into tables of squares. None of this is in the paper.
package tour

import (
	"fmt"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
)

// A Meander is a word with all its arcs: the lower by f, and the upper by h.
type Meander struct {
	Word         core.Word
	Lower, Upper core.Pairing
	Curve        []int32 // the number of the curve through each letter, from 0
	Curves       int
}

// New finds the curves of two complete pairings. It numbers the curves through the positions in first, and then
// the others from the left.
func New(w core.Word, lower, upper core.Pairing, first ...int) Meander {
	m := Meander{Word: w, Lower: lower, Upper: upper, Curve: slices.Repeat([]int32{-1}, len(w))}
	number := func(start int) {
		if m.Curve[start] >= 0 {
			return
		}
		for i := int32(start); m.Curve[i] < 0; i = upper[lower[i]] {
			m.Curve[i] = int32(m.Curves)
			m.Curve[lower[i]] = int32(m.Curves)
		}
		m.Curves++
	}
	for _, i := range first {
		number(i)
	}
	for i := range w {
		number(i)
	}
	return m
}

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

func (m Meander) arcs(by axis.Axis) core.Pairing { return [2]core.Pairing{m.Lower, m.Upper}[by] }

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
	for _, leg := range m.Legs() {
		if leg.String() == name {
			return leg, true
		}
	}
	return Leg{}, false
}

// Ends returns the elements that a leg joins.
func (m Meander) Ends(l Leg) [2]core.Element {
	return [2]core.Element{m.Word[l.Left].Element, m.Word[l.Right].Element}
}
