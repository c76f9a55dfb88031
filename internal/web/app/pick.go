package app

import (
	"slices"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/editor"
)

// picking is the mode of a square being picked on the board, corner by corner.
type picking struct {
	browsing
	corners []core.Element
	finish  func(square core.Quadruple)
}

// pickSquare starts the mode. The new square is combined with those that spell the word.
func (a *App) pickSquare(combine func(old, square core.Quadruple) core.Quadruple) {
	finish := func(square core.Quadruple) {
		old, _ := editor.Squares(a.Story())
		a.spell(combine(old, square))
	}
	m := &picking{browsing: *a.newBrowsing(), finish: finish}
	a.enter(m)
	a.said = m.prompt().Speech()
}

func (m *picking) offered() []core.Element {
	return editor.NextCorners(m.story.Problem, m.story.Grid, m.corners)
}

func (m *picking) activate(h Handle) {
	e, ok := m.element(h)
	if !ok || !slices.Contains(m.offered(), e) {
		m.say("That one completes no square. " + m.prompt().Speech())
		return
	}
	m.corners = append(m.corners, e)
	if c := m.corners; len(c) == 4 {
		m.finish(core.Quadruple{{A: c[0], B: c[1], C: c[2], D: c[3], Sign: 1}})
		return
	}
	m.say(m.prompt().Speech())
	m.display.Animate(display.EditTime / 2)
}

func (m *picking) draw(c *display.Content) {
	m.highlight.draw(c)
	c.Board.Light = story.Around(m.corners...)
	c.Board.Offered = m.offered()
}

func (m *picking) describe(v *View) {
	m.browsing.describe(v)
	v.Aside.Text = m.prompt()
	v.Aside.offer(action.Cancel, "Cancel")
}

func (m *picking) prompt() typeset.Text {
	c := m.corners
	name := m.story.Element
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
