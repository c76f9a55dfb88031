package course

import (
	"slices"

	"meander/internal/lesson"
	"meander/internal/lesson/exercise"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/web/desk"
	"meander/internal/web/view"
)

// repairTask watches the reader drag elements, and counts the drags by the steps of the history.
type repairTask struct {
	exercise *exercise.Exercise
	desk     *desk.Desk
	hinted   *story.Story // the board at which a hint was asked for
}

func (t *repairTask) reply() lesson.Reply {
	now := t.desk.Document.Story()
	text, solved := t.exercise.JudgeRepair(now, t.desk.Document.Steps())
	switch {
	case t.hinted == now && !solved:
		return lesson.Reply{Text: t.exercise.RepairHint()}
	case t.desk.Document.Steps() == 0:
		return lesson.Reply{}
	}
	return lesson.Reply{Text: text, Done: solved, Wrong: !solved && t.desk.Document.Steps() >= len(t.exercise.Moved)}
}

func (t *repairTask) hint() { t.hinted = t.desk.Document.Story() }

func (t *repairTask) show() {
	for range t.desk.Document.Steps() {
		t.desk.Undo()
	}
	t.desk.Edit(t.exercise.Repaired, nil)
}

func (t *repairTask) paint(c *figure.Content) {
	c.Board.Editable = true
	c.Board.HideMissing = true
}

// Mark leaves out the labels' buttons, since merging two rows would move many elements in one drag.
func (t *repairTask) Mark(c *view.Controls) {
	c.Board = slices.DeleteFunc(c.Board, func(b view.Control) bool { return b.Handle.Kind == view.Fibre })
}
