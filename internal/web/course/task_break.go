package course

import (
	"meander/core"
	"meander/internal/proof/lesson"
	"meander/internal/web/desk"
	"meander/internal/web/display"
	"meander/internal/web/editor"
)

// breakTask waits for a drag that takes the word out of a kernel.
type breakTask struct {
	desk  *desk.Desk
	start core.Problem
}

func (t *breakTask) reply() lesson.Reply {
	changed := t.desk.Document.CanUndo()
	if !changed && !t.desk.HasHeld() {
		return lesson.Reply{}
	}
	return lesson.Broken(t.desk.Document.Story(), changed)
}

// show moves the third corner to a column of its own.
func (t *breakTask) show() {
	p := t.start
	t.desk.Edit(editor.Move(p, p.Word[2].Element, editor.Target{Row: editor.Keep, Column: len(p.H)}), nil)
}

func (t *breakTask) paint(c *display.Content) { c.Board.Editable = true }
