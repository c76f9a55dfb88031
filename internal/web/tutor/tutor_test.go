package tutor

import (
	"os"
	"reflect"
	"strings"
	"testing"

	"meander/core"
	"meander/internal/lesson"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
	"meander/internal/web/action"
	"meander/internal/web/desk"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

func start(place lesson.Place, store Store) *Tutor {
	screen := &display.Display{}
	c := Start(place, Host{Display: screen, Store: store, Show: func(*desk.Desk) {}, End: func() {}})
	screen.SetScreen(display.Screen{
		Board: scene.Rect{Max: scene.Pt(380, 340)},
		Stage: scene.Rect{Min: scene.Pt(390, 0), Max: scene.Pt(1280, 520)},
	})
	return c
}

func parse(t *testing.T, text string) *lesson.Lesson {
	t.Helper()
	l, err := lesson.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return l
}

// ask starts a lesson whose only stop is an exercise on the problem of a link.
func ask(t *testing.T, kind, link string, store Store) *Tutor {
	t.Helper()
	return start(lesson.Place{Lesson: parse(t, "# Stop\n\n```{.meander ask="+kind+"}\n#"+link+"\n```\n")}, store)
}

// guided starts the first stop with a task, in the built-in lesson or else in a released one.
func guided(t *testing.T, task lesson.Task) *Tutor {
	t.Helper()
	lessons := []*lesson.Lesson{lesson.BuiltIn()}
	for _, version := range []string{"v1.2", "v1.3"} {
		text, err := os.ReadFile("../../render/figure/testdata/" + version + "/lesson.md")
		if err != nil {
			t.Fatal(err)
		}
		lessons = append(lessons, parse(t, string(text)))
	}
	for _, l := range lessons {
		for i, stop := range l.Stops {
			if stop.Task == task {
				return start(lesson.Place{Lesson: l, Index: i}, Memory{})
			}
		}
	}
	t.Fatal("no lesson has the task", task)
	return nil
}

func tap(c *Tutor, e core.Element) {
	c.Desk.Activate(view.Handle{Kind: view.Element, Name: c.Desk.Story().Problem.Names[e]})
}

func expectReply(t *testing.T, c *Tutor, text string, wrong, done bool) {
	t.Helper()
	if r := c.reply(); !strings.Contains(r.Text.String(), text) || r.Wrong != wrong || r.Done != done {
		t.Errorf("the reply is %q (wrong: %t, done: %t), want %q (%t, %t)", r.Text, r.Wrong, r.Done, text, wrong, done)
	}
}

func TestWatchTakesOnlyTheCornerAndThenNoMoreTaps(t *testing.T) {
	c := guided(t, lesson.Watch)
	byHand := c.task.(*watchTask).byHand
	c.Desk.Activate(view.Handle{Kind: view.Fibre, Name: "f:1"})
	if c.reply().Text != nil {
		t.Error("a label was taken for an element")
	}
	tap(c, byHand.Start.Ends(byHand.Leg)[0])
	expectReply(t, c, "Not ", true, false)
	tap(c, cellOf(c, 1, 1))
	expectReply(t, c, "Not t. A push keeps z in its column, and takes it to row f1.", true, false)
	tap(c, byHand.Corner)
	expectReply(t, c, "the hypothesis supplies", false, false)
	c.ShowMe()
	tap(c, byHand.Corner)
	expectReply(t, c, "the very table", false, true)
}

func TestLandTakesOnlyTheCornerAndThenNoMoreTaps(t *testing.T) {
	c := guided(t, lesson.Land)
	task := c.task.(*landTask)
	end := task.Story.X[task.end].Element
	tap(c, end)
	expectReply(t, c, "Not ", true, false)
	tap(c, cellOf(c, 1, 1))
	expectReply(t, c, "Not t. A push keeps v in its column, and takes it to row f1.", true, false)
	tap(c, task.corner())
	tap(c, end)
	expectReply(t, c, "lands on", false, true)
}

func TestTraceFollowsArcsOfEachColourInTurn(t *testing.T) {
	c := guided(t, lesson.Trace)
	task := c.task.(*traceTask)
	tap(c, task.element(2))
	expectReply(t, c, "Not ", true, false)
	last := len(task.way) - 1
	for k := 1; k < last; k++ {
		tap(c, task.element(k))
		expectReply(t, c, []string{"blue arc", "orange arc"}[k%2], false, false)
		if drawn := len(c.Desk.Content().Board.Light.Tour); drawn != k {
			t.Errorf("%d legs are drawn after %d", drawn, k)
		}
	}
	tap(c, task.element(last))
	expectReply(t, c, "back at the start", false, true)
}

func TestTraceTakesTheLettersOfTheStageToo(t *testing.T) {
	c := guided(t, lesson.Trace)
	c.Do(action.Letter.With(len(c.Desk.Story().Problem.Word)))
	if c.reply().Text != nil {
		t.Error("a letter past the word's end got the reply", c.reply().Text)
	}
	for _, position := range c.task.(*traceTask).way[1:] {
		c.Do(action.Letter.With(position))
	}
	expectReply(t, c, "back at the start", false, true)
}

func TestWalkLandsEachLetterInTurn(t *testing.T) {
	c := guided(t, lesson.Walk)
	task := c.task.(*walkTask)
	expectReply(t, c, "First, an orange arc", false, false)
	tap(c, task.element(2))
	expectReply(t, c, "Not t. A push keeps t in its column, and takes it to row f1. Where does t land?", true, false)
	tap(c, task.landing(2))
	expectReply(t, c, "Next, a blue leg", false, false)
	tap(c, task.landing(3))
	expectReply(t, c, "Next, an orange arc", false, false)
	for k := 4; k < len(task.way)-1; k++ {
		tap(c, task.landing(k))
	}
	expectReply(t, c, "Every letter has landed", false, true)
}

func TestAHintForDecidingDrawsTheArcs(t *testing.T) {
	c := ask(t, "decide", "example=hexagon", Memory{})
	showsArcs := func() bool {
		drawn, _ := c.Desk.Content().Stage.Subject.(stage.Drawn)
		return reflect.DeepEqual(drawn.Arcs, c.exercise.AllArcs())
	}
	if showsArcs() {
		t.Error("the arcs are drawn before the hint")
	}
	if c.Do(action.Hint); !showsArcs() {
		t.Error("the hint draws no arcs")
	}
	expectReply(t, c, "Here are its arcs", false, false)
}

func TestTryingToPushAWordOutsideTheKernelsShowsTheMarkedLetters(t *testing.T) {
	c := ask(t, "decide", "example=first-figure", Memory{})
	if _, isBare := c.Desk.Content().Stage.Subject.(stage.Drawn); !isBare {
		t.Fatal("the question shows", c.Desk.Content().Stage.Subject)
	}
	c.Do(action.TryPushing)
	expectReply(t, c, "the marked letters have no partner", false, false)
	if subject := c.Desk.Content().Stage.Subject; subject != nil {
		t.Error("the overview marks those letters, but the stage shows", subject)
	}
}

func TestUndoAndRedoStepThroughAnAttempt(t *testing.T) {
	c := ask(t, "pair", "example=square", Memory{})
	for i := range 4 {
		c.Do(action.Letter.With(i))
	}
	c.Do(action.Undo)
	expectReply(t, c, "choose two letters of one row", false, false)
	if v := c.Desk.View(); !v.CanUndo || !v.CanRedo {
		t.Error(v.CanUndo, v.CanRedo)
	}
	c.Do(action.Redo)
	expectReply(t, c, "choose two letters of one column", false, false)
}

// countingStore counts the times that anything is stored.
type countingStore struct {
	Memory
	sets int
}

func (s *countingStore) Set(key, value string) {
	s.sets++
	s.Memory.Set(key, value)
}

func TestAStopComesBackAsItWasLeftAndIsStoredOnce(t *testing.T) {
	store := &countingStore{Memory: Memory{}}
	c := ask(t, "decide", "example=hexagon", store)
	for _, act := range []action.Action{action.Hint, action.Answer.With(true), action.Answer.With(true), action.Answer.With(false)} {
		c.Do(act)
	}
	store.sets = 0
	again := start(c.Place, store)
	expectReply(t, again, "Right.", false, true)
	kept, tried := again.kept(0)
	if kept != (tally{wrongTries: 1, hints: 1, done: true}) || tried != "hint answer:true answer:true answer:false" || store.sets != 1 {
		t.Errorf("%+v and %q were stored, in %d writes", kept, tried, store.sets)
	}
}

func TestShowMeIsRecordedInPlaceOfItsGestures(t *testing.T) {
	c := guided(t, lesson.Break)
	if c.ShowMe(); !c.done() || c.Tried() != "show-me" {
		t.Error(c.done(), c.Tried())
	}
}

func TestAnOutcomeCountsTriesAndHints(t *testing.T) {
	for tally, want := range map[tally]string{
		{}:                                       "skipped",
		{wrongTries: 1}:                          "skipped, after one wrong try",
		{done: true}:                             "right first time",
		{wrongTries: 1, hints: 2, done: true}:    "right after 2 tries, with 2 hints",
		{wrongTries: 2, shown: true, done: true}: "shown, after 2 wrong tries",
	} {
		if got := tally.outcome().String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAStopFoldsOnlyAFourPartWordThatHasMeandersCaption(t *testing.T) {
	for attributes, want := range map[string]bool{"step=result": true, "step=result caption=false": false, "step=word": false} {
		c := start(lesson.Place{Lesson: parse(t, "# Stop\n\n```{.meander "+attributes+"}\n#example=square\n```\n")}, Memory{})
		c.Desk.Advance(5000)
		v := c.Desk.View()
		if c.Describe(&v); v.Foldable != want {
			t.Errorf("%s: the stop offers Fold: %t", attributes, v.Foldable)
		}
	}
}
