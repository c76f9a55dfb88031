package story_test

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"meander/core"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/testing/gen"
)

func tell(t interface{ Fatal(...any) }, p core.Problem) *story.Story {
	s, err := story.New(p)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func paper(t *testing.T) *story.Story {
	e, _ := examples.Named("paper")
	return tell(t, e.Problem)
}

// Links name steps by number, so these must not change.
func TestThePapersSteps(t *testing.T) {
	s := paper(t)
	var lengths []int
	for c := range story.Chapters {
		lengths = append(lengths, s.Len(c))
	}
	if want := []int{1, 3, 1, 9, 2, 2, 9, 1, 9, 15, 11}; !slices.Equal(lengths, want) {
		t.Errorf("got %v, want %v", lengths, want)
	}
	for name, want := range map[string]string{
		"kernel-h.2": "a2 and a3^-1 are both in column h4.",
		"loops.2":    "From 7 to 8: y8 = b7 is in the curve’s row already, so we keep it. Both x’s are in that row too, so this rectangle is flat.",
		"loops.4":    "From 9 to 6: y6 was a1, in the wrong row. The fourth corner of a6, b6 and b7 is z, so y6 := z.",
		"loops.5":    "From 6 to 1: y1 was a1, and now y1 := z, like y6.",
		"loops.8":    "From 2 to 13: y13 was b5, in the wrong row. The rectangle is flat: x13 = b2 is in the curve’s row itself, so y13 := b2 (the paper calls this corner z′).",
	} {
		if step, err := find(s, name); err != nil || s.Caption(step).String() != want {
			t.Errorf("%s: %s, %v", name, s.Caption(step), err)
		}
	}
}

func find(s *story.Story, name string) (story.Step, error) {
	step, err := story.ParseStep(name)
	return s.SearchTo(step), err
}

func TestOnlySearchToRunsTheSearch(t *testing.T) {
	s := paper(t)
	step, err := story.ParseStep("shortest")
	if err != nil {
		t.Fatal(err)
	}
	s.Clamp(step)
	s.SearchTo(s.End(story.Result))
	if !s.Searching() {
		t.Fatal("the search ran before its steps were asked for")
	}
	if got := s.SearchTo(step); s.Searching() || got.K != len(s.Short())+1 {
		t.Errorf("got %v, with %d squares found", got, len(s.Short()))
	}
}

func TestParseStep(t *testing.T) {
	s := paper(t)
	for name, want := range map[string]string{"loops": "loops", "Loops.3": "loops.3", "loops.0": "loops.1", "loops.99999999999": "loops", "pair.2": "pair"} {
		if step, err := find(s, name); err != nil || s.Name(step) != want {
			t.Errorf("%s: %v, %v", name, step, err)
		}
	}
	for _, name := range []string{"", "proof", "loops.x", "loops.-1"} {
		if _, err := find(s, name); err == nil {
			t.Errorf("accepted %q", name)
		}
	}
}

func TestEveryStepHasACaptionAndRunsBackwards(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		p := gen.Rings(t)
		p.Word = append(gen.Tangle(t, p), gen.Word(t, p, rapid.SampledFrom([]int{0, 0, 2}).Draw(t, "stray"))...)
		s := tell(t, p)
		for step := story.Opening; s.Next(step) != step; step = s.Next(step) {
			next, stride := s.Next(step), s.Stride(step)
			caption := s.Caption(next).String()
			if found, _ := find(s, s.Name(next)); found != next || s.Previous(next) != step || stride.Chapter != next.Chapter || stride.K < next.K {
				t.Fatal(step, next, stride)
			}
			if !strings.HasSuffix(caption, ".") {
				t.Fatal(caption)
			}
			s.Spotlight(next)
		}
	})
}

// What the captions say of y, at each step of the loops, must be true of the y that the stage shows.
func TestTheStepsReplayTheAlgorithm(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		p := gen.Board(t, rapid.Bool().Draw(t, "holes"))
		p.Word = gen.KernelWord(t, p)
		p.Choices.Starts = rapid.SliceOfN(rapid.IntRange(0, 12), 0, 2).Draw(t, "starts")
		s := tell(t, p)
		for index, step := range s.Steps {
			row := func(i, index int) int { return s.Grid.Row(s.Y(i, index).Element) }
			j, o := step.J, s.Opposite(step.J)
			holds := map[core.StepKind]bool{
				core.Start:    true,
				core.Reroute:  row(j, index-1) != step.Row && s.Y(j, index).Element == step.Z,
				core.Keep:     row(j, index-1) == step.Row && row(o, index-1) == step.Row,
				core.Replace:  row(j, index-1) != row(o, index-1) && s.Y(o, index).Element == step.Z && row(o, index) == step.Row,
				core.CopyBoth: s.Y(s.P(j), index) == s.Y(j, index).Inverse() && s.Y(s.P(o), index) == s.Y(o, index).Inverse(),
				core.Copy:     s.Y(s.P(o), index) == s.Y(o, index).Inverse(),
				core.Close:    row(j, index-1) == step.Row && row(o, index-1) == step.Row,
				core.Stuck:    s.Stuck != nil && s.Grid.Missing(s.StuckCorner()),
			}
			left := 0
			for i := range s.X {
				if s.Unvisited(i, index) {
					left++
				}
			}
			if !holds[step.Kind] || left != step.Left {
				t.Fatalf("step %d: %+v with %d left", index, step, left)
			}
		}
		for k, q := range s.Squares {
			if s.Y(k, len(s.Steps)).Element != q.D || s.Y(s.Opposite(k), len(s.Steps)).Element != q.C {
				t.Fatal("the last y is not the result")
			}
		}
	})
}

func TestExamplesShowWhatTheyPromise(t *testing.T) {
	want := map[string]string{"first-figure": "g does not cancel by columns.", "hexagon": "g is not symmetric.", "stuck": "g is not symmetric.", "levels": "g is not symmetric.", "projective": "g is not symmetric."}
	curves := map[string]int{"paper": 2, "meander": 4}
	for _, e := range examples.All() {
		s := tell(t, e.Problem)
		if verdict := cmp.Or(want[e.Name], "g is symmetric."); s.Headline().String() != verdict || e.Notice == "" || curves[e.Name] > 0 && curves[e.Name] != len(s.Curves) {
			t.Errorf("%s: %s with %d curves", e.Name, s.Headline(), len(s.Curves))
		}
	}
}

func example(t *testing.T, name string) *story.Story {
	e, _ := examples.Named(name)
	return tell(t, e.Problem)
}

func caption(t *testing.T, s *story.Story, name string) string {
	step, err := find(s, name)
	if err != nil {
		t.Fatal(err)
	}
	return s.Caption(step).String()
}

func TestResultCarriesOnWhereTheMethodSticks(t *testing.T) {
	for _, c := range [][3]string{
		{"hexagon", "result.1", "The letter a counts 1"},
		{"hexagon", "result", "as many a as a^-1. This word has 1 of the one and 0"},
		{"levels", "loops", "the walk stops here"},
		{"levels", "result.1", "The red curve is stuck"},
		{"levels", "result.3", "at another level, so it does not count"},
		{"projective", "result", "add up to a multiple of 2"},
		{"one-level", "result.2", "enough to make it symmetric"},
		{"one-level", "shortest", "It is not proved the shortest"},
		{"square", "shortest", "The proof’s table has 4 squares, and this one, the shortest found, has 1. The word that it spells is g, letter by letter. No fewer will do"},
		{"z6", "shortest", "letter by letter"},
	} {
		if got := caption(t, example(t, c[0]), c[1]); !strings.Contains(got, c[2]) {
			t.Errorf("%s, %s: %s", c[0], c[1], got)
		}
	}
}

func TestShortestClaimsOnlyWhatWasDone(t *testing.T) {
	p := gen.FromCells([][2]int{{0, 0}, {0, 1}, {1, 1}, {1, 0}})
	// A conjugate of one square has so few letters that counting them proves too little.
	p.Word = core.Quadruple{{A: 0, B: 1, C: 2, D: 3, Sign: 1}}.Conjugate(core.Word{{Element: 1, Sign: 1}, {Element: 2, Sign: 1}, {Element: 0, Sign: -1}}).Word().Reduce()
	s := tell(t, p)
	s.FinishSearch()
	if got := caption(t, s, "shortest"); !strings.Contains(got, "tried every way") {
		t.Error(got)
	}

	s = example(t, "one-level")
	s.FinishSearch()
	s.Decision.Squares = nil // as when the construction passes its limits
	if got := caption(t, s, "shortest"); !strings.Contains(got, "built no squares") {
		t.Error(got)
	}
}

func TestTheThreeCornersNamedHaveNoFourth(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		s := tell(t, gen.Board(t, true))
		gap, fails := s.FirstGap()
		g := s.Grid
		if fails == g.Commute() {
			t.Fatal("the hypothesis is misreported")
		}
		if fails && (g.Column(gap.A) != g.Column(gap.B) || g.Row(gap.B) != g.Row(gap.C) || gap.Missing.Row != g.Row(gap.A) ||
			gap.Missing.Column != g.Column(gap.C) || g.Cell(gap.Missing.Row, gap.Missing.Column) != nil) {
			t.Fatal(gap)
		}
	})
}

func TestAShortTalkTakesFewClicks(t *testing.T) {
	s, names := paper(t), []string{}
	for step := story.Opening; s.NextMoment(step) != step; step = s.NextMoment(step) {
		if names = append(names, s.Name(s.NextMoment(step))); s.PreviousMoment(s.NextMoment(step)) != step {
			t.Error("there is no way back to", s.Name(step))
		}
	}
	if got := strings.Join(names, " "); got != "theorem.1 theorem.2 theorem kernel-f pair kernel-h goal copy.1 copy loops.1 loops.4 loops.6 loops result.1 result.2 result" {
		t.Error(got)
	}
}

func TestTheOverviewLeavesLevelsAndHolesToTheEvidence(t *testing.T) {
	for _, e := range examples.All() {
		s := tell(t, e.Problem)
		said := s.Caption(story.Opening).String() + s.Headline().String() + e.Notice
		for _, word := range []string{" hole", "level", "weight", "get by"} {
			if strings.Contains(said, word) || s.Spotlight(story.Opening).Weights != nil {
				t.Errorf("%s: %s", e.Name, said)
			}
		}
	}
}

func TestTheSimplestReasonComesFirst(t *testing.T) {
	for name, want := range map[string]story.Reason{"hexagon": story.ByCounting, "projective": story.ByWeights, "levels": story.ByLevels} {
		s := example(t, name)
		text := s.WhyNotSymmetric().String() + caption(t, s, "result.2") + caption(t, s, "result")
		if s.ReasonAt(story.Opening) != want || strings.Contains(text, "level") != (want == story.ByLevels) || strings.Contains(text, "weight") == (want == story.ByCounting) {
			t.Errorf("%s: %s", name, text)
		}
	}
}

func TestNextPassesOverAChapterWithNothingToDo(t *testing.T) {
	for name, want := range map[string]string{
		"paper":        "theorem kernel-f pair longer kernel-h goal copy loops result",
		"commutator":   "theorem word kernel-f pair kernel-h goal copy loops result",
		"first-figure": "theorem kernel-f pair kernel-h",
	} {
		s := example(t, name)
		var chapters []string
		for step := story.Opening; s.Next(step) != step; step = s.Next(step) {
			chapters = append(chapters, s.Next(step).Chapter.String())
		}
		if got := strings.Join(slices.Compact(chapters), " "); got != want {
			t.Errorf("%s: %s", name, got)
		}
	}
}

// Play has board, row, column, arc, square, table, rule and curve. The other words belong to the lesson.
func TestPlayUsesNoWordOfTheLesson(t *testing.T) {
	foreign := regexp.MustCompile(`\b(trick|legs?|push\w*|land\w*|tours?)\b`)
	for _, e := range examples.All() {
		s := tell(t, e.Problem)
		for step := story.Opening; s.Next(step) != step; step = s.Next(step) {
			words := s.Words(s.Next(step))
			if word := foreign.FindString(words.Caption.String() + words.Argument.Text().String()); word != "" || words.Argument.Source == "" {
				t.Errorf("%s, %s: %q", e.Name, s.Name(s.Next(step)), word)
			}
		}
	}
}

func TestEveryChapterReadsBackFromItsName(t *testing.T) {
	for c := range story.Shortest + 1 {
		if step, err := story.ParseStep(c.String() + ".1"); err != nil || step != (story.Step{Chapter: c, K: 1}) || c.Title() == "" {
			t.Errorf("chapter %d: %v, %v", int(c), step, err)
		}
	}
}

func TestStrideTakesAWholeCurve(t *testing.T) {
	s := paper(t)
	first := s.Stride(s.End(story.Copy))
	if got := s.Name(first) + " " + s.Name(s.Stride(first)); got != "loops.6 loops.14" {
		t.Error(got)
	}
}

func TestPacerWaitsOnlyForWhatIsNew(t *testing.T) {
	s := paper(t)
	var pacer story.Pacer
	step := story.Step{Chapter: story.KernelF, K: 2}
	words := s.Words(step)
	if motion, rest := pacer.Pace(s, step); motion != 750 || rest != story.ReadingTime(words.Caption)+story.ReadingTime(words.Argument.Text()) {
		t.Errorf("a new step takes %v and %v", motion, rest)
	}
	if motion, rest := pacer.Pace(s, s.Next(step)); motion != 450 || rest != 450 {
		t.Errorf("a repeat takes %v and %v", motion, rest)
	}
}
