package story

import (
	"slices"

	"meander/core"
)

// This file finds on the reader's own board the examples that the theorem and its lemmas are drawn with.

// mostTries bounds the search for whole rectangles, which a large board may not have.
const mostTries = 20_000

// Samples returns two squares of the board, the second inverted. They are whole rectangles with no corner
// in common if the board has such, and otherwise may be flat. A board with no element gives none.
func (s *Story) Samples() core.Quadruple {
	if len(s.Problem.Names) == 0 {
		return nil
	}
	first, found := s.findRectangle(nil)
	if !found {
		first = s.flatSquare(s.Problem.F[0][0])
	}
	taken := Corners(first)
	second, found := s.findRectangle(taken[:])
	if !found {
		second = s.flatSquare(first.C)
	}
	second.Sign = -1
	return core.Quadruple{first, second}
}

// findRectangle returns the first square with corners in four cells, and with none of some elements.
func (s *Story) findRectangle(taken []core.Element) (core.Square, bool) {
	g := s.Grid
	isTaken := func(e core.Element) bool { return slices.Contains(taken, e) }
	tries := 0
	for _, a := range slices.Concat(s.Problem.F...) {
		for _, b := range s.Problem.F[g.Row(a)] {
			for _, d := range s.Problem.H[g.Column(a)] {
				if tries++; tries > mostTries {
					return core.Square{}, false
				}
				cell := g.Cell(g.Row(d), g.Column(b))
				isWhole := cell != nil && g.Column(b) != g.Column(a) && g.Row(d) != g.Row(a)
				if isWhole && !slices.ContainsFunc([]core.Element{a, b, cell[0], d}, isTaken) {
					return core.Square{A: a, B: b, C: cell[0], D: d, Sign: 1}, true
				}
			}
		}
	}
	return core.Square{}, false
}

// flatSquare returns a square of no height with a corner at e.
func (s *Story) flatSquare(e core.Element) core.Square {
	return core.Square{A: e, B: s.rowMate(e), C: s.rowMate(e), D: e, Sign: 1}
}

// Aside returns the story on which the chapter Longer shows Proposition 2.6. Its word has six letters of this
// board, with two blue arcs nested and a third beside them. The chapter must be open, so some row has two elements.
func (s *Story) Aside() *Story {
	if s.aside != nil {
		return s.aside
	}
	rows := slices.DeleteFunc(slices.Clone(s.Problem.F), func(row []core.Element) bool { return len(row) < 2 })
	left := func(arc int) core.Letter { return core.Letter{Element: rows[arc%len(rows)][0], Sign: 1} }
	right := func(arc int) core.Letter { return core.Letter{Element: rows[arc%len(rows)][1], Sign: -1} }
	p := s.Problem
	p.Choices = core.Choices{}
	p.Word = core.Word{left(0), left(1), right(1), right(0), left(2), right(2)}
	s.aside = Must(p)
	return s.aside
}
