package stage

import (
	"meander/internal/proof/story"
	"meander/internal/render/scene"
)

// pair shows Proposition 2.6.
func (d *drawing) pair() {
	s := d.s
	n := len(d.s.X) / 2
	if d.b.Move == story.Shadow {
		d.lay(plan{letters: s.Problem.Word, rows: 2, below: true})
		lower := d.lower(s.PairF)
		d.arcs(lower, all(normal))
		d.numbers()
		d.row(0, of("$g_a$"), roleLetter, d.plain)
		d.row(1, of("$g_b$"), roleLetter, func(i int) glyph {
			g := d.letter(s.X[s.Opposite(i)].Inverse())
			left := min(i, int(s.PairF[i]))
			g.key = scene.Key{Role: roleLetter, Index: int32(s.Opposite(i))}
			g.route = []scene.Point{d.cell(0, left)}
			if left < i {
				g.route = append(g.route, d.along(lower, left, i)...)
			}
			return g
		})
		return
	}
	d.lay(plan{letters: s.X, rows: 1, below: true, bars: true})
	if d.b.Move == story.Nest {
		d.arcs(d.nested(), all(normal))
	} else {
		d.arcs(d.lower(s.PairF), all(faint))
	}
	d.parts(part{of("$g_a$"), n}, part{of("$g_b^{-1}$"), 2 * n})
	name := of("$x$")
	if d.Name != nil {
		name = d.Name
	}
	d.row(0, name, roleLetter, d.plain)
}
