package editor

import (
	"slices"

	"meander/core"
	"meander/internal/proof/story"
)

// Pin adds an arc between two positions to the chosen arcs, and drops those that it would cross.
func Pin(chosen []core.Arc, i, j int) []core.Arc {
	arc := core.Arc{Left: min(i, j), Right: max(i, j)}
	return append(slices.DeleteFunc(slices.Clone(chosen), arc.Crosses), arc)
}

// ChooseCorner returns the chosen corners with z at a position.
func ChooseCorner(chosen []core.Corner, position int, z core.Element) []core.Corner {
	others := slices.DeleteFunc(slices.Clone(chosen), func(c core.Corner) bool { return c.Position == position })
	return append(others, core.Corner{Position: position, Element: z})
}

// Fetched returns the position of y that a step of the walk fills from the board, and the elements that would serve.
func Fetched(s *story.Story, b story.Beat) (position int, cell []core.Element) {
	if b.Move != story.Walk {
		return 0, nil
	}
	switch step := s.Steps[b.Index]; step.Kind {
	case core.Replace:
		return s.Opposite(step.J), s.Grid.Cell(step.Row, s.Grid.Column(step.Z))
	case core.Reroute:
		return step.J, s.Grid.Cell(step.Row, s.Grid.Column(step.Z))
	}
	return 0, nil
}

// Squares returns a quadruple for a story's word: one that spells it letter by letter if there is one, and otherwise
// the algorithm's or the decision's. So a word that was built from squares gives those squares back.
func Squares(s *story.Story) (core.Quadruple, bool) {
	if q, ok := core.Spelling(s.Problem); ok {
		return q, true
	}
	if s.Stuck == nil {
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
