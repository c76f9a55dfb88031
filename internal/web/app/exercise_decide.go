package app

import (
	"meander/core"
	"meander/internal/proof/exercise"
	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/web/action"
	"meander/internal/web/display"
)

// decideTask asks whether the word is symmetric, and then shows the evidence. Pushing the word flat answers it too.
type decideTask struct {
	fixedBoard
	exercise     *exercise.Exercise
	startPushing func() *pushing
	resume       func() // this mode, after pushing

	pushing  *pushing // while the reader tries that
	hinted   bool
	last     lesson.Reply
	evidence *story.Table
	answered bool
}

func (t *decideTask) isSymmetric() bool { return t.story.Decision.Verdict == core.Symmetric }

func (t *decideTask) answer(yes bool) {
	t.pushing = nil
	t.resume()
	t.answered = true
	t.evidence = t.exercise.Evidence()
	t.last = lesson.Reply{Text: of("Not so. %", t.exercise.Answer()), Wrong: true}
	if yes == t.isSymmetric() {
		t.last = lesson.Reply{Text: of("Right. %", t.exercise.Answer()), Done: true}
	}
	t.display.Animate(3 * display.EditTime)
}

func (t *decideTask) show() {
	t.answer(t.isSymmetric())
	t.last.Text = t.exercise.Answer()
}

// push is offered for every word, so that the offer gives nothing away.
func (t *decideTask) push() {
	if t.story.InKernels() {
		t.pushing = t.startPushing()
		return
	}
	t.hinted = true
	t.last.Text = of("There is no tour to push: the marked letters have no partner.")
}

func (t *decideTask) hint() {
	if t.pushing != nil {
		t.pushing.giveHint()
		return
	}
	t.hinted = true
	t.last.Text = of("Here are its arcs, and its tour if they close. Does the tour go round a gap that squares cannot fill?")
	t.display.Animate(2 * display.EditTime)
}

func (t *decideTask) reply() lesson.Reply {
	switch m := t.pushing; {
	case m == nil:
		return t.last
	case m.run.Left() == 0:
		return lesson.Reply{Text: of("The word has gone, so it is symmetric."), Done: true}
	case m.reply != nil:
		return lesson.Reply{Text: m.reply, Done: t.last.Done}
	}
	return lesson.Reply{Text: of("Drag the legs by their rings, until the word cancels."), Done: t.last.Done}
}

func (t *decideTask) offer(n *Note) {
	if !t.reply().Done {
		n.offer(action.Answer.With(true), "Yes")
		n.offer(action.Answer.With(false), "No")
	}
	if t.pushing == nil {
		n.offer(action.TryPushing, "Try pushing it")
	} else {
		t.pushing.offerInLesson(n)
	}
}

func (t *decideTask) draw(c *display.Content) {
	switch {
	case t.evidence != nil:
		c.Stage.Table = t.evidence
		c.Board.Light = story.Squares(t.evidence.Squares)
	case t.answered || t.hinted && !t.story.InKernels(): // the overview has the reason
	case t.hinted:
		c.Stage.Drawn = new(t.exercise.AllArcs())
		c.Board.Light = t.story.Bare()
		c.Board.Light.Tour = story.Tours(t.story.Overview, nil)
	default:
		c.Stage.Drawn = new(t.exercise.NoArcs())
		c.Board.Light = t.story.Bare()
	}
}
