package notation

import (
	"slices"
	"strings"

	"meander/core/notation/internal/lex"
)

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

// cellsIn cuts a row at each separator. An empty cell is kept.
func cellsIn(row lex.Tokens, separator string) []lex.Tokens {
	cells := row.Split(separator)
	for i, cell := range cells {
		cells[i] = cell.Plain()
	}
	return cells
}

// spacedCells cuts a row at its spaces, but not after a comma, or inside brackets or quotes.
// A dot is a cell wherever it stands.
func spacedCells(row lex.Tokens) (cells []lex.Tokens) {
	row = row.Plain("~")
	start := 0
	for i, t := range row {
		before := row.At(i - 1)
		parts := t.Gap != lex.Joined && !before.Is(",") || isDot(t) && !before.IsName() || isDot(before) && !t.IsName()
		if i > 0 && parts && !t.Enclosed {
			cells = append(cells, row[start:i])
			start = i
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
	for i := 1; i < len(rows); i++ {
		if above, below := r.extents(rows[i-1]), r.extents(rows[i]); above != nil && below != nil {
			r.refuseGap(rows[i], below, above)
			r.refuseGap(rows[i-1], above, below)
		}
	}
}

func (r *reader) refuseGap(row []lex.Tokens, extents, other []extent) {
	for j, cell := range extents {
		isIndented := j == 0 && slices.ContainsFunc(other[1:], func(e extent) bool { return e.left == cell.left })
		if isIndented || j > 0 && extents[j-1].right < other[j].left && other[j].right < cell.left {
			r.fail(row[j].Span(), "the gap before this may be an empty cell: write . for an empty cell, or line up the columns")
		}
	}
}
