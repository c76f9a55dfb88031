package stage

import (
	"math"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/scene"
)

func (d *drawing) overview() {
	switch s := d.s; s.Decision.Verdict {
	case core.NotInKernels:
		d.outsideKernels()
	case core.NotSymmetric:
		d.reasonAtAGlance()
	case core.Undecided:
		d.stuck()
	default:
		d.meander(s.Overview, story.None)
	}
	d.headline()
}

// stuck shows x with the curve on which the method stuck in red.
func (d *drawing) stuck() { d.meander(d.s.Meander, d.s.Meander.Curve[d.s.Stuck.M]) }

func (d *drawing) alarm() scene.Color { return d.Theme.Bad.Mix(d.Theme.Paper, 0.84) }

// outsideKernels shows the arcs that still close, and the letters that survive.
func (d *drawing) outsideKernels() {
	s := d.s
	d.lay(plan{letters: s.Problem.Word, rows: 1, above: true, below: true})
	d.arcs(d.upper(s.WordByH), all(normal))
	d.arcs(d.lower(s.PairF), all(normal))
	d.survivors(s.WordByH, axis.Columns, true)
	d.survivors(s.PairF, axis.Rows, true)
	d.numbers()
	d.row(0, of("$g$"), roleLetter, func(i int) glyph {
		g := d.plain(i)
		if s.WordByH[i] < 0 || s.PairF[i] < 0 {
			g.shade = d.alarm()
		}
		return g
	})
}

// meander shows a word with all its arcs, and tells its curves apart. One of them may be stuck.
func (d *drawing) meander(m tour.Meander, stuck int32) {
	d.lay(plan{letters: m.Word, curve: m.Curve, rows: 1, above: true, below: true})
	d.curves(m, stuck)
	d.numbers()
	name := of("$g$")
	if len(m.Word) > len(d.s.Problem.Word) {
		name = of("$x$")
	}
	d.row(0, name, roleLetter, d.plain)
}

// curves draws every arc, on a ribbon in its curve's tint if there is room.
func (d *drawing) curves(m tour.Meander, stuckCurve int32) {
	upper, lower := d.upper(m.Upper), d.lower(m.Lower)
	stuck := func(i int) bool { return m.Curve[i] == stuckCurve }
	lookOf := func(left, _ int) look {
		if stuck(left) {
			return wrong
		} else if stuckCurve != story.None {
			return faint
		}
		return normal
	}
	d.arcs(upper, lookOf)
	d.arcs(lower, lookOf)

	gap := d.arc(lower, 0, lower.widest).Size.Y / float64(lower.widest/2+1) * 0.76
	if gap < 4 && !d.Ruler.Zoomed() || d.Ruler.Pitch < 8 {
		return
	}
	tint := func(i int) scene.Color {
		if stuck(i) {
			return d.alarm()
		} else if stuckCurve != story.None {
			return d.Theme.Paper
		}
		return d.curveTint(i)
	}
	width := min(14, d.Ruler.Pitch*0.3, max(gap*0.86, 5))
	ribbons := func(role int32, f family) {
		d.each(f, all(normal), func(left, right int, _ look) {
			it := d.arc(f, left, right)
			it.Stroke = tint(left)
			it.Weight = width
			it.Layer = layerRibbon
			d.add(role, left, it)
		})
	}
	ribbons(roleUpperRibbon, upper)
	ribbons(roleLowerRibbon, lower)
	for i := d.first; i <= d.last; i++ {
		half := scene.Pt(min(d.half().X, d.Ruler.Pitch*0.47), (d.bottom-d.top)/2)
		d.add(roleColumn, i, scene.Item{At: scene.Pt(d.Ruler.X(i), d.top+half.Y), Size: half, Radius: min(9, half.X*0.6), Fill: tint(i)})
	}
	if gap >= 7 && m.Curves > 1 && !d.Ruler.Zoomed() {
		d.badges(lower, tint)
	}
}

func (d *drawing) curveTint(i int) scene.Color {
	return d.Theme.Curves[int(d.curve[i])%len(d.Theme.Curves)]
}

// badges numbers each curve on its outermost lower arc, so that tint is not the only cue.
func (d *drawing) badges(lower family, tint func(int) scene.Color) {
	const radius = 9
	var placed []scene.Point
	numbered := map[int32]bool{}
	for i, curve := range d.curve {
		if lower.partner(i) < i {
			continue
		}
		arc := d.arc(lower, i, lower.partner(i))
		for _, t := range []float64{0.5, 0.4, 0.6, 0.3, 0.7} {
			at := arc.Along(t)
			if numbered[curve] || math.Abs(at.Y-d.bottom) < radius+1 || slices.ContainsFunc(placed, func(p scene.Point) bool { return p.Sub(at).Len() < 2*radius+2 }) {
				continue
			}
			numbered[curve] = true
			placed = append(placed, at)
			d.add(roleBadge, 2*int(curve), scene.Item{Layer: LayerBadge, At: at, Size: scene.Pt(radius, radius), Radius: radius, Fill: tint(i), Stroke: d.Theme.Muted, Weight: 1})
			number := label(of("%", int(curve)+1), at.Add(scene.Pt(0, 4.4)), 13, 0.5, d.Theme.Ink)
			number.Layer = LayerBadge
			d.add(roleBadge, 2*int(curve)+1, number)
		}
	}
}
