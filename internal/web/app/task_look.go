package app

import (
	"meander/internal/proof/lesson"
	"meander/internal/render/scene"
	"meander/internal/web/display"
)

// lookTask is a stop with nothing to do but look at one step. The pictures answer pointing, and the board stays as it is.
type lookTask struct {
	fixedBoard
	pointing *browsing
}

// startLooking shows what a stop's link would.
func (a *App) startLooking(options map[string]string) task {
	a.showPlace(options)
	t := &lookTask{fixedBoard: fixedBoard{a.setting()}, pointing: a.newBrowsing()}
	switch m := a.mode.(type) {
	case *pushing:
		m.staying = true
	case *viewingHole:
		m.takeUp = func(Handle) {}
	default:
		a.enter(t)
	}
	return t
}

func (*lookTask) reply() lesson.Reply { return lesson.Reply{Done: true} }
func (*lookTask) show()               {}

func (t *lookTask) hover(p scene.Point)      { t.pointing.hover(p) }
func (t *lookTask) setHighlight(h Highlight) { t.pointing.setHighlight(h) }
func (t *lookTask) draw(c *display.Content)  { t.pointing.draw(c) }
