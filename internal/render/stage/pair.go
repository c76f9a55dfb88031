package stage

import (
	"math"

	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
)

// pair shows how the word becomes the top two lines of a table.
func (d *drawing) pair() {
	switch d.beat.Move {
	case story.Shadow:
		d.shadow()
	case story.Unfold:
		d.lengthened()
	case story.Nest:
		d.topLines()
	default:
		d.halves(false, 0)
	}
}

// aside shows Proposition 2.6 on another word.
func (d *drawing) aside() {
	d.story = d.story.Aside()
	d.View = View{}
	d.pair()
	for i := range d.Scene {
		d.Scene[i].Key.Role += asideRoles
	}
}

// isChanged reports whether g_b has another letter than g at a position, or at its mirror image in x.
func (d *drawing) isChanged(i int) bool {
	return d.story.X[d.story.Opposite(i)].Element != d.story.X[i].Element
}

// paddingPartner pairs the letters that x adds to g, by the mirror images of g's arcs by f. The letters of g have none.
func (d *drawing) paddingPartner(i int) int {
	if i < len(d.story.Problem.Word) {
		return story.None
	}
	return d.story.Opposite(int(d.story.PairF[d.story.Opposite(i)]))
}

// shadow writes g_b under g_a. The left end of each arc is copied along it.
func (d *drawing) shadow() {
	s := d.story
	d.lay(plan{letters: s.Problem.Word, rows: 2, below: true})
	lower := d.lower(s.PairF)
	d.arcs(lower, all(normal))
	d.wordRow(of("$g_a$"), d.plain)
	d.row(1, of("$g_b$"), roleLetter, func(i int) glyph {
		g := d.letter(s.X[s.Opposite(i)].Inverse())
		left := min(i, int(s.PairF[i]))
		g.key = key(roleLetter, s.Opposite(i))
		g.route = []scene.Point{d.cell(0, left)}
		g.late = true
		g.lag = float64(i) / float64(len(d.letters))
		g.swing = -d.Ruler.Pitch * 0.3 * float64(len(d.letters)-i) // It turns over about its right end.
		if left < i {
			g.route = append(g.route, d.along(lower, left, i)...)
		}
		g.lit = d.isChanged(i)
		return g
	})
}

// lengthened shows x with its new blue arcs, and above it how the added half cancels.
func (d *drawing) lengthened() {
	n := len(d.story.X) / 2
	d.lay(plan{letters: d.story.X, rows: 1, above: true, below: true, bars: true})
	d.arcs(d.family(roleGrey, axis.Columns, d.paddingPartner), all(normal))
	d.late(func() { d.arcs(d.nested(), all(normal)) })
	d.parts(part{of("$g_a = g$"), n}, part{of("$g_b^{-1}$"), 2 * n})
	d.wordRow(of("$x$"), func(i int) glyph {
		g := d.plain(i)
		g.lit = i >= n && d.isChanged(i)
		return g
	})
}

// halves shows x cut in the middle, with its nested arcs. If it shares the stage with its table, it lights the square in play.
func (d *drawing) halves(shared bool, largestEm float64) {
	n := len(d.story.X) / 2
	d.lay(plan{letters: d.story.X, rows: 1, below: true, bars: true, shared: shared, largestEm: largestEm})
	d.arcs(d.nested(), all(normal))
	d.parts(part{of("$g_a$"), n}, part{of("$g_b^{-1}$"), 2 * n})
	name := of("$x$")
	if d.Name != nil {
		name = d.Name
	}
	d.wordRow(name, func(i int) glyph {
		g := d.plain(i)
		g.lit = shared && min(i, d.story.Opposite(i)) == d.litSquare(d.story.TableAt(d.beat.Step))
		return g
	})
}

// topLines shows x over its table, into which a copy of each letter travels.
// A lesson that gives the word a name brings in the table later, so it sees only the word.
func (d *drawing) topLines() {
	if d.Name != nil || d.Size.Y < lowestShared {
		d.halves(false, 0)
		return
	}
	t := d.story.TableAt(d.beat.Step)
	p := d.tablePlan(t)
	p.shared = true
	p.largestEm = min(28, d.Size.Y/14.5)
	tableHeight := linesHeight(p.largestEm) + 16
	top, wordHeight := d.share(tableHeight, 260)
	d.inBand(top, wordHeight, func() { d.halves(true, min(30, d.Size.Y/5.5)) })
	wordRuler := d.Ruler
	wordLevel := d.rowMiddle(0) - wordHeight // as seen from the table's band
	p.dress = func(g *glyph, line, k int) {
		g.swing = 0
		if line < 2 {
			from := scene.Pt(wordRuler.X(d.proofWord().corners(k)[line]), wordLevel)
			g.route = halfTurn(from, d.cell(line, k), 0.16*float64(line))
			g.late = true
			g.lag = float64(k) / float64(len(t.Squares))
		}
	}
	d.inBand(top+wordHeight, tableHeight, func() { d.table(t, p) })
	d.Folded = false
	d.Ruler = wordRuler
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
