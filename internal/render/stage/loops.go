package stage

import (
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
	g.key = scene.Key{Role: roleY, Index: int32(2 * i)}
	g.swing = d.swingOf(i)
	if l != d.s.Y(i, -1) {
		g.key.Index++
	}
	return g
}

// carried is the way from a row at one position, along its upper arc, to the other end.
func (d *drawing) carried(upper family, row, from int) []scene.Point {
	return append([]scene.Point{d.cell(row, from)}, d.along(upper, from, d.s.P(from))...)
}

// ruled draws both kinds of arc. One that breaks its rule is red, with a cross, and any other has the look given.
func (d *drawing) ruled(lookOf func(by axis.Axis, left, right int) look) {
	d.ruledBy(d.s.FillingAt(d.b), lookOf)
}

func (d *drawing) ruledBy(y story.Filling, lookOf func(by axis.Axis, left, right int) look) {
	for _, f := range []family{d.upper(d.s.PairH), d.nested()} {
		judged := func(left, right int) look {
			l := lookOf(f.by, left, right)
			switch {
			case !d.s.IsRed(f.by, left, y):
				return l
			case l >= bold:
				return wrong
			}
			return broken
		}
		d.arcs(f, judged)
		d.each(f, judged, func(left, right int, _ look) {
			if d.Ruler.Em > 0 && d.s.IsRed(f.by, left, y) {
				d.cross(f, left, right)
			}
		})
	}
	if d.Focus.Rule == 1 {
		d.uprights()
	}
}

// cross marks the top of a red arc, so that colour is not the only cue.
func (d *drawing) cross(f family, left, right int) {
	arc := d.arc(f, left, right)
	arm := scene.Clamp(d.Ruler.Pitch*0.075, 2, 4)
	for k, slope := range []float64{1, -1} {
		half := scene.Pt(arm, slope*arm)
		d.add(roleCross, 4*left+2*int(f.by)+k, scene.Item{
			Shape: scene.Line, Layer: layerBoldArc, At: arc.Along(0.5).Sub(half), Size: half.Mul(2), Stroke: d.Theme.Bad, Weight: max(1.2, 0.8*d.weight),
		})
	}
}

// uprights lights each x together with the y under it, which is what rule 1 speaks of.
func (d *drawing) uprights() {
	for i := d.first; i <= d.last && d.Ruler.Em > 0; i++ {
		half := scene.Pt(d.half().X, d.rowPitch)
		d.add(roleUpright, i+1, scene.Item{At: scene.Pt(d.Ruler.X(i), d.firstRow+half.Y), Size: half, Radius: min(8, half.X), Fill: d.Theme.Lit})
	}
}

// copying shows y being made.
func (d *drawing) copying() {
	s := d.s
	count, now := d.progress(s.ByH)
	d.lay(plan{letters: s.X, rows: 2, above: true, below: true})
	upper := d.upper(s.PairH)
	d.ruled(func(by axis.Axis, left, right int) look {
		switch {
		case d.b.Move != story.CopyArc:
			return normal
		case by == axis.Rows:
			return faint
		}
		return max(faint, closing(s.ByH, count, now)(left, right))
	})
	d.numbers()
	lit := func(g glyph, i int) glyph {
		if d.b.Move == story.Blank && min(i, s.Opposite(i)) == 0 {
			g.shade = d.Theme.Lit
		}
		return g
	}
	d.row(0, of("$x$"), roleLetter, func(i int) glyph { return lit(d.plain(i), i) })
	d.row(1, of("$y$"), roleY, func(i int) glyph {
		if !s.ByH.Gone(i, count) {
			return lit(d.unknown(i), i)
		}
		g := d.y(i, -1)
		g.guess = true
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
	d.lay(plan{letters: s.X, rows: 2, above: true, below: true})
	d.numbers()
	if d.b.Move == story.Walked {
		d.ruled(func(axis.Axis, int, int) look { return normal })
		d.row(0, of("$x$"), roleLetter, d.plain)
		d.row(1, of("$y$"), roleY, func(i int) glyph { return d.y(i, len(s.Steps)) })
		return
	}
	inPlay := d.arcsInPlay()
	d.row(0, of("$x$"), roleLetter, func(i int) glyph {
		g := d.plain(i)
		g.dim = !inPlay(i)
		return g
	})
	d.row(1, of("$y$"), roleY, d.landing(d.upper(s.PairH)))
}

// arcsInPlay draws the arcs, and brings out those that the line speaks of. It returns a test for their ends.
func (d *drawing) arcsInPlay() func(i int) bool {
	s := d.s
	step := s.Steps[d.b.Index]
	inPlay, stressed := axis.Rows, bold
	var isEnd func(i int) bool
	if r := s.RectangleAt(d.b); r != nil {
		isEnd = func(i int) bool { return i == r.From || i == r.To }
		if r.D == story.None {
			stressed = wrong
		}
	} else if step.Kind == core.Start {
		isEnd = func(i int) bool { return s.Meander.Curve[i] == s.Meander.Curve[step.M] }
		stressed = normal
		d.ribbons(isEnd)
	} else {
		inPlay = axis.Columns
		isEnd = func(i int) bool {
			wasCopied := s.Y(i, d.b.Index) != s.Y(i, d.b.Index-1) || s.Y(s.P(i), d.b.Index) != s.Y(s.P(i), d.b.Index-1)
			return wasCopied || i == s.Opposite(step.J) || s.P(i) == s.Opposite(step.J)
		}
	}
	d.ruled(func(by axis.Axis, left, _ int) look {
		if isEnd(left) && (by == inPlay || step.Kind == core.Start) {
			return stressed
		}
		return faint
	})
	return isEnd
}

// landing draws y at a step of the loops. A letter is a guess until it is settled, and is lit as that happens.
func (d *drawing) landing(upper family) func(i int) glyph {
	s := d.s
	index := d.b.Index
	step := s.Steps[index]
	r := s.RectangleAt(d.b)
	return func(i int) glyph {
		g := d.y(i, index)
		place := s.Place(i)
		g.guess = !s.HasLanded(i, index) && i != step.M && (i != s.P(step.M) || s.Y(i, index).Element != s.Y(step.M, index).Element)
		switch settlesNow := int(place.Settled) == index; {
		case r != nil && r.D == story.None && i == r.To:
			g.shade = d.alarm()
		case step.Kind == core.Start && i == step.M, r != nil && !r.Replaced && i == r.To:
			g.shade = d.Theme.Lit
			g.guess = false
		case !settlesNow || r != nil && !place.Fetched:
		case step.Kind == core.CopyBoth && i == s.P(step.M) && s.Y(i, index) == s.Y(i, index-1):
		case place.Fetched && d.Locate != nil:
			g.shade = d.Theme.Lit
			g.route = []scene.Point{d.Locate(place.Final)}
		default:
			g.shade = d.Theme.Lit
			if s.Leaders(step) != nil {
				g.route = d.carried(upper, 1, s.P(i))
			}
		}
		return g
	}
}
