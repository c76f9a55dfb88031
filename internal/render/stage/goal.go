package stage

import (
	"regexp"
	"slices"
	"strconv"

	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// smallestLongWord is the least size of letter at which the goal writes out all four parts.
const smallestLongWord = 12

// goal shows the half-filled table over its word, whose unknown half swings back under x.
func (d *drawing) goal() {
	t := d.story.TableAt(d.beat.Step)
	d.Foldable = true
	if d.Fold == Folded {
		if d.Name != nil { // A lesson that names the word speaks of no square yet.
			t.Lit = story.None
		}
		d.foldOrLay(t, func(i int) glyph { return d.unknown(d.proofWord().columnPartner(i)) })
		return
	}
	p := d.tablePlan(t)
	p.shared = true
	p.largestEm = max(min(24, d.Size.Y/17), min(d.LeastEm, d.Size.Y/13.5))
	tableHeight := linesHeight(p.largestEm) + 16
	if d.Size.Y < lowestShared {
		tableHeight = 0
	}
	top, wordHeight := d.share(tableHeight, 290)
	if tableHeight > 0 {
		d.inBand(top, tableHeight, func() { d.table(t, p) })
	}
	d.inBand(top+tableHeight, wordHeight, func() { d.swungBack(t) })
	d.Folded = false
}

// nameBlank dresses the goal's table: each blank in the last two lines gets the name of its unknown.
func (d *drawing) nameBlank(g *glyph, line, k int) {
	g.swing = 0
	if line >= 2 {
		w := d.proofWord()
		g.span = d.unknownName(w.columnPartner(w.corners(k)[line])).Signed(d.story.X[k].Sign)
		g.outlined = false
	}
}

// swungBack draws the long word, with y under its first half. Where the letters would be small, it leaves out the second half.
func (d *drawing) swungBack(t *story.Table) {
	w := d.proofWord()
	p := plan{letters: t.Sketch().Word(), rows: 2, below: true, bars: true, shared: true, largestEm: min(28, d.Size.Y/7)}
	p.margins = [2]float64{24, 8}
	d.lay(p)
	isWhole := d.Ruler.Em >= max(smallestLongWord, d.LeastEm) || d.Ruler.Zoomed()
	if isWhole {
		d.fourBars(w.squares)
	} else {
		p.letters = d.story.X
		d.lay(p)
		d.parts(part{of("$g_a$"), w.squares}, part{of("$g_b^{-1}$"), w.half()})
	}
	d.arcs(d.nested(), all(normal))
	d.wordRow(of("$x$"), func(i int) glyph {
		g := d.plain(i)
		if i >= w.half() {
			g = d.unknown(w.columnPartner(i))
			g.key.Role = roleUnknown
			g.swing = 0
		}
		g.lit = w.squareAt(i) == d.litSquare(t)
		return g
	})
	d.late(func() {
		d.row(1, of("$y$"), roleY, func(i int) glyph {
			if i >= w.half() {
				return glyph{}
			}
			g := d.unknown(i)
			g.route = halfTurn(d.cell(0, w.columnPartner(i)), d.cell(1, i), min(0.2, d.roomBelow/d.Size.X))
			g.lag = float64(i) / float64(w.half())
			g.lit = w.squareAt(i) == d.litSquare(t)
			return g
		})
	})
	if isWhole && !d.Ruler.Zoomed() && d.roomBelow > 40 {
		d.swingArrow(w)
	}
	d.spotSquares(w)
}

// swingArrow points from the unknown half to y, so that a still picture shows the swing too.
func (d *drawing) swingArrow(w fourPartWord) {
	left := d.Ruler.X(w.half()) - 0.3*d.Ruler.Pitch
	right := (d.Ruler.X(w.half()) + d.Ruler.X(w.length()-1)) / 2
	level := d.cell(1, 0).Y + 0.3*d.rowPitch
	d.line(scene.Pt(right, level-0.55*d.rowPitch), scene.Pt(right, level), d.Theme.Muted)
	d.arrow(scene.Pt(right, level), scene.Pt(left, level), d.Theme.Muted, false)
	words := of("This half swings back, and is called $y$.")
	em := min(18, (d.Size.X-left-24)/words.Width())
	d.write(words, scene.Pt(left+16, level+1.2*em), em, 0, d.Theme.Muted)
}

// unknown stands for y at a position before it has a value.
func (d *drawing) unknown(i int) glyph {
	return glyph{span: d.unknownName(i).Signed(-d.story.X[i].Sign), dim: true, key: key(roleBlank, i), swing: d.swingOf(i)}
}

var likeAnUnknown = regexp.MustCompile(`^[cd]\d+$`)

// unknownName calls y at a position by the corner that it will be, such as d₁. It uses capitals if an element has such a name.
func (d *drawing) unknownName(i int) typeset.Span {
	corners := "dc"
	if slices.ContainsFunc(d.story.Problem.Names, likeAnUnknown.MatchString) {
		corners = "DC"
	}
	half := i / (len(d.story.X) / 2)
	return typeset.Span{Base: corners[half : half+1], Sub: strconv.Itoa(min(i, d.story.Opposite(i)) + 1), Math: true}
}

// swingOf is how far y at a position dips as it swings out after x. The hinge is at its right end.
func (d *drawing) swingOf(i int) float64 {
	return 0.44 * d.Size.Y * float64(len(d.story.X)-i) / float64(len(d.story.X))
}
