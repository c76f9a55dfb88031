package stage

import (
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
)

// hasRoomToSpell reports whether the stage has room for a table over its word, with that word's arcs.
// The narrower formats need less height, since their letters are smaller.
func (d *drawing) hasRoomToSpell() bool { return d.Size.Y >= 330 || d.Size.X <= 600 && d.Size.Y >= 300 }

// canSpell reports whether a table's four-part word can stand under it in letters of the least size.
// Evidence always has its word, since the line speaks of it.
func (d *drawing) canSpell(t *story.Table) bool {
	if d.LeastEm == 0 || t.IsEvidence {
		return true
	}
	d.lay(plan{letters: t.Squares.Word(), rows: 1, shared: true, largestEm: d.Size.Y / 16})
	return d.Ruler.Em >= d.LeastEm
}

// speltTable puts the four-part word under its table. A copy of each letter travels from the table to its place.
func (d *drawing) speltTable(t *story.Table, key func(line, k int) scene.Key) {
	p := d.tablePlan(t)
	p.largestEm = min(p.largestEm, max(d.Size.Y/16, min(d.LeastEm, d.Size.Y/14)))
	p.shared = !d.hasRoomToSpell() || d.LeastEm > d.Size.Y/18 // which leaves out the numbers
	tableHeight := 4*max(18, tableLeading*p.largestEm) + 14
	if !p.shared {
		tableHeight += 20
	}
	wordHeight := min(d.Size.Y-tableHeight, 280)
	top := (d.Size.Y - tableHeight - wordHeight) / 2
	var table layout
	var ruler Ruler
	d.inBand(top, tableHeight, func() {
		d.lay(p)
		d.numbers()
		d.table(t, key)
		table, ruler = d.layout, d.Ruler
	})
	w := fourPartWord{squares: len(t.Squares)}
	d.inBand(top+tableHeight, wordHeight, func() {
		letter := func(i int) glyph {
			g := d.plain(i)
			g.late = true
			g.lag = 0.7 * float64(i) / float64(w.length())
			g.route = []scene.Point{{X: ruler.X(w.squareAt(i)), Y: table.firstRow + (float64(i/w.squares)+0.5)*table.rowPitch - tableHeight}}
			return g
		}
		word := plan{letters: t.Squares.Word(), rows: 1, below: true, bars: true, shared: true, largestEm: max(p.largestEm, 16)}
		word.mayStagger = d.LeastEm > 0
		if t.IsEvidence && len(word.letters.Reduce()) < w.length() {
			d.cancelledDown(word, letter)
			return
		}
		word.above = !p.shared
		word.below = !p.shared
		d.lay(word)
		if !p.shared {
			d.arcs(d.family(roleWide, axis.Columns, w.columnPartner), all(normal))
			d.arcs(d.family(roleLower, axis.Rows, w.rowPartner), all(normal))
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
		d.arcs(d.grey(partners(pairing)), all(normal))
		return
	}
	d.row(1, of("$g =$"), roleNormal, func(i int) glyph {
		if pairing[i] != story.None {
			return glyph{}
		}
		g := d.plain(i)
		g.letter = nil
		g.late, g.lag = true, 1
		g.route = []scene.Point{d.cell(0, i)}
		return g
	})
	// The arcs hang from the first row, into the gaps that their letters leave in the second.
	d.roomBelow += d.rowPitch
	d.bottom -= d.rowPitch + 4
	first := len(d.Scene)
	d.late(func() { d.arcs(d.grey(partners(pairing)), all(normal)) })
	for i := range d.Scene[first:] {
		d.Scene[first+i].Lag = 1
	}
}
