package notation

import (
	"maps"
	"slices"
	"strings"

	"meander/core"
)

// grid = { row }, row = { cell }, cell = "." | name { "," name }
//
// Rows are the fibres of f, and columns those of h.
func (r *reader) grid(whole field) (f, h *function) {
	f, h = newFunction("f"), newFunction("h")
	rows := r.rowsOf(whole)
	tabbed := r.isTabbed(rows)
	columns := map[int][]core.Element{}
	width := 0
	indents := map[int]bool{}
	for i, row := range rows {
		r.enter(row)
		cells := 0
		for r.skipSpace(); !r.done(); r.skipSpace() {
			if r.accept("&", "|") {
				continue
			}
			if cells == 0 && row.start != whole.start {
				indents[r.pos-row.start] = true
			}
			column := cells
			if tabbed {
				column = strings.Count(r.src[row.start:r.pos], "\t")
			}
			columns[column] = append(columns[column], r.cell(f)...)
			cells++
		}
		if i > 0 && cells != width && !tabbed {
			r.fail(row.start, row.end, "the rows differ in length, with "+grouped(cells)+" here and "+grouped(width)+" above: write . for an empty cell, and a,b for a shared one")
		}
		width = cells
		f.closeFibre()
	}
	if len(indents) > 1 && !tabbed {
		r.note("The board's columns are counted, whatever the spacing. For an empty cell, write a dot.")
	}
	if width == 1 && len(rows) > 1 && !tabbed && len(r.elements) > len(rows) {
		r.note("The board is read as one column, since commas join the elements of a cell. Put spaces between cells.")
	}
	for _, column := range slices.Sorted(maps.Keys(columns)) {
		h.pending = columns[column]
		h.closeFibre()
	}
	h.placed = f.placed
	return f, h
}

// cell reads the elements of one cell into the open row, and returns them.
func (r *reader) cell(f *function) (elements []core.Element) {
	if r.accept(".", "*") { // a raised dot is folded into *
		return nil
	}
	for more := true; more; more = r.accept(",") {
		r.skipSpace()
		start := r.pos
		e := r.element()
		if f.placed[e] {
			r.blame(start, r.pos, excerpt(r.doc.Problem.Names[e]), "is on the board twice")
		}
		f.placed[e] = true
		elements = append(elements, e)
	}
	f.pending = append(f.pending, elements...)
	return elements
}

// rowsOf returns the lines of a field that hold anything.
func (r *reader) rowsOf(whole field) (rows []field) {
	start := whole.start
	for line := range strings.Lines(r.text(whole)) {
		row := field{start, start + len(line)}
		r.enter(row)
		r.skipSpace()
		if !r.done() {
			rows = append(rows, row)
		}
		start = row.end
	}
	return rows
}

// isTabbed reports whether the rows came from a spreadsheet, where a tab ends each cell, even an empty one.
func (r *reader) isTabbed(rows []field) bool {
	for _, row := range rows {
		cells := strings.Split(strings.ReplaceAll(r.text(row), ", ", ","), "\t")
		spaced := slices.ContainsFunc(cells, func(cell string) bool { return len(strings.Fields(cell)) > 1 })
		if spaced || len(cells) == 1 || len(cells) != strings.Count(r.text(rows[0]), "\t")+1 {
			return false
		}
	}
	return true
}
