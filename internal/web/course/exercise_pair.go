package course

import (
	"strconv"

	"meander/core"
	"meander/internal/lesson"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// pairTask has the reader draw the arcs: choose a letter, and then its partner. Choosing a letter that has its arc rubs that out.
type pairTask struct {
	fixedBoard
	attempts
	chosen int // the letter that waits for a partner, or story.None
	last   lesson.Reply
}

func (t *pairTask) PickLetter(i int) {
	side := t.Arcs.Side(t.Arcs.Next())
	if t.last.Done || i >= len(side) {
		return
	}
	first := t.chosen
	t.chosen = story.None
	var fault, news typeset.Text
	switch {
	case side[i] != story.None:
		t.change(func() { t.Arcs.RubOut(i) })
		news = of("The arc at letter % is rubbed out. ", i+1)
	case first == story.None:
		t.chosen = i
	case first != i:
		news = of("The %{colour} arc from letter %{i} to %{j} is drawn. ", typeset.With{"colour": t.Arcs.Next().Colour(), "i": min(first, i) + 1, "j": max(first, i) + 1})
		t.change(func() { fault = t.Exercise.Join(t.Arcs, first, i) })
	}
	if fault != nil {
		t.respond(lesson.Reply{Text: fault, Wrong: true})
		return
	}
	reply := t.progress()
	reply.Text = append(news, reply.Text...)
	t.respond(reply)
}

func (t *pairTask) progress() lesson.Reply {
	switch {
	case t.Arcs.Complete():
		return lesson.Reply{Text: of("Right. %", t.Exercise.Answer()), Done: true}
	case t.chosen != story.None:
		return lesson.Reply{Text: of("Now choose a partner for letter %.", t.chosen+1)}
	case t.Arcs.Next() == axis.Columns:
		return lesson.Reply{Text: of("The arcs by $f$ are done. Pair by $h$: choose two letters of one column.")}
	}
	return lesson.Reply{Text: of("Pair by $f$: choose two letters of one row. Choose one again to rub out its arc.")}
}

// answer takes no for "it cannot be done".
func (t *pairTask) answer(yes bool) {
	switch {
	case yes || t.last.Done:
	case t.Story.InKernels():
		t.respond(lesson.Reply{Text: of("It can be done. %", t.Exercise.PairHint(t.Arcs)), Wrong: true})
	default:
		t.show()
	}
}

func (t *pairTask) respond(r lesson.Reply) {
	t.last = r
	t.Display.Animate(2 * display.EditTime)
}

func (t *pairTask) hint() { t.respond(lesson.Reply{Text: t.Exercise.PairHint(t.Arcs)}) }

func (t *pairTask) show() {
	t.change(func() { t.Attempt = figure.Answered(t.Exercise) })
	t.chosen = story.None
	t.respond(lesson.Reply{Text: t.Exercise.Answer(), Done: true})
}

func (t *pairTask) reply() lesson.Reply { return t.last }

func (t *pairTask) offer(n *view.Message) {
	if t.last.Text == nil {
		n.Text = of("Choose two letters of the word.")
	}
	if !t.last.Done {
		n.Offer(action.Answer.With(false), "It cannot be done")
	}
}

func (t *pairTask) Draw(c *figure.Content) {
	t.Attempt.Draw(c)
	if t.chosen != story.None {
		c.Stage.Focus.Positions = []int{t.chosen}
		c.Board.Light.Elements = []core.Element{t.Story.Problem.Word[t.chosen].Element}
	}
}

// Mark keeps the letters' buttons.
func (t *pairTask) Mark(c *view.Controls) {
	t.markWithLetters(c)
	letters := c.Stage
	for i := range letters {
		letters[i].Pressed = letters[i].Letter == strconv.Itoa(t.chosen)
	}
}

func (t *pairTask) Undo() bool {
	if t.undo() {
		t.chosen = story.None
		t.respond(t.progress())
	}
	return true
}

func (t *pairTask) Redo() bool {
	if t.redo() {
		t.chosen = story.None
		t.respond(t.progress())
	}
	return true
}

func (t *pairTask) Describe(v *view.View) { t.describe(v) }
