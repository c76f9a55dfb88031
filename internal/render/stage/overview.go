package stage

import (
	"cmp"
	"math"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// overview shows the word with its own arcs, and why the proof fails on it if it does.
func (d *drawing) overview() {
	switch s := d.story; {
	case s.ReasonAt(story.Opening) == story.ByCounting:
		d.reasonAtAGlance()
	case s.Decision.Verdict == core.Undecided:
		d.stuck()
	default:
		Paired{Arcs: byhand.OwnArcs(s), curve: s.Overview.Curve}.draw(d)
	}
}

// stuck shows x with the curve on which the method stuck in red.
func (d *drawing) stuck() {
	m := d.story.Meander
	d.lay(plan{letters: m.Word, curve: m.Curve, rows: 1, above: true, below: true})
	d.bothSides(m.Upper, m.Lower, func(leg tour.Leg) look {
		if m.Curve[leg.Left] == m.Curve[d.story.Stuck.M] {
			return wrong
		}
		return faint
	})
	d.wordRow(of("$x$"), d.plain)
}

// curves draws every arc of x, each on a ribbon in the tint of its curve.
func (d *drawing) curves() {
	m := d.story.Meander
	d.bothSides(m.Upper, m.Lower, all(normal))
	if gap := d.ribbons(func(int) bool { return true }); gap >= 7 && m.Curves > 1 && !d.Ruler.Zoomed() {
		d.badges(d.lower(m.Lower))
	}
}

// ribbons tints the curves through some positions, if there is room. It returns the room between two arcs, or else 0.
func (d *drawing) ribbons(chosen func(i int) bool) (gap float64) {
	m := d.story.Meander
	upper, lower := d.upper(m.Upper), d.lower(m.Lower)
	gap = d.arc(lower, 0, lower.widest).Size.Y / float64(lower.widest/2+1) * 0.76
	if gap < 4 && !d.Ruler.Zoomed() || d.Ruler.Pitch < 8 {
		return 0
	}
	width := min(14, d.Ruler.Pitch*0.3, max(gap*0.86, 5))
	tint := func(role int32, f family) {
		d.each(f, all(normal), func(leg tour.Leg, _ look) {
			if chosen(leg.Left) {
				d.add(role, leg.Left, d.ribbon(f, leg.Left, leg.Right, d.curveTint(leg.Left), width))
			}
		})
	}
	tint(roleUpperRibbon, upper)
	tint(roleLowerRibbon, lower)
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
			fits := math.Abs(at.Y-d.bottom) >= radius+1 && at.Y+radius <= d.Size.Y
			if numbered[curve] || !fits || slices.ContainsFunc(placed, func(p scene.Point) bool { return p.Sub(at).Len() < 2*radius+2 }) {
				continue
			}
			numbered[curve] = true
			placed = append(placed, at)
			badge := dot(LayerBadge, at, radius, d.curveTint(i))
			badge.Stroke, badge.Weight = d.Theme.Muted, 1
			d.add(roleBadge, 2*int(curve), badge)
			number := label(of("%", int(curve)+1), at.Add(scene.Pt(0, 4.4)), 13, 0.5, d.Theme.Ink)
			number.Layer = LayerBadge
			d.add(roleBadge, 2*int(curve)+1, number)
		}
	}
}

// Paired is the story's word with some arcs, which a change to the board may have broken.
type Paired struct {
	Arcs   byhand.Arcs // a nil side is left bare
	Images [2]bool     // by axis: whether each letter has its row under it, or its column over it
	Bold   []tour.Leg
	Moved  []core.Element
	// Label names an element's row or column, while the board on show is not yet the story's. It may be nil.
	Label func(axis.Axis, core.Element) typeset.Span
	curve []int32
}

// draw snaps each arc whose ends have parted, and marks each letter that lacks an arc.
func (p Paired) draw(d *drawing) {
	wordRow := 0
	if p.Images[axis.Columns] {
		wordRow++
	}
	rows := wordRow + 1
	if p.Images[axis.Rows] {
		rows++
	}
	d.lay(plan{letters: d.story.Problem.Word, rows: rows, above: true, below: true, curve: p.curve})
	for _, by := range axis.Both {
		if p.Arcs[by] != nil {
			p.drawSide(d, by)
		}
	}
	d.numbers()
	d.row(wordRow, of("$g$"), roleLetter, func(i int) glyph {
		g := d.plain(i)
		g.lit = slices.Contains(p.Moved, d.letters[i].Element)
		g.alarmed = slices.ContainsFunc(p.Arcs[:], func(side core.Pairing) bool { return i < len(side) && side[i] == story.None })
		return g
	})
	images := func(by axis.Axis, row int, role int32) {
		if p.Images[by] {
			d.row(row, of(by.Noun()), role, func(i int) glyph { return glyph{span: p.label(d.story, by, i).Signed(d.letters[i].Sign)} })
		}
	}
	images(axis.Columns, 0, roleUpperImage)
	images(axis.Rows, wordRow+1, roleImage)
}

// label names the row or the column of the letter at a position.
func (p Paired) label(s *story.Story, by axis.Axis, i int) typeset.Span {
	e := s.Problem.Word[i].Element
	if p.Label != nil {
		return p.Label(by, e)
	}
	return s.Fibre(by, by.Of(s.Grid, e))
}

// drawSide draws the arcs of one side, and each that has parted as two red halves.
func (p Paired) drawSide(d *drawing, by axis.Axis) {
	const cut = 0.6          // the share of the whole arc that each half leaves out
	lookOf := map[int]look{} // by left end
	for _, leg := range p.Bold {
		if leg.By == by {
			lookOf[leg.Left] = bold
		}
	}
	parted := p.Arcs.Parted(d.story, by)
	for _, leg := range parted {
		lookOf[leg.Left] = wrong
	}
	f := d.side(by, p.Arcs[by])
	d.arcs(f, func(leg tour.Leg) look { return cmp.Or(lookOf[leg.Left], normal) })
	for i, it := range d.Scene {
		if it.Key.Role == f.role && lookOf[int(it.Key.Index)] == wrong {
			d.Scene[i].CutRight = cut
			it.CutLeft = cut
			it.Growth = scene.Fade
			d.add(roleBrokenHalf, 2*int(it.Key.Index)+int(by), it)
		}
	}
	d.survivors(p.Arcs[by], by, !p.Images[by])
	for _, leg := range parted {
		p.nameEnds(d, leg)
	}
}

// nameEnds writes the two rows, or the two columns, beside the ends of a broken arc, unless every letter has its own.
func (p Paired) nameEnds(d *drawing, leg tour.Leg) {
	for end, i := range [2]int{leg.Left, leg.Right} {
		name := p.label(d.story, leg.By, i)
		name.Tone = typeset.Plain
		em := min(0.75*d.Ruler.Em, (0.5*d.Ruler.Pitch-4)/name.Width())
		if p.Images[leg.By] || em < smallestEm || !d.inView(i) {
			continue
		}
		at := scene.Pt(d.Ruler.X(i)+float64(2*end-1)*(d.weight+3), d.bottom+0.9*em)
		if leg.By == axis.Columns {
			at.Y = d.top - 0.4*em
		}
		d.add(roleBrokenEnd, 2*i+int(leg.By), label(typeset.Text{name}, at, em, float64(1-end), d.Theme.Bad))
	}
}
