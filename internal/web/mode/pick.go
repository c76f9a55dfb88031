package mode

import (
	"slices"

	"meander/core"
	"meander/internal/proof/editor"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// Picking is the mode of a square being picked on the board, corner by corner.
type Picking struct {
	Pointing
	corners []core.Element
	finish  func(square core.Quadruple)
}

// NewPicking starts the mode, which hands the square to finish.
func NewPicking(s Setting, finish func(square core.Quadruple)) *Picking {
	m := &Picking{Pointing: Pointing{Setting: s}, finish: finish}
	m.Say(m.prompt().Speech())
	return m
}

func (m *Picking) offered() []core.Element {
	return editor.NextCorners(m.Story.Problem, m.Story.Grid, m.corners)
}

func (m *Picking) Activate(h view.Handle) {
	e, ok := m.ElementOf(h)
	if !ok || !slices.Contains(m.offered(), e) {
		m.Say("That one completes no square. " + m.prompt().Speech())
		return
	}
	m.corners = append(m.corners, e)
	if c := m.corners; len(c) == 4 {
		m.finish(core.Quadruple{{A: c[0], B: c[1], C: c[2], D: c[3], Sign: 1}})
		return
	}
	m.Say(m.prompt().Speech())
	m.Display.Animate(display.EditTime / 2)
}

func (m *Picking) Draw(c *figure.Content) {
	m.highlight.draw(c)
	c.Board.Light = story.Around(m.corners...)
	c.Board.Offered = m.offered()
}

func (m *Picking) Describe(v *view.View) {
	m.Pointing.Describe(v)
	v.Aside.Text = m.prompt()
	v.Aside.Offer(action.Cancel, "Cancel")
}

func (m *Picking) prompt() typeset.Text {
	c := m.corners
	name := m.Story.Element
	switch len(c) {
	case 0:
		return of("Pick the square’s first corner on the board.")
	case 1:
		return of("Pick the second corner, in the row of %.", name(c[0]))
	case 2:
		return of("Pick the third corner, in the column of %.", name(c[1]))
	}
	return of("Pick the last corner, in the row of % and the column of %.", name(c[2]), name(c[0]))
}
