package course

import (
	"slices"

	"meander/internal/lesson"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/tour"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/desk"
	"meander/internal/web/mode"
	"meander/internal/web/view"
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
	case t.hasStrayed():
		return lesson.Reply{Text: of("That is a push too, but we need a different one. Press Start again, and then take %{leg} to %{row}.", names)}
	case now.HasHeld:
		return lesson.Reply{Text: of("Take %{leg} up or down to %{row}.", names)}
	}
	return lesson.Reply{}
}

// hasStrayed reports whether the reader has made pushes other than the one that is asked for.
func (t *slideTask) hasStrayed() bool {
	word := t.mode.Progress().Run.Word
	return !slices.Equal(word, t.goal.Before.Word) && !slices.Equal(word, t.goal.Word)
}

func (t *slideTask) offer(n *view.Message) {
	if t.hasStrayed() {
		n.Lead = &view.Offer{Label: of("Start again"), Action: action.Answer.With(true)}
	}
}

func (t *slideTask) answer(bool) { t.startAgain() }

// startAgain takes back all of the reader's pushes.
func (t *slideTask) startAgain() {
	for run := t.mode.Progress().Run; run.Before != nil && !slices.Equal(run.Word, t.goal.Before.Word); run = run.Before {
		t.mode.Undo()
	}
}

func (t *slideTask) show() {
	t.startAgain()
	t.mode.Try(t.goal.Last.Leg, t.row())
}
