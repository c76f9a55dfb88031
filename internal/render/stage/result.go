package stage

import (
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/text/typeset"
)

// The result is the word g_a g_b⁻¹ g_c g_d⁻¹, written in one row. Each of n
// squares gives one corner to each of the four parts, and an inverted part runs
// backwards. So the corners of a square stand at mirror images of one position.
// Mirroring within a half of the word gives the corner in the same row, and a
// lower arc joins the two. Mirroring in the whole word gives the corner in the
// same column, and an upper arc joins those. With two squares, signs aside:
//
//	position  0  1    2  3    4  5    6  7
//	corner    a0 a1   b1 b0   c0 c1   d1 d0
//	part      g_a     g_b⁻¹   g_c     g_d⁻¹
//
// Square 0 stands at 0, 3, 4 and 7. Its lower arcs are 0–3 and 4–7, and its
// upper arcs are 0–7 and 3–4. In the proof's own result, the first half is x
// and the second half is y backwards.

// A fourPartWord does the arithmetic of positions in g_a g_b⁻¹ g_c g_d⁻¹.
type fourPartWord struct{ squares int }

func (w fourPartWord) half() int   { return 2 * w.squares }
func (w fourPartWord) length() int { return 4 * w.squares }

// columnPartner is the mirror image of a position in the whole word.
func (w fourPartWord) columnPartner(i int) int { return w.length() - 1 - i }

// rowPartner is the mirror image of a position within its own half.
func (w fourPartWord) rowPartner(i int) int {
	start := i / w.half() * w.half()
	last := start + w.half() - 1
	return last - (i - start)
}

// squareAt is the square that has a corner at a position. It folds the word in
// two and in two again, which brings every corner onto its square's place in g_a.
func (w fourPartWord) squareAt(i int) int {
	inFirstHalf := min(i, w.columnPartner(i))
	return min(inFirstHalf, w.rowPartner(inFirstHalf))
}

// corners lists the positions of a square's corners a, b, c and d.
func (w fourPartWord) corners(square int) [4]int {
	b := w.rowPartner(square)
	return [4]int{square, b, w.columnPartner(b), w.columnPartner(square)}
}

// proofWord is the shape of the proof's result, which has a square for each lower arc of x.
func (d *drawing) proofWord() fourPartWord { return fourPartWord{squares: len(d.story.X) / 2} }

// result draws a beat of the chapters Result and Shortest.
func (d *drawing) result() {
	s := d.story
	move := d.beat.Move
	table := s.TableAt(d.beat.Step)
	switch {
	case move == story.Unsettled:
		d.stuck()
	case move == story.Weigh || move == story.Balanced:
		d.levels()
	case move == story.Match || move == story.Vanish:
		d.cancellation(table)
	case move == story.Join || move == story.Square || move == story.FourParts:
		d.fourParts(table, d.resultLetter)
	case table != nil:
		d.fourParts(table, nil)
	case s.Stuck != nil:
		d.levels()
	default:
		d.overview()
	}
}

// resultLetter is a letter of the proof's result, which is x and then y backwards.
func (d *drawing) resultLetter(i int) glyph {
	if w := d.proofWord(); i >= w.half() {
		g := d.y(w.columnPartner(i), len(d.story.Steps))
		g.swing = 0
		return g
	}
	return d.plain(i)
}

// foldOrLay draws a table and reports true if it should be folded. Otherwise it only lays out the word that the table spells.
// If letter is not nil, the table's letters take the keys that the proof's own have, so that they carry over between chapters.
func (d *drawing) foldOrLay(t *story.Table, letter func(int) glyph) (folded bool) {
	d.Foldable = true
	d.lay(plan{letters: t.Sketch().Word(), rows: 1, above: true, below: true, bars: true})
	if !d.wantsFolding(t) {
		return false
	}
	d.wholeTable(t)
	w := fourPartWord{squares: len(t.Squares)}
	for n, it := range d.Scene {
		if letter == nil || it.Key.Role != roleCell {
			continue
		}
		i := w.corners(int(it.Key.Index / 4))[it.Key.Index%4] // This undoes cellKey.
		d.Scene[n].Key = key(roleLetter, i)
		if i >= w.half() {
			d.Scene[n].Key = letter(i).key
		}
	}
	return true
}

// fourParts shows g_a g_b⁻¹ g_c g_d⁻¹ or its table, and may bring out one square. With a nil letter, it takes the table's letters.
func (d *drawing) fourParts(t *story.Table, letter func(int) glyph) {
	if d.foldOrLay(t, letter) {
		return
	}
	w := fourPartWord{squares: len(t.Squares)}
	if letter == nil {
		letter = func(i int) glyph {
			g := d.plain(i)
			line, k := i/w.squares, w.squareAt(i)
			if _, known := t.Letter(line, k); !known {
				g = blank(false)
			}
			g.key = cellKey(line, k)
			return g
		}
	}
	lit := d.litSquare(t)
	d.fourPartArcs(w, lit)
	d.fourBars(w.squares)
	name := of("$g =$")
	if t.SpellsAnother {
		name = nil
	}
	d.wordRow(name, func(i int) glyph {
		g := letter(i)
		g.lit = w.squareAt(i) == lit
		g.dim = g.dim || lit != story.None && !g.lit
		return g
	})
	d.spotSquares(w)
}

// fourPartArcs joins the corners of each square, and brings out the lit one unless that is story.None.
func (d *drawing) fourPartArcs(w fourPartWord, lit int) {
	lookOf := func(leg tour.Leg) look {
		if lit == story.None {
			return normal
		} else if w.squareAt(leg.Left) == lit {
			return bold
		}
		return faint
	}
	d.arcs(d.family(roleWide, axis.Columns, w.columnPartner), lookOf)
	d.arcs(d.family(roleLower, axis.Rows, w.rowPartner), lookOf)
}

// spotSquares lets each letter of a four-part word stand for its square when it is pointed at.
func (d *drawing) spotSquares(w fourPartWord) {
	for _, spot := range d.Spots {
		d.SquareSpots = append(d.SquareSpots, SquareSpot{spot.Rect, w.squareAt(spot.Position)})
	}
}

func partNames() [4]typeset.Text {
	return [4]typeset.Text{of("$g_a$"), of("$g_b^{-1}$"), of("$g_c$"), of("$g_d^{-1}$")}
}

func (d *drawing) fourBars(n int) {
	names := partNames()
	d.parts(part{names[0], n}, part{names[1], 2 * n}, part{names[2], 3 * n}, part{names[3], 4 * n})
}

// cancellation shows that all after the word's own letters cancels. Two things
// were added. The padding, if x has any, mirrors the word, and cancels along the
// mirror images of its arcs by f. Then comes y, which cancels along x's upper arcs.
func (d *drawing) cancellation(t *story.Table) {
	own := len(d.story.Problem.Word)
	w := d.proofWord()
	if d.foldOrLay(t, d.resultLetter) {
		return
	}
	partner := func(i int) int {
		if i < w.half() {
			return d.paddingPartner(i)
		}
		return w.columnPartner(d.story.P(w.columnPartner(i)))
	}
	d.wordRow(of("$g =$"), func(i int) glyph {
		if i < own {
			return d.plain(i)
		} else if d.beat.Move == story.Vanish {
			return glyph{}
		}
		g := d.resultLetter(i)
		g.exit = (d.Ruler.X(partner(i)) - d.Ruler.X(i)) / 2 // The two meet as they cancel.
		return g
	})
	if d.beat.Move == story.Vanish {
		d.parts(part{of("$g$"), own})
		return
	}
	d.parts(part{of("$g$"), own}, part{of("added"), w.length()})
	d.arcs(d.family(roleGrey, axis.Rows, partner), all(normal))
}
