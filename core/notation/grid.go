package notation

import (
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/core/notation/internal/lex"
)

// A grid is a board as it was drawn, as rows of cells. Its rows are the fibres of f, and its columns those of h.
type grid [][]lex.Tokens

// grid = { row }, row = { cell }, cell = { "." | name }
func (r *reader) grid() (f, h *function) {
	g, rowLabels, columnLabels := r.takeHeadings(r.cutGrid())
	f, h = newFunction("f"), newFunction("h")
	f.tokens = r.section(gridKey).code()
	var columns [][]core.Element
	for i, cells := range g {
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
		if i == 0 && columnLabels == nil {
			r.borders[0] = row
		}
	}
	if len(columns) > 0 && rowLabels == nil {
		r.borders[1] = columns[0]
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
	if len(cell) == 1 && cell[0].Kind == lex.Symbol && !cell.Has("~") {
		r.blame(cell.Span(), excerpt(r.quote(cell.Span())), "is not a name: write . for an empty cell")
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
func (r *reader) cutGrid() grid {
	var rows []lex.Tokens
	ruled := false // A rule stands under the first row.
	for _, line := range r.section(gridKey).lines {
		for _, row := range rowsIn(line.Uncommented()) {
			if isRule(row) {
				ruled = ruled || len(rows) == 1
			} else {
				rows = append(rows, row)
			}
		}
	}
	if len(rows) == 1 && !ruled {
		rows = rowsAtBars(rows[0])
	}
	for _, separator := range []string{"&", "|", lex.Tab} {
		if r.separates(separator, rows, ruled) {
			return r.separatedRows(rows, separator)
		}
	}
	return r.spacedRows(rows)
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
	counts := map[int]bool{}  // the numbers of cells that spaces alone would give the rows
	columns := map[int]bool{} // the columns that hold anything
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
	first := cut[0]
	for i, cells := range cut {
		if len(cells) != len(first) {
			if separator == "|" && !framed && opensFilled(cells) != opensFilled(first) {
				r.unevenRow(rows[i], len(cells), len(first))
			}
			r.note("The board's rows differ in length. A short one is read as ending in empty cells.")
		}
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

// A border is the first row or the first column of a grid, which may be headings.
type border []lex.Tokens

func (b border) names() (names []string) {
	for _, cell := range b {
		for c := (cursor{rest: cell}); !c.done(); {
			if tuple := c.tuple(); tuple != "" {
				names = append(names, tuple)
			} else if c.next().IsName() {
				names = append(names, unquoted(c.last))
			}
		}
	}
	return names
}

// isFull reports whether each cell holds one label.
func (b border) isFull() bool {
	return len(b) > 0 && !slices.ContainsFunc(b, func(cell lex.Tokens) bool {
		return len(cell.Names()) != 1 && !cell.StartsWith("(")
	})
}

// counts reports whether the border is f1, f2 and so on, as Meander itself labels fibres.
func (b border) counts(function string) bool {
	for i, name := range b.names() {
		if strings.ToLower(name) != function+strconv.Itoa(i+1) {
			return false
		}
	}
	return len(b) > 0
}

// parts returns a grid's corner, the rest of its first row and first column, and the names in all other cells.
func (g grid) parts() (corner lex.Tokens, top, side border, inner []string) {
	for i, row := range g {
		for j, cell := range row {
			switch {
			case i == 0 && j == 0:
				corner = cell
			case i == 0:
				top = append(top, cell)
			case j == 0:
				side = append(side, cell)
			default:
				inner = append(inner, border{cell}.names()...)
			}
		}
	}
	return corner, top, side, inner
}

// mayHead reports whether a border can be headings: the word has no need of it.
func (r *reader) mayHead(b border, others ...[]string) bool {
	elements := slices.Concat(others...)
	used := r.lettersAmong(slices.Concat(elements, b.names()))
	isElement := setOf(elements)
	return b.isFull() && !slices.ContainsFunc(b.names(), func(name string) bool { return used[name] && !isElement[name] })
}

// headsColumns reports whether a first row that is one cell short stands over all the columns but the first.
func (r *reader) headsColumns(rows [][]lex.Tokens) bool {
	first, second := r.extents(rows[0]), r.extents(rows[1])
	if !border(rows[0]).counts("h") && (first == nil || second == nil || first[0].left < second[0].right) {
		return false
	}
	_, top, side, inner := slices.Concat(grid{slices.Concat(border{nil}, rows[0])}, rows[1:]).parts()
	return r.mayHead(slices.Concat(top, side), inner)
}

// takeHeadings takes the headings off a grid, if it has any, and also returns them by row and by column.
func (r *reader) takeHeadings(g grid) (rest grid, rowLabels, columnLabels map[int]string) {
	corner, top, side, inner := g.parts()
	wholeTop, wholeSide := slices.Concat(border{corner}, top), slices.Concat(border{corner}, side)
	namesFunctions := len(corner) == 3 && isFunction(corner[0].Text) && isFunction(corner[2].Text) && !corner[1].Is(",") && !corner[1].IsName()
	isNumbered := func(name string) bool { return stemOf(name) == "f" }
	var headsRows, headsColumns bool
	switch {
	case len(g) < 2 || len(side) < len(g)-1:
	case slices.ContainsFunc(g, func(row []lex.Tokens) bool { return len(row) > len(wholeTop) }):
	case len(corner) == 0 || namesFunctions && corner[0].Is("f") || top.counts("h") && side.counts("f"):
		headsColumns = len(inner) > 0 && r.mayHead(slices.Concat(top, side), inner)
		headsRows = headsColumns
	case wholeSide.counts("f") && !slices.ContainsFunc(slices.Concat(top.names(), inner), isNumbered):
		headsRows = len(top) > 0 && r.mayHead(wholeSide, top.names(), inner)
	case wholeTop.counts("h"):
		headsColumns = r.mayHead(wholeTop, side.names(), inner)
	}
	if headsColumns {
		r.note("The board's first row is read as headings. To make it a row of elements, write . in each empty cell, and no rule under it.")
		columnLabels = r.headings(g[0], headsRows)
		g = g[1:]
	}
	if headsRows {
		r.note("The board's first column is read as headings.")
		rowLabels = r.headings(wholeSide, headsColumns)
		for i := range g {
			g[i] = g[i][1:]
		}
	}
	return g, rowLabels, columnLabels
}

func (r *reader) headings(b border, hasCorner bool) map[int]string {
	if hasCorner {
		b = b[1:]
	}
	labels := map[int]string{}
	seen := map[string]bool{}
	for i, cell := range b {
		r.rest = cell
		labels[i] = r.label()
		r.endCell()
		if seen[labels[i]] {
			r.blame(cell.Span(), excerpt(labels[i]), "heads two rows or two columns of the board")
		}
		seen[labels[i]] = true
	}
	return labels
}
