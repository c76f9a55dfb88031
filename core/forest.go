package core

// This file views the board as a graph, and finds paths in it. The vertices are
// the rows, and then the columns, numbered after them. Each element is an edge
// from its row to its column, so a block is a connected component.
//
// A path from a row to a column, written with alternating signs, is a zigzag. It
// stands in for a missing corner:
//
//	a b
//	. c
//
// The path from the lower row to the left column is c b⁻¹ a. Under f the last two
// letters cancel, and leave the lower row. Under h the first two cancel, and
// leave the left column. An element in the empty cell would have the same images.

import "slices"

// ends returns the two vertices that e joins.
func (g *Grid) ends(e Element) (row, column int) { return g.Row(e), len(g.f) + g.Column(e) }

// edges lists the elements in a row or column.
func (g *Grid) edges(vertex int) []Element {
	if vertex < len(g.f) {
		return g.f[vertex]
	}
	return g.h[vertex-len(g.f)]
}

// otherEnd returns the vertex that e joins to the given one.
func (g *Grid) otherEnd(e Element, vertex int) int {
	row, column := g.ends(e)
	return row + column - vertex
}

// A forest holds shortest paths to some roots. Each edge is the first element of its cell.
type forest struct {
	grid       *Grid
	parentEdge []Element // from each vertex towards its root; −1 at a root
	depth      []int     // 1 at a root, and 0 if the vertex is not reached
	order      []int     // the vertices, as they were reached
}

func newForest(g *Grid) *forest {
	n := len(g.f) + len(g.h)
	return &forest{grid: g, parentEdge: make([]Element, n), depth: make([]int, n)}
}

// grow adds the tree of a block, breadth first from a root.
func (t *forest) grow(root int) {
	next := len(t.order)
	t.depth[root] = 1
	t.parentEdge[root] = -1
	t.order = append(t.order, root)
	for ; next < len(t.order); next++ {
		v := t.order[next]
		for _, e := range t.grid.edges(v) {
			if far := t.grid.otherEnd(e, v); t.depth[far] == 0 && t.grid.leads(e) {
				t.depth[far] = t.depth[v] + 1
				t.parentEdge[far] = e
				t.order = append(t.order, far)
			}
		}
	}
}

// spanningForest roots each block at its first row.
func (g *Grid) spanningForest() *forest {
	t := newForest(g)
	for _, b := range g.blocks {
		t.grow(b.Rows[0])
	}
	return t
}

// has reports whether e is an edge of the forest.
func (t *forest) has(e Element) bool {
	row, column := t.grid.ends(e)
	return t.parentEdge[row] == e || t.parentEdge[column] == e
}

// path lists the edges from one vertex to another of the same tree. It climbs
// from whichever end is deeper, until the two meet.
func (t *forest) path(from, to int) []Element {
	var start, end []Element
	for from != to {
		if t.depth[from] >= t.depth[to] {
			start = append(start, t.parentEdge[from])
			from = t.grid.otherEnd(t.parentEdge[from], from)
		} else {
			end = append(end, t.parentEdge[to])
			to = t.grid.otherEnd(t.parentEdge[to], to)
		}
	}
	slices.Reverse(end)
	return append(start, end...)
}

// alternate writes a path as e₁ e₂⁻¹ e₃ ….
func alternate(path []Element) Word {
	w := make(Word, len(path))
	for i, e := range path {
		w[i] = Letter{e, int8(1 - 2*(i%2))}
	}
	return w
}

// zigzag returns the forest's word whose image is a row under f, and a column under h.
func (t *forest) zigzag(row, column int) Word { return alternate(t.path(row, len(t.grid.f)+column)) }

// Zigzag returns a shortest word whose image is a row under f and a column
// under h. It is nil if they lie in different blocks.
func (g *Grid) Zigzag(row, column int) Word {
	t := newForest(g)
	t.grow(row)
	if t.depth[len(g.f)+column] == 0 {
		return nil
	}
	return t.zigzag(row, column)
}
