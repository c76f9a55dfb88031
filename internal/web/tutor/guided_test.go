package tutor

import (
	"slices"
	"testing"

	"meander/core"
	"meander/internal/lesson"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/stage"
	"meander/internal/web/action"
	"meander/internal/web/view"
)

// This file follows the guided tasks through their wrong turns, and checks the picture at each.

func cellOf(c *Tutor, row, column int) core.Element { return c.Desk.Story().Grid.Cell(row, column)[0] }

func offers(c *Tutor) (labels []string) {
	for _, offer := range c.Desk.View().Aside.Offers {
		labels = append(labels, offer.Label.String())
	}
	return labels
}

func TestBuildWantsOneFullSquareAndOneFlatInEitherOrder(t *testing.T) {
	full, flat := [2]int{1, 1}, [2]int{0, 1} // Each is the corner opposite the first cell.
	for _, order := range []struct {
		first, second     [2]int
		afterOne, halfway string
	}{
		{full, flat, "For a flat one", "Now another element in the row or the column"},
		{flat, full, "For a full one", "Now the corner opposite"},
	} {
		c := guided(t, lesson.Build)
		start := cellOf(c, 0, 0)
		tap(c, start)
		if content := c.Desk.Content(); content.Board.Light.New != start || content.Table().Squares[0] != story.BegunSquare(start) {
			t.Error("the first corner is not shown:", content.Table().Squares)
		}
		tap(c, start)
		if c.reply().Text != nil {
			t.Error("a second tap did not put the corner back")
		}
		tap(c, start)
		tap(c, cellOf(c, order.first[0], order.first[1]))
		expectReply(t, c, order.afterOne, false, false)
		if len(c.Desk.Content().Table().Squares) != 1 || slices.Contains(offers(c), "Flip its sign") {
			t.Error("one square is shown as", c.Desk.Content().Table().Squares, offers(c))
		}
		tap(c, start)
		tap(c, cellOf(c, order.first[0], order.first[1]))
		expectReply(t, c, "Not that one. "+order.halfway, false, false)
		tap(c, cellOf(c, order.second[0], order.second[1]))
		expectReply(t, c, "Two squares", false, false)
		if !slices.Contains(offers(c), "Flip its sign") {
			t.Error(offers(c))
		}
		c.Do(action.Flip)
		expectReply(t, c, "Corners share one sign", false, true)
		if table := c.Desk.Content().Table(); !slices.Equal(table.Squares.Word(), c.Desk.Story().Problem.Word) || slices.Contains(offers(c), "Flip its sign") {
			t.Error("the word is not the one that the table spells, or the sign can be flipped again")
		}
		tap(c, start)
		expectReply(t, c, "Now the corner opposite", false, false)
	}
}

func TestLandShowsTheCornerOnlyOnceItIsChosen(t *testing.T) {
	c := guided(t, lesson.Land)
	task := c.task.(*landTask)
	asked := c.Desk.Content()
	if light := asked.Board.Light; light.New != story.None || len(light.Elements) != 3 || !asked.Step.Before(task.beat.Step) ||
		asked.Stage.Subject.(stage.Pushed).Run != task.pushed.Before {
		t.Errorf("the question gives its answer away: %v, %+v", asked.Step, light)
	}
	c.ShowMe()
	if shown := c.Desk.Content(); shown.Board.Light.New != task.corner() || shown.Step.Before(task.beat.Step) || shown.Stage.Subject.(stage.Pushed).Run != task.pushed {
		t.Errorf("the answer is not shown: %v, %+v", shown.Step, shown.Board.Light)
	}
}

func TestWatchFillsItsTableOneCornerAndThenAll(t *testing.T) {
	c := guided(t, lesson.Watch)
	corner := c.task.(*watchTask).byHand.Corner
	asked := c.Desk.Content().Table()
	if asked.Squares[asked.Lit].C != story.None || c.Desk.Content().Board.Target == nil {
		t.Error("the question has no blank, or no row to push to:", asked.Squares)
	}
	tap(c, corner)
	if first := c.Desk.Content(); first.Table().Squares[asked.Lit].C != corner || first.Board.Light.New != corner || !slices.Equal(offers(c), []string{"Do the rest"}) {
		t.Error(first.Table().Squares, offers(c))
	}
	c.ShowMe()
	if err := core.Check(c.Desk.Story().Problem, c.Desk.Content().Table().Squares); err != nil || !slices.Contains(offers(c), "Watch the proof") {
		t.Error(err, offers(c))
	}
}

func TestBreakShowsTheArcsThatBreakAndOffersOnlyToCancel(t *testing.T) {
	c := guided(t, lesson.Break)
	whole := byhand.OwnArcs(c.Desk.Story())
	arcs := func() byhand.Arcs { return c.Desk.ContentAtRest().Stage.Subject.(stage.Paired).Arcs }
	if !arcs().Equal(whole) {
		t.Error("the stop opens with the arcs", arcs())
	}
	if tap(c, 0); !slices.Equal(offers(c), []string{"Cancel"}) {
		t.Error("an element in hand offers", offers(c))
	}
	c.ShowMe()
	if !arcs().Equal(whole) || arcs().Whole(c.Desk.Story()) || !c.done() {
		t.Error("the drop leaves the arcs", arcs())
	}
}

func TestAPresentersBackTakesBackOneClick(t *testing.T) {
	c := guided(t, lesson.Square)
	c.host.Display.Presenting = true
	first := c.Index
	expect := func(index int, done bool) {
		t.Helper()
		if c.Index != index || c.done() != done {
			t.Errorf("at stop %d (done: %t), want %d (%t)", c.Index, c.done(), index, done)
		}
	}
	c.Do(action.Click)
	expect(first, true)
	c.Do(action.Click)
	c.Do(action.Back)
	expect(first, true)
	c.Do(action.Back)
	expect(first, false)
	c.Do(action.Back)
	expect(first-1, true)
}

func TestDecidingByPushingFollowsTheHintsToTheEnd(t *testing.T) {
	c := ask(t, "decide", "example=square", Memory{})
	c.Do(action.TryPushing)
	expectReply(t, c, "Drag the legs", false, false)
	c.Do(action.Hint)
	expectReply(t, c, "Push the leg from", false, false)
	if !c.Unsolved() || c.ExerciseJSON() != `{"kind": "decide", "solved": false}` {
		t.Error(c.ExerciseJSON())
	}
	c.task.(*decideTask).pushing.TakeHint()
	expectReply(t, c, "The word has gone", false, true)
	if c.Unsolved() || guided(t, lesson.Corner).ExerciseJSON() != "null" {
		t.Error("a solved exercise is open, or a guided task counts as an exercise")
	}

	c = ask(t, "decide", "example=first-figure", Memory{})
	c.Do(action.TryPushing)
	expectReply(t, c, "There is no curve to push", false, false)
}

func TestPushesByKeysComeBackFromTheJournal(t *testing.T) {
	c := guided(t, lesson.Push)
	pushing := func(c *Tutor) *tour.Run { return c.task.(*pushTask).mode.Progress().Run }
	c.Desk.Activate(view.Handle{Kind: view.Leg, Name: pushing(c).LegAt(axis.Rows, 0).String()})
	c.Desk.Nudge(1, 0)
	c.Desk.Drop()
	again := guided(t, lesson.Push)
	if again.Retry(c.Tried()); pushing(c).Before == nil || !slices.Equal(pushing(again).Word, pushing(c).Word) {
		t.Errorf("%q gives %q, want %q", c.Tried(), pushing(again).List(), pushing(c).List())
	}
}
