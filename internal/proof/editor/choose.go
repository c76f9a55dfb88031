package editor

import (
	"slices"

	"meander/core"
	"meander/internal/proof/story"
)

// Pin returns the chosen arcs with one more, less those that it would cross.
func Pin(chosen []core.Arc, i, j int) []core.Arc {
	arc := core.Arc{Left: min(i, j), Right: max(i, j)}
	return append(slices.DeleteFunc(slices.Clone(chosen), arc.Crosses), arc)
}

// ChooseCorner returns the chosen corners with z at a position.
func ChooseCorner(chosen []core.Corner, position int, z core.Element) []core.Corner {
	others := slices.DeleteFunc(slices.Clone(chosen), func(c core.Corner) bool { return c.Position == position })
	return append(others, core.Corner{Position: position, Element: z})
}

// Fetched returns the position that this step fills from the board, and the elements that would serve.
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
