package notation

import (
	"slices"

	"meander/core/notation/internal/lex"
)

// This file holds what grids and tables share.

// rowsIn cuts a line at TeX's \\, and returns the parts that hold anything.
func rowsIn(line lex.Tokens) (rows []lex.Tokens) {
	for _, row := range line.Split(lex.RowEnd) {
		if len(row.Plain()) > 0 {
			rows = append(rows, row)
		}
	}
	return rows
}

// isRule reports whether a row is a line drawn between rows, as Markdown's |:-:|:-:| is.
func isRule(row lex.Tokens) bool {
	return row.Has("-", "=") && !slices.ContainsFunc(row.Plain(), func(t lex.Token) bool { return !t.Is("-", "=", ":", "|", "+") })
}

// cellsIn cuts a row at each separator that is not in quotes. An empty cell is kept.
func cellsIn(row lex.Tokens, separator string) (cells []lex.Tokens) {
	start := 0
	quoted := false
	for i, t := range row {
		if t.Is(`"`) {
			quoted = !quoted
		} else if t.Is(separator) && !quoted {
			cells = append(cells, row[start:i].Plain())
			start = i + 1
		}
	}
	return append(cells, row[start:].Plain())
}

// spacedCells cuts a row at its spaces, but not after a comma, or inside brackets or quotes.
// A dot is a cell wherever it stands.
func spacedCells(row lex.Tokens) (cells []lex.Tokens) {
	row = row.Plain("~")
	start, depth := 0, 0
	quoted := false
	for i, t := range row {
		before := row.At(i - 1)
		parts := t.Gap != lex.Joined && !before.Is(",") || isDot(t) && !before.IsName() || isDot(before) && !t.IsName()
		if i > 0 && parts && depth == 0 && !quoted {
			cells = append(cells, row[start:i])
			start = i
		}
		switch t.Text {
		case "(":
			depth++
		case ")":
			depth--
		case `"`:
			quoted = !quoted
		}
	}
	if len(row) > 0 {
		cells = append(cells, row[start:])
	}
	return cells
}

// isDot recognises the mark of an empty cell. A raised dot has been folded into *.
func isDot(t lex.Token) bool { return t.Is(".", "*", lex.Times) }

func isFilled(cell lex.Tokens) bool { return len(cell) > 0 }
