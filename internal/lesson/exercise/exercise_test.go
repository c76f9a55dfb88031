package exercise_test

import (
	"fmt"
	"hash/crc32"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"meander/core"
	"meander/core/notation"
	"meander/internal/lesson/exercise"
	"meander/internal/proof/examples"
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
		arcs := e.Unanswered().Arcs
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

func example(t *testing.T, kind exercise.Kind, name string) *exercise.Exercise {
	named, _ := examples.Named(name)
	e, err := set(t, kind, named.Problem)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func TestTheAnswerToDecideAgreesWithItsEvidence(t *testing.T) {
	for name, symmetric := range map[string]bool{"square": true, "hexagon": false} {
		e := example(t, exercise.Decide, name)
		answer, picture := e.Answer().String(), e.Answered().Picture()
		if strings.HasPrefix(answer, "It is symmetric") != symmetric || (picture.Table != nil) != symmetric || picture.Reason == symmetric {
			t.Errorf("%s: %s", name, answer)
		}
	}
}

func TestATableTakesOnlyTheCornersOfSquares(t *testing.T) {
	e := example(t, exercise.Table, "square")
	judge, a := e.Gestures().(exercise.FillBlanks), e.Unanswered()
	square := e.Filled[0]
	for i, c := range []struct {
		chosen core.Element
		fault  string
		want   exercise.Standing
	}{
		{square.A, "must share a column", exercise.Unfinished},
		{square.C, "", exercise.Unfinished},
		{square.A, "must share a row", exercise.Unfinished},
		{square.D, "", exercise.Right},
	} {
		fault := judge.Fill(&a, c.chosen).String()
		if _, got := judge.Assess(a); got != c.want || (fault == "") != (c.fault == "") || !strings.Contains(fault, c.fault) {
			t.Errorf("choice %d: %q, standing %d", i+1, fault, got)
		}
	}
	if judge.Revisit(&a, 0); !a.Equal(e.Unanswered()) {
		t.Error("the square was not cleared")
	}
}

// Links name a run of practice by its seed, so this sum must never change.
func TestPracticeSeedsKeepTheirExercises(t *testing.T) {
	sum := crc32.NewIEEE()
	for seed := range uint32(20) {
		for _, task := range slices.Concat(exercise.Practice(seed), exercise.RisingPractice(seed)) {
			p := task.Problem
			_, _ = fmt.Fprintln(sum, task.Kind, task.Push, p.Names, p.F, p.H, p.Word)
			if _, err := set(t, task.Kind, p); task.Push == "" && err != nil {
				t.Errorf("seed %d: %v", seed, err)
			}
		}
	}
	if got := sum.Sum32(); got != 0xe855eabc {
		t.Errorf("the sum is %#x", got)
	}
}

func TestARepairAsksForTheFewestDrags(t *testing.T) {
	for text, want := range map[string]int{
		"f: a | b | c d\nh: a d | b c\nword: a b^-1 c d^-1":                                         1,
		"f: a | b | c d | p | q | r s\nh: a d | b c | p s | q r\nword: a b^-1 c d^-1 p q^-1 r s^-1": 2,
	} {
		doc, _ := notation.Parse(text, notation.PageLimits())
		e, err := set(t, exercise.Repair, doc.Problem)
		if err != nil || len(e.Moved) != want || !story.Must(e.Repaired).InKernels() {
			t.Errorf("%s: the repair moves %v, and should move %d: %v", text, e.Moved, want, err)
		}
	}
}
