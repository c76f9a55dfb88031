package course

import (
	"meander/internal/lesson"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/tour"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/web/display"
	"meander/internal/web/mode"
	"meander/internal/web/view"
)

// pushTask watches the reader push, on a full board or on one with a hole.
type pushTask struct {
	mode     *mode.Pushing
	holed    bool
	explains bool // a refusal by itself, since the author has given no reply
}

func (t *pushTask) reply() lesson.Reply {
	now := t.mode.Progress()
	pushed := lesson.Pushed(now.Run, now.Round == byhand.Product)
	switch {
	case now.WasRefused && t.holed:
		return lesson.Stuck(t.mode.Story)
	case now.Reply != nil && !pushed.Done:
		return lesson.Reply{Text: now.Reply}
	case pushed.Text == nil && now.HasHeld:
		return lesson.Unmoved()
	}
	return pushed
}

func (t *pushTask) show() {
	if t.holed {
		t.showRefusal()
		return
	}
	if len(t.mode.Progress().Run.Rounds()) > 1 {
		t.mode.Restart()
	}
	for before := (*tour.Run)(nil); t.mode.Progress().Run != before; t.mode.TakeHint() {
		before = t.mode.Progress().Run
	}
	t.mode.Display.Animate(5 * display.EditTime)
}

// paint answers a refused push with the only squares that this board has.
func (t *pushTask) paint(c *figure.Content) {
	if now := t.mode.Progress(); t.holed && t.explains && now.WasRefused && !t.mode.InHand() {
		c.Stage.Subject = stage.Table{Table: byhand.FlatSquares(t.mode.Story, now.Run.Word[0].Element)}
	}
}

func (t *pushTask) hint() { t.mode.GiveHint() }

func (t *pushTask) offer(n *view.Message) { t.mode.OfferInLesson(n) }

// showRefusal pushes the first letter's leg to the row of its column's other letter. That would take a full square.
func (t *pushTask) showRefusal() {
	t.mode.Restart()
	run := t.mode.Progress().Run
	t.mode.Try(run.LegAt(axis.Rows, 0), t.mode.Story.Grid.Row(run.Word[run.Upper[0]].Element))
}
