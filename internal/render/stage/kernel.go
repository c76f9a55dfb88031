package stage

import (
	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
)

// progress is how many of a cancelling's arcs have closed at this beat, and
// the one that closes now, if any.
func (d *drawing) progress(c story.Cancelling) (count int, now core.Arc) {
	now = core.Arc{Left: story.None, Right: story.None}
	switch d.b.Move {
	case story.Typed, story.Image, story.Blank:
		return 0, now
	case story.Reduce, story.Cancel, story.CopyArc:
		return d.b.Index + 1, c.Arcs[d.b.Index]
	}
	return len(c.Arcs), now
}

// closing shows the arcs that have closed, the newest in bold.
func closing(c story.Cancelling, count int, now core.Arc) func(int, int) look {
	return func(left, _ int) look {
		if left == now.Left {
			return bold
		} else if c.Gone(left, count) {
			return normal
		}
		return hidden
	}
}

// word shows the free reduction.
func (d *drawing) word() {
	c := d.s.Free
	count, now := d.progress(c)
	d.lay(plan{letters: c.Word, rows: 1 + min(1, len(c.Arcs)), below: len(c.Arcs) > 0})
	d.arcs(d.grey(partners(c.Pairing)), closing(c, count, now))
	d.numbers()
	d.row(0, of("$g$"), roleLetter, d.plain)
	if len(c.Arcs) == 0 {
		return
	}
	d.row(1, of("$=$"), roleNormal, func(i int) glyph {
		g := d.plain(i)
		g.spent = c.Gone(i, count)
		if i == now.Left || i == now.Right {
			g.shade = d.Theme.Lit
			g.spent = false
		}
		g.letter = nil
		if g.spent && d.b.Move == story.Normal {
			return glyph{}
		}
		return g
	})
}

// kernel shows the image under f or h cancelling pair by pair.
func (d *drawing) kernel() {
	s := d.s
	c := d.s.Kernel(d.b.Chapter)
	by := d.b.Chapter.By()
	count, now := d.progress(c)
	name, image := of("$g$"), of("$f(g)$")
	if by == axis.Rows {
		d.lay(plan{letters: c.Word, rows: 2, below: true})
		d.arcs(d.lower(c.Pairing), closing(c, count, now))
	} else {
		hasX := s.PairF.Complete()
		d.lay(plan{letters: c.Word, rows: 2, above: true, below: hasX})
		image = of("$h(g)$")
		if hasX {
			image = of("$h(x)$")
			name = of("$x$")
		}
		if s.ShowsCurves(d.b) {
			d.curves()
		} else {
			d.arcs(d.upper(c.Pairing), closing(c, count, now))
			if hasX {
				d.arcs(d.nested(), all(faint))
			}
		}
	}
	finished := d.b.Move == story.Kernel
	fades := !finished || !c.Pairing.Complete()
	if finished {
		d.survivors(c.Pairing, by, false)
	}
	d.numbers()
	d.row(0, name, roleLetter, d.plain)
	d.row(1, image, roleImage, func(i int) glyph {
		g := glyph{span: s.Image(by, c.Word[i]), spent: c.Gone(i, count) && fades, route: []scene.Point{d.cell(0, i)}}
		if i == now.Left || i == now.Right {
			g.shade = d.Theme.Lit
			g.spent = false
		} else if finished && c.Pairing[i] == story.None {
			g.shade = d.alarm()
		}
		return g
	})
}
