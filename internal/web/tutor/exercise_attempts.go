package tutor

import (
	"strconv"

	"meander/core"
	"meander/internal/lesson/exercise"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/view"
)

// attemptTask is the base of the exercises whose answer is built up in steps that can be undone.
type attemptTask struct {
	fixedBoard
	figure.Attempted
	past, future []figure.Attempted
	last         Reply
	assess       func() // replies to the attempt as it stands
}

// change calls do, and makes whatever that changes in the attempt one step for Undo.
func (t *attemptTask) change(do func()) {
	before := t.Attempted
	t.Attempt = t.Clone()
	do()
	if !t.Equal(before.Attempt) {
		t.past = append(t.past, before)
		t.future = nil
	}
}

func (t *attemptTask) Undo() bool { return t.shift(&t.past, &t.future) }
func (t *attemptTask) Redo() bool { return t.shift(&t.future, &t.past) }

// shift takes one step through the history, if there is one. It always reports true, so that the document never takes the key.
func (t *attemptTask) shift(from, to *[]figure.Attempted) bool {
	if last := len(*from) - 1; last >= 0 {
		*to = append(*to, t.Attempted)
		t.Attempted = (*from)[last]
		*from = (*from)[:last]
		t.assess()
	}
	return true
}

func (t *attemptTask) Describe(v *view.View) {
	v.CanUndo = len(t.past) > 0
	v.CanRedo = len(t.future) > 0
}

func (t *attemptTask) reply() Reply { return t.last }

func (t *attemptTask) respond(r Reply) {
	t.last = r
	t.animate(2)
}

// pairTask has the reader draw the arcs, by choosing a letter and then its partner. Choosing a letter that has an arc rubs the arc out.
type pairTask struct {
	attemptTask
	chosen int // the letter that waits for a partner, or story.None
}

func newPairTask(base attemptTask) *pairTask {
	t := &pairTask{attemptTask: base, chosen: story.None}
	t.assess = func() {
		t.chosen = story.None
		t.respond(t.progress())
	}
	return t
}

func (t *pairTask) PickLetter(i int) {
	side := t.Arcs[t.Arcs.Next()]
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
		news = of("The % arc from letter % to % is drawn. ", t.Arcs.Next().Colour(), min(first, i)+1, max(first, i)+1)
		t.change(func() { fault = t.Exercise.Join(t.Arcs, first, i) })
	}
	if fault != nil {
		t.respond(Reply{Text: fault, Wrong: true})
		return
	}
	reply := t.progress()
	reply.Text = append(news, reply.Text...)
	t.respond(reply)
}

func (t *pairTask) progress() Reply {
	switch {
	case t.Arcs.Complete():
		return Reply{Text: of("Right. %", t.Exercise.Answer()), Done: true}
	case t.chosen != story.None:
		return Reply{Text: of("Now choose a partner for letter %.", t.chosen+1)}
	case t.Arcs.Next() == axis.Columns:
		return Reply{Text: of("The arcs by $f$ are done. Pair by $h$: choose two letters of one column.")}
	}
	return Reply{Text: of("Pair by $f$: choose two letters of one row. Choose one again to rub out its arc.")}
}

// answer takes a no, which is the claim that the letters cannot be paired.
func (t *pairTask) answer(yes bool) {
	switch {
	case yes || t.last.Done:
	case t.Story.InKernels():
		t.respond(Reply{Text: of("It can be done. %", t.Exercise.PairHint(t.Arcs)), Wrong: true})
	default:
		t.show()
	}
}

func (t *pairTask) hint() { t.respond(Reply{Text: t.Exercise.PairHint(t.Arcs)}) }

func (t *pairTask) show() {
	t.change(func() { t.Attempted = figure.Answered(t.Exercise) })
	t.chosen = story.None
	t.respond(Reply{Text: t.Exercise.Answer(), Done: true})
}

func (t *pairTask) offer(n *view.Message) {
	if t.last.Text == nil {
		n.Text = of("Choose two letters of the word.")
	}
	if !t.last.Done {
		n.Offer(action.Answer.With(false), "It cannot be done")
	}
}

func (t *pairTask) Draw(c *figure.Content) {
	t.Attempted.Draw(c)
	if t.chosen != story.None {
		c.Stage.Focus.Positions = []int{t.chosen}
		c.Board.Light.Elements = []core.Element{t.Story.Problem.Word[t.chosen].Element}
	}
}

// Mark keeps the letters' buttons, and shows the chosen one as pressed.
func (t *pairTask) Mark(c *view.Controls) {
	t.markWithLetters(c)
	for i, button := range c.Stage {
		c.Stage[i].Pressed = button.Letter == strconv.Itoa(t.chosen)
	}
}

// fillTask fills an exercise's blanks with elements chosen on the board. Choosing a place on the stage goes back to that blank.
type fillTask struct {
	attemptTask
	judge exercise.Judge
}

func newFillTask(base attemptTask, judge exercise.Judge) *fillTask {
	t := &fillTask{attemptTask: base, judge: judge}
	t.assess = func() {
		text, standing := judge.Assess(t.Attempt)
		if standing == exercise.Right {
			text = of("Right. %", text)
		}
		t.respond(Reply{Text: text, Done: standing == exercise.Right, Wrong: standing == exercise.Wrong})
	}
	return t
}

func (t *fillTask) choose(e core.Element) {
	if t.last.Done {
		return
	}
	var fault typeset.Text
	t.change(func() { fault = t.judge.Fill(&t.Attempt, e) })
	if fault != nil {
		t.respond(Reply{Text: fault, Wrong: true})
	} else {
		t.assess()
	}
}

// PickLetter goes back to a blank, given the position of a letter or the index of a square. That never counts as a wrong try.
func (t *fillTask) PickLetter(index int) {
	if !t.last.Done {
		t.change(func() { t.judge.Revisit(&t.Attempt, index) })
		t.assess()
		t.last.Wrong = false
	}
}

func (t *fillTask) hint() { t.respond(Reply{Text: t.judge.Hint(&t.Attempt)}) }

func (t *fillTask) show() {
	t.change(func() { t.Attempted = figure.Answered(t.Exercise) })
	t.assess()
}

func (t *fillTask) offer(n *view.Message) {
	if t.last.Text == nil {
		n.Text, _ = t.judge.Assess(t.Attempt)
	}
}

// Mark keeps the buttons on the letters of y. The desk itself adds those on a table's squares.
func (t *fillTask) Mark(c *view.Controls) {
	if t.Picture().Y == nil {
		t.fixedBoard.Mark(c)
	} else {
		t.markWithLetters(c)
	}
}
