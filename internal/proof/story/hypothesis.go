package story

import (
	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/tour"
	"meander/internal/text/typeset"
)

// A Gap is a rectangle of the board with three corners and no fourth. A and B share a column, and B and C a row.
type Gap struct {
	A, B, C core.Element
	Missing tour.Corner
}

// GapAt returns the gap at a missing corner, or else the nearest on the way to it.
func (s *Story) GapAt(row, column int) Gap {
	a, b, c, _ := s.Grid.Witness(row, column)
	return Gap{a, b, c, tour.Corner{Row: row, Column: s.Grid.Column(c)}}
}

// FirstGap returns the one gap that stands for them all: that which stops the method, if one does.
// It reports false if the hypothesis holds.
func (s *Story) FirstGap() (Gap, bool) {
	if stop, stops := s.Stop(); stops {
		return s.RectangleAt(s.Beat(stop)).gap(), true
	}
	if v := s.Vacated; v != nil && s.Grid.Missing(v.Row, v.Column) {
		return s.GapAt(v.Row, v.Column), true
	}
	for _, block := range s.Grid.Blocks() {
		for k := 0; block.Missing > 0 && k < len(block.Rows)*len(block.Columns); k++ {
			if row, column := block.Rows[k/len(block.Columns)], block.Columns[k%len(block.Columns)]; s.Grid.Missing(row, column) {
				return s.GapAt(row, column), true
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
	return of("The hypothesis fails:"),
		of("%{a}, %{b} and %{c} have no fourth corner.", with{"a": s.Element(gap.A), "b": s.Element(gap.B), "c": s.Element(gap.C)})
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
