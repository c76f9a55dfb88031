package story_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"meander/core"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/testing/gen"
)

// checkSquares works from the definition, on the corners that are not blank.
func checkSquares(t *rapid.T, p core.Problem, q core.Quadruple) {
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

func tellDrawn(t *rapid.T, word func(*rapid.T, core.Problem) core.Word) *story.Story {
	p := gen.Board(t, rapid.Bool().Draw(t, "holes"))
	p.Word = word(t, p)
	s, err := story.New(p)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestLoopsFillInTheResultsTable(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		s := tellDrawn(t, gen.KernelWord)
		if len(s.Problem.Word) == 0 {
			return
		}
		before := s.TableAt(s.End(story.Goal)).Squares
		if slices.ContainsFunc(before, func(q core.Square) bool { return q.C != story.None || q.D != story.None }) {
			t.Fatal("the goal's lower lines are not blank")
		}
		for index, step := range s.Steps {
			table := s.TableAt(story.Step{Chapter: story.Loops, K: index + 1})
			checkSquares(t, s.Problem, table.Squares)
			for k, square := range table.Squares {
				for line, old := range story.Corners(before[k]) {
					if old != story.None && old != story.Corners(square)[line] {
						t.Fatal("a corner was rubbed out")
					}
				}
			}
			lit := story.Corners(table.Squares[table.Lit])
			if (step.Kind == core.Replace || step.Kind == core.Keep) && slices.Contains(lit[:], story.None) {
				t.Fatal("TestPair has not completed its square")
			}
			before = table.Squares
		}
		if s.Stuck == nil && (!slices.Equal(before, s.Squares) || core.Check(s.Problem, before) != nil) {
			t.Fatal("the finished table is not the result")
		}
	})
}

func TestThePapersTableAtTheKeyStep(t *testing.T) {
	e, _ := examples.Named("paper")
	s, _ := story.New(e.Problem)
	key, _ := s.KeyStep()
	table := s.TableAt(key)
	for k, want := range map[int]string{0: "Square 1: a1 b1 a7 blank", 5: "Square 6: a6^-1 b6^-1 b7^-1 z^-1"} {
		if got := s.SquareName(table, k).String(); got != want || table.Lit != 5 {
			t.Errorf("got %q, want %q; %d is lit", got, want, table.Lit)
		}
	}
}
