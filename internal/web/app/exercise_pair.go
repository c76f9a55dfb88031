package app

import (
	"strconv"

	"meander/core"
	"meander/internal/proof/exercise"
	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/web/action"
	"meander/internal/web/display"
)

// pairTask has the reader draw the arcs: choose a letter, and then its partner. Choosing a letter that has its arc rubs that out.
type pairTask struct {
	fixedBoard
	exercise *exercise.Exercise
	arcs     exercise.Arcs
	chosen   int // the letter that waits for a partner, or story.None
	last     lesson.Reply
}

func (t *pairTask) pickLetter(i int) {
	side := t.arcs.Side(t.arcs.Next())
	if t.last.Done || i >= len(side) {
		return
	}
	first := t.chosen
	t.chosen = story.None
	var fault typeset.Text
	switch {
	case side[i] != story.None:
		side[side[i]] = story.None
		side[i] = story.None
	case first == story.None:
		t.chosen = i
	case first != i:
		fault = t.exercise.Join(t.arcs, first, i)
	}
	if fault != nil {
		t.respond(lesson.Reply{Text: fault, Wrong: true})
	} else {
		t.respond(t.progress())
	}
}

func (t *pairTask) progress() lesson.Reply {
	switch {
	case t.arcs.Complete():
		return lesson.Reply{Text: of("Right. %", t.exercise.Answer()), Done: true}
	case t.chosen != story.None:
		return lesson.Reply{Text: of("Now choose a partner for letter %.", t.chosen+1)}
	case t.arcs.Next() == typeset.H:
		return lesson.Reply{Text: of("The arcs by $f$ are done. Pair by $h$: choose two letters of one column.")}
	}
	return lesson.Reply{Text: of("Pair by $f$: choose two letters of one row. Choose one again to rub out its arc.")}
}

// answer takes no for "it cannot be done".
func (t *pairTask) answer(yes bool) {
	switch {
	case yes || t.last.Done:
	case t.story.InKernels():
		t.respond(lesson.Reply{Text: of("It can be done. %", t.exercise.PairHint(t.arcs)), Wrong: true})
	default:
		t.show()
	}
}

func (t *pairTask) respond(r lesson.Reply) {
	t.last = r
	t.display.Animate(2 * display.EditTime)
}

func (t *pairTask) hint() { t.respond(lesson.Reply{Text: t.exercise.PairHint(t.arcs)}) }

func (t *pairTask) show() {
	t.arcs = t.exercise.AllArcs()
	t.chosen = story.None
	t.respond(lesson.Reply{Text: t.exercise.Answer(), Done: true})
}

func (t *pairTask) reply() lesson.Reply { return t.last }

func (t *pairTask) offer(n *Note) {
	if t.last.Text == nil {
		n.Text = of("% Choose two letters of the word.", n.Text)
	}
	if !t.last.Done {
		n.offer(action.Answer.With(false), "It cannot be done")
	}
}

func (t *pairTask) draw(c *display.Content) {
	c.Board.Light = t.story.Bare()
	if !t.last.Done || t.story.InKernels() { // otherwise the overview shows which letters are left over
		c.Stage.Drawn = &t.arcs
	}
	if t.chosen != story.None {
		c.Stage.Focus.Positions = []int{t.chosen}
		c.Board.Light.Elements = []core.Element{t.story.Problem.Word[t.chosen].Element}
	}
}

// mark keeps the letters' buttons.
func (t *pairTask) mark(c *Controls) {
	letters := c.Stage
	t.fixedBoard.mark(c)
	c.Stage = letters
	for i := range letters {
		letters[i].Pressed = letters[i].Letter == strconv.Itoa(t.chosen)
	}
}
