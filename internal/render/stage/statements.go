package stage

import (
	"math"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/paper"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// A Diagram is the figure of one of the paper's statements that is not a step of the proof.
type Diagram struct{ paper.Diagram }

// mostPairs is the most pairs of letters that a diagram spells out.
const mostPairs = 8

func (g Diagram) draw(d *drawing) {
	pairs := min(len(d.story.X)/2, mostPairs)
	switch g.Diagram {
	case paper.SymmetricPair:
		d.diagram(scene.Pt(110+62*float64(pairs), 190), func() { d.symmetricPair(pairs) })
	case paper.Conjugates:
		d.diagram(scene.Pt(70+2*48*float64(pairs), 50+36*float64(pairs)), func() { d.conjugates(pairs) })
	case paper.Products:
		d.diagram(scene.Pt(740, 236), d.products)
	case paper.Extension:
		d.diagram(scene.Pt(560, 250), d.extension)
	case paper.NoDiagram:
	}
}

// symmetricPair writes g_a over g_b, with the row that each two letters share.
func (d *drawing) symmetricPair(pairs int) {
	const pitch, upper, lower, rows = 62, 30, 106, 164
	s, t := d.story, d.Theme
	d.write(of("$g_a$ ="), scene.Pt(62, upper), 22, 1, t.Muted)
	d.write(of("$g_b$ ="), scene.Pt(62, lower), 22, 1, t.Muted)
	d.write(of("row"), scene.Pt(62, rows), noteEm, 1, t.Muted)
	for k := range pairs {
		x := 100 + pitch*float64(k)
		a, b := s.X[k], s.X[s.Opposite(k)].Inverse()
		d.token(a, scene.Pt(x, upper), pitch-6, key(roleLetter, k))
		d.token(b, scene.Pt(x, lower), pitch-6, key(roleLetter, s.Opposite(k)))
		d.still(segment(layerArc, scene.Pt(x, upper+22), scene.Pt(0, lower-upper-44), t.F, 2.4*t.Weight))
		row := typeset.Text{s.Image(axis.Rows, a)}
		d.write(row, scene.Pt(x, rows), min(23, (pitch-6)/row.Width()), 0.5, t.F)
	}
	if 2*pairs < len(s.X) {
		d.write(of("…"), scene.Pt(d.Size.X-20, (upper+lower)/2), diagramEm, 0.5, t.Muted)
	}
}

// conjugates writes the word over its factors, each with its two letters of one row in the middle.
// Of a long word it shows only the last factors, which are the short ones.
func (d *drawing) conjugates(pairs int) {
	const pitch, leading = 48, 36
	s, t := d.story, d.Theme
	middle := 62 + pitch*float64(pairs)
	at := func(offset, row int) scene.Point {
		return scene.Pt(middle+(float64(offset)+0.5)*pitch, 22+leading*float64(row)+8*float64(min(row, 1)))
	}
	factors := s.Conjugates()
	if more := len(factors) - pairs; more > 0 {
		d.write(of("$g$ is % and then these:", typeset.Count(more, "longer factor")), scene.Pt(middle, 22), noteEm, 0.5, t.Muted)
		factors = factors[more:]
	} else {
		d.write(of("$g$ ="), scene.Pt(52, 22), 22, 1, t.Muted)
		for i, l := range s.X {
			d.token(l, at(i-pairs, 0), pitch-2, key(roleLetter, i))
		}
	}
	d.late(func() {
		for k, factor := range factors {
			row := k + 1
			n := len(factor.By) + 1
			d.write(of([]string{"=", "·"}[min(k, 1)]), at(-n, row).Sub(scene.Pt(pitch/2+10, 0)), 22, 1, t.Muted)
			d.shade(scene.Around(scene.Pt(middle, at(0, row).Y), scene.Pt(pitch, leading/2-1)), t.Lit)
			for i, l := range slices.Concat(factor.By, factor.Core[:], factor.By.Inverse()) {
				source := min(i, 2*n-1-i) - pairs
				if i == n {
					source = pairs - n
				}
				d.token(l, at(i-n, row), pitch-2, scene.Key{}).Route = []scene.Point{at(source, 0)}
			}
		}
	})
}

// products shows two tables, and those of an inverse, a conjugate and a product.
func (d *drawing) products() {
	const pitch, gap, top = 54, 30, 86
	t := d.Theme
	for line, name := range story.LineNames() {
		d.write(name, scene.Pt(30, top+float64(line)*tableLine), 21, 1, t.Muted)
	}
	left := 44.0
	for k, table := range paper.Tables(d.story) {
		width := pitch * float64(len(table.Squares))
		d.smallTable(table.Squares, scene.Pt(left+pitch/2, top), pitch, nil)
		d.write(table.Name, scene.Pt(left+width/2, 42), min(23, (width+gap-6)/table.Name.Width()), 0.5, t.Ink)
		d.remark(of([]string{"given", "given", "inverse", "conjugate", "product"}[k]), scene.Pt(left+width/2, 12), width+gap-8, t.Muted)
		left += width + gap
		if k == 1 {
			d.line(scene.Pt(left, 4), scene.Pt(left, d.Size.Y-16), t.Rule)
			left += gap
		}
	}
}

// extension draws the commutative square of the paper's section 1, with its pullback.
func (d *drawing) extension() {
	p, t := d.story.Problem, d.Theme
	blocks := d.story.Grid.Blocks()
	cells := 0
	for _, block := range blocks {
		cells += len(block.Rows) * len(block.Columns)
	}
	set := func(name string, at scene.Point, size int, noun string, align float64) scene.Point {
		d.write(of("$"+name+"$"), at, diagramEm, 0.5, t.Ink)
		d.write(of(typeset.Count(size, noun)), at.Add(scene.Pt(20-40*align, 0)), noteEm, align, t.Muted)
		return at
	}
	elements := set("A", scene.Pt(140, 34), len(p.Names), "element", 1)
	rows := set("B", scene.Pt(430, 34), len(p.F), "row", 0)
	columns := set("C", scene.Pt(140, 226), len(p.H), "column", 1)
	pushout := set("D", scene.Pt(430, 226), len(blocks), "block", 0)
	pullback := set("P", scene.Pt(250, 134), cells, "cell", 0)
	// Each map has its name on the left of its arrow, or for a negative side on the right.
	arrow := func(name string, from, to scene.Point, side float64, stroke scene.Color) {
		unit := to.Sub(from).Mul(1 / to.Sub(from).Len())
		d.arrow(from.Add(unit.Mul(22)), to.Sub(unit.Mul(22)), stroke, stroke == t.H)
		d.write(of(name), from.Add(to).Mul(0.5).Add(scene.Pt(unit.Y, -unit.X).Mul(21*side)), 22, 0.5, t.Ink)
	}
	arrow("$f$", elements, rows, 1, t.F)
	arrow("$h$", elements, columns, -1, t.H)
	arrow("$p$", elements, pullback, 1, t.Ink)
	arrow("$π_1$", pullback, rows, 1, t.Ink)
	arrow("$π_2$", pullback, columns, 1, t.Ink)
	arrow("", rows, pushout, 1, t.Ink)
	arrow("", columns, pushout, 1, t.Ink)
}

// theorem draws the three steps that state the theorem, with squares of the reader's board.
func (d *drawing) theorem() {
	samples := d.story.Samples()
	switch {
	case samples == nil:
		d.empty()
	case d.beat.Move == story.Hypothesise:
		d.diagram(scene.Pt(580, 230), func() { d.fourthCorner(samples[0]) })
	case d.beat.Move == story.Define:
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
		d.token(core.Letter{Element: e, Sign: 1}, at, 1.7*f.half.X, key(roleSample, k))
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

// definition shows a square written downwards, a second beside it, and the word that their table spells.
func (d *drawing) definition(q core.Quadruple) {
	const pitch = 62
	t := d.Theme
	square := frameAround(scene.Rect{Min: scene.Pt(52, 34), Max: scene.Pt(172, 126)}, cornerHalf)
	d.namedSquare(q[0], square)
	d.write(of("written downwards"), scene.Pt(304, 60), noteEm-1, 0.5, t.Muted)
	d.arrow(scene.Pt(244, 82), scene.Pt(366, 82), t.Muted, false)
	first := scene.Pt(474, 24)
	d.smallTable(q, first, pitch, square.corners[:])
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
			letter := d.token(l, at(i), pitch-4, key(roleSpelt, i))
			letter.Route = []scene.Point{from}
			letter.Lag = float64(i) / float64(w.length())
		}
	})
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
		middle := scene.Pt((x(left)+x(right))/2, level+math.Copysign(half+3, height))
		d.still(scene.Item{Shape: scene.Arc, Layer: layerArc, At: middle, Size: scene.Pt((x(right)-x(left))/2, height),
			Stroke: d.colour(by), Weight: 2.2 * t.Weight, Dashed: by == axis.Columns, Growth: scene.FromLeft})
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
