package editor

import (
	"slices"

	"meander/core"
	"meander/internal/proof/story"
)

// Squares returns a quadruple for a story's word: the one that the word spells
// letter by letter if there is one, and otherwise the algorithm's or the
// decision's. So a word built from squares gives those squares back.
func Squares(s *story.Story) (core.Quadruple, bool) {
	if q, ok := core.Spelling(s.Problem); ok {
		return q, true
	} else if s.Stuck == nil {
		return s.Squares, s.Verdict == core.Symmetric
	}
	return s.Decision.Squares, s.Decision.Squares != nil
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
