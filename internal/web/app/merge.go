package app

import (
	"fmt"
	"strconv"
	"strings"

	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/render/board"
	"meander/internal/render/scene"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/editor"
)

// merging is the mode of a row's or a column's label being moved onto another, to make the two fibres one.
type merging struct {
	ignoring
	by       typeset.Tone
	from, to int // equal until there is a target
	carried  *scene.Point
	preview  outcome
}

func fibreHandle(by typeset.Tone, i int) Handle {
	return Handle{Fibre, fmt.Sprintf("%c:%d", " fh"[by], i+1)}
}

func (a *App) lines(by typeset.Tone) int { return a.Display.Layout().Last().Line(by) }

// fibre returns the row or the column that a control stands for, if it does.
func (a *App) fibre(h Handle) (by typeset.Tone, i int, ok bool) {
	function, number, _ := strings.Cut(h.Name, ":")
	by = typeset.F
	if function == "h" {
		by = typeset.H
	}
	n, err := strconv.Atoi(number)
	return by, n - 1, h.Kind == Fibre && err == nil && n >= 1 && n <= a.lines(by)
}

func (a *App) holdLabel(h Handle, carried *scene.Point) {
	if by, i, ok := a.fibre(h); ok {
		m := &merging{ignoring: ignoring{a}, by: by, from: i, to: i, carried: carried}
		a.enter(m)
		a.said = m.prompt().Speech()
	}
}

func (m *merging) aim(line int) {
	a := m.app
	if line < 0 || line >= a.lines(m.by) {
		line = m.from
	}
	if line == m.to {
		return
	}
	m.to = line
	if line != m.from {
		p := a.Document.Problem()
		m.preview = a.outcomeOf(p, editor.Merge(p, m.by, m.from, line))
	}
	a.said = m.prompt().Speech()
	a.Display.Animate(display.EditTime * 0.7)
}

func (m *merging) aimAt(p scene.Point) {
	if c := m.app.Display.CellAt(p); c != nil {
		m.aim(c.Line(m.by))
	} else {
		m.aim(m.from)
	}
}

func (m *merging) Grab(h Handle) {
	m.app.leaveMode()
	m.app.Mode.Grab(h)
}

func (m *merging) Dragging() bool { return m.carried != nil }

func (m *merging) Drag(p scene.Point) {
	if m.Dragging() {
		*m.carried = p
		m.aimAt(p)
		m.app.Display.Redraw()
	}
}

func (m *merging) Release(p scene.Point) {
	if m.Dragging() {
		m.Tap(p)
	}
}

func (m *merging) Tap(p scene.Point) bool {
	m.aimAt(p)
	m.drop()
	return false
}

func (m *merging) Activate(h Handle) {
	if by, i, ok := m.app.fibre(h); ok && by == m.by && i != m.from {
		m.aim(i)
	}
	m.drop()
}

func (m *merging) Nudge(rows, columns int) bool {
	m.aim(max(0, min(m.to+board.Cell{Row: rows, Column: columns}.Line(m.by), m.app.lines(m.by)-1)))
	return true
}

func (m *merging) drop() {
	if m.to == m.from {
		m.cancel()
		return
	}
	m.app.land(m.preview, -1, nil)
}

func (m *merging) prompt() typeset.Text {
	s := m.app.Story()
	if m.to == m.from {
		return of("Put % on another label of its kind, to merge the two.", s.LineName(m.by, m.from))
	}
	return of("Preview: % merges into %.", s.LineName(m.by, m.from), s.LineName(m.by, m.to))
}

func (m *merging) draw(c *display.Content) {
	c.Board.Light = story.Dark()
	c.Board.Merging = &board.Merge{Label: board.Label(m.by, m.from)}
	c.Story.MarkUsed(&c.Board.Light, c.Step)
	if m.Dragging() {
		c.Board.Merging.At = new(m.app.Display.OnBoard(*m.carried))
	}
	if m.to != m.from {
		c.Board.Target = new(board.Label(m.by, m.to))
		c.Story = m.preview.story
		c.Step = m.app.Player.PlaceIn(m.preview.story)
	}
}

func (m *merging) describe(v *View) {
	v.Holding = true
	v.Aside.Text = m.prompt()
	if m.to != m.from {
		v.preview(m.preview.story, m.app.Player)
	}
	if !m.Dragging() {
		v.Aside.offer(action.Cancel, "Cancel")
	}
}

func (m *merging) mark(c *Controls) { c.press(fibreHandle(m.by, m.from)) }
