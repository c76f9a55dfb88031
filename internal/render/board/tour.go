package board

import (
	"math"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
)

// stroke returns a track as a line: solid blue along a row, or dashed orange along a column.
func (d *drawing) stroke(t track, weight float64) scene.Item {
	it := outlined(t.line(), d.Theme.Toned(t.By.Tone(), d.Theme.Ink), weight)
	it.Dashed = t.By == axis.Columns
	return it
}

// tour draws the legs of the tour, with their grips while they can be pushed.
func (d *drawing) tour() {
	tracks := d.route(d.Light.Tour, d.centre)
	weight := d.Theme.Weight * scene.Clamp(3.2-float64(len(tracks))/24, 1.6, 2.8)
	if d.Light.Enclosed { // The tour round a hole must stand out from the corners.
		weight *= 1.6
	}
	for _, t := range tracks {
		it := d.stroke(t, weight)
		if d.isInHand(t) {
			it = d.carryLeg(t, it)
		}
		d.add(roleLeg, t.Key, it)
	}
	if d.Pushing != nil && (!d.Pushing.Done || d.Pushing.Leg != nil) {
		d.grips(tracks)
		d.wanted()
	}
}

// inside shades what a tour encloses. Between the middles of two neighbouring rows, the legs that cross
// from one to the other are the left and the right edges of the inside, in turn.
func (d *drawing) inside() {
	for row := d.first.Row; d.Light.Enclosed && row < d.last.Row; row++ {
		var columns []int
		for _, leg := range d.Light.Tour {
			from, to := d.CellOf(leg.Ends[0]), d.CellOf(leg.Ends[1])
			if (from.Row <= row) != (to.Row <= row) {
				columns = append(columns, from.Column)
			}
		}
		slices.Sort(columns)
		for i := 0; i+1 < len(columns); i += 2 {
			strip := scene.Rect{Min: d.Rect(axis.Cell{Row: row, Column: columns[i]}).Centre(), Max: d.Rect(axis.Cell{Row: row + 1, Column: columns[i+1]}).Centre()}
			d.add(roleInside, row<<12|i, box(strip, layerGrid, 0, translucent(d.Theme.Bad, 50)))
		}
	}
}

// squares shades each square, so that those which overlap are darker. It grows from its first corner's row.
func (d *drawing) squares() {
	for _, q := range d.Light.Squares {
		it := d.patch(d.Chips[q.From].Centre(), d.Chips[q.To].Centre())
		it.Seed = scene.Around(scene.Pt(it.At.X, d.Chips[q.From].Centre().Y), scene.Pt(it.Size.X, 0))
		d.add(roleSquare, q.Key, it)
	}
}

// patch returns the shade of a square, given two opposite corners. That of a flat square is a strip.
func (d *drawing) patch(a, c scene.Point) scene.Item {
	half := scene.Pt(max(5, math.Abs(a.X-c.X)/2), max(5, math.Abs(a.Y-c.Y)/2))
	return box(scene.Around(a.Add(c).Mul(0.5), half), layerGrid, 2, translucent(d.Theme.Lit, 130))
}

// emptyCorner stands for the missing corner of the gap on show, as the end of an edge.
const emptyCorner core.Element = -2

// edges draws the sides of a square, or of a gap. Like legs, they swerve round the elements that they only pass.
func (d *drawing) edges() {
	edges := d.Light.Edges
	gap := d.Light.Gap
	if gap != nil && d.Light.Tour == nil {
		edges = append(slices.Clip(edges), story.CornersLight(gap.C, gap.B, gap.A, emptyCorner).Edges...)
	}
	strokes := make([]story.Stroke, len(edges))
	for k, edge := range edges {
		strokes[k] = story.Stroke{Key: k, Ends: [2]core.Element{edge.A, edge.B}, By: edge.By}
	}
	at := func(e core.Element) scene.Point {
		if e == emptyCorner {
			return d.Rect(gap.Missing).Centre()
		}
		if d.Held != nil && *d.Held == e && d.Target != nil && min(d.Target.Row, d.Target.Column) != Labels {
			return d.Rect(*d.Target).Centre()
		}
		return d.centre(e)
	}
	for _, t := range d.route(strokes, at) {
		it := d.stroke(t, 2.6*d.Theme.Weight)
		if slices.Contains(t.Ends[:], emptyCorner) {
			it.Stroke = it.Stroke.Mix(d.Theme.Panel, d.Theme.Faint)
		}
		if t.from != t.to {
			d.add(roleEdge, t.Key, it)
		}
	}
}
