package board

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/render/scene"
)

func (l *Layout) centre(e core.Element) scene.Point { return l.Chips[e].Centre() }

func (d *drawing) tour() {
	tracks := d.route(d.Light.Tour, d.centre)
	weight := d.Theme.Weight * scene.Clamp(3.2-float64(len(tracks))/24, 1.6, 2.8)
	if d.Light.Enclosed { // the tour round a hole must stand out from the corners
		weight *= 1.6
	}
	for _, t := range tracks {
		it := t.line()
		it.Stroke = d.Theme.Toned(t.By.Tone(), d.Theme.Ink)
		it.Weight = weight
		it.Dashed = t.By == axis.Columns
		if p := d.Pushing; p != nil && p.Leg != nil && p.Leg.Key() == t.Key {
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
