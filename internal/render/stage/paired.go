package stage

import (
	"cmp"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// brokenGap is the share of a broken arc that is missing from its middle.
const brokenGap = 0.2

// paired shows the word with some arcs. One whose ends have parted snaps, and a letter with none is marked.
func (d *drawing) paired(p Paired) {
	s := d.s
	above, below := p.Images[axis.Columns], p.Images[axis.Rows]
	letterRow := count(above)
	d.lay(plan{letters: s.Problem.Word, rows: 1 + count(above) + count(below), above: true, below: true, curve: p.curve})
	marked := map[int]bool{}
	for _, by := range axis.Both {
		if p.Arcs[by] == nil {
			continue
		}
		parted := p.Arcs.Parted(s, by)
		d.snapped(d.side(by, p.Arcs[by]), parted, p.Bold)
		d.survivors(p.Arcs[by], by, !p.Images[by])
		for _, leg := range parted {
			if !p.Images[by] {
				d.nameEnds(leg, p)
			}
		}
		for i, partner := range p.Arcs[by] {
			marked[i] = marked[i] || partner == story.None
		}
	}
	d.numbers()
	d.row(letterRow, of("$g$"), roleLetter, func(i int) glyph {
		g := d.plain(i)
		if marked[i] {
			g.shade = d.alarm()
		}
		if slices.Contains(p.Moved, d.letters[i].Element) {
			g.shade = d.Theme.Lit
		}
		return g
	})
	if above {
		d.row(0, of("column"), roleUpperImage, func(i int) glyph { return glyph{span: p.label(s, axis.Columns, i).Signed(d.letters[i].Sign)} })
	}
	if below {
		d.row(letterRow+1, of("row"), roleImage, func(i int) glyph { return glyph{span: p.label(s, axis.Rows, i).Signed(d.letters[i].Sign)} })
	}
}

func count(present bool) int {
	if present {
		return 1
	}
	return 0
}

// label names the row or the column of the letter at a position.
func (p Paired) label(s *story.Story, by axis.Axis, i int) typeset.Span {
	e := s.Problem.Word[i].Element
	if p.Label != nil {
		return p.Label(by, e)
	}
	return s.Fibre(by, tour.Line(s.Grid, by, e))
}

func (d *drawing) side(by axis.Axis, p core.Pairing) family {
	if by == axis.Rows {
		return d.lower(p)
	}
	return d.upper(p)
}

// snapped draws the arcs of one side, and each that has parted as two red halves.
func (d *drawing) snapped(f family, parted, stressed []tour.Leg) {
	looks := map[int]look{} // by left end
	for _, leg := range stressed {
		if leg.By == f.by {
			looks[leg.Left] = bold
		}
	}
	for _, leg := range parted {
		looks[leg.Left] = wrong
	}
	first := len(d.Scene)
	d.arcs(f, func(left, _ int) look { return cmp.Or(looks[left], normal) })
	for i, it := range d.Scene[first:] {
		if it.Key.Role == f.role && looks[int(it.Key.Index)] == wrong {
			d.Scene[first+i].CutRight = 0.5 + brokenGap/2
			it.CutLeft = 0.5 + brokenGap/2
			it.Growth = scene.Fade
			d.add(roleBrokenHalf, 2*int(it.Key.Index)+int(f.by), it)
		}
	}
}

// nameEnds writes the two rows, or the two columns, beside the ends of a broken arc.
func (d *drawing) nameEnds(leg tour.Leg, p Paired) {
	for end, i := range [2]int{leg.Left, leg.Right} {
		name := p.label(d.s, leg.By, i)
		name.Tone = typeset.Plain
		em := min(0.75*d.Ruler.Em, (0.5*d.Ruler.Pitch-4)/name.Width())
		if em < smallestEm || !d.inView(i) {
			continue
		}
		at := scene.Pt(d.Ruler.X(i)+float64(2*end-1)*(d.weight+3), d.bottom+0.9*em)
		if leg.By == axis.Columns {
			at.Y = d.top - 0.4*em
		}
		d.add(roleBrokenEnd, 2*i+int(leg.By), label(typeset.Text{name}, at, em, float64(1-end), d.Theme.Bad))
	}
}
