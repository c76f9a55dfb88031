package stage

import (
	"math"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// A progress is a cancelling as it stands at one beat.
type progress struct {
	story.Cancelling
	closed int      // how many of its arcs have closed
	newest core.Arc // the arc that closes at this beat; both ends are story.None if none does
}

func (d *drawing) progress(c story.Cancelling) progress {
	none := core.Arc{Left: story.None, Right: story.None}
	switch d.beat.Move {
	case story.Typed, story.Image, story.Blank:
		return progress{c, 0, none}
	case story.Reduce, story.Cancel, story.CopyArc:
		return progress{c, d.beat.Index + 1, c.Arcs[d.beat.Index]}
	}
	return progress{c, len(c.Arcs), none}
}

func (p progress) hasClosed(i int) bool { return p.Gone(i, p.closed) }
func (p progress) closesNow(i int) bool { return i == p.newest.Left || i == p.newest.Right }

// look shows the arcs that have closed, the newest in bold.
func (p progress) look(leg tour.Leg) look {
	if p.closesNow(leg.Left) {
		return bold
	} else if p.hasClosed(leg.Left) {
		return normal
	}
	return hidden
}

// word shows the free reduction.
func (d *drawing) word() {
	p := d.progress(d.story.Free)
	d.lay(plan{letters: p.Word, rows: 1 + min(1, len(p.Arcs)), below: len(p.Arcs) > 0})
	d.arcs(d.grey(p.Pairing), p.look)
	d.wordRow(of("$g$"), d.plain)
	if len(p.Arcs) == 0 {
		return
	}
	d.row(1, of("$=$"), roleNormal, func(i int) glyph {
		spent := p.hasClosed(i) && !p.closesNow(i)
		if spent && d.beat.Move == story.Normal {
			return glyph{}
		}
		return glyph{span: d.story.Letter(p.Word[i]), spent: spent, lit: p.closesNow(i)}
	})
}

// kernel shows the image under f or h cancelling pair by pair. The chapter for h works on x, if there is one.
func (d *drawing) kernel() {
	s := d.story
	by := d.beat.Chapter.By()
	p := d.progress(s.Kernel(d.beat.Chapter))
	hasX := by == axis.Columns && s.PairF.Complete()
	name := "g"
	if hasX {
		name = "x"
	}
	d.lay(plan{letters: p.Word, rows: 2, above: by == axis.Columns, below: by == axis.Rows || hasX})
	if s.ShowsCurves(d.beat) {
		d.curves()
	} else {
		d.arcs(d.side(by, p.Pairing), p.look)
		if hasX {
			d.arcs(d.nested(), all(faint))
		}
	}
	finished := d.beat.Move == story.Kernel
	fades := !finished || !p.Pairing.Complete()
	if finished {
		d.survivors(p.Pairing, by, false)
	}
	d.wordRow(of("$"+name+"$"), d.plain)
	d.row(1, of("$"+by.Function()+"("+name+")$"), roleImage, func(i int) glyph {
		g := glyph{span: s.Image(by, p.Word[i]), lit: p.closesNow(i), route: []scene.Point{d.cell(0, i)}}
		g.spent = fades && p.hasClosed(i) && !g.lit
		g.alarmed = finished && p.Pairing[i] == story.None
		return g
	})
}

// survivors gives each letter that has no arc a red stub. It ends in the letter's image if named is set and there is room.
func (d *drawing) survivors(p core.Pairing, by axis.Axis, named bool) {
	y, room, way := d.edge(by)
	length := min(20, room*0.35)
	next := math.Inf(-1)
	for i := d.first; i <= d.last; i++ {
		x := d.Ruler.X(i)
		if p[i] >= 0 || x < next {
			continue
		}
		next = x + 3
		index := 2*i + int(by)
		end := scene.Pt(x, y+way*length)
		d.add(roleStub, index, segment(layerArc, scene.Pt(x, y), scene.Pt(0, way*length), d.Theme.Bad, d.weight))
		image := typeset.Text{d.story.Image(by, d.letters[i])}
		if em := min(d.Ruler.Em*0.75, d.Ruler.Pitch*0.85/image.Width(), room*0.4); named && em >= smallestEm {
			d.add(roleStubEnd, index, label(image, baseline(end.Add(scene.Pt(0, way*(3+0.62*em))), em), em, 0.5, d.Theme.Ink))
		} else {
			d.add(roleStubEnd, index, dot(layerArc, end, scene.Clamp(d.Ruler.Pitch*0.2, 1.5, 4.5), d.Theme.Bad))
		}
	}
}
