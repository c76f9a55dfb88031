package app

import (
	"slices"

	"meander/core"
	"meander/internal/proof/exercise"
	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/web/display"
)

// tableTask fills a table's blanks in order, with elements chosen on the board. Choosing a square clears it again.
type tableTask struct {
	fixedBoard
	exercise *exercise.Exercise
	squares  core.Quadruple
	last     lesson.Reply
}

// grab takes a drag that starts on an element for a tap.
func (t *tableTask) grab(h Handle) { t.activate(h) }

func (t *tableTask) activate(h Handle) {
	e, ok := t.element(h)
	if _, hasBlank := exercise.FirstBlank(t.squares); !ok || !hasBlank {
		return
	}
	if fault := t.exercise.Fill(t.squares, e); fault != nil {
		t.respond(lesson.Reply{Text: fault, Wrong: true})
	} else {
		t.judge()
	}
}

func (t *tableTask) judge() {
	if b, hasBlank := exercise.FirstBlank(t.squares); hasBlank {
		t.respond(lesson.Reply{Text: of("Now choose % in square %, on the board.", story.LineNames()[b.Line], b.Square+1)})
	} else if fault := t.exercise.JudgeTable(t.squares); fault != nil {
		t.respond(lesson.Reply{Text: fault, Wrong: true})
	} else {
		t.respond(lesson.Reply{Text: of("Right. %", t.exercise.Answer()), Done: true})
	}
}

func (t *tableTask) respond(r lesson.Reply) {
	t.last = r
	t.display.Animate(2 * display.EditTime)
}

// pickLetter is given the index of a square.
func (t *tableTask) pickLetter(k int) {
	if k < len(t.squares) && !t.last.Done {
		t.squares[k] = t.exercise.Blanked[k]
		t.judge()
	}
}

func (t *tableTask) hint() { t.respond(lesson.Reply{Text: t.exercise.TableHint(t.squares)}) }

func (t *tableTask) show() {
	t.squares = slices.Clone(t.exercise.Filled)
	t.judge()
}

func (t *tableTask) reply() lesson.Reply { return t.last }

func (t *tableTask) offer(n *Note) {
	if t.last.Text == nil && t.exercise.Blanked[0].C == story.None {
		n.Text = of("% Choose them on the board, from the left.", n.Text)
	}
}

func (t *tableTask) draw(c *display.Content) {
	c.Stage.Table = t.exercise.Picture(t.squares)
	c.Board.Light = t.story.Bare()
	if t.last.Done {
		c.Board.Light = story.Squares(t.squares)
	}
}
