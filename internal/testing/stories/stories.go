// Package stories draws random stories for property tests, and checks their tables.
package stories

import (
	"slices"

	"pgregory.net/rapid"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/testing/gen"
)

// Draw tells the story of a word on a random board, which may have missing corners.
func Draw(t *rapid.T, word func(*rapid.T, core.Problem) core.Word) *story.Story {
	p := gen.Board(t, rapid.Bool().Draw(t, "holes"))
	p.Word = word(t, p)
	s, err := story.New(p)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// CheckSquares fails the test unless each entry is a square by Definition 2.8. It ignores blank corners.
func CheckSquares(t *rapid.T, p core.Problem, q core.Quadruple) {
	share := func(fibres core.Fibres, a, b core.Element) bool {
		return a == story.None || b == story.None ||
			slices.ContainsFunc(fibres, func(f []core.Element) bool { return slices.Contains(f, a) && slices.Contains(f, b) })
	}
	for k, s := range q {
		if !share(p.F, s.A, s.B) || !share(p.F, s.C, s.D) || !share(p.H, s.A, s.D) || !share(p.H, s.B, s.C) {
			t.Fatalf("number %d is no square: %v", k+1, s)
		}
	}
}
