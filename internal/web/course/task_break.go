package course

import (
	"meander/core"
	"meander/internal/lesson"
	"meander/internal/proof/byhand"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/web/desk"
	"meander/internal/web/view"
)

// breakTask waits for a drag that takes the word out of a kernel.
type breakTask struct {
	desk  *desk.Desk
	start core.Problem
}

func (t *breakTask) reply() lesson.Reply {
	told := t.desk.DropCaption()
	switch {
	case !t.desk.Story().InKernels() && told == nil:
		return lesson.Reply{Text: t.desk.Story().Headline(), Done: true}
	case !t.desk.Story().InKernels():
		return lesson.Reply{Text: told, Done: true}
	case told != nil:
		return lesson.Reply{Text: of("% Try another cell.", told)}
	case t.desk.HasHeld():
		return lesson.Reply{Text: of("It is back where it was. Take an element right into another cell.")}
	}
	return lesson.Reply{}
}

// show drags the third corner to the second's cell.
func (t *breakTask) show() {
	t.desk.Cancel()
	for range t.desk.Document.Steps() {
		t.desk.Undo()
	}
	for _, l := range []core.Letter{t.start.Word[2], t.start.Word[1]} {
		t.desk.Activate(view.Handle{Kind: view.Element, Name: t.start.Names[l.Element]})
	}
}

// paint writes each letter's row and column, so that an arc is seen to break.
func (t *breakTask) paint(c *figure.Content) {
	arcs, isPaired := c.Stage.Subject.(stage.Paired)
	if !isPaired {
		arcs.Arcs = byhand.OwnArcs(c.Story)
	}
	arcs.Images = [2]bool{true, true}
	c.Stage.Subject = arcs
	c.Board.HideMissing = true
}
