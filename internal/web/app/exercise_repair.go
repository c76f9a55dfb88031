package app

import (
	"slices"

	"meander/core"
	"meander/internal/proof/exercise"
	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/web/display"
	"meander/internal/web/document"
)

// repairTask watches the reader drag elements, and counts the drags by the steps of the history.
type repairTask struct {
	exercise *exercise.Exercise
	document *document.Document
	edit     func(core.Problem, error)
	undo     func()
	hinted   *story.Story // the board at which a hint was asked for
}

func (t *repairTask) reply() lesson.Reply {
	now := t.document.Story()
	text, solved := t.exercise.JudgeRepair(now, t.document.Steps())
	switch {
	case t.hinted == now && !solved:
		return lesson.Reply{Text: t.exercise.RepairHint()}
	case t.document.Steps() == 0:
		return lesson.Reply{}
	}
	return lesson.Reply{Text: text, Done: solved}
}

func (t *repairTask) hint() { t.hinted = t.document.Story() }

func (t *repairTask) show() {
	for range t.document.Steps() {
		t.undo()
	}
	t.edit(t.exercise.Repaired, nil)
}

func (t *repairTask) paint(c *display.Content) { c.Board.Editable = true }

// mark leaves out the labels' buttons, since merging two rows would move many elements in one drag.
func (t *repairTask) mark(c *Controls) {
	c.Board = slices.DeleteFunc(c.Board, func(b Control) bool { return b.Handle.Kind == Fibre })
}
