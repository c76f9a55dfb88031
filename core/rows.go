package core

// The paper's method moves all the letters of a curve into one row, each within
// its column. Under the hypothesis any row of the block will do. Without it, the
// row that the paper picks may miss one of the curve's columns, and this file
// looks for another that meets them all.

import (
	"encoding/binary"
	"slices"
)

// A rowFinder finds a row that meets a set of columns. It remembers its
// answers, since a long word asks about the same columns again and again.
type rowFinder struct {
	grid  *Grid
	found map[string]int // −1 where there is no such row
}

func newRowFinder(g *Grid) *rowFinder { return &rowFinder{g, map[string]int{}} }

// find returns a row that meets every column. It returns the preferred row if
// that one does, and also if none does. It reorders columns.
func (f *rowFinder) find(columns []int, preferred int) int {
	if f.meets(preferred, columns) {
		return preferred
	}
	slices.Sort(columns)
	columns = slices.Compact(columns)
	var key []byte // the set of columns, in a form that can key a map
	for _, c := range columns {
		key = binary.AppendUvarint(key, uint64(c))
	}
	row, known := f.found[string(key)]
	if !known {
		row = f.search(columns)
		f.found[string(key)] = row
	}
	if row < 0 {
		return preferred
	}
	return row
}

// search returns a row that meets every column, or −1. Such a row meets the
// column with the fewest elements, so only the rows of that column are tried.
func (f *rowFinder) search(columns []int) int {
	h := f.grid.h
	shortest := slices.MinFunc(columns, func(a, b int) int { return len(h[a]) - len(h[b]) })
	for _, e := range h[shortest] {
		if row := f.grid.Row(e); f.meets(row, columns) {
			return row
		}
	}
	return -1
}

// meets reports whether the row has an element in each of the columns.
func (f *rowFinder) meets(row int, columns []int) bool {
	return !slices.ContainsFunc(columns, func(c int) bool { return f.grid.Cell(row, c) == nil })
}
