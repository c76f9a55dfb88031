package exercise

import (
	"slices"
	"testing"

	"meander/core"
)

func TestLeastBrokenKeepsTheArcsThatAreWhole(t *testing.T) {
	var w core.Word
	for e := range core.Element(6) {
		w = append(w, core.Letter{Element: e, Sign: int8(1 - 2*(e%2))})
	}
	for _, c := range []struct {
		lines placing
		want  []core.Arc
	}{
		{placing{0, 0, 1, 1, 2, 3}, []core.Arc{{Left: 0, Right: 1}, {Left: 2, Right: 3}, {Left: 4, Right: 5}}},
		{placing{0, 1, 2, 3, 1, 0}, []core.Arc{{Left: 0, Right: 5}, {Left: 1, Right: 4}, {Left: 2, Right: 3}}},
	} {
		if got := c.lines.leastBroken(w); !slices.Equal(got, c.want) {
			t.Errorf("%v: %v", c.lines, got)
		}
	}
}
