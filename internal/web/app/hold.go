package app

import (
	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/proof/typeset"
	"meander/internal/render/board"
	"meander/internal/render/scene"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/editor"
)

// holding is the mode of an element being moved: by dragging, by keys, or between two taps. Aiming at a cell
// works out what a drop there would give, and the stage previews that. The problem changes only with the drop,
// so rows and columns hold still until then.
type holding struct {
	setting
	editor  boardEditor
	element core.Element
	target  *board.Cell // nil while a drop would put the element back
	preview outcome     // of dropping on the target
	safe    [2][]int    // the rows and the columns where the word stays in both kernels
}

const (
	// mostToured is the longest word whose tours are drawn during a drag.
	mostToured = 40
	// mostSafeWork bounds the search for safe cells, in letters times lines.
	mostSafeWork = 1_000_000
)

func newHolding(s setting, ed boardEditor, e core.Element) *holding {
	m := &holding{setting: s, editor: ed, element: e}
	p := s.story.Problem
	if !ed.wordFollows() && len(p.Word)*(len(p.F)+len(p.H)) < mostSafeWork {
		m.safe = editor.Safe(p, s.story.Grid, e)
	}
	return m
}

func (m *holding) inHand() bool { return true }

func (m *holding) aimAt(p scene.Point) { m.aim(m.display.CellAt(p)) }

// hover aims between two taps. The held element's own cell is no target, so that a second tap there puts it back.
func (m *holding) hover(p scene.Point) {
	if !m.display.Screen().Board.Has(p) {
		return
	}
	cell := m.display.CellAt(p)
	if cell != nil && *cell == m.display.Layout().CellOf(m.element) {
		cell = nil
	}
	m.aim(cell)
}

// activate drops the element on a label or on another element.
func (m *holding) activate(h Handle) {
	if by, i, ok := m.fibre(h); ok {
		m.aim(new(board.Label(by, i)))
	} else if e, ok := m.setting.element(h); ok && e != m.element {
		m.aim(new(m.display.Layout().CellOf(e)))
	}
	m.drop()
}

func (m *holding) nudge(rows, columns int) {
	cell := m.display.Layout().CellOf(m.element)
	if m.target != nil {
		cell = *m.target
	}
	end := m.display.Layout().Last()
	cell.Row = max(board.Labels, min(cell.Row+rows, end.Row))
	cell.Column = max(board.Labels, min(cell.Column+columns, end.Column))
	if cell.Row != board.Labels || cell.Column != board.Labels {
		m.aim(&cell)
	}
}

// aim lights a target, and previews the outcome.
func (m *holding) aim(cell *board.Cell) {
	unchanged := cell == nil && m.target == nil || cell != nil && m.target != nil && *cell == *m.target
	if unchanged {
		return
	}
	m.target = cell
	m.display.Animate(display.EditTime * 0.7)
	if cell == nil {
		m.preview = outcome{}
		m.say("")
		return
	}
	// A label's place leaves the other function alone: board.Labels is editor.Keep.
	after := editor.Move(m.story.Problem, m.element, editor.Target(*cell))
	m.preview = m.editor.outcomeOf(m.story, after, m.move(), m.element)
	m.say(m.destination().Speech() + ". " + m.preview.unmended.Headline() + ".")
}

func (m *holding) destination() typeset.Text {
	line := func(by typeset.Tone) typeset.Text {
		switch m.target.Line(by) {
		case board.Labels:
			return of("the same %", by.LineNoun())
		case m.lines(by):
			return of("a new %", by.LineNoun())
		}
		return m.story.LineName(by, m.target.Line(by))
	}
	return of("% and %", line(typeset.F), line(typeset.H))
}

// move says where the element went. Labels change when a row empties, so it goes by the elements that are there.
func (m *holding) move() typeset.Text {
	place := func(by typeset.Tone, fibres core.Fibres) typeset.Text {
		line := m.target.Line(by)
		switch {
		case line == board.Labels || line == tour.Line(m.story.Grid, by, m.element):
			return nil
		case line == len(fibres):
			return of("a new %", by.LineNoun())
		}
		return of("the % of %", by.LineNoun(), m.story.Element(fibres[line][0]))
	}
	name := m.story.Element(m.element)
	row := place(typeset.F, m.story.Problem.F)
	column := place(typeset.H, m.story.Problem.H)
	switch occupants := m.occupants(); {
	case row == nil && column == nil:
		return of("% stayed where it was", name)
	case occupants != nil:
		return of("% moved to the cell of %", name, m.story.Element(occupants[0]))
	case row == nil || column == nil:
		return of("% moved to %", name, append(row, column...))
	}
	return of("%{name} moved to %{row} and %{column}", with{"name": name, "row": row, "column": column})
}

// occupants lists the elements in the target, if it is a cell.
func (m *holding) occupants() []core.Element {
	if min(m.target.Row, m.target.Column) == board.Labels {
		return nil
	}
	return m.story.Grid.Cell(m.target.Row, m.target.Column)
}

func (m *holding) drop() {
	if m.target == nil {
		m.abandon()
		return
	}
	m.editor.land(m.preview, m.element, m.occupants())
}

func (m *holding) draw(c *display.Content) {
	c.Board.Light = story.Dark()
	c.Board.Held = &board.Hold{Element: m.element}
	c.Board.Target = m.target
	c.Board.Safe = m.safe
	if m.target == nil {
		c.Stage.Focus.Elements = []core.Element{m.element}
	} else {
		m.preview.draw(c)
	}
	c.Story.MarkUsed(&c.Board.Light, c.Step)
	if len(c.Story.Problem.Word) <= mostToured {
		c.Board.Light.Tour = Highlight{elements: []core.Element{m.element}}.tours(c.Story.Overview)
	}
}

func (m *holding) describe(v *View) {
	v.Aside.Text = m.prompt(v.Dragging)
	if m.target != nil {
		m.preview.describe(v)
	}
	if v.Dragging {
		v.Aside.Text = append(v.Aside.Text, m.safeRemark()...)
		return
	}
	name := m.story.Problem.Names[m.element]
	v.Aside.offer(action.AskRename.With(name), "Rename")
	v.Aside.offer(action.Delete.With(name), "Delete")
	v.Aside.offer(action.Cancel, "Cancel")
}

func (m *holding) prompt(dragging bool) typeset.Text {
	name := m.story.Element(m.element)
	switch {
	case m.target != nil:
		return of("Preview: %{name} goes to %{place}. %{remark}", with{"name": name, "place": m.destination(), "remark": m.preview.remark()})
	case dragging:
		return of("Let go here to leave % where it was.", name)
	}
	return of("Choose a cell, a label or + for %.", name)
}

func (m *holding) safeRemark() typeset.Text {
	cells := len(m.safe[0]) * len(m.safe[1])
	switch {
	case cells == 0 || !m.story.InKernels():
		return nil
	case cells == 1:
		return of(" Only its own cell keeps the word in both kernels.")
	}
	return of(" Green cells keep the word in both kernels.")
}

func (m *holding) mark(c *Controls) {
	c.press(Handle{Element, m.story.Problem.Names[m.element]})
	c.Reveal = scene.Rect{}
	if m.target != nil {
		c.Reveal = m.display.InScroller().Rect(m.display.Layout().Rect(*m.target))
	}
}
