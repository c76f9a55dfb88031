package editor

import (
	"slices"

	"meander/core"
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
