package course

import (
	"meander/core"
	"meander/internal/lesson"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/web/action"
	"meander/internal/web/desk"
	"meander/internal/web/display"
	"meander/internal/web/mode"
	"meander/internal/web/view"
)

// decideTask asks whether the word is symmetric, and then shows the evidence. Pushing the word flat answers it too.
type decideTask struct {
	fixedBoard
	figure.Attempt
	desk *desk.Desk

	pushing *mode.Pushing // while the reader tries that
	hinted  bool
	last    lesson.Reply
}

func (t *decideTask) isSymmetric() bool { return t.Story.Decision.Verdict == core.Symmetric }

func (t *decideTask) answer(yes bool) {
	t.pushing = nil
	t.desk.Enter(t)
	t.Revealed = true
	t.last = lesson.Reply{Text: of("Not so. %", t.Exercise.Answer()), Wrong: true}
	if yes == t.isSymmetric() {
		t.last = lesson.Reply{Text: of("Right. %", t.Exercise.Answer()), Done: true}
	}
	t.Display.Animate(3 * display.EditTime)
}

func (t *decideTask) show() {
	t.answer(t.isSymmetric())
	t.last.Text = t.Exercise.Answer()
}

// push is offered for every word, so that the offer gives nothing away.
func (t *decideTask) push() {
	if t.Story.InKernels() {
		t.pushing = t.desk.StartPushing()
		return
	}
	t.hinted = true
	t.last.Text = of("There is no curve to push: the marked letters have no partner.")
}

func (t *decideTask) hint() {
	if t.pushing != nil {
		t.pushing.GiveHint()
		return
	}
	t.hinted = true
	t.last.Text = of("Here are its arcs, and its curves if they close. Does a curve go round a gap that squares cannot fill?")
	t.Display.Animate(2 * display.EditTime)
}

func (t *decideTask) reply() lesson.Reply {
	if t.pushing == nil {
		return t.last
	}
	switch m := t.pushing.Progress(); {
	case m.Run.Left() == 0:
		return lesson.Reply{Text: of("The word has gone, so it is symmetric."), Done: true}
	case m.Reply != nil:
		return lesson.Reply{Text: m.Reply, Done: t.last.Done}
	}
	return lesson.Reply{Text: of("Drag the legs by their rings, until the word cancels."), Done: t.last.Done}
}

func (t *decideTask) offer(n *view.Message) {
	if !t.reply().Done {
		n.Offer(action.Answer.With(true), "Yes")
		n.Offer(action.Answer.With(false), "No")
	}
	if t.pushing == nil {
		n.Offer(action.TryPushing, "Try pushing it")
	} else {
		t.pushing.OfferInLesson(n)
	}
}

func (t *decideTask) Draw(c *figure.Content) {
	switch {
	case t.hinted && !t.Story.InKernels(): // the overview has the reason
	case t.hinted && !t.Revealed:
		c.Stage.Subject = stage.Drawn{Arcs: t.Exercise.AllArcs()}
		c.Board.Light = t.Story.WordLight()
		c.Board.Light.Tour = story.Tours(t.Story.Overview, nil)
	default:
		t.Attempt.Draw(c)
	}
}
