package mode

import (
	"meander/internal/render/board"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/web/view"
)

// Pointing is the part of a mode in which the pictures answer the pointer, and an element or a label can be taken up.
type Pointing struct {
	Setting
	highlight Highlight
}

// Browsing is the mode in which nothing is in hand.
type Browsing struct{ Pointing }

// NewBrowsing starts that mode.
func NewBrowsing(s Setting) *Browsing { return &Browsing{Pointing{Setting: s}} }

func (m *Pointing) Activate(h view.Handle) {
	m.TakeUp(h)
	if e, ok := m.ElementOf(h); ok {
		m.Say(of("Holding %. Choose its new place.", m.Story.Element(e)).Speech())
	}
}

func (m *Pointing) Grab(h view.Handle) { m.TakeUp(h) }

// Tap on a + asks for a new element.
func (m *Pointing) Tap(p scene.Point) bool {
	m.Hover(p)
	cell := m.Display.CellAt(p)
	end := m.Display.Layout().Last()
	return cell != nil && (*cell == board.Cell{Row: end.Row, Column: board.Labels} || *cell == board.Cell{Row: board.Labels, Column: end.Column})
}

func (m *Pointing) Hover(p scene.Point) { m.SetHighlight(highlightAt(m.Display, p)) }

func (m *Pointing) SetHighlight(h Highlight) {
	h = h.within(m.Story)
	if !h.equal(m.highlight) {
		m.highlight = h
		m.Display.Redraw()
	}
}

func (m *Pointing) Highlighted() Highlight { return m.highlight }

func (m *Pointing) Draw(c *figure.Content) { m.highlight.draw(c) }

func (m *Pointing) Describe(v *view.View) {
	if h := m.highlight; h.missing && v.Rectangle == nil {
		v.Caption = v.Story.Witness(v.Story.GapAt(h.corner.Row, h.corner.Column))
	}
}
