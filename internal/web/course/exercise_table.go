package course

import (
	"meander/internal/proof/exercise"
	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/render/figure"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// tableTask fills a table's blanks in order, with elements chosen on the board. Choosing a square clears it again.
type tableTask struct {
	fixedBoard
	attempts
	last lesson.Reply
}

// Grab takes a drag that starts on an element for a tap.
func (t *tableTask) Grab(h view.Handle) { t.Activate(h) }

func (t *tableTask) Activate(h view.Handle) {
	e, ok := t.ElementOf(h)
	if _, hasBlank := exercise.FirstBlank(t.Squares); !ok || !hasBlank {
		return
	}
	var fault typeset.Text
	t.change(func() { fault = t.Exercise.Fill(t.Squares, e) })
	if fault != nil {
		t.respond(lesson.Reply{Text: fault, Wrong: true})
	} else {
		t.judge()
	}
}

func (t *tableTask) judge() {
	if b, hasBlank := exercise.FirstBlank(t.Squares); hasBlank {
		t.respond(lesson.Reply{Text: of("Now choose % in square %, on the board.", story.LineNames()[b.Line], b.Square+1)})
	} else if fault := t.Exercise.JudgeTable(t.Squares); fault != nil {
		t.respond(lesson.Reply{Text: fault, Wrong: true})
	} else {
		t.respond(lesson.Reply{Text: of("Right. %", t.Exercise.Answer()), Done: true})
	}
}

func (t *tableTask) respond(r lesson.Reply) {
	t.last = r
	t.Display.Animate(2 * display.EditTime)
}

// PickLetter is given the index of a square.
func (t *tableTask) PickLetter(k int) {
	if k < len(t.Squares) && !t.last.Done {
		t.change(func() { t.Squares[k] = t.Exercise.Blanked[k] })
		t.judge()
	}
}

func (t *tableTask) hint() { t.respond(lesson.Reply{Text: t.Exercise.TableHint(t.Squares)}) }

func (t *tableTask) show() {
	t.change(func() { t.Attempt = figure.Answered(t.Exercise) })
	t.judge()
}

func (t *tableTask) reply() lesson.Reply { return t.last }

func (t *tableTask) offer(n *view.Message) {
	if t.last.Text == nil && t.Exercise.Blanked[0].C == story.None {
		n.Text = of("Choose them on the board, from the left.")
	}
}

func (t *tableTask) Draw(c *figure.Content) {
	c.Stage.Subject, c.Board.Light = t.Pictures(t.Story)
	if t.last.Done {
		c.Board.Light = story.Squares(t.Squares)
	}
}

func (t *tableTask) Undo() bool {
	if t.undo() {
		t.judge()
	}
	return true
}

func (t *tableTask) Redo() bool {
	if t.redo() {
		t.judge()
	}
	return true
}

func (t *tableTask) Describe(v *view.View) { t.describe(v) }
