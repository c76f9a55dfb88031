package app

import (
	"meander/internal/proof/story"
	"meander/internal/render/board"
	"meander/internal/render/scene"
	"meander/internal/web/display"
)

// browsing is the mode in which nothing is in hand. Modes that leave the pictures open to pointing embed it.
type browsing struct {
	ignoring
	highlight Highlight
}

func (m *browsing) Activate(h Handle) {
	if e, ok := m.app.element(h); ok {
		m.app.hold(e, nil)
		m.app.said = of("Holding %. Choose its new place.", m.app.Story().Element(e)).Speech()
	} else {
		m.app.holdLabel(h, nil)
	}
}

func (m *browsing) Grab(h Handle) {
	if e, ok := m.app.element(h); ok {
		m.app.hold(e, &scene.Point{})
	} else {
		m.app.holdLabel(h, &scene.Point{})
	}
}

// Tap on a + asks for a new element.
func (m *browsing) Tap(p scene.Point) bool {
	m.Hover(p)
	c := m.app.Display.CellAt(p)
	end := m.app.Display.Layout().Last()
	return c != nil && m.app.course == nil && (*c == board.Cell{Row: end.Row, Column: board.Labels} || *c == board.Cell{Row: board.Labels, Column: end.Column})
}

func (m *browsing) Hover(p scene.Point) { m.Highlight(highlightAt(m.app.Display, p)) }

func (m *browsing) Highlight(h Highlight) {
	h = h.within(m.app.Story())
	if !h.equal(m.highlight) {
		m.highlight = h
		m.app.Display.Redraw()
	}
}

func (m *browsing) cancel() bool {
	had := m.app.notice.Text != nil
	m.app.dismiss()
	return had
}

func (m *browsing) draw(c *display.Content) { m.highlight.draw(c) }

func (m *browsing) describe(v *View) {
	if opening(m.app) {
		v.Caption = story.Claim()
	}
	m.explainCorner(v)
	v.Aside = aside(m.app)
	v.Speech += " " + v.Caption.Speech()
}

func (m *browsing) explainCorner(v *View) {
	if h := m.highlight; h.missing {
		v.Caption = v.Story.Witness(h.corner.Row, h.corner.Column)
	}
}
