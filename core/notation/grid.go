package notation

import (
	"slices"

	"meander/core"
	"meander/core/notation/internal/lex"
)

// A grid is a board as it was drawn: its rows are the fibres of f, and its columns those of h.
type grid struct {
	rows  [][]lex.Tokens // of cells
	ruled bool           // a rule stands under the first row
}

// grid = { row }, row = { cell }, cell = { "." | name }
func (r *reader) grid() (f, h *function) {
	g := r.cutGrid()
	rowLabels, columnLabels := r.takeHeadings(&g)
	f, h = newFunction("f"), newFunction("h")
	var columns [][]core.Element
	for i, cells := range g.rows {
		var row []core.Element
		for j, cell := range cells {
			if j == len(columns) {
				columns = append(columns, nil)
			}
			elements := r.cell(cell, f)
			row = append(row, elements...)
			columns[j] = append(columns[j], elements...)
		}
		f.add(row, rowLabels[i])
	}
	for j, column := range columns {
		h.add(column, columnLabels[j])
	}
	return f, h
}

// cell reads the elements of one cell.
func (r *reader) cell(cell lex.Tokens, f *function) (elements []core.Element) {
	if len(cell) == 1 && isDot(cell[0]) {
		return nil
	}
	for r.rest = cell.Plain("~"); !r.done(); r.accept(",") {
		first := r.peek()
		e := r.element()
		if f.placed[e] {
			r.blame(r.since(first), r.nameOf(e), "is on the board twice")
		}
		f.placed[e] = true
		elements = append(elements, e)
	}
	return elements
}

// cutGrid cuts the section into rows, and those into cells: at their separators if they have any, or else at spaces.
func (r *reader) cutGrid() (g grid) {
	var rows []lex.Tokens
	for _, line := range r.section(gridKey).lines {
		for _, row := range rowsIn(line.Uncommented()) {
			if isRule(row) {
				g.ruled = g.ruled || len(rows) == 1
			} else {
				rows = append(rows, row)
			}
		}
	}
	if len(rows) == 1 && !g.ruled {
		rows = rowsAtBars(rows[0])
	}
	for _, separator := range []string{"&", "|", lex.Tab} {
		if r.separates(separator, rows, g.ruled) {
			g.rows = r.separatedRows(rows, separator)
			return g
		}
	}
	g.rows = r.spacedRows(rows)
	return g
}

// rowsAtBars cuts a board that is written on one line, as a b | d c is.
func rowsAtBars(line lex.Tokens) []lex.Tokens {
	rows := line.Split("|")
	framed := len(rows[0].Plain()) == 0
	if framed || !slices.ContainsFunc(rows, func(row lex.Tokens) bool { return len(spacedCells(row)) > 1 }) {
		return []lex.Tokens{line}
	}
	return slices.DeleteFunc(rows, func(row lex.Tokens) bool { return len(row.Plain()) == 0 })
}

// separates reports whether a sign marks the cells of the rows. It may only frame or indent them, or line them up.
func (r *reader) separates(separator string, rows []lex.Tokens, ruled bool) bool {
	if !slices.ContainsFunc(rows, func(row lex.Tokens) bool { return row.Has(separator) }) {
		return false
	}
	counts := map[int]bool{}  // of the cells that spaces alone would give a row
	columns := map[int]bool{} // that hold anything
	for _, row := range rows {
		count := len(spacedCells(row.Plain(separator)))
		if count > 1 && !row.Has(separator) {
			return false
		}
		counts[count] = true
		for j, cell := range cellsIn(row, separator) {
			if isFilled(cell) {
				columns[j] = true
			}
		}
	}
	if len(counts) > 1 || ruled {
		return true
	}
	if len(columns) == 1 && !counts[1] {
		r.note("Spaces are read as separating the board's cells. To share a cell, write a,b.")
		return false
	}
	return separator != lex.Tab || !r.linedUp(rows)
}

func (r *reader) separatedRows(rows []lex.Tokens, separator string) (cut [][]lex.Tokens) {
	for _, row := range rows {
		cut = append(cut, cellsIn(row, separator))
	}
	opensFilled := func(cells []lex.Tokens) bool { return isFilled(cells[0]) }
	framed := !slices.ContainsFunc(cut, opensFilled)
	for i, cells := range cut {
		if len(cells) == len(cut[0]) {
			continue
		}
		if separator == "|" && !framed && opensFilled(cells) != opensFilled(cut[0]) {
			r.unevenRow(rows[i], len(cells), len(cut[0]))
		}
		r.note("The board's rows differ in length. A short one is read as ending in empty cells.")
	}
	for i, cells := range cut {
		if framed {
			cells = cells[1:]
		}
		for len(cells) > 0 && !isFilled(cells[len(cells)-1]) {
			cells = cells[:len(cells)-1]
		}
		cut[i] = cells
	}
	return cut
}

func (r *reader) spacedRows(rows []lex.Tokens) (cut [][]lex.Tokens) {
	for _, row := range rows {
		cut = append(cut, spacedCells(row.Plain("&", "|")))
	}
	if len(cut) > 1 && len(cut[0])+1 == len(cut[1]) && r.headsColumns(cut) {
		cut[0] = slices.Insert(cut[0], 0, nil)
	}
	for i := 1; i < len(cut); i++ {
		if len(cut[i]) != len(cut[i-1]) {
			r.unevenRow(rows[i], len(cut[i]), len(cut[i-1]))
		}
	}
	r.refuseGaps(cut)
	if len(cut) > 1 && len(cut[0]) == 1 && slices.ContainsFunc(rows, func(row lex.Tokens) bool { return row.Has(",") }) {
		r.note("The board is read as one column, since commas join the elements of a cell. Put spaces between cells.")
	}
	return cut
}

func (r *reader) unevenRow(row lex.Tokens, cells, above int) {
	r.fail(row.Span(), "the rows differ in length, with "+grouped(cells)+" here and "+grouped(above)+" above: write . for an empty cell, and a,b for a shared one")
}
