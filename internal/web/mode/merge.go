package mode

import (
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/render/board"
	"meander/internal/render/figure"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// Merging is the mode of a row's or a column's label being moved onto another, to make the two fibres one.
// The stage previews the outcome, and the problem changes with the drop.
type Merging struct {
	Setting
	editor   BoardEditor
	by       axis.Axis
	from, to int // equal until there is a target
	preview  *byhand.Trail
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
		m.preview = m.editor.Try(byhand.Merging(m.by, m.from, line))
	}
	m.Say(m.prompt().Speech())
	m.Display.Animate(display.EditTime * 0.7)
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

func (m *Merging) Drop() {
	if m.hasTarget() {
		m.editor.Land(m.preview)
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

func (m *Merging) Draw(c *figure.Content) {
	c.Board.Light = m.Story.WordLight()
	c.Board.Merging = &board.Merge{Label: board.Label(m.by, m.from)}
	if m.hasTarget() {
		c.Board.Target = new(board.Label(m.by, m.to))
		drawPreview(c, m.editor, m.preview.Drop, nil)
	}
}

func (m *Merging) Describe(v *view.View) {
	v.Aside.Text = m.prompt()
	if m.hasTarget() {
		v.Words = previewWords(m.editor, m.preview.Drop)
	}
	if !v.Dragging {
		what := labelPrefix + view.FibreHandle(m.by, m.from).Name
		v.Aside.Offer(action.AskRename.With(what), "Rename")
		v.Aside.Offer(action.Delete.With(what), "Delete")
		v.Aside.Offer(action.Cancel, "Cancel")
	}
}

func (m *Merging) Mark(c *view.Controls) { c.Press(view.FibreHandle(m.by, m.from)) }
