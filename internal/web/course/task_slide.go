package course

import (
	"slices"

	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/lesson"
	"meander/internal/proof/tour"
	"meander/internal/proof/typeset"
	"meander/internal/web/desk"
	"meander/internal/web/mode"
)

// slideTask asks for one push: the last of those that its block's link holds.
type slideTask struct {
	mode *mode.Pushing
	goal *tour.Run
}

func newSlideTask(d *desk.Desk, goal *tour.Run) *slideTask {
	d.RestorePushes(goal.Before.List())
	t := &slideTask{mode: d.StartPushing(), goal: goal}
	t.mode.BlueOnly = true
	return t
}

func (t *slideTask) row() int { return t.mode.Story.Grid.Row(t.goal.Last.To[0]) }

func (t *slideTask) reply() lesson.Reply {
	now := t.mode.Progress()
	s := t.mode.Story
	names := typeset.With{"leg": byhand.LegName(s, t.goal.Before, t.goal.Last.Leg), "row": s.LineName(axis.Rows, t.row())}
	switch {
	case slices.Equal(now.Run.Word, t.goal.Word):
		return lesson.Reply{Text: of("That push has made the lit square."), Done: true}
	case now.Reply != nil:
		return lesson.Reply{Text: now.Reply}
	case !slices.Equal(now.Run.Word, t.goal.Before.Word):
		return lesson.Reply{Text: of("That is a push too, and it makes a square. But we will need another: press Undo, and take %{leg} to %{row}.", names)}
	case now.HasHeld:
		return lesson.Reply{Text: of("Take %{leg} up or down to %{row}.", names)}
	}
	return lesson.Reply{}
}

func (t *slideTask) show() {
	for run := t.mode.Progress().Run; run.Before != nil && !slices.Equal(run.Word, t.goal.Before.Word); run = run.Before {
		t.mode.Undo()
	}
	t.mode.Try(t.goal.Last.Leg, t.row())
}
