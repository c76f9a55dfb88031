package stage

import (
	"math"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// theorem draws the three steps that state the theorem, with squares of the reader's board.
func (d *drawing) theorem() {
	samples := d.s.Samples()
	switch {
	case samples == nil:
		d.empty()
	case d.b.Move == story.Hypothesise:
		d.diagram(scene.Pt(580, 230), func() { d.fourthCorner(samples[0]) })
	case d.b.Move == story.Define:
		d.diagram(scene.Pt(580, 262), func() { d.definition(samples) })
		d.HasTable = true
	default:
		d.diagram(scene.Pt(580, 250), d.theoremPlan)
	}
}

var cornerHalf = scene.Pt(25, 23)

// namedSquare draws a square of the board with the names a to d beside its corners.
func (d *drawing) namedSquare(q core.Square, f frame) {
	d.outline(f)
	for k, e := range story.Corners(q) {
		at := f.corners[k]
		d.token(core.Letter{Element: e, Sign: 1}, at, 1.7*f.half.X, scene.Key{Role: roleSample, Index: int32(k)})
		outward := math.Copysign(f.half.X+12, at.X-f.corners[(k+2)%4].X)
		d.write(of("$"+"abcd"[k:k+1]+"$"), at.Add(scene.Pt(outward, 0)), 21, 0.5, d.Theme.Muted)
	}
}

// fourthCorner shows three corners, and then the square that the hypothesis makes of them.
func (d *drawing) fourthCorner(q core.Square) {
	t := d.Theme
	before := frameAround(scene.Rect{Min: scene.Pt(40, 50), Max: scene.Pt(190, 160)}, cornerHalf)
	before.missing = true
	d.outline(before)
	for k, e := range []core.Element{q.A, q.B, q.C} {
		d.token(core.Letter{Element: e, Sign: 1}, before.corners[k], 1.7*cornerHalf.X, scene.Key{})
	}
	d.write(of("?"), before.corners[3], diagramEm, 0.5, t.Bad)
	d.write(of("same row"), scene.Pt(115, 32), noteEm, 0.5, t.F)
	d.write(of("same column"), scene.Pt(180, 105), noteEm, 1, t.H)
	d.remark(of("If three corners hold elements,"), scene.Pt(120, 212), 236, t.Ink)
	d.late(func() {
		d.arrow(scene.Pt(240, 105), scene.Pt(305, 105), t.Muted, false)
		after := frameAround(scene.Rect{Min: scene.Pt(375, 50), Max: scene.Pt(525, 160)}, cornerHalf)
		after.lit = true
		d.namedSquare(q, after)
		d.remark(of("then so does the fourth."), scene.Pt(450, 212), 236, t.Ink)
	})
}

// tableLine is the distance between two lines of a diagram's table.
const tableLine = 37

// smallTable draws a table from the middle of its first letter. The first square is lit, if asked.
func (d *drawing) smallTable(q core.Quadruple, first scene.Point, pitch float64, lit bool, dress func(it *scene.Item, line, k int)) {
	t := story.NewTable(q)
	for k := range q {
		fill := d.Theme.Rule.Mix(d.Theme.Paper, 0.7)
		if k == 0 && lit {
			fill = d.Theme.Lit
		}
		d.shade(scene.Around(first.Add(scene.Pt(float64(k)*pitch, 1.5*tableLine)), scene.Pt(pitch/2-2, 2*tableLine)), fill)
		for line := range 4 {
			l, _ := t.Letter(line, k)
			dress(d.token(l, first.Add(scene.Pt(float64(k)*pitch, float64(line)*tableLine)), pitch-4, scene.Key{}), line, k)
		}
	}
}

// definition shows a square written downwards, a second beside it, and the word that their table spells.
func (d *drawing) definition(q core.Quadruple) {
	const pitch = 62
	t := d.Theme
	square := frameAround(scene.Rect{Min: scene.Pt(52, 34), Max: scene.Pt(172, 126)}, cornerHalf)
	d.namedSquare(q[0], square)
	d.write(of("written downwards"), scene.Pt(304, 60), noteEm-1, 0.5, t.Muted)
	d.arrow(scene.Pt(244, 82), scene.Pt(366, 82), t.Muted, false)
	first := scene.Pt(474, 24)
	d.smallTable(q, first, pitch, true, func(it *scene.Item, line, k int) {
		if k == 0 {
			it.Route = []scene.Point{square.corners[line]}
		}
	})
	for line, name := range story.LineNames() {
		d.write(of("% =", name), first.Add(scene.Pt(-38, float64(line)*tableLine)), 21, 1, t.Muted)
	}
	w := fourPartWord{squares: len(q)}
	at := func(i int) scene.Point { return scene.Pt(290+(float64(i)-3.5)*(pitch+4), 238) }
	d.late(func() {
		for line, name := range partNames() {
			left, right := at(2*line).X-pitch/2, at(2*line+1).X+pitch/2
			d.shade(scene.Rect{Min: scene.Pt(left, 186), Max: scene.Pt(right, 215)}, t.Rule.Mix(t.Paper, 0.55))
			d.write(name, scene.Pt((left+right)/2, 199), 20, 0.5, t.Ink)
		}
		for i, l := range q.Word() {
			if w.squareAt(i) == 0 {
				d.shade(scene.Around(at(i), scene.Pt(pitch/2-2, 19)), t.Lit)
			}
			from := first.Add(scene.Pt(float64(w.squareAt(i))*pitch, float64(i/2)*tableLine))
			letter := d.token(l, at(i), pitch-4, scene.Key{Role: roleSpelt, Index: int32(i)})
			letter.Route = []scene.Point{from}
			letter.Lag = float64(i) / float64(w.length())
		}
	})
}

func partNames() [4]typeset.Text {
	return [4]typeset.Text{of("$g_a$"), of("$g_b^{-1}$"), of("$g_c$"), of("$g_d^{-1}$")}
}

// theoremPlan shows the four parts: how they cancel by rows and by columns, and what each half is to do.
func (d *drawing) theoremPlan() {
	const level, half = 106, 22
	t := d.Theme
	x := func(part int) float64 { return 290 + (float64(part)-1.5)*138 }
	for part, name := range partNames() {
		d.shade(scene.Around(scene.Pt(x(part), level), scene.Pt(64, half)), t.Rule.Mix(t.Paper, 0.55))
		d.write(name, scene.Pt(x(part), level-2), diagramEm, 0.5, t.Ink)
	}
	join := func(by axis.Axis, left, right int, height float64) {
		d.still(scene.Item{
			Shape: scene.Arc, Layer: layerArc, At: scene.Pt((x(left)+x(right))/2, level+math.Copysign(half+3, height)), Size: scene.Pt((x(right)-x(left))/2, height),
			Stroke: t.Toned(by.Tone(), t.Ink), Weight: 2.2 * t.Weight, Dashed: by == axis.Columns, Growth: scene.FromLeft,
		})
	}
	join(axis.Rows, 0, 1, 26)
	join(axis.Rows, 2, 3, 26)
	join(axis.Columns, 1, 2, -24)
	join(axis.Columns, 0, 3, -76)
	d.write(of("cancel by columns"), scene.Pt(290, 34), noteEm-2, 0.5, t.H)
	for k, promise := range []typeset.Text{of("will be $g$ itself"), of("will cancel")} {
		middle := (x(2*k) + x(2*k+1)) / 2
		d.write(of("cancel by rows"), scene.Pt(middle, 171), noteEm-2, 0.5, t.F)
		d.brace(x(2*k)-64, x(2*k+1)+64, 196)
		d.write(promise, scene.Pt(middle, 218), 23, 0.5, t.Ink)
	}
}
