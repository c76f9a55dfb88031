package core

import "slices"

// The board is a graph. Its vertices are the rows and then the columns, and
// each element is an edge from its row to its column.

func (g *Grid) ends(e Element) (row, column int) { return g.Row(e), len(g.f) + g.Column(e) }

func (g *Grid) edges(vertex int) []Element {
	if vertex < len(g.f) {
		return g.f[vertex]
	}
	return g.h[vertex-len(g.f)]
}

func (g *Grid) across(e Element, vertex int) int {
	row, column := g.ends(e)
	return row + column - vertex
}

// A forest holds shortest paths to some roots. Its edges lead their cells.
type forest struct {
	grid  *Grid
	up    []Element // from each vertex towards its root
	depth []int     // 1 at a root, and 0 if the vertex is not reached
	order []int     // the vertices, as they were reached
}

func newForest(g *Grid) *forest {
	n := len(g.f) + len(g.h)
	return &forest{grid: g, up: make([]Element, n), depth: make([]int, n)}
}

// grow adds the tree of a block, rooted at a vertex.
func (t *forest) grow(root int) {
	next := len(t.order)
	t.depth[root] = 1
	t.up[root] = -1
	t.order = append(t.order, root)
	for ; next < len(t.order); next++ {
		v := t.order[next]
		for _, e := range t.grid.edges(v) {
			if far := t.grid.across(e, v); t.depth[far] == 0 && t.grid.leads(e) {
				t.depth[far] = t.depth[v] + 1
				t.up[far] = e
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

func (t *forest) has(e Element) bool {
	row, column := t.grid.ends(e)
	return t.up[row] == e || t.up[column] == e
}

// path lists the edges from one vertex to another of the same tree.
func (t *forest) path(from, to int) []Element {
	var start, end []Element
	for from != to {
		if t.depth[from] >= t.depth[to] {
			start = append(start, t.up[from])
			from = t.grid.across(t.up[from], from)
		} else {
			end = append(end, t.up[to])
			to = t.grid.across(t.up[to], to)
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
