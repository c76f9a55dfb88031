package app

import (
	"slices"

	"meander/core"
	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/web/display"
)

// cornerTask asks for the one blank corner of a table.
type cornerTask struct {
	fixedBoard
	table *story.Table
	wrong core.Element // the last choice, if it was wrong; or story.None
	done  bool
}

// grab takes a drag that starts on an element for a tap.
func (t *cornerTask) grab(h Handle) { t.activate(h) }

func (t *cornerTask) activate(h Handle) {
	if e, ok := t.element(h); ok && !t.done {
		t.try(e)
	}
}

// try puts an element in the blank, and keeps it if the table then passes the checker.
func (t *cornerTask) try(e core.Element) {
	q := slices.Clone(t.table.Squares)
	q[t.table.Lit].C = e
	t.done = core.Check(t.story.Problem, q) == nil
	t.wrong = e
	if t.done {
		t.wrong = story.None
		t.table = t.story.Spelt(q)
		t.table.Footer = of("% $=$ %", t.story.Spell(q.Word(), typeset.Plain, 4*len(q)), t.story.Spell(t.story.Problem.Word, typeset.Plain, 4*len(q)))
	}
	t.display.Animate(2 * display.EditTime)
}

func (t *cornerTask) show() { t.try(t.story.Short()[t.table.Lit].C) }

func (t *cornerTask) reply() lesson.Reply { return lesson.Filled(t.story, t.table, t.wrong, t.done) }

func (t *cornerTask) draw(c *display.Content) {
	c.Stage.Table = t.table
	if t.done {
		c.Board.Light = story.Squares(t.table.Squares)
	}
}
