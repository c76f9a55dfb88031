package stage

import (
	"math"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// The table is the four-part word folded like a fan at its three joints. Lines 2 and 4 turn over as they fold,
// which changes their signs, and every arc then joins two letters of one upright square. A letter has the same
// key in both forms, so the tween between the two is the folding.

// A Fold says in which form to show a four-part word.
type Fold uint8

const (
	FoldIfSmall Fold = iota // folded if the caption is about the table, or the unfolded letters would be too small to read
	Folded
	Unfolded
)

// A SquareSpot is a part of a picture that stands for one square of its table.
type SquareSpot struct {
	Rect   scene.Rect
	Square int
}

// cellKey keeps a letter's identity when squares are added after its own.
func cellKey(line, k int) scene.Key { return key(roleCell, 4*k+line) }

// mostReadableSquares is the longest table whose letters can be read on a wide stage without zooming.
const mostReadableSquares = 40

// wantsFolding decides the form, once the unfolded word has been laid out.
func (d *drawing) wantsFolding(t *story.Table) bool {
	if d.Fold != FoldIfSmall {
		return d.Fold == Folded
	}
	smallest := 13.0
	if d.Bold {
		smallest = 24
	}
	tooSmall := d.Ruler.staggered || d.Ruler.Em < max(smallest, d.LeastEm)
	if d.beat.Move == story.Join || d.beat.Move == story.Match || d.beat.Move == story.Vanish { // These speak of the word in one row.
		tooSmall = d.Ruler.Em == 0 || d.Ruler.Em < d.LeastEm
	}
	isSubject := d.beat.Move == story.Square || d.beat.Move == story.ShortSquare || t.IsEvidence
	return (tooSmall || isSubject) && !d.Ruler.Zoomed() && (d.narrow() || d.Bold || len(t.Squares) <= mostReadableSquares)
}

// litSquare is the square pointed at, or else the one in play.
func (d *drawing) litSquare(t *story.Table) int {
	if d.Focus.Square != nil && *d.Focus.Square < len(t.Squares) {
		return *d.Focus.Square
	}
	return t.Lit
}

// linesHeight is the height of a table's four lines, in letters of some size.
func linesHeight(em float64) float64 { return 4 * max(18, tableLeading*em) }

// tablePlan leaves room on the left for the lines' names and arcs, and on the right for their notes.
func (d *drawing) tablePlan(t *story.Table) plan {
	p := plan{rows: 4, ofTable: true, margins: [2]float64{104, 22}, largestEm: min(38, d.Size.Y/11)}
	if d.Bold {
		p.largestEm = min(50, d.Size.Y/10.8)
	}
	noteRoom := 96.0
	if d.narrow() {
		p.margins = [2]float64{50, 5}
		noteRoom = 52
	}
	if t.Lines[0].Note != nil {
		p.margins[1] = noteRoom
	}
	if d.beat.Move == story.Aim && d.Name == nil {
		p.dress = d.nameBlank
	}
	p.letters, _, _, _ = t.Sketch().Parts()
	return p
}

// wholeTable gives a table the whole stage.
func (d *drawing) wholeTable(t *story.Table) {
	if t.Spelt && (d.hasRoomToSpell() || t.IsEvidence && d.Size.Y >= lowestShared) && d.canSpell(t) {
		d.speltTable(t)
		return
	}
	d.table(t, d.tablePlan(t))
	if d.tiny() || t.Footer == nil {
		return
	}
	// The page has its buttons in the lower right corner.
	const buttonRoom = 84
	em, margin := d.legendEm()
	em = min(1.25*em, (d.Size.X-buttonRoom-margin)/t.Footer.Width())
	x := min((d.Size.X-em*t.Footer.Width())/2, d.Size.X-buttonRoom-em*t.Footer.Width())
	y := min(d.Size.Y-0.5*em, d.bottom+2*em)
	d.add(roleFooter, 0, label(t.Footer, scene.Pt(x, y), em, 0, d.Theme.Ink))
}

// upright returns the lit box behind all the rows at one position.
func (d *drawing) upright(i int) scene.Item {
	half := scene.Pt(d.half().X, float64(d.rows)/2*d.rowPitch)
	return scene.Item{At: scene.Pt(d.Ruler.X(i), d.firstRow+half.Y), Size: half, Radius: min(8, half.X), Fill: d.Theme.Lit}
}

// table lays out a table and draws it.
func (d *drawing) table(t *story.Table, p plan) {
	d.HasTable, d.Folded = true, true
	d.lay(p)
	d.numbers()
	lit := d.litSquare(t)
	for k := d.first; k <= d.last && d.Ruler.Pitch >= 4; k++ {
		upright := d.upright(k)
		if d.Ruler.Em > 0 {
			d.SquareSpots = append(d.SquareSpots, SquareSpot{upright.Bounds(), k})
		}
		if k == lit {
			d.add(roleUpright, 0, upright)
		}
	}
	for line := range 4 {
		d.letterRow(line, roleCell, func(k int) glyph {
			g := d.corner(t, line, k)
			g.key = cellKey(line, k)
			if d.dress != nil {
				d.dress(&g, line, k)
			}
			g.dim = g.dim && k != lit
			return g
		})
		d.cancellingArcs(line, t.Lines[line].Arcs)
		d.note(line, t.Lines[line].Note)
	}
	d.lineNames()
}

// corner is how one letter of a table looks.
func (d *drawing) corner(t *story.Table, line, k int) glyph {
	l, known := t.Letter(line, k)
	if !known {
		return blank(true)
	}
	return glyph{
		span:  d.story.Letter(l),
		dim:   t.Lines[line].Faded || t.Filler != nil && t.Filler[k] || line >= 2 && t.Unpushed != nil && t.Unpushed[k],
		lit:   slices.Equal(d.Focus.Elements, []core.Element{l.Element}),
		swing: d.fanHeight(line, k, len(t.Squares)),
	}
}

// fanHeight is how far a letter strays up or down, halfway through the fold. Lines 2 and 4 then stand on end, each
// hanging from the line before. So the word is a staircase, on which no letter passes through another.
func (d *drawing) fanHeight(line, k, squares int) float64 {
	n := float64(squares)
	stair := float64(line/2)*(n+1) - n - 0.75
	if line%2 == 1 {
		stair += n - float64(k)
	}
	return stair * min(1.1*d.Ruler.Em, 0.34*d.Size.Y/(n+1))
}

// cancellingArcs joins the letters of a line that cancel, by shallow arcs under it.
func (d *drawing) cancellingArcs(line int, arcs core.Pairing) {
	em := d.Ruler.Em
	widest := 1
	for left, right := range arcs {
		widest = max(widest, int(right)-left)
	}
	for left := d.first; left <= d.last && arcs != nil && em >= 17; left++ {
		right := int(arcs[left])
		if right < left || right > d.last {
			continue
		}
		half := (d.Ruler.X(right) - d.Ruler.X(left)) / 2
		depth := 0.22 * em * math.Pow(float64(right-left)/float64(widest), 0.76)
		d.add(roleCancelling, 4*left+line, scene.Item{Shape: scene.Arc, Layer: layerArc, Stroke: d.Theme.Muted, Weight: 1, Growth: scene.FromLeft,
			At: d.cell(line, left).Add(scene.Pt(half, 0.74*em)), Size: scene.Pt(half, depth)})
	}
}

func (d *drawing) note(line int, note typeset.Text) {
	if note == nil {
		return
	}
	x := min(d.Ruler.Right, d.Ruler.X(d.Ruler.Count-1)+d.Ruler.Pitch/2) + d.Size.X/90
	em := min(scene.Clamp(0.75*d.Ruler.Em, 13, 24), (d.Size.X-x-2)/note.Width())
	d.add(roleNote, line, label(note, baseline(scene.Pt(x, d.cell(line, 0).Y), em), em, 0, d.Theme.Muted))
}

// lineNames writes g_a to g_d, with the arcs that join the corners of every square: two rows and two columns.
func (d *drawing) lineNames() {
	em := scene.Clamp(0.8*d.Ruler.Em, 13, min(26, d.margins[0]/3))
	right := max(d.Ruler.Left, d.Ruler.X(0)-d.Ruler.Pitch/2) - 0.25*em
	for line, name := range story.LineNames() {
		d.add(roleLineName, line, label(name, baseline(scene.Pt(right, d.cell(line, 0).Y), em), em, 1, d.Theme.Muted))
	}
	join := func(index, from, to int, by axis.Axis, bulge float64) {
		top := d.cell(from, 0).Y + 2
		bottom := d.cell(to, 0).Y - 2
		it := segment(layerArc, scene.Pt(right-1.25*em, top), scene.Pt(0, bottom-top), d.colour(by), 1.7*d.Theme.Weight)
		it.Bend, it.Bowed = -bulge*em, true
		it.Dashed = by == axis.Columns
		d.add(roleSideArc, index, it)
	}
	join(0, 0, 1, axis.Rows, 0.55)
	join(1, 1, 2, axis.Columns, 0.55)
	join(2, 2, 3, axis.Rows, 0.55)
	join(3, 0, 3, axis.Columns, 1.35)
}

// hasRoomToSpell reports whether the stage has room for a table over its word, with that word's arcs.
// The narrower formats need less height, since their letters are smaller.
func (d *drawing) hasRoomToSpell() bool { return d.Size.Y >= 330 || d.Size.X <= 600 && d.Size.Y >= 300 }

// canSpell reports whether a table's four-part word can stand under it in letters of the least size.
// Evidence always has its word, since the caption speaks of it.
func (d *drawing) canSpell(t *story.Table) bool {
	if d.LeastEm == 0 || t.IsEvidence {
		return true
	}
	d.lay(plan{letters: t.Squares.Word(), rows: 1, shared: true, largestEm: d.Size.Y / 16})
	return d.Ruler.Em >= d.LeastEm
}

// speltTable puts the four-part word under its table. A copy of each letter travels from the table to its place.
func (d *drawing) speltTable(t *story.Table) {
	p := d.tablePlan(t)
	p.largestEm = min(p.largestEm, max(d.Size.Y/16, min(d.LeastEm, d.Size.Y/14)))
	p.shared = !d.hasRoomToSpell() || d.LeastEm > d.Size.Y/18 // This leaves out the numbers and the arcs.
	tableHeight := linesHeight(p.largestEm) + 14
	if !p.shared {
		tableHeight += 20
	}
	top, wordHeight := d.share(tableHeight, 280)
	d.inBand(top, tableHeight, func() { d.table(t, p) })
	table, ruler := d.layout, d.Ruler
	w := fourPartWord{squares: len(t.Squares)}
	d.inBand(top+tableHeight, wordHeight, func() {
		letter := func(i int) glyph {
			g := d.plain(i)
			g.late = true
			g.lag = 0.7 * float64(i) / float64(w.length())
			g.route = []scene.Point{{X: ruler.X(w.squareAt(i)), Y: table.rowMiddle(i/w.squares) - tableHeight}}
			return g
		}
		word := plan{letters: t.Squares.Word(), rows: 1, below: true, bars: true, shared: true, largestEm: max(p.largestEm, 16)}
		word.mayStagger = d.LeastEm > 0
		if t.IsEvidence && len(word.letters.Reduce()) < w.length() {
			d.cancelledDown(word, letter)
			return
		}
		word.above, word.below = !p.shared, !p.shared
		d.lay(word)
		if !p.shared {
			d.fourPartArcs(w, story.None)
		}
		d.fourBars(w.squares)
		d.letterRow(0, roleFooter, letter)
	})
	if !d.Ruler.Crowded() { // Zooming is offered if either picture needs it.
		d.Ruler = ruler
	}
}

// cancelledDown draws a four-part word with grey arcs between the letters that cancel, and under it those that are left.
func (d *drawing) cancelledDown(word plan, letter func(int) glyph) {
	pairing := word.letters.Pairing()
	word.rows = 2
	d.lay(word)
	if d.Ruler.Em < d.LeastEm { // The letters need both lines, so those that are left are not repeated.
		word.rows = 1
		d.lay(word)
	}
	d.fourBars(len(word.letters) / 4)
	d.letterRow(0, roleFooter, func(i int) glyph {
		g := letter(i)
		g.dim = pairing[i] != story.None
		return g
	})
	if word.rows == 1 {
		d.arcs(d.grey(pairing), all(normal))
		return
	}
	d.row(1, of("$g =$"), roleNormal, func(i int) glyph {
		if pairing[i] != story.None {
			return glyph{}
		}
		return glyph{span: d.story.Letter(word.letters[i]), late: true, lag: 1, route: []scene.Point{d.cell(0, i)}}
	})
	// The arcs hang from the first row, into the gaps that their letters leave in the second.
	d.roomBelow += d.rowPitch
	d.bottom -= d.rowPitch + 4
	arcs := d.late(func() { d.arcs(d.grey(pairing), all(normal)) })
	for i := range arcs {
		arcs[i].Lag = 1
	}
}
