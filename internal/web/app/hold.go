package app

import (
	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/render/board"
	"meander/internal/render/scene"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/editor"
)

// holding is the mode of an element being moved: by dragging, by keys, or between two taps.
// The board keeps its layout until the drop, so rows and columns hold still.
type holding struct {
	ignoring
	element core.Element
	target  *board.Cell
	carried *scene.Point // set while dragging
	preview outcome      // of dropping on the target
	safe    [2][]int
}

// mostToured is the longest word whose tours are drawn during a drag.
const mostToured = 40

func (a *App) hold(e core.Element, carried *scene.Point) {
	m := &holding{ignoring: ignoring{a}, element: e, carried: carried}
	if s := a.Story(); !a.Document.Follows() && len(s.Problem.Word)*(len(s.Problem.F)+len(s.Problem.H)) < 1_000_000 {
		m.safe = editor.Safe(s.Problem, s.Grid, e)
	}
	a.enter(m)
}

func (m *holding) Grab(h Handle) {
	m.app.leaveMode()
	m.app.Mode.Grab(h)
}

func (m *holding) Dragging() bool { return m.carried != nil }

func (m *holding) Drag(p scene.Point) {
	if m.Dragging() {
		*m.carried = p
		m.aim(m.app.Display.CellAt(p))
		m.app.Display.Redraw()
	}
}

// Release outside the board cancels the drag.
func (m *holding) Release(p scene.Point) {
	if m.Dragging() {
		m.Drag(p)
		m.drop()
	}
}

// Hover aims between two taps. The held element's own cell is no target, so
// that a second tap there puts it back.
func (m *holding) Hover(p scene.Point) {
	d := m.app.Display
	if m.Dragging() || !d.Screen().Board.Has(p) {
		return
	}
	c := d.CellAt(p)
	if c != nil && *c == d.Layout().CellOf(m.element) {
		c = nil
	}
	m.aim(c)
}

func (m *holding) Activate(h Handle) {
	if by, i, ok := m.app.fibre(h); ok {
		m.aim(new(board.Label(by, i)))
	} else if e, ok := m.app.element(h); ok && e != m.element {
		m.aim(new(m.app.Display.Layout().CellOf(e)))
	}
	m.drop()
}

func (m *holding) Tap(p scene.Point) bool {
	m.aim(m.app.Display.CellAt(p))
	m.drop()
	return false
}

func (m *holding) Nudge(rows, columns int) bool {
	layout := m.app.Display.Layout()
	c := layout.CellOf(m.element)
	end := layout.Last()
	if m.target != nil {
		c = *m.target
	}
	c = board.Cell{Row: max(board.Labels, min(c.Row+rows, end.Row)), Column: max(board.Labels, min(c.Column+columns, end.Column))}
	if c.Row != board.Labels || c.Column != board.Labels {
		m.aim(&c)
	}
	return true
}

// aim lights a target, and previews the outcome.
func (m *holding) aim(c *board.Cell) {
	if c == nil && m.target == nil || c != nil && m.target != nil && *c == *m.target {
		return
	}
	a := m.app
	m.target = c
	m.preview = outcome{}
	a.said = ""
	if c != nil {
		// A label's place leaves the other function alone: board.Labels is editor.Keep.
		p := a.Document.Problem()
		m.preview = a.outcomeOf(p, editor.Move(p, m.element, editor.Target(*c)), m.element)
		a.said = m.destination().Speech() + ". " + m.preview.story.Headline() + "."
	}
	a.Display.Animate(display.EditTime * 0.7)
}

func (m *holding) destination() typeset.Text {
	line := func(by typeset.Tone, noun string, i, end int) typeset.Text {
		switch i {
		case board.Labels:
			return of("the same %", noun)
		case end:
			return of("a new %", noun)
		}
		return of("% %", noun, m.app.Story().Fibre(by, i))
	}
	end := m.app.Display.Layout().Last()
	return of("% and %", line(typeset.F, "row", m.target.Row, end.Row), line(typeset.H, "column", m.target.Column, end.Column))
}

func (m *holding) drop() {
	if m.target == nil {
		m.cancel()
		return
	}
	a := m.app
	move := of("Moved % to %. ", a.Story().Element(m.element), m.destination()).Speech()
	var occupants []core.Element
	if min(m.target.Row, m.target.Column) != board.Labels {
		occupants = a.Story().Grid.Cell(m.target.Row, m.target.Column)
	}
	a.land(m.preview, m.element, occupants)
	a.said = move + " " + a.said + " " + m.preview.remark.Speech()
}

func (m *holding) draw(c *display.Content) {
	c.Board.Light = story.Dark()
	c.Board.Held = &board.Hold{Element: m.element}
	c.Board.Target = m.target
	c.Board.Safe = m.safe
	if m.Dragging() {
		c.Board.Held.At = new(m.app.Display.OnBoard(*m.carried))
	}
	if m.target == nil {
		c.Stage.Focus.Elements = []core.Element{m.element}
	} else {
		c.Story = m.preview.story
		c.Step = m.app.Player.PlaceIn(m.preview.story)
	}
	c.Story.MarkUsed(&c.Board.Light, c.Step)
	if len(c.Story.Problem.Word) <= mostToured {
		c.Board.Light.Tour = Highlight{elements: []core.Element{m.element}}.tours(c.Story.Overview)
	}
}

func (m *holding) describe(v *View) {
	name := v.Story.Problem.Names[m.element]
	shown := v.Story.Element(m.element)
	n := &v.Aside
	v.Holding = true
	switch {
	case m.target != nil:
		n.Text = of("Preview: %{name} goes to %{place}. %{remark}", with{"name": shown, "place": m.destination(), "remark": m.preview.remark})
		v.preview(m.preview.story, m.app.Player)
	case m.Dragging():
		n.Text = of("Let go here to leave % where it was.", shown)
	default:
		n.Text = of("Choose a cell, a label or + for %.", shown)
	}
	if m.Dragging() && !v.Follows && m.app.Story().InKernels() {
		if cells := len(m.safe[0]) * len(m.safe[1]); cells > 1 {
			n.Text = of("% Green cells keep the word in both kernels.", n.Text)
		} else if cells == 1 {
			n.Text = of("% Only its own cell keeps the word in both kernels.", n.Text)
		}
	}
	if !m.Dragging() {
		n.offer(action.AskRename.With(name), "Rename")
		n.offer(action.Delete.With(name), "Delete")
		n.offer(action.Cancel, "Cancel")
	}
}

func (m *holding) mark(c *Controls) {
	c.press(Handle{Element, m.app.Document.Problem().Names[m.element]})
	c.Reveal = scene.Rect{}
	if m.target != nil && !m.Dragging() {
		c.Reveal = m.app.Display.InScroller().Rect(m.app.Display.Layout().Rect(*m.target))
	}
}
