package stage

import (
	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/scene"
)

// y returns the glyph of y_i after a step of the loops. A replaced value has a
// key of its own, so that it arrives while the old one fades.
func (d *drawing) y(i, index int) glyph {
	l := d.story.Y(i, index)
	g := d.letter(l)
	g.key = key(roleY, 2*i)
	g.swing = d.swingOf(i)
	if l != d.story.Y(i, -1) {
		g.key.Index++
	}
	return g
}

// carried is the way from a row at one position, along its upper arc, to the other end.
func (d *drawing) carried(row, from int) []scene.Point {
	return append([]scene.Point{d.cell(row, from)}, d.along(d.upper(d.story.PairH), from, d.story.P(from))...)
}

// ruled draws both sides' arcs of x. One on which y breaks its rule is red, with a cross. Any other has the look given.
func (d *drawing) ruled(y story.Filling, lookOf looks) {
	judged := func(leg tour.Leg) look {
		l := lookOf(leg)
		switch {
		case !d.story.IsRed(leg.By, leg.Left, y):
			return l
		case l >= bold:
			return wrong
		}
		return broken
	}
	for _, f := range []family{d.upper(d.story.PairH), d.nested()} {
		d.arcs(f, judged)
		d.each(f, judged, func(leg tour.Leg, _ look) {
			if d.Ruler.Em > 0 && d.story.IsRed(leg.By, leg.Left, y) {
				d.cross(f, leg)
			}
		})
	}
	if d.Focus.Rule == 1 {
		d.uprights()
	}
}

// cross marks the top of a red arc, so that colour is not the only cue.
func (d *drawing) cross(f family, leg tour.Leg) {
	arc := d.arc(f, leg.Left, leg.Right)
	arm := scene.Clamp(d.Ruler.Pitch*0.075, 2, 4)
	for k, slope := range []float64{1, -1} {
		half := scene.Pt(arm, slope*arm)
		stroke := segment(layerBoldArc, arc.Along(0.5).Sub(half), half.Mul(2), d.Theme.Bad, max(1.2, 0.8*d.weight))
		d.add(roleCross, 4*leg.Left+2*int(f.by)+k, stroke)
	}
}

// uprights lights each x together with the y under it, which is what rule 1 speaks of.
func (d *drawing) uprights() {
	for i := d.first; i <= d.last && d.Ruler.Em > 0; i++ {
		d.add(roleUpright, i+1, d.upright(i))
	}
}

// copying shows the first guess at y, which is copied from x along the upper arcs.
func (d *drawing) copying() {
	s := d.story
	p := d.progress(s.ByH)
	d.lay(plan{letters: s.X, rows: 2, above: true, below: true})
	d.ruled(s.FillingAt(d.beat), func(leg tour.Leg) look {
		switch {
		case d.beat.Move != story.CopyArc:
			return normal
		case leg.By == axis.Rows:
			return faint
		}
		return max(faint, p.look(leg))
	})
	lightFirstSquare := func(g glyph, i int) glyph {
		g.lit = d.beat.Move == story.Blank && min(i, s.Opposite(i)) == 0
		return g
	}
	d.wordRow(of("$x$"), func(i int) glyph { return lightFirstSquare(d.plain(i), i) })
	d.row(1, of("$y$"), roleY, func(i int) glyph {
		if !p.hasClosed(i) {
			return lightFirstSquare(d.unknown(i), i)
		}
		g := d.y(i, -1)
		g.guess = true
		g.lit = p.closesNow(i)
		g.route = []scene.Point{d.cell(0, i)}
		if i == p.newest.Right {
			g.route = d.carried(0, p.newest.Left)
		}
		return g
	})
}

// loops shows a step of Algorithm 2.11.
func (d *drawing) loops() {
	s := d.story
	d.lay(plan{letters: s.X, rows: 2, above: true, below: true})
	d.numbers()
	if d.beat.Move == story.Walked {
		d.ruled(s.FillingAt(d.beat), all(normal))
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
	d.row(1, of("$y$"), roleY, d.landing())
}

// arcsInPlay draws the arcs, and brings out those that the caption speaks of. It returns a test for their ends.
func (d *drawing) arcsInPlay() func(i int) bool {
	s := d.story
	step := s.Steps[d.beat.Index]
	inPlay, stressed := axis.Rows, bold
	var isEnd func(i int) bool
	if r := s.RectangleAt(d.beat); r != nil {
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
			wasCopied := s.Y(i, d.beat.Index) != s.Y(i, d.beat.Index-1) || s.Y(s.P(i), d.beat.Index) != s.Y(s.P(i), d.beat.Index-1)
			return wasCopied || i == s.Opposite(step.J) || s.P(i) == s.Opposite(step.J)
		}
	}
	d.ruled(s.FillingAt(d.beat), func(leg tour.Leg) look {
		if isEnd(leg.Left) && (leg.By == inPlay || step.Kind == core.Start) {
			return stressed
		}
		return faint
	})
	return isEnd
}

// landing returns the glyphs of y at a step of the loops. A letter is a guess until it is settled, and is lit as that happens.
func (d *drawing) landing() func(i int) glyph {
	s := d.story
	index := d.beat.Index
	step := s.Steps[index]
	r := s.RectangleAt(d.beat)
	return func(i int) glyph {
		g := d.y(i, index)
		history := s.HistoryAt(i)
		g.guess = !s.HasLanded(i, index) && i != step.M && (i != s.P(step.M) || s.Y(i, index).Element != s.Y(step.M, index).Element)
		switch settlesNow := int(history.Settled) == index; {
		case r != nil && r.D == story.None && i == r.To:
			g.alarmed = true
		case step.Kind == core.Start && i == step.M, r != nil && !r.Replaced && i == r.To:
			g.lit = true
			g.guess = false
		case !settlesNow || r != nil && !history.Fetched: // Nothing arrives here.
		case step.Kind == core.CopyBoth && i == s.P(step.M) && s.Y(i, index) == s.Y(i, index-1): // The copy changes nothing.
		case history.Fetched && d.Locate != nil:
			g.lit = true
			g.route = []scene.Point{d.Locate(history.Final)}
		default:
			g.lit = true
			if s.CopiedFrom(step) != nil {
				g.route = d.carried(1, s.P(i))
			}
		}
		return g
	}
}
