package tutor

import (
	"slices"

	"meander/core"
	"meander/internal/lesson/exercise"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/web/action"
	"meander/internal/web/mode"
	"meander/internal/web/view"
)

// newExerciseTask returns the task that takes an exercise's gestures.
func newExerciseTask(fixed fixedBoard, e *exercise.Exercise) task {
	base := attemptTask{fixedBoard: fixed, Attempted: figure.Unanswered(e)}
	switch gestures := e.Gestures().(type) {
	case exercise.DragElements:
		return &repairTask{baseTask: fixed.baseTask, exercise: e}
	case exercise.JoinLetters:
		return newPairTask(base)
	case exercise.FillBlanks:
		return newFillTask(base, gestures.Judge)
	case exercise.YesOrNo:
		return &decideTask{fixedBoard: fixed, Attempted: base.Attempted}
	}
	panic("no task takes the gestures of the exercise " + string(e.Kind))
}

// decideTask asks whether the word is symmetric, and then shows the evidence. Pushing the word flat answers it too.
type decideTask struct {
	fixedBoard
	figure.Attempted
	pushing *mode.Pushing // nil unless the reader is trying to push the word flat
	hinted  bool
	last    Reply
}

func (t *decideTask) isSymmetric() bool { return t.Story.Decision.Verdict == core.Symmetric }

func (t *decideTask) answer(yes bool) {
	t.pushing = nil
	t.desk.Enter(t)
	t.Revealed = true
	t.last = Reply{Text: of("Not so. %", t.Exercise.Answer()), Wrong: true}
	if yes == t.isSymmetric() {
		t.last = Reply{Text: of("Right. %", t.Exercise.Answer()), Done: true}
	}
	t.animate(3)
}

func (t *decideTask) show() {
	t.answer(t.isSymmetric())
	t.last.Text = t.Exercise.Answer()
}

// push lets the reader try to push the word flat. It is offered for every word, so that the offer gives nothing away.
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
	t.animate(2)
}

func (t *decideTask) reply() Reply {
	if t.pushing == nil {
		return t.last
	}
	switch m := t.pushing.Progress(); {
	case m.Run.Left() == 0:
		return Reply{Text: of("The word has gone, so it is symmetric."), Done: true}
	case m.Reply != nil:
		return Reply{Text: m.Reply, Done: t.last.Done}
	}
	return Reply{Text: of("Drag the legs by their rings, until the word cancels."), Done: t.last.Done}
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
	case t.hinted && !t.Story.InKernels(): // The overview already shows the reason.
	case t.hinted && !t.Revealed:
		c.Stage.Subject = stage.Drawn{Arcs: t.Exercise.AllArcs()}
		c.Board.Light = t.Story.WordLight()
		c.Board.Light.Tour = story.StrokesOf(t.Story.Overview)
	default:
		t.Attempted.Draw(c)
	}
}

// repairTask watches the reader drag elements, and counts the drags by the steps of the history.
type repairTask struct {
	baseTask
	exercise *exercise.Exercise
	hinted   *story.Story // the board at which a hint was asked for
}

func (t *repairTask) reply() Reply {
	now := t.desk.Document.Story()
	drags := t.desk.Document.Steps()
	text, solved := t.exercise.JudgeRepair(now, drags)
	switch {
	case t.hinted == now && !solved:
		return Reply{Text: t.exercise.RepairHint()}
	case drags == 0:
		return Reply{}
	}
	return Reply{Text: text, Done: solved, Wrong: !solved && drags >= len(t.exercise.Moved)}
}

func (t *repairTask) hint() { t.hinted = t.desk.Document.Story() }

func (t *repairTask) show() {
	t.undoAll()
	t.desk.Edit(t.exercise.Repaired, nil)
}

func (t *repairTask) paint(c *figure.Content) {
	c.Board.Editable = true
	c.Board.HideMissing = true
}

// mark leaves out the labels' buttons, since merging two rows would move many elements in one drag.
func (t *repairTask) mark(c *view.Controls) {
	c.Board = slices.DeleteFunc(c.Board, func(b view.Control) bool { return b.Handle.Kind == view.Fibre })
}
