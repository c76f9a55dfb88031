package app

import (
	"meander/core"
	"meander/internal/proof/lesson"
	"meander/internal/web/document"
	"meander/internal/web/editor"
)

// breakTask waits for a drag that takes the word out of a kernel.
type breakTask struct {
	document *document.Document
	edit     func(core.Problem, error)
	hasHeld  func() bool
}

func (t *breakTask) reply() lesson.Reply {
	changed := t.document.CanUndo()
	if !changed && !t.hasHeld() {
		return lesson.Reply{}
	}
	return lesson.Spoilt(t.document.Story(), changed)
}

// show moves the third corner to a column of its own.
func (t *breakTask) show() {
	p := lesson.Stops()[0].Problem
	t.edit(editor.Move(p, p.Word[2].Element, editor.Target{Row: editor.Keep, Column: len(p.H)}), nil)
}
