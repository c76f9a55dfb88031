package board

import (
	"cmp"

	"meander/internal/proof/axis"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// Place returns a cell's place, with the labels held in view.
func (l *Layout) Place(c Cell, window scene.Rect) scene.Rect {
	var shift scene.Point
	if c.Row == Labels {
		shift.Y = max(0, window.Min.Y)
	}
	if c.Column == Labels {
		shift.X = max(0, window.Min.X)
	}
	return scene.Placement{Origin: shift, Scale: 1}.Rect(l.Rect(c))
}

// Label returns the cell of a row's label, or of a column's.
func Label(by axis.Axis, i int) Cell {
	if by == axis.Rows {
		return Cell{i, Labels}
	}
	return Cell{Labels, i}
}

// Line returns the cell's row or its column.
func (c Cell) Line(by axis.Axis) int {
	if by == axis.Rows {
		return c.Row
	}
	return c.Column
}

func (d *drawing) labels() {
	t := d.Theme
	end := d.Last()
	corner := d.Place(Cell{Labels, Labels}, d.Window)
	if corner.Min.Y > 0 {
		d.add(roleCover, 0, box(scene.Rect{Min: d.Window.Min.Sub(scene.Pt(2, 2)), Max: scene.Pt(d.Window.Max.X, corner.Max.Y)}, layerCover, 0, t.Panel))
	}
	if corner.Min.X > 0 {
		d.add(roleCover, 1, box(scene.Rect{Min: d.Window.Min.Sub(scene.Pt(2, 2)), Max: scene.Pt(corner.Max.X, d.Window.Max.Y)}, layerCover, 0, t.Panel))
	}
	if d.Target != nil {
		target := outline(d.Place(*d.Target, d.Window).Grow(-1), layerCover, 6, t.Ink, 2)
		target.Fill = scene.Color{R: t.Lit.R, G: t.Lit.G, B: t.Lit.B, A: 110}
		d.add(roleTarget, 0, target)
	}
	put := func(c Cell, by axis.Axis, i int, plus bool) {
		span := typeset.Span{Base: "+", Tone: by.Tone()}
		em := 24.0
		if !plus {
			span = d.story.Fibre(by, i)
			em = chipEm
		}
		if m := d.Merging; m != nil && m.Label == c {
			d.carryLabel(span, 2*i+int(by))
		} else if at := d.Place(c, d.Window).Centre(); (!plus || d.Editable) && at.Sub(corner.Max).X*at.Sub(corner.Max).Y < 0 {
			d.add(roleLabel, 2*i+int(by), text(span, at, em, layerCover, t.Ink))
		}
	}
	for r := d.first.Row; r <= d.last.Row+1; r++ {
		put(Cell{r, Labels}, axis.Rows, r, r == end.Row)
	}
	for c := d.first.Column; c <= d.last.Column+1; c++ {
		put(Cell{Labels, c}, axis.Columns, c, c == end.Column)
	}
}

func (d *drawing) carryLabel(span typeset.Span, index int) {
	place := d.Place(d.Merging.Label, d.Window).Centre()
	at := cmp.Or(d.Merging.At, &place)
	pill := box(scene.Around(*at, scene.Pt(max(chipRadius, span.Width()*chipEm/2+4), 13)), layerHeld, 8, d.Theme.Lit)
	name := text(span, *at, chipEm, layerHeld, d.Theme.Ink)
	pill.Instant = d.Merging.At != nil
	name.Instant = d.Merging.At != nil
	d.add(roleGhost, 1, pill)
	d.add(roleLabel, index, name)
}
