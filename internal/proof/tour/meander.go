// Package tour reads a word's closed curves as a rook's tours of the board, and
// pushes them about. None of this is in the paper.
package tour

import (
	"slices"

	"meander/core"
)

// A Meander is a word with all its arcs: the lower by f, and the upper by h.
type Meander struct {
	Word         core.Word
	Lower, Upper core.Pairing
	Curve        []int32 // by position, from 0
	Curves       int
}

// New finds the curves of two complete pairings. It numbers those through some
// positions first, and the others from the left.
func New(w core.Word, lower, upper core.Pairing, first ...int) Meander {
	m := Meander{Word: w, Lower: lower, Upper: upper, Curve: slices.Repeat([]int32{-1}, len(w))}
	for _, i := range first {
		m.number(i)
	}
	for i := range w {
		m.number(i)
	}
	return m
}

func (m *Meander) number(start int) {
	if m.Curve[start] >= 0 {
		return
	}
	for i := int32(start); m.Curve[i] < 0; i = m.Upper[m.Lower[i]] {
		m.Curve[i] = int32(m.Curves)
		m.Curve[m.Lower[i]] = int32(m.Curves)
	}
	m.Curves++
}
