package board

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
)

// at is where an element's legs meet: with it, or in the cell that it is about to land in.
func (d *drawing) at(e core.Element) scene.Point {
	if d.Held == nil || d.Held.Element != e || d.Target == nil {
		return d.centre(e)
	}
	cell := d.CellOf(e)
	if d.Target.Row != Labels {
		cell.Row = d.Target.Row
	}
	if d.Target.Column != Labels {
		cell.Column = d.Target.Column
	}
	return d.Rect(cell).Centre()
}

func (l *Layout) centre(e core.Element) scene.Point { return l.Chips[e].Centre() }

func (d *drawing) tour() {
	tracks := d.route(d.Light.Tour, d.at)
	weight := d.Theme.Weight * scene.Clamp(3.2-float64(len(tracks))/24, 1.6, 2.8)
	if d.Light.Filling != nil { // the tour round a hole must stand out from the corners
		weight *= 1.6
	}
	for _, t := range tracks {
		it := t.line()
		it.Stroke = d.Theme.Toned(t.By.Tone(), d.Theme.Ink)
		it.Weight = weight
		it.Dashed = t.By == axis.Columns
		switch t.Kind {
		case story.Ahead:
			it.Stroke = it.Stroke.Mix(d.Theme.Panel, 0.75*d.Theme.Faint)
			it.Weight = 0.7 * weight
		case story.Shade:
			it.Stroke = d.Theme.Ink.Mix(d.Theme.Panel, 0.3)
			it.Weight = 1.15 * weight
		case story.Solid:
		}
		if p := d.Pushing; p != nil && p.Leg != nil && p.Leg.Key() == t.Key {
			it = d.carryLeg(t, it)
		}
		d.add(roleLeg, t.Key, it)
	}
	d.marker(tracks)
	if d.Pushing != nil && (!d.Pushing.Done || d.Pushing.Leg != nil) {
		d.grips(tracks)
		d.wanted()
	}
}

// marker walks the tour, and rests on an element's rim.
func (d *drawing) marker(tracks []track) {
	way := d.Light.Way
	if len(way) == 0 {
		return
	}
	rim := func(e core.Element) scene.Point { return scene.Pt(d.Chips[e].Min.X+3, d.Chips[e].Min.Y+4) }
	it := box(scene.Around(rim(way[len(way)-1].Element), scene.Pt(5.5, 5.5)), layerWeight, 5.5, d.Theme.Ink)
	it.Stroke = d.Theme.Paper
	it.Weight = 1.5
	for i := 1; i < len(way); i++ {
		key := way[i].Upper
		if way[i-1].Lower == way[i].Lower && (i == 1 || way[i-1].Upper != key) {
			key = way[i].Lower
		}
		t := tracks[slices.IndexFunc(tracks, func(t track) bool { return t.Key == key })]
		line := t.line()
		path := line.Path(nil)
		if t.from != d.centre(way[i-1].Element) {
			slices.Reverse(path)
		}
		it.Route = append(append(it.Route, rim(way[i-1].Element)), path[1:len(path)-1]...)
	}
	d.add(roleMarker, 0, it)
}

// inside shades what a tour encloses. Between the middles of two neighbouring rows, the legs that cross
// from one to the other are the left and the right edges of the inside, in turn.
func (d *drawing) inside() {
	shade := d.Theme.Bad
	shade.A = 50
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
			strip := scene.Rect{Min: d.Rect(Cell{row, columns[i]}).Centre(), Max: d.Rect(Cell{row + 1, columns[i+1]}).Centre()}
			d.add(roleInside, row<<12|i, box(strip, layerGrid, 0, shade))
		}
	}
}
