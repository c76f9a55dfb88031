package tutor

import (
	"slices"

	"meander/internal/lesson"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/mode"
	"meander/internal/web/view"
)

// This file holds the guided tasks about pushing legs.

// pushTask watches the reader push legs, on a full board or on one with a hole.
type pushTask struct {
	baseTask
	mode     *mode.Pushing
	holed    bool // the task is done once a push has been refused
	explains bool // the author has given no reply, so the stage must explain the refusal
}

func newPushTask(base baseTask, stop lesson.Stop) *pushTask {
	pushing := base.desk.StartPushing()
	pushing.BlueOnly = stop.NoCaption // Only Meander's own captions speak of pushing orange legs.
	return &pushTask{baseTask: base, mode: pushing, holed: stop.Task == lesson.Stick, explains: stop.After.Text == nil}
}

func (t *pushTask) reply() Reply {
	now := t.mode.Progress()
	pushed := replyToPushes(now.Run, now.Round == byhand.Product)
	switch {
	case now.WasRefused && t.holed:
		return replyToRefusal(t.mode.Story)
	case now.Reply != nil && !pushed.Done:
		return Reply{Text: now.Reply}
	case pushed.Text == nil && now.HasHeld:
		return Reply{Text: of("It is back where it was. Take a blue leg up or down into another row.")}
	}
	return pushed
}

// replyToPushes replies to a run of pushes on the full board.
// product says that the table on show is the product of the run's rounds.
func replyToPushes(r *tour.Run, product bool) Reply {
	rounds := r.Rounds()
	gone := r.Left() == 0
	switch {
	case r.Before == nil:
		return Reply{}
	case product:
		return Reply{Text: of("With flat squares between them (faded), several tables make one."), Done: gone, Unusual: true}
	case len(rounds) > 1 && gone:
		return Reply{Text: of("Gone! You mixed blue and orange pushes, so $g$ is the product of several tables."), Done: true, Unusual: true}
	case gone && rounds[0].By == axis.Columns:
		return Reply{Text: of("Gone! Orange pushes move $g_b$ instead. All lines but $g_a$ cancel, so the table spells $g$. Each push needed corners: that is the hypothesis."), Done: true, Unusual: true}
	case gone && !upperEndsAgree(r):
		return Reply{Text: of("Gone! Now $g′$ cancels too, so the table spells $g$. Each push needed corners: that is the hypothesis."), Done: true}
	case gone:
		return Reply{Text: of("Each orange arc’s ends now share a cell, and are equal. So $g′$ cancels, and the table spells $g$. Each push needed corners: that is the hypothesis."), Done: true}
	case len(rounds) > 1 || rounds[0].By == axis.Columns:
		return Reply{Text: of("Orange legs have a mirror table. For the plainest proof, undo and push blue legs only.")}
	case r.Left() < r.Before.Left():
		return Reply{Text: of("The lit square has opened into the rectangle you swept. Go on, until the blue legs of each curve lie in one row.")}
	}
	return Reply{Text: of("That is a fair push, but nothing more cancels yet. Get the blue legs of each curve into one row.")}
}

// upperEndsAgree reports whether each upper arc has one element at both ends. A word can cancel sooner, along other arcs.
func upperEndsAgree(r *tour.Run) bool {
	for i, letter := range r.Word {
		if letter.Element != r.Word[r.Upper[i]].Element {
			return false
		}
	}
	return true
}

// replyToRefusal replies to a refused push, on a board whose squares are all flat. The word's first element must not occur again.
func replyToRefusal(s *story.Story) Reply {
	first := s.Problem.Word[0]
	return Reply{Text: of("No corner, no push. A flat square, as here, spells each letter once with each sign. So a symmetric word has as many %{letter} as %{inverse}. But %{word} has no %{inverse}. It is not symmetric: the hypothesis cannot simply be dropped.",
		typeset.With{"word": s.Spell(s.Problem.Word, 8), "letter": s.Letter(first), "inverse": s.Letter(first.Inverse())}), Done: true}
}

func (t *pushTask) show() {
	if t.holed {
		t.showRefusal()
		return
	}
	if len(t.mode.Progress().Run.Rounds()) > 1 {
		t.mode.Restart()
	}
	for before := (*tour.Run)(nil); t.mode.Progress().Run != before; t.mode.TakeHint() {
		before = t.mode.Progress().Run
	}
	t.animate(5)
}

// paint answers a refused push with the only squares that this board has.
func (t *pushTask) paint(c *figure.Content) {
	if now := t.mode.Progress(); t.holed && t.explains && now.WasRefused && !t.mode.InHand() {
		c.Stage.Subject = stage.Table{Table: byhand.FlatSquares(t.mode.Story, now.Run.Word[0].Element)}
	}
}

func (t *pushTask) hint() { t.mode.GiveHint() }

func (t *pushTask) offer(n *view.Message) { t.mode.OfferInLesson(n) }

// showRefusal tries to push the first letter's leg to the row of its partner by columns. That needs a corner which the board lacks.
func (t *pushTask) showRefusal() {
	t.mode.Restart()
	run := t.mode.Progress().Run
	t.mode.Try(run.LegAt(axis.Rows, 0), t.mode.Story.Grid.Row(run.Word[run.Upper[0]].Element))
}

// slideTask asks for one push, which is the last of those in the stop's link.
type slideTask struct {
	baseTask
	mode *mode.Pushing
	goal *tour.Run
}

func newSlideTask(base baseTask, goal *tour.Run) *slideTask {
	base.desk.RestorePushes(goal.Before.List())
	t := &slideTask{baseTask: base, mode: base.desk.StartPushing(), goal: goal}
	t.mode.BlueOnly = true
	return t
}

func (t *slideTask) row() int { return t.mode.Story.Grid.Row(t.goal.Last.To[0]) }

func (t *slideTask) reply() Reply {
	now := t.mode.Progress()
	s := t.mode.Story
	names := typeset.With{"leg": byhand.LegName(s, t.goal.Before, t.goal.Last.Leg), "row": s.LineName(axis.Rows, t.row())}
	switch {
	case slices.Equal(now.Run.Word, t.goal.Word):
		return Reply{Text: of("That push has made the lit square."), Done: true}
	case now.Reply != nil:
		return Reply{Text: now.Reply}
	case t.hasStrayed():
		return Reply{Text: of("That is a push too, but we need a different one. Press Start again, and then take %{leg} to %{row}.", names)}
	case now.HasHeld:
		return Reply{Text: of("Take %{leg} up or down to %{row}.", names)}
	}
	return Reply{}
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
