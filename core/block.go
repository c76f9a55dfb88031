package core

import "slices"

// A Block is a set of rows and columns linked by elements: one point of the
// pushout D. Its cells are the points of the pullback B ×_D C above it.
type Block struct {
	Rows, Columns []int // in increasing order
	Elements      int   // how many elements it holds
	Missing       int   // how many of its cells are empty: the missing corners
}

// tooLarge reports whether the block has too many occupied cells for weights and holes to be sought in it.
func (b Block) tooLarge() bool { return len(b.Rows)*len(b.Columns)-b.Missing > MaxWeightBlock }

// Blocks returns the blocks, in the order of their first rows.
func (g *Grid) Blocks() []Block { return g.blocks }

// Commute reports whether Eq(f) and Eq(h) commute, which is the hypothesis of
// Theorem 2.10. They do exactly when no block has a missing corner.
func (g *Grid) Commute() bool { return g.MissingCorners() == 0 }

// MissingCorners counts the empty cells inside blocks.
func (g *Grid) MissingCorners() (n int) {
	for _, b := range g.blocks {
		n += b.Missing
	}
	return n
}

// Missing reports whether a cell is empty and inside a block.
func (g *Grid) Missing(row, column int) bool {
	return g.blockOf[row] == g.blockOf[g.row[g.h[column][0]]] && g.Cell(row, column) == nil
}

func (g *Grid) findBlocks() {
	g.blockOf = make([]int, len(g.f))
	rowSeen, columnSeen := make([]bool, len(g.f)), make([]bool, len(g.h))
	for first := range g.f {
		if rowSeen[first] {
			continue
		}
		rowSeen[first] = true
		b := Block{Rows: []int{first}}
		filled := 0
		for next := 0; next < len(b.Rows); next++ {
			g.blockOf[b.Rows[next]] = len(g.blocks)
			for _, e := range g.f[b.Rows[next]] {
				b.Elements++
				if g.leads(e) {
					filled++
				}
				c := g.Column(e)
				if columnSeen[c] {
					continue
				}
				columnSeen[c] = true
				b.Columns = append(b.Columns, c)
				for _, other := range g.h[c] {
					if r := g.Row(other); !rowSeen[r] {
						rowSeen[r] = true
						b.Rows = append(b.Rows, r)
					}
				}
			}
		}
		slices.Sort(b.Rows)
		slices.Sort(b.Columns)
		b.Missing = len(b.Rows)*len(b.Columns) - filled
		g.blocks = append(g.blocks, b)
	}
}

// Witness explains a missing corner by three elements that no square
// completes: h(a) = h(b) and f(b) = f(c), yet a's row misses c's column.
// The element a lies in the given row, and c lies in the given column if any
// such triple has it there; otherwise c is the nearest on the way to it.
// The last result is false if the cell is no missing corner.
func (g *Grid) Witness(row, column int) (a, b, c Element, ok bool) {
	if !g.Missing(row, column) {
		return 0, 0, 0, false
	}
	// Search outwards from the column. Each row and column remembers the
	// element that leads back, so the way from the row is a shortest one.
	fromRow, fromColumn := map[int]Element{}, map[int]Element{column: -1}
	for queue := []int{column}; len(queue) > 0; queue = queue[1:] {
		for _, e := range g.h[queue[0]] {
			if _, seen := fromRow[g.Row(e)]; seen {
				continue
			}
			fromRow[g.Row(e)] = e
			for _, next := range g.f[g.Row(e)] {
				if _, seen := fromColumn[g.Column(next)]; !seen {
					fromColumn[g.Column(next)] = next
					queue = append(queue, g.Column(next))
				}
			}
		}
	}
	a = fromRow[row]
	b = fromColumn[g.Column(a)]
	return a, b, fromRow[g.Row(b)], true
}
