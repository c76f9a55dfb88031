package mode

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/editor"
	"meander/internal/proof/story"
	"meander/internal/render/board"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/view"
)

// This file has the two modes that change f and h.

// An Editor is what a mode needs to preview a change of f or h, and to make it.
type Editor struct {
	Trail  *byhand.Trail                 // of the current problem
	Land   func(*byhand.Trail)           // makes a change current
	StepIn func(*story.Story) story.Step // finds the reader's step in another story
}

// moving is what Holding and Merging share. Aiming works out what a drop would give, and the stage previews that.
// The problem changes only with the drop, so rows and columns hold still until then.
type moving struct {
	Setting
	editor  Editor
	preview *byhand.Trail // or nil, while there is no target
}

func (m *moving) InHand() bool { return true }

func (m *moving) try(a byhand.Act) {
	var err error
	if m.preview, err = m.editor.Trail.After(a); err != nil {
		panic(err) // A mode aims only at places of this board.
	}
}

func (m *moving) Drop() {
	if m.preview == nil {
		m.Abandon()
	} else {
		m.editor.Land(m.preview)
	}
}

// drawPreview shows the step that the drop would lead to or, at the overview, the old arcs on the new board.
func (m *moving) drawPreview(c *figure.Content, label func(axis.Axis, core.Element) typeset.Span) {
	d := m.preview.Drop
	c.Story = d.After
	c.Step = m.editor.StepIn(d.After)
	c.Stage.Subject = nil
	c.Stage.New = nil
	if c.Step == story.Opening {
		c.Stage.Subject = stage.Paired{Arcs: d.Old, Moved: d.Moved, Label: label}
	} else if keepsItsLines(d) {
		c.Board.Light = d.After.Spotlight(c.Step)
	}
}

// keepsItsLines reports whether a drop neither adds nor empties a row or a column, so that they all keep their numbers.
func keepsItsLines(d *byhand.Drop) bool {
	before, after := d.Before.Problem, d.After.Problem
	return len(after.F) == len(before.F) && len(after.H) == len(before.H) && !slices.ContainsFunc(d.Moved, func(e core.Element) bool {
		return len(before.F[d.Before.Grid.Row(e)]) == 1 || len(before.H[d.Before.Grid.Column(e)]) == 1
	})
}

// describe says what the drop would do. Except during a drag, it offers buttons for what is in hand, given as an action's argument.
func (m *moving) describe(v *view.View, what string) {
	if !v.Dragging {
		v.Aside.Offer(action.AskRename.With(what), "Rename")
		v.Aside.Offer(action.Delete.With(what), "Delete")
		v.Aside.Offer(action.Cancel, "Cancel")
	}
	if m.preview == nil {
		return
	}
	d := m.preview.Drop
	if step := m.editor.StepIn(d.After); step == story.Opening {
		v.Words = story.Saying(d.Forecast())
	} else {
		v.Words = d.After.Words(step)
		v.Caption = d.ForecastInProof(step, v.Caption)
	}
}

// Merging is the mode in which the label of a row or a column is moved onto another, to make the two fibres one.
type Merging struct {
	moving
	by       axis.Axis
	from, to int // equal while there is no target
}

func NewMerging(s Setting, ed Editor, by axis.Axis, line int) *Merging {
	m := &Merging{moving: moving{Setting: s, editor: ed}, by: by, from: line, to: line}
	m.Say(m.prompt().Speech())
	return m
}

// aim previews a merge with a line. One that is off the board is no target.
func (m *Merging) aim(line int) {
	if line < 0 || line >= m.lineCount(m.by) {
		line = m.from
	}
	if line == m.to {
		return
	}
	m.to = line
	m.preview = nil
	if line != m.from {
		m.try(byhand.Merging(m.by, m.from, line))
	}
	m.Say(m.prompt().Speech())
	m.Display.Animate(aimTime)
}

func (m *Merging) Aim(a Aim) {
	switch {
	case a.Hovering:
	case a.Cell == nil:
		m.aim(m.from)
	default:
		m.aim(a.Cell.Line(m.by))
	}
}

func (m *Merging) Activate(h view.Handle) {
	if by, line, ok := m.FibreOf(h); ok && by == m.by && line != m.from {
		m.aim(line)
	}
	m.Drop()
}

func (m *Merging) Nudge(rows, columns int) { m.aim(m.nudged(m.by, m.to, rows, columns)) }

func (m *Merging) prompt() typeset.Text {
	from := m.Story.LineName(m.by, m.from)
	if m.preview == nil {
		return of("Put % on another label of its kind, to merge the two.", from)
	}
	return of("Preview: % merges into %.", from, m.Story.LineName(m.by, m.to))
}

func (m *Merging) Draw(c *figure.Content) {
	c.Board.Light = m.Story.WordLight()
	c.Board.Merging = new(board.Label(m.by, m.from))
	if m.preview != nil {
		c.Board.Target = new(board.Label(m.by, m.to))
		m.drawPreview(c, nil)
	}
}

func (m *Merging) Describe(v *view.View) {
	v.Aside.Text = m.prompt()
	m.describe(v, labelPrefix+view.FibreHandle(m.by, m.from).Name)
}

func (m *Merging) Mark(c *view.Controls) { c.Press(view.FibreHandle(m.by, m.from)) }

// Holding is the mode in which an element is moved: by dragging, by keys, or between two taps.
type Holding struct {
	moving
	element core.Element
	target  *axis.Cell // nil while a drop would put the element back
	safe    [2][]int   // the rows and the columns where the word stays in both kernels
}

// mostSafeWork bounds the search for safe cells, in letters times lines.
const mostSafeWork = 1_000_000

func NewHolding(s Setting, ed Editor, e core.Element) *Holding {
	m := &Holding{moving: moving{Setting: s, editor: ed}, element: e}
	p := s.Story.Problem
	if s.Story.InKernels() && len(p.Word)*(len(p.F)+len(p.H)) < mostSafeWork {
		m.safe = editor.Safe(p, s.Story.Grid, e)
	}
	return m
}

// Aim ignores the element's own cell between two taps, so that a second tap there puts it back.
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
func (m *Holding) aim(cell *axis.Cell) {
	if cell == m.target || cell != nil && m.target != nil && *cell == *m.target {
		return
	}
	m.target = cell
	m.Display.Animate(aimTime)
	if cell == nil {
		m.preview = nil
		m.Say("")
		return
	}
	// A drop on a label changes only one of f and h, because board.Labels equals editor.Keep.
	m.try(byhand.Moving(m.Story.Problem, m.element, *cell))
	m.Say(m.destination().Speech() + ". " + m.preview.Story.Headline().Speech())
}

func (m *Holding) destination() typeset.Text {
	line := func(by axis.Axis) typeset.Text {
		switch m.target.Line(by) {
		case board.Labels:
			return of("the same %", by.Noun())
		case m.lineCount(by):
			return of("a new %", by.Noun())
		}
		return m.Story.LineName(by, m.target.Line(by))
	}
	return of("% and %", line(axis.Rows), line(axis.Columns))
}

// label names an element's row or column as the board shows it, with the held one at its target.
func (m *Holding) label(by axis.Axis, e core.Element) typeset.Span {
	line := by.Of(m.Story.Grid, e)
	if e == m.element && m.target.Line(by) != board.Labels {
		line = m.target.Line(by)
	}
	if line == m.lineCount(by) {
		return typeset.Span{Base: "new"}
	}
	return m.Story.Fibre(by, line)
}

func (m *Holding) Draw(c *figure.Content) {
	if m.target != nil || c.Step == story.Opening {
		c.Board.Light = m.Story.WordLight()
	}
	c.Board.Held = &m.element
	c.Board.Target = m.target
	if m.hasSafeCells() {
		c.Board.Safe = m.safe
	}
	if m.target == nil {
		c.Stage.Focus.Elements = []core.Element{m.element}
	} else {
		m.drawPreview(c, m.label)
	}
}

func (m *Holding) Describe(v *view.View) {
	v.Aside.Text = m.prompt(v.Dragging)
	if v.Dragging {
		v.Aside.Text = append(v.Aside.Text, m.safeRemark()...)
	}
	m.describe(v, m.Story.Problem.Names[m.element])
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
	return len(m.safe[axis.Rows]) > m.lineCount(axis.Rows) && len(m.safe[axis.Columns]) > m.lineCount(axis.Columns)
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
