package app_test

import (
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"

	"meander/core"
	"meander/internal/lesson"
	"meander/internal/lesson/exercise"
	"meander/internal/proof/story"
	"meander/internal/web/app"
	"meander/internal/web/view"
)

func TestTheNumbersOfTheBuiltInLessonKeepTheirSubjects(t *testing.T) {
	for k, subject := range []string{"Cancelling", "Squares", "The theorem", "Curves", "A push", "hypothesis is needed", "The paper’s"} {
		expect(t, look(open(fmt.Sprint("lesson=", k+1))).Title, subject)
	}
}

func TestEveryReleasedLabelOpensItsSubject(t *testing.T) {
	moved := map[string]string{"columns": "by columns", "trick": "not nested", "longer": "not nested", "count": "hypothesis is needed",
		"rows": "by rows", "any": "not nested", "names": "three rules", "testpair": "three rules"}
	released, err := os.ReadFile("../../render/figure/testdata/v1.3/lesson.md")
	if err != nil {
		t.Fatal(err)
	}
	l, err := lesson.Parse(string(released))
	if err != nil {
		t.Fatal(err)
	}
	for _, stop := range l.Stops {
		subject, ok := moved[stop.Label]
		if !ok {
			subject = stop.Title
		}
		expect(t, look(open("lesson="+stop.Label)).Title, subject)
	}
}

func TestStartAgainTakesBackEveryStrayPush(t *testing.T) {
	a := open("lesson=push")
	for _, push := range [][2]string{{"f:1-6", "r"}, {"f:3-4", "t"}} {
		a.Activate(view.Handle{Kind: view.Leg, Name: push[0]})
		a.Activate(chip(push[1]))
	}
	a.Do(look(a).Aside.Lead.Action)
	if look(a).CanUndo {
		t.Error("a push is left")
	}
}

func TestPushesThatAreOnlyToBeReadCannotBeUndone(t *testing.T) {
	a := open("lesson=proof")
	table := func() string { return fmt.Sprint(a.Figure().Content().Table().Squares) }
	before := table()
	if do(a, "undo", ""); look(a).CanUndo || table() != before {
		t.Error("the picture no longer fits the words")
	}
}

// finishes takes a lesson by Show me and Next, and returns how many stops it has.
func finishes(t *testing.T, a *app.App) (stops int) {
	t.Helper()
	for ; a.Stop() > 0; stops++ {
		if do(a, "show-me", ""); !look(a).LessonColumn.Done || look(a).Notice.Bad {
			t.Fatalf("stop %d cannot be finished: %s", a.Stop(), look(a).Notice.Text)
		}
		a.Figure().SVG()
		do(a, "next", "")
	}
	return stops
}

func TestACopyOfTheLessonOrOfTheReleasedOneCanBeFinished(t *testing.T) {
	released, err := os.ReadFile("../../render/figure/testdata/v1.2/lesson.md")
	if err != nil {
		t.Fatal(err)
	}
	longer, err := os.ReadFile("../../render/figure/testdata/v1.3/lesson.md")
	if err != nil {
		t.Fatal(err)
	}
	for file, want := range map[string]int{string(released): 7, string(longer): 22, lesson.Source: len(lesson.BuiltIn().Stops)} {
		a := open("")
		if a.OpenFile("lesson.md", []byte(file)); finishes(t, a) != want {
			t.Errorf("it does not have %d stops", want)
		}
	}
}

func TestTheAuthorsReplyComesOnlyForThePushThatItDescribes(t *testing.T) {
	a := open("lesson=push")
	push := func(leg, onto string) {
		a.Activate(view.Handle{Kind: view.Leg, Name: leg})
		a.Activate(chip(onto))
	}
	if push("f:1-6", "r"); look(a).LessonColumn.Done {
		t.Error("another push was taken for it")
	}
	do(a, "undo", "")
	push("f:2-5", "q")
	expect(t, look(a).LessonColumn.Reply.Text.String(), "t landed on q, and u on r")
}

func TestPracticeRisesAndSaysHowItWent(t *testing.T) {
	firstVerdicts := map[core.Verdict]int{}
	for seed := range 30 {
		var stories []*story.Story
		for _, task := range exercise.RisingPractice(uint32(seed)) {
			stories = append(stories, story.Must(task.Problem))
		}
		one, two, trick, first, second := stories[2], stories[3], stories[4], stories[6], stories[7]
		if !one.IsNested() || one.Overview.Curves != 1 || !two.IsNested() || two.Overview.Curves != 2 || trick.IsNested() ||
			first.Grid.Commute() || second.Grid.Commute() || first.Decision.Verdict == second.Decision.Verdict {
			t.Error("the run is not as promised, with the seed", seed)
		}
		firstVerdicts[first.Decision.Verdict]++
		if stops := finishes(t, open(fmt.Sprint("practice=2.", seed))); stops != 9 {
			t.Error(stops, "stops")
		}
	}
	if len(firstVerdicts) != 2 {
		t.Error("the order of the verdicts can be guessed")
	}

	a := open("practice=2.5&lesson=2")
	do(a, "show-me", "")
	for k, help := range map[string]string{"7": "hint", "8": ""} {
		do(a, "stop", k)
		do(a, help, "")
		do(a, "answer", strconv.FormatBool(a.Story().Decision.Verdict == core.Symmetric))
	}
	do(a, "stop", "9")
	for _, want := range []string{"1 of 8", "arcs: skipped", "board: shown", "right first time, with 1 hint. Symmetric or not: right first time."} {
		expect(t, said(look(a)), want)
	}
}

func TestARepairShowsNoMissingCorner(t *testing.T) {
	a := open("f=a,b;c,d&h=a;b,c,d&w=a/b.c/d&ask=repair")
	if !a.Content().Board.HideMissing || strings.Contains(a.Figure().SVG(), ">?<") {
		t.Error("a mark shows where the element belongs")
	}
}
