package editor

import (
	"math/rand/v2"
	"slices"
	"testing"

	"meander/core"
	"meander/internal/proof/story"
)

func TestAQuotientJoinsTwoElementsOfOneFibre(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 10 {
		w := quotient(core.Fibres{{0}, {1, 2}, {3}}, random)
		if !slices.Equal(story.ElementsOf(w), []core.Element{1, 2}) || w[0].Sign != 1 || w[1].Sign != -1 {
			t.Fatal(w)
		}
	}
}

func TestANewWordIsReduced(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	p := core.Problem{Names: []string{"a", "b", "c", "d"}, F: core.Fibres{{0, 1}, {2, 3}}, H: core.Fibres{{0, 2}, {1, 3}}}
	for range 50 {
		if w, err := NewWord(p, grid(p), random); err != nil || len(w.Reduce()) != len(w) {
			t.Fatal(w, err)
		}
	}
}
