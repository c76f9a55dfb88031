package stage

import (
	"slices"

	"meander/internal/proof/axis"
	"meander/internal/proof/paper"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// A Diagram is the figure of one of the paper's statements that is no step of the proof.
type Diagram struct{ paper.Diagram }

// mostPairs is the most pairs of letters that a diagram spells out.
const mostPairs = 8

func (g Diagram) draw(d *drawing) {
	pairs := min(len(d.s.X)/2, mostPairs)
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
	s, t := d.s, d.Theme
	d.write(of("$g_a$ ="), scene.Pt(62, upper), 22, 1, t.Muted)
	d.write(of("$g_b$ ="), scene.Pt(62, lower), 22, 1, t.Muted)
	d.write(of("row"), scene.Pt(62, rows), noteEm, 1, t.Muted)
	for k := range pairs {
		x := 100 + pitch*float64(k)
		a, b := s.X[k], s.X[s.Opposite(k)].Inverse()
		d.token(a, scene.Pt(x, upper), pitch-6, scene.Key{Role: roleLetter, Index: int32(k)})
		d.token(b, scene.Pt(x, lower), pitch-6, scene.Key{Role: roleLetter, Index: int32(s.Opposite(k))})
		d.still(scene.Item{Shape: scene.Line, Layer: layerArc, At: scene.Pt(x, upper+22), Size: scene.Pt(0, lower-upper-44), Stroke: t.F, Weight: 2.4 * t.Weight})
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
	s, t := d.s, d.Theme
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
			d.token(l, at(i-pairs, 0), pitch-2, scene.Key{Role: roleLetter, Index: int32(i)})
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
	for k, table := range paper.Tables(d.s) {
		width := pitch * float64(len(table.Squares))
		d.smallTable(table.Squares, scene.Pt(left+pitch/2, top), pitch, false, func(*scene.Item, int, int) {})
		d.write(table.Name, scene.Pt(left+width/2, 42), min(23, (width+gap-6)/table.Name.Width()), 0.5, t.Ink)
		d.remark(of([]string{"given", "given", "inverse", "conjugate", "product"}[k]), scene.Pt(left+width/2, 12), width+gap-8, t.Muted)
		left += width + gap
		if k == 1 {
			d.line(scene.Pt(left, 4), scene.Pt(left, d.Size.Y-16), t.Rule)
			left += gap
		}
	}
}

// extension is the square of section 1, with its pullback.
func (d *drawing) extension() {
	p, t := d.s.Problem, d.Theme
	blocks := d.s.Grid.Blocks()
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
