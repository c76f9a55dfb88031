package tutor

import (
	"slices"

	"meander/core"
	"meander/internal/lesson"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/board"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/view"
)

// This file holds the guided tasks that ask for the fourth corner at a step of the proof.

// refuseLanding tells a reader who chose the wrong element where a push into the row takes the end of a leg.
func refuseLanding(s *story.Story, chosen, end core.Element, row int) Reply {
	names := typeset.With{"chosen": s.Element(chosen), "end": s.Element(end), "row": s.LineName(axis.Rows, row)}
	return Reply{Text: of("Not %{chosen}. A push keeps %{end} in its column, and takes it to %{row}.", names), Wrong: true}
}

// landTask asks where the far end of a leg lands, at one step of the loops. If the stop's link has pushes, the stage
// shows the last of those being made. Otherwise it shows the paper's x and y.
type landTask struct {
	fixedBoard
	beat   story.Beat
	pushed *tour.Run    // or nil
	end    int          // the position that is to land
	chosen core.Element // the last choice, or story.None
}

func newLandTask(fixed fixedBoard, stop lesson.Stop) *landTask {
	s := fixed.Story
	beat, _ := stop.Landing(s) // Prepare has checked that there is one.
	return &landTask{fixedBoard: fixed, beat: beat, pushed: stop.Pushes(s), end: s.Opposite(s.Steps[beat.Index].J), chosen: story.None}
}

func (t *landTask) corner() core.Element { return t.Story.Y(t.end, t.beat.Index).Element }

func (t *landTask) choose(e core.Element) {
	if t.chosen != t.corner() {
		t.chosen = e
		t.animate(4)
	}
}

func (t *landTask) show() { t.choose(t.corner()) }

func (t *landTask) reply() Reply {
	s := t.Story
	row, column := s.Grid.Row(t.corner()), s.Grid.Column(t.corner())
	end := s.X[t.end].Element
	names := typeset.With{"end": s.Element(end), "corner": s.Element(t.corner())}
	switch {
	case t.chosen == story.None:
		return Reply{}
	case t.chosen == t.corner():
		return Reply{Text: of("Yes, %{end} lands on %{corner}.", names), Done: true}
	case slices.Contains(s.Grid.Cell(row, column), t.chosen):
		return Reply{Text: of("That is the right cell. Its landing place is %{corner}, so choose that.", names)}
	}
	return refuseLanding(s, t.chosen, end, row)
}

func (t *landTask) Draw(c *figure.Content) {
	run := t.pushed
	c.Step = t.beat.Step
	c.Board.Light = t.Story.Spotlight(c.Step)
	c.Board.Light.New = t.corner()
	switch {
	case t.chosen != t.corner():
		c.Step = t.Story.Previous(c.Step)
		c.Board.Light = t.Story.LandingLight(t.beat.Index)
		c.Stage.Focus.Positions = []int{t.end}
		if run != nil {
			run = run.Before
		}
	case t.Story.Steps[t.beat.Index].Kind == core.Replace: // The word y cancels only once the orange partner has followed.
		c.Step = t.Story.Next(c.Step)
	}
	if run != nil {
		c.Stage.Subject = stage.Pushed{Run: run, Table: byhand.PushTable(run, len(run.Rounds())-1)}
	}
}

// watchTask has the reader choose the corner that the paper's first TestPair fetches, and then shows the remaining steps.
// It draws each step as a push, and ends by offering the whole proof.
type watchTask struct {
	fixedBoard
	byHand byhand.Comparison
	run    *tour.Run    // byHand.Start, First or Flat
	chosen core.Element // the last choice, or story.None
}

func newWatchTask(fixed fixedBoard) *watchTask {
	byHand, _ := byhand.Compare(fixed.Story) // Prepare has checked that there is one.
	return &watchTask{fixedBoard: fixed, byHand: byHand, run: byHand.Start, chosen: story.None}
}

func (t *watchTask) choose(e core.Element) {
	if t.run != t.byHand.Start {
		return
	}
	t.chosen = e
	if e == t.byHand.Corner {
		t.run = t.byHand.First
	}
	t.animate(3)
}

func (t *watchTask) reply() Reply {
	s, byHand := t.Story, t.byHand
	switch {
	case t.run == byHand.Flat:
		return Reply{Text: of("It is the very table that pushing gave. The paper calls a push TestPair. Watch it fill in $g_c g_d^{-1}$, which it writes backwards as $y$."), Done: true}
	case t.run == byHand.First:
		return Reply{Text: of("Yes: the hypothesis supplies %. That push is the paper’s step TestPair. It repeats it along the curve, for one square after another.", s.Element(byHand.Corner))}
	case t.chosen != story.None:
		return refuseLanding(s, t.chosen, byHand.Start.Ends(byHand.Leg)[0], byHand.Row)
	}
	return Reply{}
}

func (t *watchTask) show() {
	t.run = t.byHand.Flat
	t.animate(5)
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
