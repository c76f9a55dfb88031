package course

import (
	"meander/internal/lesson"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/web/mode"
)

// lookTask is a stop with nothing to do but look at one step. The pictures answer pointing, and the board stays as it is.
type lookTask struct {
	fixedBoard
	pointing mode.Pointing
}

// startLooking leaves any pushes or hole on show, and otherwise fixes the board.
func (c *Course) startLooking() task {
	s := c.Desk.Setting()
	t := &lookTask{fixedBoard: fixedBoard{s}, pointing: mode.Pointing{Setting: s}}
	if _, idle := c.Desk.Mode().(*mode.Browsing); idle {
		c.Desk.Enter(t)
	}
	if pushing, ok := c.Desk.Mode().(*mode.Pushing); ok && c.Stop().NoCaption {
		pushing.BlueOnly = pushing.Progress().Run.Rounds()[0].Nested() // as in the table
		c.Desk.Enter(&fixedPushes{fixedBoard: fixedBoard{s}, pushing: pushing})
	}
	return t
}

// fixedPushes shows pushes that cannot be changed or undone, since only the author's words describe them.
type fixedPushes struct {
	fixedBoard
	pushing *mode.Pushing
}

func (m *fixedPushes) Subject() figure.Subject { return m.pushing.Subject() }

// Draw leaves out the rings, which would invite a drag.
func (m *fixedPushes) Draw(c *figure.Content) {
	m.pushing.Draw(c)
	c.Board.Pushing = nil
}

func (*lookTask) reply() lesson.Reply { return lesson.Reply{Done: true} }
func (*lookTask) show()               {}

func (t *lookTask) Hover(p scene.Point)           { t.pointing.Hover(p) }
func (t *lookTask) SetHighlight(h mode.Highlight) { t.pointing.SetHighlight(h) }
func (t *lookTask) Highlighted() mode.Highlight   { return t.pointing.Highlighted() }
func (t *lookTask) Draw(c *figure.Content)        { t.pointing.Draw(c) }
