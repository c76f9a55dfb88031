package exercise_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"meander/core"
	"meander/core/notation"
	"meander/internal/lesson/exercise"
	"meander/internal/proof/story"
	"meander/internal/testing/gen"
)

func set(t *testing.T, kind exercise.Kind, p core.Problem) (*exercise.Exercise, error) {
	s, err := story.New(p)
	if err != nil {
		t.Fatal(err)
	}
	return exercise.New(kind, s)
}

func TestThePairingHintGoesOnFromTheArcsDrawn(t *testing.T) {
	for _, c := range []struct {
		text  string
		drawn [][2]int
		want  string
	}{
		{"f: a b | c d\nh: a c | b d\nword: (a b^-1 d c^-1)^2", [][2]int{{1, 2}, {5, 6}, {4, 7}}, "Letters 3 and 8 "},
		{"f: a b | c d\nh: a c | b d\nword: a c a^-1 a c^-1 b^-1 c d^-1", [][2]int{{1, 3}}, "The arc from letter 1 to 3 leaves letter 2"},
	} {
		doc, _ := notation.Parse(c.text, notation.PageLimits())
		e, _ := set(t, exercise.Pair, doc.Problem)
		arcs := e.NoArcs()
		for _, arc := range c.drawn {
			if fault := e.Join(arcs, arc[0]-1, arc[1]-1); fault != nil {
				t.Fatal(fault)
			}
		}
		if got := e.PairHint(arcs).String(); !strings.HasPrefix(got, c.want) {
			t.Error(got)
		}
	}
}

// Each problem is a tour of 24 letters on a 12×12 board, with six of its elements out of place.
func TestAHardRepairCannotBeSolvedByFillingOneCell(t *testing.T) {
	r := rand.New(rand.NewPCG(30, 1))
	for range 20 {
		var cells [][2]int
		var word core.Word
		for i := range 24 {
			cells = append(cells, [2]int{i / 2, (i + 1) / 2 % 12})
			word = append(word, core.Letter{Element: core.Element(i), Sign: int8(1 - 2*(i%2))})
		}
		for _, k := range r.Perm(12)[:6] {
			cells[2*k] = [2]int{(k + 1 + r.IntN(11)) % 12, (k + 1 + r.IntN(11)) % 12}
		}
		p := gen.FromCells(cells)
		p.Word = word
		e, err := set(t, exercise.Repair, p)
		if err != nil {
			t.Fatal(err)
		}
		if result, _ := core.Rewrite(e.Repaired); result.Verdict == core.NotInKernels || len(e.Moved) > 14 {
			t.Fatalf("%d drags give %s", len(e.Moved), result.Verdict)
		}
	}
}
