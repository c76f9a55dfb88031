package app

import (
	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/web/display"
)

// pushTask watches the reader push, on a full board or on one with a hole.
type pushTask struct {
	mode  *pushing
	holed bool
}

func (t *pushTask) reply() lesson.Reply {
	m := t.mode
	pushed := lesson.Pushed(m.run, m.round == story.Product)
	switch {
	case m.wasRefused && t.holed:
		return lesson.Stuck(m.story)
	case m.reply != nil && !pushed.Done:
		return lesson.Reply{Text: m.reply}
	case pushed.Text == nil && m.hasHeld:
		return lesson.Unmoved()
	}
	return pushed
}

func (t *pushTask) show() {
	m := t.mode
	if t.holed {
		t.showRefusal()
		return
	}
	for p, ok := m.run.Hint(); ok; p, ok = m.run.Hint() {
		m.push(p)
	}
	m.display.Animate(5 * display.EditTime)
}

// paint answers a refused push with the only squares that this board has.
func (t *pushTask) paint(c *display.Content) {
	if t.holed && t.mode.wasRefused && !t.mode.inHand() {
		c.Stage.Pushed = nil
		c.Stage.Table = t.mode.story.FlatSquares(t.mode.run.Word[0].Element)
	}
}

func (t *pushTask) offer(n *Note) { t.mode.offerInLesson(n) }

// showRefusal pushes the first letter's leg to the row of its column's other letter. That would take a full square.
func (t *pushTask) showRefusal() {
	m := t.mode
	m.restart()
	m.grab(Handle{Leg, m.run.LegAt(typeset.F, 0).String()})
	m.aim(m.story.Grid.Row(m.run.Word[m.run.Upper[0]].Element), story.None)
	m.drop()
}
