package app

import (
	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/proof/typeset"
	"meander/internal/render/board"
	"meander/internal/web/action"
	"meander/internal/web/display"
)

// watchTask has the reader make the paper's first TestPair, and then shows the rest. It draws them as the
// pushes that they are. Its end leads out to the whole proof.
type watchTask struct {
	fixedBoard
	byHand story.ByHand
	run    *tour.Run    // one of byHand's three
	chosen core.Element // last, or story.None
}

func newWatchTask(fixed fixedBoard) *watchTask {
	byHand, _ := fixed.story.ByHand() // Prepare has seen that there is one
	return &watchTask{fixedBoard: fixed, byHand: byHand, run: byHand.Start, chosen: story.None}
}

// firstWatched is where the proof takes over from a lesson: it writes the table's second line.
var firstWatched = story.Step{Chapter: story.Pair, K: 1}

// watchProof leaves the lesson, and plays the proof on the problem that the reader has just worked by hand.
func (a *App) watchProof() {
	a.open(notation.Fragment{Document: notation.Document{Problem: a.Story().Problem}})
	a.Document.SetFollow(true)
	a.jump(firstWatched)
	a.Player.PlayAfterRest()
}

// grab takes a drag that starts on an element for a tap.
func (t *watchTask) grab(h Handle) { t.activate(h) }

func (t *watchTask) activate(h Handle) {
	e, ok := t.element(h)
	if !ok || t.run != t.byHand.Start {
		return
	}
	t.chosen = e
	if e == t.byHand.Corner {
		t.run = t.byHand.First
	}
	t.display.Animate(3 * display.EditTime)
}

func (t *watchTask) reply() lesson.Reply { return lesson.Followed(t.story, t.byHand, t.run, t.chosen) }

func (t *watchTask) show() {
	t.run = t.byHand.Flat
	t.display.Animate(5 * display.EditTime)
}

func (t *watchTask) offer(n *Note) {
	switch t.run {
	case t.byHand.First:
		n.offer(action.ShowMe, "Do the rest")
	case t.byHand.Flat:
		n.offer(action.WatchProof, "Watch the proof")
		n.offer(action.Practise, "Practise")
		n.offer(action.Lesson.With(0), "Go and play")
	}
}

func (*watchTask) describe(v *View) { v.Pushing = true }

func (t *watchTask) draw(c *display.Content) {
	c.Stage.Pushed = t.run
	c.Board.Light = story.PushLight(t.run)
	switch t.run {
	case t.byHand.Start:
		c.Stage.Table = t.byHand.OpenTable()
		c.Stage.Focus.Leg = &t.byHand.Leg
		c.Board.Target = new(board.Label(typeset.F, t.byHand.Row))
		c.Board.Light.Elements = new(t.run.Ends(t.byHand.Leg))[:]
	case t.byHand.First:
		c.Stage.Table = t.byHand.FirstTable()
		c.Board.Light.New = t.byHand.Corner
		c.Board.Light.Elements = []core.Element{t.byHand.Corner}
	default:
		c.Stage.Table = t.byHand.FullTable()
	}
}
