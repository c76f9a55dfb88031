package notation

import (
	"slices"
	"strings"

	"meander/core/notation/internal/lex"
)

// This file looks at how a grid's cells stand above one another.

// An extent is the columns of its line that a cell takes up, as an editor shows them.
type extent struct{ left, right int }

// opensLine reports whether a token stands at the very start of its line.
func (s source) opensLine(t lex.Token) bool { return t.Start == 0 || s.text[t.Start-1] == '\n' }

// extents returns where each cell stands, or nil if the row shares its line with a key or another row.
func (s source) extents(cells []lex.Tokens) (extents []extent) {
	const tabStop = 8
	if len(cells) == 0 || !isFilled(cells[0]) {
		return nil
	}
	pos := len(strings.TrimRight(s.text[:cells[0][0].Start], " \t"))
	if pos > 0 && s.text[pos-1] != '\n' {
		return nil
	}
	column := 0
	advance := func(to int) int {
		for _, c := range s.text[pos:to] {
			column++
			if c == '\t' {
				column = (column + tabStop - 1) / tabStop * tabStop
			}
		}
		pos = to
		return column
	}
	for _, cell := range cells {
		extents = append(extents, extent{advance(cell.Span().Start), advance(cell.Span().End)})
	}
	return extents
}

// linedUp reports whether the cells of all rows start in the same columns, however many tabs that takes.
func (r *reader) linedUp(rows []lex.Tokens) bool {
	first := r.extents(spacedCells(rows[0]))
	tabs := len(rows[0].Split(lex.Tab))
	tabsDiffer := false
	for _, row := range rows {
		if !slices.EqualFunc(first, r.extents(spacedCells(row)), func(a, b extent) bool { return a.left == b.left }) {
			return false
		}
		tabsDiffer = tabsDiffer || len(row.Split(lex.Tab)) != tabs
	}
	return first != nil && tabsDiffer
}

// refuseGaps fails where a row has a gap as wide as the cell above or below it, since that may be an empty cell.
func (r *reader) refuseGaps(rows [][]lex.Tokens) {
	var above []extent
	for i, row := range rows {
		extents := r.extents(row)
		if above != nil && extents != nil {
			r.refuseGap(row, extents, above)
			r.refuseGap(rows[i-1], above, extents)
		}
		above = extents
	}
}

func (r *reader) refuseGap(row []lex.Tokens, extents, other []extent) {
	for j, cell := range extents {
		var hidesCell bool
		if j == 0 {
			hidesCell = slices.ContainsFunc(other[1:], func(e extent) bool { return e.left == cell.left })
		} else {
			hidesCell = extents[j-1].right < other[j].left && other[j].right < cell.left
		}
		if hidesCell {
			r.fail(row[j].Span(), "the gap before this may be an empty cell: write . for an empty cell, or line up the columns")
		}
	}
}
