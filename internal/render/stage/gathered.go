package stage

import (
	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// Gathered is a table of two squares over its word, from which the squares are gathered and dropped out.
type Gathered struct {
	Squares core.Quadruple
	Phase   Phase
}

// A Phase says how far that has gone.
type Phase int

// The phases, in order.
const (
	Apart    Phase = iota // the word is as the table spells it
	Swapped               // the second square's corners stand together
	OneLeft               // the second square has dropped out
	NoneLeft              // so has the first
)

// Square returns the index of the square that is about to drop out, or story.None.
func (p Phase) Square() int {
	switch p {
	case Swapped:
		return 1
	case OneLeft:
		return 0
	}
	return story.None
}

// positionsAt lists, for each phase, where the letters that are left stood in the table's word.
var positionsAt = [...][]int{
	Apart:    {0, 1, 2, 3, 4, 5, 6, 7},
	Swapped:  {0, 3, 4, 1, 2, 5, 6, 7},
	OneLeft:  {0, 3, 4, 7},
	NoneLeft: nil,
}

// Table returns the table, in which the squares that have dropped out are faded.
func (g Gathered) Table() *story.Table {
	t := story.NewTable(g.Squares)
	t.Lit = g.Phase.Square()
	t.Filler = []bool{g.Phase >= NoneLeft, g.Phase >= OneLeft}
	return t
}

func (g Gathered) draw(d *drawing) {
	t := g.Table()
	p := d.tablePlan(t)
	p.largestEm = min(p.largestEm, d.Size.Y/14)
	p.shared = true
	tableHeight := 4*max(18, tableLeading*p.largestEm) + 14
	wordHeight := min(d.Size.Y-tableHeight, 150)
	top := (d.Size.Y - tableHeight - wordHeight) / 2
	d.inBand(top, tableHeight, func() {
		d.lay(p)
		d.table(t, cellKey)
	})
	d.inBand(top+tableHeight, wordHeight, func() { d.gatheredWord(g) })
}

// gatheredWord keys each letter by its first position, so that a change of phase moves it.
func (d *drawing) gatheredWord(g Gathered) {
	em := min(30, d.Size.Y/4.4)
	if g.Phase == NoneLeft {
		d.add(roleSpelt, 0, label(of("$1$"), baseline(d.Size.Mul(0.5), em), em, 0.5, d.Theme.Ink))
		return
	}
	positions := positionsAt[g.Phase]
	whole := g.Squares.Word()
	var word core.Word
	for _, i := range positions {
		word = append(word, whole[i])
	}
	d.lay(plan{letters: word, rows: 1, shared: true, largestEm: em})
	d.letterRow(0, roleFooter, func(i int) glyph {
		letter := glyph{span: d.s.Letter(word[i]), key: scene.Key{Role: roleFooter, Index: int32(positions[i])}}
		if g.Phase == Swapped && (i == 3 || i == 4) { // These pass over the other pair.
			letter.swing = -1.2 * em
		}
		return letter
	})
	switch ink := d.Theme.Ink; g.Phase {
	case Apart:
		d.bracket(0, 1, 2, d.top, -1, of("cancels by rows"), d.Theme.Toned(axis.Rows.Tone(), ink))
		d.bracket(1, 3, 4, d.bottom, 1, of("cancels by columns"), d.Theme.Toned(axis.Columns.Tone(), ink))
	case Swapped:
		d.bracket(2, 3, 6, d.bottom, 1, of("the second square"), ink)
	case OneLeft:
		d.bracket(3, 0, 3, d.bottom, 1, of("the first square"), ink)
	}
}

// bracket marks a run of letters with a line at some height. Its name goes under the line if side is 1, and over it if side is −1.
func (d *drawing) bracket(index, first, last int, y, side float64, name typeset.Text, colour scene.Color) {
	left := d.Ruler.X(first) - d.half().X
	right := d.Ruler.X(last) + d.half().X
	em := scene.Clamp(0.65*d.Ruler.Em, 14, 19)
	d.add(roleBar, index, scene.Item{Shape: scene.Line, Layer: layerArc, At: scene.Pt(left, y), Size: scene.Pt(right-left, 0), Stroke: colour, Weight: d.weight})
	d.add(roleBarLabel, index, label(name, baseline(scene.Pt((left+right)/2, y+side*0.8*em), em), em, 0.5, colour))
}
