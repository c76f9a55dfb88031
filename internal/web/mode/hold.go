package mode

import (
	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/editor"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/board"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// Holding is the mode of an element being moved: by dragging, by keys, or between two taps. Aiming at a cell
// works out what a drop there would give, and the stage previews that. The problem changes only with the drop,
// so rows and columns hold still until then.
type Holding struct {
	Setting
	editor  BoardEditor
	element core.Element
	target  *board.Cell   // nil while a drop would put the element back
	preview *byhand.Trail // of dropping on the target
	safe    [2][]int      // the rows and the columns where the word stays in both kernels
}

// mostSafeWork bounds the search for safe cells, in letters times lines.
const mostSafeWork = 1_000_000

// NewHolding takes up an element.
func NewHolding(s Setting, ed BoardEditor, e core.Element) *Holding {
	m := &Holding{Setting: s, editor: ed, element: e}
	p := s.Story.Problem
	if s.Story.InKernels() && len(p.Word)*(len(p.F)+len(p.H)) < mostSafeWork {
		m.safe = editor.Safe(p, s.Story.Grid, e)
	}
	return m
}

func (m *Holding) InHand() bool { return true }

// Aim takes the held element's own cell for no target between two taps, so that a second tap there puts it back.
func (m *Holding) Aim(a Aim) {
	if a.Hovering && a.Cell != nil && *a.Cell == m.Display.Layout().CellOf(m.element) {
		a.Cell = nil
	}
	m.aim(a.Cell)
}

// Activate drops the element on a label or on another element.
func (m *Holding) Activate(h view.Handle) {
	if by, i, ok := m.FibreOf(h); ok {
		m.aim(new(board.Label(by, i)))
	} else if e, ok := m.ElementOf(h); ok && e != m.element {
		m.aim(new(m.Display.Layout().CellOf(e)))
	}
	m.Drop()
}

func (m *Holding) Nudge(rows, columns int) {
	cell := m.Display.Layout().CellOf(m.element)
	if m.target != nil {
		cell = *m.target
	}
	end := m.Display.Layout().Last()
	cell.Row = max(board.Labels, min(cell.Row+rows, end.Row))
	cell.Column = max(board.Labels, min(cell.Column+columns, end.Column))
	if cell.Row != board.Labels || cell.Column != board.Labels {
		m.aim(&cell)
	}
}

// aim lights a target, and previews the outcome.
func (m *Holding) aim(cell *board.Cell) {
	unchanged := cell == nil && m.target == nil || cell != nil && m.target != nil && *cell == *m.target
	if unchanged {
		return
	}
	m.target = cell
	m.Display.Animate(display.EditTime * 0.7)
	if cell == nil {
		m.preview = nil
		m.Say("")
		return
	}
	// A label's place leaves the other function alone: board.Labels is editor.Keep.
	m.preview = m.editor.Try(byhand.Moving(m.Story.Problem, m.element, editor.Target(*cell)))
	m.Say(m.destination().Speech() + ". " + m.preview.Story.Headline().Speech())
}

func (m *Holding) destination() typeset.Text {
	line := func(by axis.Axis) typeset.Text {
		switch m.target.Line(by) {
		case board.Labels:
			return of("the same %", by.Noun())
		case m.lines(by):
			return of("a new %", by.Noun())
		}
		return m.Story.LineName(by, m.target.Line(by))
	}
	return of("% and %", line(axis.Rows), line(axis.Columns))
}

// label names an element's row or column as the board shows it, with the held one at its target.
func (m *Holding) label(by axis.Axis, e core.Element) typeset.Span {
	line := tour.Line(m.Story.Grid, by, e)
	if e == m.element && m.target.Line(by) != board.Labels {
		line = m.target.Line(by)
	}
	if line == m.lines(by) {
		return typeset.Span{Base: "new"}
	}
	return m.Story.Fibre(by, line)
}

func (m *Holding) Drop() {
	if m.target == nil {
		m.Abandon()
		return
	}
	m.editor.Land(m.preview)
}

func (m *Holding) Draw(c *figure.Content) {
	if m.target != nil || c.Step == story.Opening {
		c.Board.Light = m.Story.WordLight()
	}
	c.Board.Held = &board.Hold{Element: m.element}
	c.Board.Target = m.target
	if m.hasSafeCells() {
		c.Board.Safe = m.safe
	}
	if m.target == nil {
		c.Stage.Focus.Elements = []core.Element{m.element}
	} else {
		drawPreview(c, m.editor, m.preview.Drop, m.label)
	}
}

func (m *Holding) Describe(v *view.View) {
	v.Aside.Text = m.prompt(v.Dragging)
	if m.target != nil {
		v.Words = previewWords(m.editor, m.preview.Drop)
	}
	if v.Dragging {
		v.Aside.Text = append(v.Aside.Text, m.safeRemark()...)
		return
	}
	name := m.Story.Problem.Names[m.element]
	v.Aside.Offer(action.AskRename.With(name), "Rename")
	v.Aside.Offer(action.Delete.With(name), "Delete")
	v.Aside.Offer(action.Cancel, "Cancel")
}

func (m *Holding) prompt(dragging bool) typeset.Text {
	name := m.Story.Element(m.element)
	switch {
	case m.target != nil:
		return of("Preview: % goes to %.", name, m.destination())
	case dragging:
		return of("Let go here to leave % where it was.", name)
	}
	return of("Choose a cell, a label or + for %.", name)
}

func (m *Holding) safeRemark() typeset.Text {
	switch {
	case m.isSafeAnywhere():
		return of(" The word cancels both ways wherever % goes.", m.Story.Element(m.element))
	case m.hasSafeCells():
		return of(" In a green cell, the word still cancels both ways.")
	}
	return nil
}

func (m *Holding) isSafeAnywhere() bool {
	return len(m.safe[axis.Rows]) > m.lines(axis.Rows) && len(m.safe[axis.Columns]) > m.lines(axis.Columns)
}

// hasSafeCells reports whether some other cells are safe and some are not, so that it helps to mark them.
func (m *Holding) hasSafeCells() bool {
	return len(m.safe[axis.Rows])*len(m.safe[axis.Columns]) > 1 && !m.isSafeAnywhere()
}

func (m *Holding) Mark(c *view.Controls) {
	c.Press(view.Handle{Kind: view.Element, Name: m.Story.Problem.Names[m.element]})
	c.Reveal = scene.Rect{}
	if m.target != nil {
		c.Reveal = m.Display.InScroller().Rect(m.Display.Layout().Rect(*m.target))
	}
}
