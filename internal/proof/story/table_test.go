package story_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"meander/core"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/testing/gen"
	"meander/internal/testing/stories"
)

func TestLoopsFillInTheResultsTable(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		s := stories.Draw(t, gen.KernelWord)
		if len(s.Problem.Word) == 0 {
			return
		}
		before := s.TableAt(s.End(story.Goal)).Squares
		if slices.ContainsFunc(before, func(q core.Square) bool { return q.C != story.None || q.D != story.None }) {
			t.Fatal("the goal's lower lines are not blank")
		}
		for index, step := range s.Steps {
			table := s.TableAt(story.Step{Chapter: story.Loops, K: index + 1})
			stories.CheckSquares(t, s.Problem, table.Squares)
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
