package stage

import "meander/internal/proof/tour"

// pushed shows a word after some pushes. The arcs are as they were, and what now cancels fades.
func (d *drawing) pushed(r *tour.Run) {
	d.lay(plan{letters: r.Word, curve: r.Curve, rows: 1, above: true, below: true})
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
		name = of("$g′$")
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
