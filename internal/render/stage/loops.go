package stage

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
)

// y returns the glyph of y_i after a step of the loops. A replaced value has a
// key of its own, so that it arrives while the old one fades.
func (d *drawing) y(i, index int) glyph {
	l := d.s.Y(i, index)
	g := d.letter(l)
	g.key = (scene.Key{Role: roleY, Index: int32(2 * i)})
	if l != d.s.Y(i, -1) {
		g.key.Index++
	}
	return g
}

// carried is the way from a row at one position, along its upper arc, to the other end.
func (d *drawing) carried(upper family, row, from int) []scene.Point {
	return append([]scene.Point{d.cell(row, from)}, d.along(upper, from, d.s.P(from))...)
}

// copying shows y being made.
func (d *drawing) copying() {
	s := d.s
	count, now := d.progress(s.ByH)
	d.lay(plan{letters: s.X, rows: 2, above: true, below: true})
	upper := d.upper(s.PairH)
	d.arcs(upper, func(left, right int) look { return max(faint, closing(s.ByH, count, now)(left, right)) })
	d.arcs(d.nested(), func(left, _ int) look {
		if d.b.Move != story.Copied {
			return faint
		} else if s.Mismatched(left, -1) {
			return wrong
		}
		return normal
	})
	d.numbers()
	d.row(0, of("$x$"), roleLetter, d.plain)
	d.row(1, of("$y$"), roleY, func(i int) glyph {
		if !s.ByH.Gone(i, count) {
			return blank(i)
		}
		g := d.y(i, -1)
		g.route = []scene.Point{d.cell(0, i)}
		if i == now.Right {
			g.route = d.carried(upper, 0, now.Left)
		}
		if i == now.Left || i == now.Right {
			g.shade = d.Theme.Lit
		}
		return g
	})
}

// loops shows a step of Algorithm 2.11.
func (d *drawing) loops() {
	s := d.s
	index := d.b.Index
	d.lay(plan{letters: s.X, rows: 2, above: true, below: true, chain: d.b.Move == story.Walk})
	d.numbers()
	if d.b.Move == story.Walked {
		d.curves(s.Meander, story.None)
		d.row(0, of("$x$"), roleLetter, d.plain)
		d.row(1, of("$y$"), roleY, func(i int) glyph { return d.y(i, len(s.Steps)) })
		return
	}
	step := s.Steps[index]
	upper, lower := d.upper(s.PairH), d.nested()
	onCurve := func(i int) bool { return s.Place(i).Curve == s.Place(step.M).Curve }
	d.trail(upper, roleUpperTrail, onCurve, func(p story.Place) int32 { return p.Upper })
	d.trail(lower, roleLowerTrail, onCurve, func(p story.Place) int32 { return p.Lower })
	d.marker(step, upper, lower)
	d.row(0, of("$x$"), roleLetter, func(i int) glyph {
		g := d.plain(i)
		g.dim = !onCurve(i)
		return g
	})
	d.row(1, of("$y$"), roleY, func(i int) glyph {
		g := d.y(i, index)
		place := s.Place(i)
		g.dim = !onCurve(i)
		switch settled := int(place.Settled); {
		case step.Kind == core.Stuck && i == s.Opposite(step.J):
			g.shade = d.alarm()
		case settled == index && place.Fetched && d.Locate != nil:
			g.shade = d.Theme.Lit
			g.route = []scene.Point{d.Locate(place.Final)}
		case settled == index:
			g.shade = d.Theme.Lit
			if step.Kind == core.Copy || step.Kind == core.CopyBoth {
				g.route = d.carried(upper, 1, s.P(i))
			}
		case settled < index:
			g.shade = d.curveTint(i)
		}
		return g
	})
	if s.IsKey(d.b.Step) && !d.tiny() {
		d.keyStep()
	}
	if d.chain && !d.Ruler.Zoomed() && (step.Kind == core.Replace || step.Kind == core.Stuck) {
		d.testPair(step)
	}
}

// trail draws a family so that each arc of the curve grows bold behind the marker.
func (d *drawing) trail(f family, role int32, onCurve func(int) bool, walked func(story.Place) int32) {
	step := d.s.Steps[d.b.Index]
	behind := func(i int) bool { return int(walked(d.s.Place(i))) <= d.b.Index }
	d.arcs(f, func(left, _ int) look {
		if behind(left) && onCurve(left) {
			return hidden
		} else if f.by == axis.Rows && d.s.Mismatched(left, d.b.Index) {
			return unmended
		} else if onCurve(left) {
			return normal
		}
		return faint
	})
	starts := []int{step.J}
	if f.by == axis.Columns {
		starts = append(starts, d.s.Opposite(step.J))
	}
	d.each(f, func(left, right int) look {
		if !behind(left) || !onCurve(left) {
			return hidden
		} else if step.Kind == core.Stuck && f.by == axis.Rows && (left == step.J || right == step.J) {
			return wrong
		}
		return bold
	}, func(left, right int, l look) {
		it := d.styled(f, left, right, l)
		it.Weight *= 1.15
		if !slices.Contains(starts, left) {
			it.Growth = scene.FromRight
		}
		d.add(role, left, it)
	})
}

func (d *drawing) marker(step core.Step, upper, lower family) {
	j, o := step.J, d.s.Opposite(step.J)
	end := markerAt(d.s, step)
	if !d.inView(end) {
		return
	}
	foot := func(i int) scene.Point { return scene.Pt(d.Ruler.X(i), d.bottom) }
	radius := 3 + 1.7*d.weight
	it := scene.Item{Layer: layerMarker, At: foot(end), Size: scene.Pt(radius, radius), Radius: radius, Fill: d.Theme.Ink, Stroke: d.Theme.Paper, Weight: 1.5}
	over := append([]scene.Point{foot(o)}, d.along(upper, o, d.s.P(o))...)
	switch {
	case step.Kind == core.Copy || step.Kind == core.CopyBoth || step.Kind == core.Close && j == step.M:
		it.Route = over
	case step.Kind == core.Close:
		it.Route = append(d.along(lower, j, o), over...)
	case end != j:
		it.Route = d.along(lower, j, o)
	}
	d.add(roleMarker, step.M, it)
}
