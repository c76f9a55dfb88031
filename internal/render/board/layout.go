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
	gutter     = 32 // the room for the labels, and for each +
)

// Labels is the number of the row and of the column that hold the labels. One past the last row, and one past the last
// column, are the strips that start a new fibre.
const Labels = -1

// Label returns the cell of a row's label, or of a column's.
func Label(by axis.Axis, i int) axis.Cell {
	if by == axis.Rows {
		return axis.Cell{Row: i, Column: Labels}
	}
	return axis.Cell{Row: Labels, Column: i}
}

// A Layout says where everything on a story's board is.
type Layout struct {
	Size  scene.Point
	Chips []scene.Rect // the rounded box of each element
	slot  float64      // the room for one short name, with the legs that pass it
	story *story.Story
	xs    []float64 // the left of each column, of the + strip, and the far edge
	ys    []float64 // the same for the rows
}

// Lay arranges the board. A cell with several elements grows both ways.
func Lay(s *story.Story) *Layout {
	p := s.Problem
	g := s.Grid
	slot := 54.0
	switch lines := max(len(p.F), len(p.H)); {
	case lines > 9:
		slot = 36
	case lines > 5:
		slot = 46
	}
	l := &Layout{story: s, slot: slot, Chips: make([]scene.Rect, len(p.Names))}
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

	placed := map[axis.Cell]int{}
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

// packing arranges the elements of one cell in a block that is about square.
func packing(n int) (wide, high int) {
	wide = int(math.Ceil(math.Sqrt(float64(n))))
	return wide, (n + wide - 1) / wide
}

func (l *Layout) CellOf(e core.Element) axis.Cell { return axis.CellOf(l.story.Grid, e) }

// Last is the cell where the two + strips meet.
func (l *Layout) Last() axis.Cell { return axis.Cell{Row: len(l.ys) - 2, Column: len(l.xs) - 2} }

// Rect returns a cell's place, on a board that is not scrolled.
func (l *Layout) Rect(c axis.Cell) scene.Rect {
	edge := func(edges []float64, i int) float64 {
		if i == Labels {
			return 0
		}
		return edges[i]
	}
	return scene.Rect{Min: scene.Pt(edge(l.xs, c.Column), edge(l.ys, c.Row)), Max: scene.Pt(l.xs[c.Column+1], l.ys[c.Row+1])}
}

// Place is Rect for a board that is scrolled to a window, in which the labels stay in view.
func (l *Layout) Place(c axis.Cell, window scene.Rect) scene.Rect {
	var shift scene.Point
	if c.Row == Labels {
		shift.Y = max(0, window.Min.Y)
	}
	if c.Column == Labels {
		shift.X = max(0, window.Min.X)
	}
	return scene.Placement{Origin: shift, Scale: 1}.Rect(l.Rect(c))
}

// At returns the cell at a point. The labels stay at the top and the left of
// the window, which is the part of the board in view.
func (l *Layout) At(p scene.Point, window scene.Rect) (axis.Cell, bool) {
	c := l.nearestCell(p)
	if p.Y < max(0, window.Min.Y)+l.ys[0] {
		c.Row = Labels
	}
	if p.X < max(0, window.Min.X)+l.xs[0] {
		c.Column = Labels
	}
	return c, window.Meet(scene.Rect{Max: l.Size}).Has(p) && c != axis.Cell{Row: Labels, Column: Labels}
}

// nearestCell returns the cell of the grid or of a + strip that is nearest to a point.
func (l *Layout) nearestCell(p scene.Point) axis.Cell {
	index := func(edges []float64, v float64) int {
		i, _ := slices.BinarySearch(edges, v)
		return max(0, min(i-1, len(edges)-2))
	}
	return axis.Cell{Row: index(l.ys, p.Y), Column: index(l.xs, p.X)}
}

// Visible returns the first and the last cell of the grid that a window shows.
func (l *Layout) Visible(window scene.Rect) (first, last axis.Cell) {
	last, end := l.nearestCell(window.Max), l.Last()
	return l.nearestCell(window.Min), axis.Cell{Row: min(end.Row-1, last.Row), Column: min(end.Column-1, last.Column)}
}

// Missing lists the missing corners that a window shows.
func (l *Layout) Missing(window scene.Rect) (cells []axis.Cell) {
	first, last := l.Visible(window)
	for r := first.Row; r <= last.Row && !l.story.Grid.Commute(); r++ {
		for c := first.Column; c <= last.Column; c++ {
			if l.story.Grid.Missing(r, c) {
				cells = append(cells, axis.Cell{Row: r, Column: c})
			}
		}
	}
	return cells
}

func (l *Layout) centre(e core.Element) scene.Point { return l.Chips[e].Centre() }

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
