package course

import (
	"meander/internal/lesson"
	"meander/internal/lesson/exercise"
	"meander/internal/render/figure"
	"meander/internal/text/typeset"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// fillTask fills an exercise's blanks with elements chosen on the board. Choosing a place on the stage goes back to it.
type fillTask struct {
	fixedBoard
	attempts
	judge exercise.Judge
	last  lesson.Reply
}

func (t *fillTask) attempt() *exercise.Attempt { return &t.Attempt.Attempt }

// Grab takes a drag that starts on an element for a tap.
func (t *fillTask) Grab(h view.Handle) { t.Activate(h) }

func (t *fillTask) Activate(h view.Handle) {
	e, ok := t.ElementOf(h)
	if !ok || t.last.Done {
		return
	}
	var fault typeset.Text
	t.change(func() { fault = t.judge.Fill(t.attempt(), e) })
	if fault != nil {
		t.respond(lesson.Reply{Text: fault, Wrong: true})
	} else {
		t.assess()
	}
}

func (t *fillTask) assess() {
	text, standing := t.judge.Assess(*t.attempt())
	if standing == exercise.Right {
		text = of("Right. %", text)
	}
	t.respond(lesson.Reply{Text: text, Done: standing == exercise.Right, Wrong: standing == exercise.Wrong})
}

func (t *fillTask) respond(r lesson.Reply) {
	t.last = r
	t.Display.Animate(2 * display.EditTime)
}

// PickLetter is given the position of a letter, or the index of a square. That is no try, so it is never wrong.
func (t *fillTask) PickLetter(index int) {
	if !t.last.Done {
		t.change(func() { t.judge.Revisit(t.attempt(), index) })
		t.assess()
		t.last.Wrong = false
	}
}

func (t *fillTask) hint() { t.respond(lesson.Reply{Text: t.judge.Hint(t.attempt())}) }

func (t *fillTask) show() {
	t.change(func() { t.Attempt = figure.Answered(t.Exercise) })
	t.assess()
}

func (t *fillTask) reply() lesson.Reply { return t.last }

func (t *fillTask) offer(n *view.Message) {
	if t.last.Text == nil {
		n.Text, _ = t.judge.Assess(*t.attempt())
	}
}

func (t *fillTask) Draw(c *figure.Content) { t.Attempt.Draw(c) }

// Mark keeps the buttons of y's letters. Those of a table's squares are the desk's own.
func (t *fillTask) Mark(c *view.Controls) {
	if t.Picture().Y == nil {
		t.fixedBoard.Mark(c)
	} else {
		t.markWithLetters(c)
	}
}

func (t *fillTask) Undo() bool {
	if t.undo() {
		t.assess()
	}
	return true
}

func (t *fillTask) Redo() bool {
	if t.redo() {
		t.assess()
	}
	return true
}

func (t *fillTask) Describe(v *view.View) { t.describe(v) }
