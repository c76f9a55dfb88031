package story

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/text/typeset"
)

// This file finds on the reader's own board the rectangles that break the hypothesis, and those that the theorem is drawn with.

// A Gap is a rectangle of the board with three corners and no fourth. A and B share a column, and B and C a row.
type Gap struct {
	A, B, C core.Element
	Missing axis.Cell
}

// GapAt returns a gap at a missing corner. If no three elements make a rectangle with that cell, it returns the nearest gap on the way to it.
func (s *Story) GapAt(row, column int) Gap {
	a, b, c, _ := s.Grid.Witness(row, column)
	return Gap{a, b, c, axis.Cell{Row: row, Column: s.Grid.Column(c)}}
}

// FirstGap returns the gap to show, and reports false if the hypothesis holds.
// It prefers the one that stops the paper's method, and then the cell that a drop has just left.
func (s *Story) FirstGap() (Gap, bool) {
	if stop, stops := s.Stop(); stops {
		return s.RectangleAt(s.Beat(stop)).gap(), true
	}
	if v := s.Vacated; v != nil && s.Grid.Missing(v.Row, v.Column) {
		return s.GapAt(v.Row, v.Column), true
	}
	for _, block := range s.Grid.Blocks() {
		if block.Missing == 0 {
			continue
		}
		for _, row := range block.Rows {
			for _, column := range block.Columns {
				if s.Grid.Missing(row, column) {
					return s.GapAt(row, column), true
				}
			}
		}
	}
	return Gap{}, false
}

// Hypothesis states what is true of the board, and gives the three corners that break it, if any do.
func (s *Story) Hypothesis() (statement, corners typeset.Text) {
	gap, fails := s.FirstGap()
	if !fails {
		return of("The hypothesis holds."), nil
	}
	return of("The hypothesis fails:"), of("%, % and % have no fourth corner.", s.Element(gap.A), s.Element(gap.B), s.Element(gap.C))
}

// WhyHypothesis says what the hypothesis asks, and why it holds or fails.
func (s *Story) WhyHypothesis() typeset.Text {
	asks := of("The theorem promises that every word that cancels both ways is symmetric. Its hypothesis is that whenever three corners of a rectangle hold elements, so does the fourth.")
	if gap, fails := s.FirstGap(); fails {
		return of("% %", asks, s.Witness(gap))
	}
	return of("% Rows and columns that elements link together form an outlined block. No block here has an empty cell, so the hypothesis holds.", asks)
}

// Witness puts a gap into words.
func (s *Story) Witness(gap Gap) typeset.Text {
	return of("Here %{a} and %{b} share a column, and %{b} and %{c} share a row. The fourth corner, in row %{row} and column %{column}, is empty.", with{
		"a": s.Element(gap.A), "b": s.Element(gap.B), "c": s.Element(gap.C),
		"row": s.Fibre(axis.Rows, gap.Missing.Row), "column": s.Fibre(axis.Columns, gap.Missing.Column),
	})
}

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

// findRectangle returns the first square that has corners in four cells, and none of the taken elements.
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

// rowMate returns another element of the same row, or e if it is alone there.
func (s *Story) rowMate(e core.Element) core.Element {
	row := s.Problem.F[s.Grid.Row(e)]
	return row[(slices.Index(row, e)+1)%len(row)]
}

func (s *Story) BlockOfRow(row int) core.Block {
	blocks := s.Grid.Blocks()
	return blocks[slices.IndexFunc(blocks, func(b core.Block) bool { return slices.Contains(b.Rows, row) })]
}
