// Package board draws f and h as one grid: a row for each fibre of f, and a
// column for each fibre of h.
package board

import (
	"math"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
)

// The board's measures, in its own units.
const (
	chipRadius = 15
	chipEm     = 17
	gutter     = 32 // for the labels and for each +
)

// Labels is the row or column of a cell that is a label's place.
const Labels = -1

// A Cell is a place on the board. Besides the grid's cells, Row and Column may
// be Labels, or one past the last for the strips that start a new fibre.
type Cell struct{ Row, Column int }

// A Layout is where everything on a story's board is.
type Layout struct {
	Size  scene.Point
	Chips []scene.Rect // by element
	slot  float64      // the room for one short name, with the legs that pass it
	story *story.Story
	xs    []float64 // the left of each column, of the + strip, and the far edge
	ys    []float64
}

// Lay arranges the board. A cell with several elements grows both ways.
func Lay(s *story.Story) *Layout {
	p := s.Problem
	g := s.Grid
	l := &Layout{story: s, Chips: make([]scene.Rect, len(p.Names))}
	slot := 54.0
	switch lines := max(len(p.F), len(p.H)); {
	case lines > 9:
		slot = 36
	case lines > 5:
		slot = 46
	}
	l.slot = slot
	slots := make([]float64, len(p.H))
	across := make([]int, len(p.H))
	down := make([]int, len(p.F))
	for e := range core.Element(len(p.Names)) {
		r, c := g.Row(e), g.Column(e)
		wide, high := packing(len(g.Cell(r, c)))
		slots[c] = max(slots[c], slot, s.Element(e).Width()*chipEm+max(12, slot-22))
		across[c] = max(across[c], wide)
		down[r] = max(down[r], high)
	}
	l.xs, l.ys = []float64{gutter}, []float64{gutter - 4}
	for r := range p.F {
		l.xs[0] = max(l.xs[0], s.Fibre(axis.Rows, r).Width()*chipEm+12)
		l.ys = append(l.ys, l.ys[r]+float64(down[r])*slot)
	}
	for c := range p.H {
		l.xs = append(l.xs, l.xs[c]+max(float64(across[c])*slots[c], s.Fibre(axis.Columns, c).Width()*chipEm+8))
	}
	l.Size = scene.Pt(l.xs[len(p.H)]+gutter, l.ys[len(p.F)]+gutter-4)
	l.xs, l.ys = append(l.xs, l.Size.X), append(l.ys, l.Size.Y)

	placed := map[Cell]int{}
	for _, e := range slices.Concat(p.F...) {
		cell := l.CellOf(e)
		wide, high := packing(len(g.Cell(cell.Row, cell.Column)))
		k := placed[cell]
		placed[cell]++
		offset := scene.Pt((float64(k%wide)-float64(wide-1)/2)*slots[cell.Column], (float64(k/wide)-float64(high-1)/2)*slot)
		l.Chips[e] = scene.Around(l.Rect(cell).Centre().Add(offset), scene.Pt(max(chipRadius, s.Element(e).Width()*chipEm/2+4), chipRadius))
	}
	return l
}

func packing(n int) (wide, high int) {
	wide = int(math.Ceil(math.Sqrt(float64(n))))
	return wide, (n + wide - 1) / wide
}

// CellOf returns an element's cell.
func (l *Layout) CellOf(e core.Element) Cell {
	return Cell{l.story.Grid.Row(e), l.story.Grid.Column(e)}
}

// Last is the cell where the two + strips meet.
func (l *Layout) Last() Cell { return Cell{len(l.ys) - 2, len(l.xs) - 2} }

// Rect returns a cell's place, on a board that is not scrolled.
func (l *Layout) Rect(c Cell) scene.Rect {
	edge := func(edges []float64, i int) float64 {
		if i == Labels {
			return 0
		}
		return edges[i]
	}
	return scene.Rect{Min: scene.Pt(edge(l.xs, c.Column), edge(l.ys, c.Row)), Max: scene.Pt(l.xs[c.Column+1], l.ys[c.Row+1])}
}

// At returns the cell at a point. The labels stay at the top and the left of
// the window, which is the part of the board in view.
func (l *Layout) At(p scene.Point, window scene.Rect) (Cell, bool) {
	c := Cell{index(l.ys, p.Y), index(l.xs, p.X)}
	if p.Y < max(0, window.Min.Y)+l.ys[0] {
		c.Row = Labels
	}
	if p.X < max(0, window.Min.X)+l.xs[0] {
		c.Column = Labels
	}
	return c, window.Meet(scene.Rect{Max: l.Size}).Has(p) && c != Cell{Labels, Labels}
}

func index(edges []float64, v float64) int {
	i, _ := slices.BinarySearch(edges, v)
	return max(0, min(i-1, len(edges)-2))
}

// Visible returns the first and the last cell of the grid that a window shows.
func (l *Layout) Visible(window scene.Rect) (first, last Cell) {
	end := l.Last()
	return Cell{index(l.ys, window.Min.Y), index(l.xs, window.Min.X)},
		Cell{min(end.Row-1, index(l.ys, window.Max.Y)), min(end.Column-1, index(l.xs, window.Max.X))}
}

// Missing lists the missing corners that a window shows.
func (l *Layout) Missing(window scene.Rect) (cells []Cell) {
	first, last := l.Visible(window)
	for r := first.Row; r <= last.Row && !l.story.Grid.Commute(); r++ {
		for c := first.Column; c <= last.Column; c++ {
			if l.story.Grid.Missing(r, c) {
				cells = append(cells, Cell{r, c})
			}
		}
	}
	return cells
}

// ChipAt returns the element at a point.
func (l *Layout) ChipAt(p scene.Point) (core.Element, bool) {
	e := slices.IndexFunc(l.Chips, func(r scene.Rect) bool { return r.Has(p) })
	return core.Element(e), e >= 0
}

// Neighbour returns the nearest element in a direction, or e if there is none.
func (l *Layout) Neighbour(e core.Element, direction scene.Point) core.Element {
	nearest := e
	best := math.Inf(1)
	for other, chip := range l.Chips {
		d := chip.Centre().Sub(l.Chips[e].Centre())
		ahead := d.X*direction.X + d.Y*direction.Y
		if cost := ahead + 3*d.Sub(direction.Mul(ahead)).Len(); ahead > 1 && cost < best {
			nearest = core.Element(other)
			best = cost
		}
	}
	return nearest
}
