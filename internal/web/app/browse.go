package app

import (
	"meander/internal/render/board"
	"meander/internal/render/scene"
	"meander/internal/web/display"
)

// browsing is the mode in which nothing is in hand. The pictures answer pointing, and an element or a label
// can be taken up. Modes that leave all that open embed it.
type browsing struct {
	setting
	takeUp    func(Handle)
	highlight Highlight
}

func (a *App) newBrowsing() *browsing { return &browsing{setting: a.setting(), takeUp: a.takeUp} }

// takeUp starts moving an element or a label.
func (a *App) takeUp(h Handle) {
	s := a.setting()
	if e, ok := s.element(h); ok {
		a.hasHeld = true
		a.enter(newHolding(s, a, e))
	} else if by, i, ok := s.fibre(h); ok {
		a.enter(newMerging(s, a, by, i))
	}
}

func (m *browsing) activate(h Handle) {
	m.takeUp(h)
	if e, ok := m.element(h); ok {
		m.say(of("Holding %. Choose its new place.", m.story.Element(e)).Speech())
	}
}

func (m *browsing) grab(h Handle) { m.takeUp(h) }

// tap on a + asks for a new element.
func (m *browsing) tap(p scene.Point) bool {
	m.hover(p)
	cell := m.display.CellAt(p)
	end := m.display.Layout().Last()
	return cell != nil && (*cell == board.Cell{Row: end.Row, Column: board.Labels} || *cell == board.Cell{Row: board.Labels, Column: end.Column})
}

func (m *browsing) hover(p scene.Point) { m.setHighlight(highlightAt(m.display, p)) }

func (m *browsing) setHighlight(h Highlight) {
	h = h.within(m.story)
	if !h.equal(m.highlight) {
		m.highlight = h
		m.display.Redraw()
	}
}

func (m *browsing) draw(c *display.Content) {
	m.highlight.draw(c)
	c.Closeup = true
}

func (m *browsing) describe(v *View) {
	if h := m.highlight; h.missing {
		v.Caption = v.Story.Witness(h.corner.Row, h.corner.Column)
	}
}
