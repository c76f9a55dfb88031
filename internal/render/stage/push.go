package stage

import (
	"meander/internal/proof/byhand"
	"meander/internal/proof/tour"
)

// lowestShared is the height of the lowest stage that has room for a word over its table.
const lowestShared = 190

// pushed shows a word after some pushes, over its table if there is one.
func (d *drawing) pushed(word Pushed) {
	t := word.Table
	if t == nil {
		d.pushedWord(word, plan{})
		return
	}
	d.Foldable = !t.SpellsAnother
	if d.Foldable && d.Fold == Unfolded {
		d.fourParts(t, nil)
		return
	}
	p := d.tablePlan(t)
	if d.Size.Y < lowestShared {
		d.wholeTable(t, cellKey)
		return
	}
	p.shared = true
	if len(t.Squares) == len(word.Run.Word) {
		p.letters = word.Run.Word
	}
	p.largestEm = min(p.largestEm, d.Size.Y/13.5)
	d.lay(p)
	tableHeight := 4*d.rowPitch + 12
	wordHeight := min(d.Size.Y-tableHeight, 300)
	top := (d.Size.Y - tableHeight - wordHeight) / 2
	if d.Focus.Square != nil {
		d.Focus.Positions = []int{*d.Focus.Square}
	}
	wordPlan := plan{shared: true, largestEm: p.largestEm}
	if len(t.Squares) == len(word.Run.Word) { // each square stands under its letter
		wordPlan.margins = p.margins
	}
	d.inBand(top+4, wordHeight-4, func() { d.pushedWord(word, wordPlan) })
	d.inBand(top+wordHeight, tableHeight, func() {
		d.lay(p)
		d.table(t, cellKey)
	})
}

// pushedWord draws the word with its arcs, which are as they were. What now cancels fades.
func (d *drawing) pushedWord(word Pushed, p plan) {
	r := word.Run
	p.letters = r.Word
	p.curve = r.Curve
	p.rows = 1
	p.above, p.below = true, true
	d.lay(p)
	for _, f := range []family{d.upper(r.Upper), d.lower(r.Lower)} {
		d.arcs(f, func(left, right int) look {
			if d.Focus.Leg == nil {
				return normal
			} else if *d.Focus.Leg == (tour.Leg{By: f.by, Left: left, Right: right}) {
				return bold
			}
			return faint
		})
	}
	d.numbers()
	name := of("$g$")
	cancels := r.Word.Pairing()
	if r.Before != nil {
		name = of("%", byhand.WordAfter(len(r.Rounds())))
	}
	if word.Name != nil {
		name = word.Name
	}
	d.row(0, name, roleLetter, func(i int) glyph {
		g := d.plain(i)
		g.spent = cancels[i] >= 0
		if r.Before != nil && r.Before.Word[i] != r.Word[i] {
			g.shade = d.Theme.Lit.Mix(d.Theme.Paper, 0.4)
		}
		return g
	})
}
