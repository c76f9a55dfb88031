package editor

import (
	"slices"

	"meander/core"
)

// Squares returns a quadruple for the problem's word: the one that the word
// spells letter by letter if there is one, and otherwise the algorithm's.
// So a word built from squares gives those squares back.
func Squares(p core.Problem, r *core.Result) (core.Quadruple, bool) {
	w, n := p.Word, len(p.Word)/4
	q := make(core.Quadruple, n)
	for k := range q {
		q[k] = core.Square{A: w[k].Element, B: w[2*n-1-k].Element, C: w[2*n+k].Element, D: w[4*n-1-k].Element, Sign: w[k].Sign}
	}
	if slices.Equal(q.Word(), w) && core.Check(p, q) == nil {
		return q, true
	}
	return r.Squares, r.Verdict == core.Symmetric
}

// NextCorners lists the elements that can follow the corners picked so far,
// in the order a, b, c, d, and still end in a square.
func NextCorners(p core.Problem, g *core.Grid, picked []core.Element) []core.Element {
	switch len(picked) {
	case 0:
		return slices.Concat(p.F...)
	case 1:
		return p.F[g.Row(picked[0])]
	case 2:
		return slices.DeleteFunc(slices.Clone(p.H[g.Column(picked[1])]), func(c core.Element) bool {
			return g.Cell(g.Row(c), g.Column(picked[0])) == nil
		})
	}
	return g.Cell(g.Row(picked[2]), g.Column(picked[0]))
}
