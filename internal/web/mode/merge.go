package mode

import (
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/render/board"
	"meander/internal/render/scene"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/editor"
	"meander/internal/web/view"
)

// Merging is the mode of a row's or a column's label being moved onto another, to make the two fibres one.
// The stage previews the outcome, and the problem changes with the drop.
type Merging struct {
	Setting
	editor   BoardEditor
	by       axis.Axis
	from, to int // equal until there is a target
	preview  *byhand.Drop
}

// NewMerging takes up a label.
func NewMerging(s Setting, ed BoardEditor, by axis.Axis, line int) *Merging {
	m := &Merging{Setting: s, editor: ed, by: by, from: line, to: line}
	m.Say(m.prompt().Speech())
	return m
}

func (m *Merging) InHand() bool { return true }

func (m *Merging) hasTarget() bool { return m.to != m.from }

// aim previews a merge with a line. One that is off the board is no target.
func (m *Merging) aim(line int) {
	if line < 0 || line >= m.lines(m.by) {
		line = m.from
	}
	if line == m.to {
		return
	}
	m.to = line
	if m.hasTarget() {
		m.preview = m.editor.Try(editor.Merge(m.Story.Problem, m.by, m.from, line), m.move())
	}
	m.Say(m.prompt().Speech())
	m.Display.Animate(display.EditTime * 0.7)
}

// move names the two lines by elements, since their labels change in the merge.
func (m *Merging) move() typeset.Text {
	fibres := m.Story.Problem.F
	if m.by == axis.Columns {
		fibres = m.Story.Problem.H
	}
	return of("The %{noun}s of %{from} and %{to} became one", with{"noun": m.by.Noun(), "from": m.Story.Element(fibres[m.from][0]), "to": m.Story.Element(fibres[m.to][0])})
}

func (m *Merging) AimAt(p scene.Point) {
	if cell := m.Display.CellAt(p); cell != nil {
		m.aim(cell.Line(m.by))
	} else {
		m.aim(m.from)
	}
}

func (m *Merging) Activate(h view.Handle) {
	if by, line, ok := m.FibreOf(h); ok && by == m.by && line != m.from {
		m.aim(line)
	}
	m.Drop()
}

func (m *Merging) Nudge(rows, columns int) { m.aim(m.nudged(m.by, m.to, rows, columns)) }

func (m *Merging) Drop() {
	if m.hasTarget() {
		m.editor.Land(m.preview, nil)
	} else {
		m.Abandon()
	}
}

func (m *Merging) prompt() typeset.Text {
	from := m.Story.LineName(m.by, m.from)
	if !m.hasTarget() {
		return of("Put % on another label of its kind, to merge the two.", from)
	}
	return of("Preview: % merges into %.", from, m.Story.LineName(m.by, m.to))
}

func (m *Merging) Draw(c *display.Content) {
	c.Board.Light = m.Story.WordLight()
	c.Board.Merging = &board.Merge{Label: board.Label(m.by, m.from)}
	if m.hasTarget() {
		c.Board.Target = new(board.Label(m.by, m.to))
		drawPreview(c, m.editor, m.preview, nil)
	}
}

func (m *Merging) Describe(v *view.View) {
	v.Aside.Text = m.prompt()
	if m.hasTarget() {
		v.Words = story.Saying(m.preview.Forecast())
	}
	if !v.Dragging {
		v.Aside.Offer(action.Cancel, "Cancel")
	}
}

func (m *Merging) Mark(c *view.Controls) { c.Press(view.FibreHandle(m.by, m.from)) }
