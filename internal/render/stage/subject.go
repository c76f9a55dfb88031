package stage

import (
	"cmp"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// A Subject is what the stage shows in place of a step, such as a table or a word after some pushes.
type Subject interface {
	draw(*drawing)
}

// Reason is the evidence that the story's word is not symmetric.
type Reason struct{}

func (Reason) draw(d *drawing) {
	d.beat = d.story.Beat(story.Opening)
	switch s := d.story; s.Decision.Verdict {
	case core.NotInKernels:
		Paired{Arcs: byhand.OwnArcs(s), Images: [2]bool{!s.Cancels(axis.Rows), !s.Cancels(axis.Columns)}}.draw(d)
	case core.NotSymmetric:
		d.reasonAtAGlance()
	default:
		d.overview()
	}
}

// Table is a table of squares alone.
type Table struct{ Table *story.Table }

func (t Table) draw(d *drawing) {
	d.Fold = cmp.Or(d.Fold, Folded)
	d.fourParts(t.Table, nil)
}

// Drawn is the story's word with only the arcs that a reader has drawn in an exercise, which may be none.
type Drawn struct{ Arcs byhand.Arcs }

func (a Drawn) draw(d *drawing) {
	d.lay(plan{letters: d.story.Problem.Word, rows: 1, above: true, below: true})
	for _, f := range []family{d.upper(a.Arcs[axis.Columns]), d.lower(a.Arcs[axis.Rows])} {
		if slices.Max(a.Arcs[f.by]) != story.None { // A side with no arcs needs no legend.
			d.arcs(f, all(normal))
		}
	}
	d.Numbered = true
	d.wordRow(of("$g$"), d.plain)
}

// Filled is x over a y that a student is filling in.
type Filled struct {
	Y  []core.Element // by position, with story.None for a blank
	At int            // the position that is filled next
}

func (f Filled) draw(d *drawing) {
	s := d.story
	d.beat = s.Beat(s.End(story.Copy))
	d.lay(plan{letters: s.X, rows: 2, above: true, below: true})
	d.numbers()
	d.ruled(func(i int) core.Element { return f.Y[i] }, all(normal))
	d.row(0, of("$x$"), roleLetter, d.plain)
	d.row(1, of("$y$"), roleY, func(i int) (g glyph) {
		if f.Y[i] == story.None {
			g = blank(false)
			g.guess = true
			g.letter = &s.X[i]
			g.key = key(roleBlank, i)
		} else {
			g = d.letter(core.Letter{Element: f.Y[i], Sign: -s.X[i].Sign})
			g.key = key(roleY, 2*i)
			g.alarmed = s.Grid.Column(f.Y[i]) != s.Grid.Column(s.X[i].Element)
		}
		g.lit = i == f.At
		return g
	})
}

// Walked is the story's word partway through a walk along its curve, over the places where its letters have landed.
type Walked struct {
	Legs     []tour.Leg           // the legs walked so far
	Landings map[int]core.Element // by position
}

func (w Walked) draw(d *drawing) {
	m := d.story.Overview
	asked := d.Focus.Leg
	d.lay(plan{letters: m.Word, curve: m.Curve, rows: 2, above: true, below: true, shared: true})
	d.bothSides(m.Upper, m.Lower, func(leg tour.Leg) look {
		switch {
		case asked != nil && *asked == leg:
			return bold
		case slices.Contains(w.Legs, leg):
			return normal
		}
		return faint
	})
	d.wordRow(of("$g$"), d.plain)
	d.row(1, of("$g′$"), roleY, func(i int) glyph {
		if e, ok := w.Landings[i]; ok {
			return glyph{span: d.story.Letter(core.Letter{Element: e, Sign: m.Word[i].Sign})}
		}
		g := blank(true)
		g.lit = asked != nil && (asked.Left == i || asked.Right == i)
		g.dim = !g.lit
		return g
	})
}

// Pushed is a word after some pushes.
type Pushed struct {
	Run   *tour.Run
	Table *story.Table // the table to draw under the word, or nil
	Name  typeset.Text // the word's name, or nil for g with a prime for each round
}

func (p Pushed) draw(d *drawing) {
	t := p.Table
	d.Foldable = t != nil && !t.SpellsAnother
	switch {
	case t == nil:
		p.drawWord(d, plan{})
	case d.Foldable && d.Fold == Unfolded:
		d.fourParts(t, nil)
	case d.Size.Y < lowestShared:
		d.wholeTable(t)
	default:
		p.drawOverTable(d)
	}
}

func (p Pushed) drawOverTable(d *drawing) {
	table := d.tablePlan(p.Table)
	table.shared = true
	table.largestEm = min(table.largestEm, d.Size.Y/13.5)
	word := plan{shared: true, largestEm: table.largestEm}
	if len(p.Table.Squares) == len(p.Run.Word) { // Each square stands under its letter.
		table.letters = p.Run.Word
		word.margins = table.margins
	}
	d.lay(table)
	tableHeight := 4*d.rowPitch + 12
	top, wordHeight := d.share(tableHeight, 300)
	if d.Focus.Square != nil {
		d.Focus.Positions = []int{*d.Focus.Square}
	}
	d.inBand(top+4, wordHeight-4, func() { p.drawWord(d, word) })
	d.inBand(top+wordHeight, tableHeight, func() { d.table(p.Table, table) })
}

// drawWord draws the word with its arcs, which no push changes. Letters that now cancel are faded.
func (p Pushed) drawWord(d *drawing, base plan) {
	r := p.Run
	base.letters = r.Word
	base.curve = r.Curve
	base.rows = 1
	base.above, base.below = true, true
	d.lay(base)
	d.bothSides(r.Upper, r.Lower, func(leg tour.Leg) look {
		if d.Focus.Leg == nil {
			return normal
		} else if *d.Focus.Leg == leg {
			return bold
		}
		return faint
	})
	name := of("$g$")
	if p.Name != nil {
		name = p.Name
	} else if r.Before != nil {
		name = of("%", byhand.WordAfter(len(r.Rounds())))
	}
	cancels := r.Word.Pairing()
	d.wordRow(name, func(i int) glyph {
		g := d.plain(i)
		g.spent = cancels[i] >= 0
		g.changed = r.Before != nil && r.Before.Word[i] != r.Word[i]
		return g
	})
}

// Gathered is a table of two squares over its word, from which the squares are gathered and dropped out.
type Gathered struct {
	Squares core.Quadruple
	Phase   Phase
}

// A Phase says how far the gathering has gone.
type Phase int

const (
	Apart    Phase = iota // the word is as the table spells it
	Swapped               // the second square's corners stand together
	OneLeft               // the second square has dropped out
	NoneLeft              // the first has dropped out too
)

// Square returns the index of the square that is about to drop out, or story.None.
func (p Phase) Square() int {
	return [...]int{Apart: story.None, Swapped: 1, OneLeft: 0, NoneLeft: story.None}[p]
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
	tableHeight := linesHeight(p.largestEm) + 14
	top, wordHeight := d.share(tableHeight, 150)
	d.inBand(top, tableHeight, func() { d.table(t, p) })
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
		letter := glyph{span: d.story.Letter(word[i]), key: key(roleFooter, positions[i])}
		if g.Phase == Swapped && (i == 3 || i == 4) { // These pass over the other pair.
			letter.swing = -1.2 * em
		}
		return letter
	})
	switch ink := d.Theme.Ink; g.Phase {
	case Apart:
		d.bracket(0, 1, 2, d.top, -1, of("cancels by rows"), d.Theme.F)
		d.bracket(1, 3, 4, d.bottom, 1, of("cancels by columns"), d.Theme.H)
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
	d.add(roleBar, index, segment(layerArc, scene.Pt(left, y), scene.Pt(right-left, 0), colour, d.weight))
	d.add(roleBarLabel, index, label(name, baseline(scene.Pt((left+right)/2, y+side*0.8*em), em), em, 0.5, colour))
}
