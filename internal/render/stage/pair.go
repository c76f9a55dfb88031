package stage

import (
	"math"

	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
)

// pair shows how the word becomes the top two lines of a table.
func (d *drawing) pair() {
	switch d.b.Move {
	case story.Shadow:
		d.shadow()
	case story.Unfold:
		d.lengthened()
	case story.Nest:
		d.topLines()
	default:
		d.halves(plan{})
	}
}

// aside shows Proposition 2.6 on another word.
func (d *drawing) aside() {
	d.s = d.s.Aside()
	d.View = View{}
	d.pair()
	for i := range d.Scene {
		d.Scene[i].Key.Role += asideRoles
	}
}

// isChanged reports whether g_b has another letter than g at a position.
func (d *drawing) isChanged(i int) bool {
	return d.s.X[d.s.Opposite(i)].Element != d.s.X[i].Element
}

// shadow writes g_b under g_a. The left end of each arc is copied along it.
func (d *drawing) shadow() {
	s := d.s
	d.lay(plan{letters: s.Problem.Word, rows: 2, below: true})
	lower := d.lower(s.PairF)
	d.arcs(lower, all(normal))
	d.numbers()
	d.row(0, of("$g_a$"), roleLetter, d.plain)
	d.row(1, of("$g_b$"), roleLetter, func(i int) glyph {
		g := d.letter(s.X[s.Opposite(i)].Inverse())
		left := min(i, int(s.PairF[i]))
		g.key = scene.Key{Role: roleLetter, Index: int32(s.Opposite(i))}
		g.route = []scene.Point{d.cell(0, left)}
		g.late = true
		g.lag = float64(i) / float64(len(d.letters))
		g.swing = -d.Ruler.Pitch * 0.3 * float64(len(d.letters)-i) // It turns over about its right end.
		if left < i {
			g.route = append(g.route, d.along(lower, left, i)...)
		}
		if d.isChanged(i) {
			g.shade = d.Theme.Lit
		}
		return g
	})
}

// lengthened shows x with its new blue arcs, and above it how the added half cancels.
func (d *drawing) lengthened() {
	s := d.s
	n := len(s.X) / 2
	d.lay(plan{letters: s.X, rows: 1, above: true, below: true, bars: true})
	cancelling := d.grey(func(i int) int {
		if i < n {
			return story.None
		}
		return s.Opposite(int(s.PairF[s.Opposite(i)]))
	})
	cancelling.by = axis.Columns // which puts them above the word
	d.arcs(cancelling, all(normal))
	d.late(func() { d.arcs(d.nested(), all(normal)) })
	d.parts(part{of("$g_a = g$"), n}, part{of("$g_b^{-1}$"), 2 * n})
	d.row(0, of("$x$"), roleLetter, func(i int) glyph {
		g := d.plain(i)
		if i >= n && d.isChanged(s.Opposite(i)) {
			g.shade = d.Theme.Lit
		}
		return g
	})
}

// late draws items that enter once the rest of the picture is in place.
func (d *drawing) late(draw func()) {
	first := len(d.Scene)
	draw()
	for i := range d.Scene[first:] {
		d.Scene[first+i].Late = true
	}
}

// halves shows x cut in the middle, with its nested arcs.
func (d *drawing) halves(p plan) {
	n := len(d.s.X) / 2
	p.letters = d.s.X
	p.rows = 1
	p.below, p.bars = true, true
	d.lay(p)
	d.arcs(d.nested(), all(normal))
	d.parts(part{of("$g_a$"), n}, part{of("$g_b^{-1}$"), 2 * n})
	name := of("$x$")
	if d.Name != nil {
		name = d.Name
	}
	d.row(0, name, roleLetter, func(i int) glyph {
		g := d.plain(i)
		if p.shared && min(i, d.s.Opposite(i)) == d.litSquare(d.s.TableAt(d.b.Step)) {
			g.shade = d.Theme.Lit
		}
		return g
	})
}

// topLines shows x over its table, into which a copy of each letter folds. A lesson that names the word folds it later.
func (d *drawing) topLines() {
	if d.Name != nil || d.Size.Y < lowestShared {
		d.halves(plan{})
		return
	}
	t := d.s.TableAt(d.b.Step)
	em := min(28, d.Size.Y/14.5)
	tableHeight := 4*max(18, tableLeading*em) + 16
	wordHeight := min(d.Size.Y-tableHeight, 260)
	top := (d.Size.Y - tableHeight - wordHeight) / 2
	var word layout
	var ruler Ruler
	d.inBand(top, wordHeight, func() {
		d.halves(plan{shared: true, largestEm: min(30, d.Size.Y/5.5)})
		word, ruler = d.layout, d.Ruler
	})
	d.inBand(top+wordHeight, tableHeight, func() {
		p := d.tablePlan(t)
		p.shared = true
		p.largestEm = em
		p.dress = func(g *glyph, line, k int) {
			g.swing = 0
			if line < 2 {
				from := scene.Pt(ruler.X(d.proofWord().corners(k)[line]), word.firstRow+word.rowPitch/2-wordHeight)
				g.route = halfTurn(from, d.cell(line, k), 0.16*float64(line))
				g.late = true
				g.lag = float64(k) / float64(len(t.Squares))
			}
		}
		d.lay(p)
		d.table(t, cellKey)
	})
	d.Folded = false
	d.Ruler = ruler
}

// halfTurn is the way from one point to another round half an ellipse, which dips by a share of the distance.
// Such ways about one hinge never cross.
func halfTurn(from, to scene.Point, dip float64) (way []scene.Point) {
	const pieces = 12
	for i := range pieces {
		sin, cos := math.Sincos(float64(i) * math.Pi / pieces)
		way = append(way, from.Add(to.Sub(from).Mul((1-cos)/2)).Add(scene.Pt(0, sin*dip*math.Abs(to.X-from.X))))
	}
	return way
}
