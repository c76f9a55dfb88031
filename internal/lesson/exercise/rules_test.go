package exercise_test

import (
	"math/rand/v2"
	"testing"

	"meander/core"
	"meander/internal/lesson/exercise"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
)

// obeys works from the definition: each upright of x and y is a square, and y is one element along each orange arc.
func obeys(s *story.Story, y []core.Element) bool {
	g := s.Grid
	for i, x := range s.X {
		if g.Column(y[i]) != g.Column(x.Element) || g.Row(y[i]) != g.Row(y[len(y)-1-i]) || y[i] != y[s.PairH[i]] {
			return false
		}
	}
	return true
}

func TestRulesAreJudgedByTheirDefinitionAndHintsLeadToAnAnswer(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 11))
	for _, name := range []string{"square", "nested", "paper", "z6", "choices", "tour"} {
		example, _ := examples.Named(name)
		s := story.Must(example.Problem)
		e, err := exercise.New(exercise.Rules, s)
		if err != nil {
			t.Fatal(name, err)
		}
		judge := e.Gestures().(exercise.FillBlanks)
		seen := map[bool]int{}
		for range 300 {
			a := e.Unanswered()
			for i, x := range s.X {
				column := s.Problem.H[s.Grid.Column(x.Element)]
				a.Y[i] = column[r.IntN(len(column))]
			}
			// Each hint is followed, so the fillings run from random ones to right ones.
			for hints := 0; ; hints++ {
				strayed := a.Clone()
				strayed.Y[r.IntN(len(a.Y))] = core.Element(r.IntN(len(s.Problem.Names)))
				for _, tried := range []exercise.Attempt{a, strayed} {
					_, standing := judge.Assess(tried)
					if seen[obeys(s, tried.Y)]++; (standing == exercise.Right) != obeys(s, tried.Y) {
						t.Fatalf("%s: %v stands at %d", name, tried.Y, standing)
					}
				}
				if obeys(s, a.Y) {
					break
				} else if hints > len(a.Y) {
					t.Fatalf("%s: the hints do not end at %v", name, a.Y)
				}
				followHint(s, judge, &a)
			}
			if table := a.Picture().Table; core.Check(s.Problem, table.Squares) != nil {
				t.Fatalf("%s: %v unfolds into no table", name, a.Y)
			}
		}
		if seen[true] == 0 || seen[false] == 0 {
			t.Errorf("%s: only one verdict came up", name)
		}
	}
}

func followHint(s *story.Story, judge exercise.Judge, a *exercise.Attempt) {
	if hint := judge.Hint(a).String(); hint[:2] == "An" {
		a.Y[a.At] = a.Y[s.P(a.At)]
	} else {
		a.Y[a.At] = s.Grid.Cell(s.Grid.Row(a.Y[s.Opposite(a.At)]), s.Grid.Column(s.X[a.At].Element))[0]
	}
}

func TestAnUnknownKindIsAnError(t *testing.T) {
	example, _ := examples.Named("square")
	if _, err := exercise.New("guess", story.Must(example.Problem)); err == nil {
		t.Error("an unknown kind was set")
	}
}
