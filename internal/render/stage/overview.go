package stage

import (
	"math"
	"slices"

	"meander/core"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
)

func (d *drawing) overview() {
	switch s := d.s; {
	case s.ReasonAt(story.Opening) == story.ByCounting:
		d.reasonAtAGlance()
	case s.Decision.Verdict == core.Undecided:
		d.stuck()
	default:
		d.paired(Paired{Arcs: byhand.OwnArcs(s), curve: s.Overview.Curve})
	}
}

// stuck shows x with the curve on which the method stuck in red.
func (d *drawing) stuck() {
	m := d.s.Meander
	d.lay(plan{letters: m.Word, curve: m.Curve, rows: 1, above: true, below: true})
	for _, f := range []family{d.upper(m.Upper), d.lower(m.Lower)} {
		d.arcs(f, func(left, _ int) look {
			if m.Curve[left] == m.Curve[d.s.Stuck.M] {
				return wrong
			}
			return faint
		})
	}
	d.numbers()
	d.row(0, of("$x$"), roleLetter, d.plain)
}

func (d *drawing) alarm() scene.Color { return d.Theme.Bad.Mix(d.Theme.Paper, 0.84) }

// curves draws every arc of x, each on a ribbon in the tint of its curve.
func (d *drawing) curves() {
	m := d.s.Meander
	d.arcs(d.upper(m.Upper), all(normal))
	d.arcs(d.lower(m.Lower), all(normal))
	if gap := d.ribbons(func(int) bool { return true }); gap >= 7 && m.Curves > 1 && !d.Ruler.Zoomed() {
		d.badges(d.lower(m.Lower))
	}
}

// ribbons tints the curves through some positions, if there is room. It returns the room between two arcs, or else 0.
func (d *drawing) ribbons(chosen func(i int) bool) (gap float64) {
	m := d.s.Meander
	upper, lower := d.upper(m.Upper), d.lower(m.Lower)
	gap = d.arc(lower, 0, lower.widest).Size.Y / float64(lower.widest/2+1) * 0.76
	if gap < 4 && !d.Ruler.Zoomed() || d.Ruler.Pitch < 8 {
		return 0
	}
	width := min(14, d.Ruler.Pitch*0.3, max(gap*0.86, 5))
	ribbon := func(role int32, f family) {
		d.each(f, all(normal), func(left, right int, _ look) {
			if !chosen(left) {
				return
			}
			it := d.arc(f, left, right)
			it.Stroke = d.curveTint(left)
			it.Weight = width
			it.Layer = layerRibbon
			d.add(role, left, it)
		})
	}
	ribbon(roleUpperRibbon, upper)
	ribbon(roleLowerRibbon, lower)
	for i := d.first; i <= d.last; i++ {
		half := scene.Pt(min(d.half().X, d.Ruler.Pitch*0.47), (d.bottom-d.top)/2)
		if chosen(i) {
			d.add(roleColumn, i, scene.Item{At: scene.Pt(d.Ruler.X(i), d.top+half.Y), Size: half, Radius: min(9, half.X*0.6), Fill: d.curveTint(i)})
		}
	}
	return gap
}

func (d *drawing) curveTint(i int) scene.Color {
	return d.Theme.Curves[int(d.curve[i])%len(d.Theme.Curves)]
}

// badges numbers each curve on its outermost lower arc, so that tint is not the only cue.
func (d *drawing) badges(lower family) {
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
			if numbered[curve] || math.Abs(at.Y-d.bottom) < radius+1 || at.Y+radius > d.Size.Y || slices.ContainsFunc(placed, func(p scene.Point) bool { return p.Sub(at).Len() < 2*radius+2 }) {
				continue
			}
			numbered[curve] = true
			placed = append(placed, at)
			d.add(roleBadge, 2*int(curve), scene.Item{Layer: LayerBadge, At: at, Size: scene.Pt(radius, radius), Radius: radius, Fill: d.curveTint(i), Stroke: d.Theme.Muted, Weight: 1})
			number := label(of("%", int(curve)+1), at.Add(scene.Pt(0, 4.4)), 13, 0.5, d.Theme.Ink)
			number.Layer = LayerBadge
			d.add(roleBadge, 2*int(curve)+1, number)
		}
	}
}
