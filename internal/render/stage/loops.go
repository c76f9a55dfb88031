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
		d.curves(story.None)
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

// arcsInPlay draws the arcs, and brings out those that the caption speaks of. It returns a test for their ends.
func (d *drawing) arcsInPlay() func(i int) bool {
	s := d.s
	step := s.Steps[d.b.Index]
	curve := s.Meander.Curve[step.M]
	if step.Kind == core.Start || step.Kind == core.Reroute {
		d.curves(curve)
		return func(i int) bool { return s.Meander.Curve[i] == curve }
	}
	by, ends := axis.Rows, []int{step.J, s.Opposite(step.J)}
	if leaders := s.Leaders(step); leaders != nil {
		by, ends = axis.Columns, nil
		for _, i := range leaders {
			ends = append(ends, i, s.P(i))
		}
	}
	for _, f := range []family{d.upper(s.PairH), d.nested()} {
		d.arcs(f, func(left, _ int) look {
			switch {
			case f.by != by || !slices.Contains(ends, left):
				return faint
			case step.Kind == core.Stuck:
				return wrong
			}
			return bold
		})
	}
	return func(i int) bool { return slices.Contains(ends, i) }
}

// landing draws y at a step of the loops. A letter is a guess until it is settled, and is lit as that happens.
func (d *drawing) landing(upper family) func(i int) glyph {
	s := d.s
	index := d.b.Index
	step := s.Steps[index]
	return func(i int) glyph {
		g := d.y(i, index)
		place := s.Place(i)
		g.guess = !s.HasLanded(i, index)
		switch settlesNow := int(place.Settled) == index; {
		case step.Kind == core.Stuck && i == s.Opposite(step.J):
			g.shade = d.alarm()
		case step.Kind == core.Start && i == step.M:
			g.shade = d.Theme.Lit
			g.guess = false
		case !settlesNow || step.Kind == core.Replace && !place.Fetched:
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
