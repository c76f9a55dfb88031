package course

import (
	"meander/core"
	"meander/internal/lesson"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/board"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// watchTask has the reader make the paper's first TestPair, and then shows the rest. It draws them as the
// pushes that they are. Its end leads out to the whole proof.
type watchTask struct {
	fixedBoard
	byHand byhand.Comparison
	run    *tour.Run    // one of byHand's three
	chosen core.Element // last, or story.None
}

func newWatchTask(fixed fixedBoard) *watchTask {
	byHand, _ := byhand.Compare(fixed.Story) // Prepare has seen that there is one
	return &watchTask{fixedBoard: fixed, byHand: byHand, run: byHand.Start, chosen: story.None}
}

// Grab takes a drag that starts on an element for a tap.
func (t *watchTask) Grab(h view.Handle) { t.Activate(h) }

func (t *watchTask) Activate(h view.Handle) {
	e, ok := t.ElementOf(h)
	if !ok || t.run != t.byHand.Start {
		return
	}
	t.chosen = e
	if e == t.byHand.Corner {
		t.run = t.byHand.First
	}
	t.Display.Animate(3 * display.EditTime)
}

func (t *watchTask) reply() lesson.Reply { return lesson.Followed(t.Story, t.byHand, t.run, t.chosen) }

func (t *watchTask) show() {
	t.run = t.byHand.Flat
	t.Display.Animate(5 * display.EditTime)
}

func (t *watchTask) offer(n *view.Message) {
	switch t.run {
	case t.byHand.First:
		n.Offer(action.ShowMe, "Do the rest")
	case t.byHand.Flat:
		n.Offer(action.WatchProof, "Watch the proof")
		n.Offer(action.Practise, "Practise")
		n.Offer(action.Lesson.With(0), "Go and play")
	}
}

func (*watchTask) Describe(v *view.View) { v.Pushing = true }

func (t *watchTask) Draw(c *figure.Content) {
	var table *story.Table
	c.Board.Light = byhand.PushLight(t.run)
	switch t.run {
	case t.byHand.Start:
		table = t.byHand.OpenTable()
		c.Stage.Focus.Leg = &t.byHand.Leg
		c.Board.Target = new(board.Label(axis.Rows, t.byHand.Row))
		c.Board.Light.Elements = new(t.run.Ends(t.byHand.Leg))[:]
	case t.byHand.First:
		table = t.byHand.FirstTable()
		c.Board.Light.New = t.byHand.Corner
		c.Board.Light.Elements = []core.Element{t.byHand.Corner}
	default:
		table = t.byHand.FullTable()
	}
	c.Stage.Subject = stage.Pushed{Run: t.run, Table: table}
}
