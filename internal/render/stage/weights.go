package stage

import (
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/render/scene"
)

// weights adds up the weights along the word.
func (d *drawing) weights() {
	s, w := d.s, d.s.Problem.Word
	d.lay(plan{letters: w, rows: 3, above: true, below: true})
	d.arcs(d.upper(s.WordByH), all(normal))
	d.arcs(d.lower(s.PairF), all(normal))
	d.numbers()
	d.row(0, of("$g$"), roleLetter, d.plain)
	reached := len(w) - 1
	if d.b.Move == story.Weigh {
		reached = s.Weighted[d.b.Index]
	}
	d.row(1, of("weight"), roleWeight, func(i int) glyph {
		weight := s.Weights.Sum(w[i : i+1])
		if weight.Sign() == 0 {
			return glyph{span: typeset.Name("0"), dim: true}
		}
		g := glyph{span: typeset.Name(weight.String())}
		if i <= reached {
			g.shade = d.Theme.Lit
		}
		return g
	})
	sum := s.Weights.Sum(w[:d.first])
	d.row(2, of("sum"), roleSum, func(i int) (g glyph) {
		if sum.Add(sum, s.Weights.Sum(w[i:i+1])); i <= reached {
			g = glyph{span: typeset.Name(sum.String()), dim: i < reached, route: []scene.Point{d.cell(1, i)}}
		}
		if i == reached && d.b.Move != story.Weigh {
			g.shade = d.alarm()
		}
		return g
	})
}
