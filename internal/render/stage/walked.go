package stage

import (
	"slices"

	"meander/core"
	"meander/internal/proof/tour"
	"meander/internal/text/typeset"
)

// Walked is the story's word partway through a walk along its curve, over the places where its letters have landed.
type Walked struct {
	Legs     []tour.Leg           // that the walk has come to
	Landings map[int]core.Element // by position
}

func (w Walked) draw(d *drawing) {
	m := d.s.Overview
	d.lay(plan{letters: m.Word, curve: m.Curve, rows: 2, above: true, below: true, shared: true})
	for _, f := range []family{d.upper(m.Upper), d.lower(m.Lower)} {
		d.arcs(f, func(left, right int) look {
			leg := tour.Leg{By: f.by, Left: left, Right: right}
			switch {
			case d.Focus.Leg != nil && *d.Focus.Leg == leg:
				return bold
			case slices.Contains(w.Legs, leg):
				return normal
			}
			return faint
		})
	}
	d.row(0, of("$g$"), roleLetter, d.plain)
	d.row(1, of("$g′$"), roleY, func(i int) glyph {
		if e, ok := w.Landings[i]; ok {
			return glyph{span: d.s.Letter(core.Letter{Element: e, Sign: m.Word[i].Sign})}
		}
		blank := glyph{span: typeset.Span{Base: "?"}, dim: true, outlined: true}
		if leg := d.Focus.Leg; leg != nil && (leg.Left == i || leg.Right == i) {
			blank.shade = d.Theme.Lit
			blank.dim = false
		}
		return blank
	})
}
