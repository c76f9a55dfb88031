package app

import (
	"meander/core"
	"meander/internal/proof/lesson"
	"meander/internal/web/display"
	"meander/internal/web/document"
	"meander/internal/web/editor"
)

// breakTask waits for a drag that takes the word out of a kernel.
type breakTask struct {
	document *document.Document
	start    core.Problem
	edit     func(core.Problem, error)
	hasHeld  func() bool
}

func (t *breakTask) reply() lesson.Reply {
	changed := t.document.CanUndo()
	if !changed && !t.hasHeld() {
		return lesson.Reply{}
	}
	return lesson.Broken(t.document.Story(), changed)
}

// show moves the third corner to a column of its own.
func (t *breakTask) show() {
	p := t.start
	t.edit(editor.Move(p, p.Word[2].Element, editor.Target{Row: editor.Keep, Column: len(p.H)}), nil)
}

func (t *breakTask) paint(c *display.Content) { c.Board.Editable = true }
