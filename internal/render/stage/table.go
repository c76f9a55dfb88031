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

// The folds.
const (
	FoldIfSmall Fold = iota // folded where the words speak of the table, or the unfolded letters would be too small to read
	Folded
	Unfolded
)

// A SquareSpot is a part of a picture that stands for one square of its table.
type SquareSpot struct {
	Rect   scene.Rect
	Square int
}

// cellKey keeps a letter's identity when squares are added after its own.
func cellKey(line, k int) scene.Key { return scene.Key{Role: roleCell, Index: int32(4*k + line)} }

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
	if d.b.Move == story.Join || d.b.Move == story.Match || d.b.Move == story.Vanish { // These speak of the word in one row.
		tooSmall = d.Ruler.Em == 0 || d.Ruler.Em < d.LeastEm
	}
	isSubject := d.b.Move == story.Square || d.b.Move == story.ShortSquare || t.IsEvidence
	return (tooSmall || isSubject) && !d.Ruler.Zoomed() && (d.narrow() || d.Bold || len(t.Squares) <= mostReadableSquares)
}

// litSquare is the square pointed at, or else the one in play.
func (d *drawing) litSquare(t *story.Table) int {
	if d.Focus.Square != nil && *d.Focus.Square < len(t.Squares) {
		return *d.Focus.Square
	}
	return t.Lit
}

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
	if d.b.Move == story.Aim && d.Name == nil {
		p.dress = d.nameBlank
	}
	p.letters, _, _, _ = t.Sketch().Parts()
	return p
}

// wholeTable gives a table the whole stage.
func (d *drawing) wholeTable(t *story.Table, key func(line, k int) scene.Key) {
	if t.Spelt && (d.hasRoomToSpell() || t.IsEvidence && d.Size.Y >= lowestShared) && d.canSpell(t) {
		d.speltTable(t, key)
		return
	}
	d.lay(d.tablePlan(t))
	d.numbers()
	d.table(t, key)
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

// table draws the four lines, once they have been laid out.
func (d *drawing) table(t *story.Table, key func(line, k int) scene.Key) {
	d.HasTable = true
	d.Folded = true
	lit := d.litSquare(t)
	for k := d.first; k <= d.last && d.Ruler.Pitch >= 4; k++ {
		half := scene.Pt(d.half().X, 2*d.rowPitch)
		upright := scene.Around(scene.Pt(d.Ruler.X(k), d.firstRow+half.Y), half)
		if d.Ruler.Em > 0 {
			d.SquareSpots = append(d.SquareSpots, SquareSpot{upright, k})
		}
		if k == lit {
			d.add(roleUpright, 0, scene.Item{At: upright.Centre(), Size: half, Radius: min(8, half.X), Fill: d.Theme.Lit})
		}
	}
	for line := range 4 {
		d.letterRow(line, roleCell, func(k int) glyph {
			g := d.corner(t, line, k)
			g.key = key(line, k)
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
		return glyph{span: typeset.Span{Base: "?"}, dim: true, outlined: true}
	}
	g := glyph{span: d.s.Letter(l), dim: t.Lines[line].Faded || t.Filler != nil && t.Filler[k] || line >= 2 && t.Unpushed != nil && t.Unpushed[k]}
	if slices.Equal(d.Focus.Elements, []core.Element{l.Element}) {
		g.shade = d.Theme.Lit
	}
	g.swing = d.fanHeight(line, k, len(t.Squares))
	return g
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
	for i, arc := range []struct {
		from, to int
		by       axis.Axis
		bulge    float64
	}{
		{from: 0, to: 1, by: axis.Rows, bulge: 0.55},
		{from: 1, to: 2, by: axis.Columns, bulge: 0.55},
		{from: 2, to: 3, by: axis.Rows, bulge: 0.55},
		{from: 0, to: 3, by: axis.Columns, bulge: 1.35},
	} {
		top := d.cell(arc.from, 0).Y + 2
		bottom := d.cell(arc.to, 0).Y - 2
		d.add(roleSideArc, i, scene.Item{Shape: scene.Line, Layer: layerArc, At: scene.Pt(right-1.25*em, top), Size: scene.Pt(0, bottom-top), Bend: -arc.bulge * em, Bowed: true,
			Stroke: d.Theme.Toned(arc.by.Tone(), d.Theme.Ink), Weight: 1.7 * d.Theme.Weight, Dashed: arc.by == axis.Columns})
	}
}
