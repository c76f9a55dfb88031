package app

import (
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/render/board"
	"meander/internal/render/scene"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/editor"
)

// merging is the mode of a row's or a column's label being moved onto another, to make the two fibres one.
// The stage previews the outcome, and the problem changes with the drop.
type merging struct {
	setting
	editor   boardEditor
	by       typeset.Tone // F for a row, and H for a column
	from, to int          // equal until there is a target
	preview  outcome
}

func newMerging(s setting, ed boardEditor, by typeset.Tone, line int) *merging {
	m := &merging{setting: s, editor: ed, by: by, from: line, to: line}
	m.say(m.prompt().Speech())
	return m
}

func (m *merging) inHand() bool { return true }

func (m *merging) hasTarget() bool { return m.to != m.from }

// aim previews a merge with a line. One that is off the board is no target.
func (m *merging) aim(line int) {
	if line < 0 || line >= m.lines(m.by) {
		line = m.from
	}
	if line == m.to {
		return
	}
	m.to = line
	if m.hasTarget() {
		m.preview = m.editor.outcomeOf(m.story, editor.Merge(m.story.Problem, m.by, m.from, line), m.move())
	}
	m.say(m.prompt().Speech())
	m.display.Animate(display.EditTime * 0.7)
}

// move names the two lines by elements, since their labels change in the merge.
func (m *merging) move() typeset.Text {
	fibres := m.story.Problem.F
	if m.by == typeset.H {
		fibres = m.story.Problem.H
	}
	return of("The %{noun}s of %{from} and %{to} became one", with{"noun": m.by.LineNoun(), "from": m.story.Element(fibres[m.from][0]), "to": m.story.Element(fibres[m.to][0])})
}

func (m *merging) aimAt(p scene.Point) {
	if cell := m.display.CellAt(p); cell != nil {
		m.aim(cell.Line(m.by))
	} else {
		m.aim(m.from)
	}
}

func (m *merging) activate(h Handle) {
	if by, line, ok := m.fibre(h); ok && by == m.by && line != m.from {
		m.aim(line)
	}
	m.drop()
}

func (m *merging) nudge(rows, columns int) { m.aim(m.nudged(m.by, m.to, rows, columns)) }

func (m *merging) drop() {
	if m.hasTarget() {
		m.editor.land(m.preview, story.None, nil)
	} else {
		m.abandon()
	}
}

func (m *merging) prompt() typeset.Text {
	from := m.story.LineName(m.by, m.from)
	if !m.hasTarget() {
		return of("Put % on another label of its kind, to merge the two.", from)
	}
	return of("Preview: % merges into %.", from, m.story.LineName(m.by, m.to))
}

func (m *merging) draw(c *display.Content) {
	c.Board.Light = story.Dark()
	c.Story.MarkUsed(&c.Board.Light, c.Step)
	c.Board.Merging = &board.Merge{Label: board.Label(m.by, m.from)}
	if m.hasTarget() {
		c.Board.Target = new(board.Label(m.by, m.to))
		m.preview.draw(c)
	}
}

func (m *merging) describe(v *View) {
	v.Aside.Text = m.prompt()
	if m.hasTarget() {
		m.preview.describe(v)
	}
	if !v.Dragging {
		v.Aside.offer(action.Cancel, "Cancel")
	}
}

func (m *merging) mark(c *Controls) { c.press(fibreHandle(m.by, m.from)) }
