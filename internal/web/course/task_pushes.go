package course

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
	"meander/internal/web/mode"
	"meander/internal/web/view"
)

// This file holds the guided tasks about pushing legs.

// pushTask watches the reader push legs, on a full board or on one with a hole.
type pushTask struct {
	baseTask
	mode     *mode.Pushing
	holed    bool // the task is done once a push has been refused
	explains bool // the author has given no reply, so the stage must explain the refusal
}

func newPushTask(base baseTask, stop lesson.Stop) *pushTask {
	pushing := base.desk.StartPushing()
	pushing.BlueOnly = stop.NoCaption // Only Meander's own captions speak of pushing orange legs.
	return &pushTask{baseTask: base, mode: pushing, holed: stop.Task == lesson.Stick, explains: stop.After.Text == nil}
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
	t.animate(5)
}

// paint answers a refused push with the only squares that this board has.
func (t *pushTask) paint(c *figure.Content) {
	if now := t.mode.Progress(); t.holed && t.explains && now.WasRefused && !t.mode.InHand() {
		c.Stage.Subject = stage.Table{Table: byhand.FlatSquares(t.mode.Story, now.Run.Word[0].Element)}
	}
}

func (t *pushTask) hint() { t.mode.GiveHint() }

func (t *pushTask) offer(n *view.Message) { t.mode.OfferInLesson(n) }

// showRefusal tries to push the first letter's leg to the row of its partner by columns. That needs a corner which the board lacks.
func (t *pushTask) showRefusal() {
	t.mode.Restart()
	run := t.mode.Progress().Run
	t.mode.Try(run.LegAt(axis.Rows, 0), t.mode.Story.Grid.Row(run.Word[run.Upper[0]].Element))
}

// slideTask asks for one push, which is the last of those in the stop's link.
type slideTask struct {
	baseTask
	mode *mode.Pushing
	goal *tour.Run
}

func newSlideTask(base baseTask, goal *tour.Run) *slideTask {
	base.desk.RestorePushes(goal.Before.List())
	t := &slideTask{baseTask: base, mode: base.desk.StartPushing(), goal: goal}
	t.mode.BlueOnly = true
	return t
}

func (t *slideTask) row() int { return t.mode.Story.Grid.Row(t.goal.Last.To[0]) }

func (t *slideTask) reply() lesson.Reply {
	now := t.mode.Progress()
	s := t.mode.Story
	names := typeset.With{"leg": byhand.LegName(s, t.goal.Before, t.goal.Last.Leg), "row": s.LineName(axis.Rows, t.row())}
	switch {
	case slices.Equal(now.Run.Word, t.goal.Word):
		return lesson.Reply{Text: of("That push has made the lit square."), Done: true}
	case now.Reply != nil:
		return lesson.Reply{Text: now.Reply}
	case t.hasStrayed():
		return lesson.Reply{Text: of("That is a push too, but we need a different one. Press Start again, and then take %{leg} to %{row}.", names)}
	case now.HasHeld:
		return lesson.Reply{Text: of("Take %{leg} up or down to %{row}.", names)}
	}
	return lesson.Reply{}
}

// hasStrayed reports whether the reader has made pushes other than the one that is asked for.
func (t *slideTask) hasStrayed() bool {
	word := t.mode.Progress().Run.Word
	return !slices.Equal(word, t.goal.Before.Word) && !slices.Equal(word, t.goal.Word)
}

func (t *slideTask) offer(n *view.Message) {
	if t.hasStrayed() {
		n.Lead = &view.Offer{Label: of("Start again"), Action: action.Answer.With(true)}
	}
}

func (t *slideTask) answer(bool) { t.startAgain() }

// startAgain takes back all of the reader's pushes.
func (t *slideTask) startAgain() {
	for run := t.mode.Progress().Run; run.Before != nil && !slices.Equal(run.Word, t.goal.Before.Word); run = run.Before {
		t.mode.Undo()
	}
}

func (t *slideTask) show() {
	t.startAgain()
	t.mode.Try(t.goal.Last.Leg, t.row())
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

func (t *landTask) reply() lesson.Reply {
	s := t.Story
	row, column := s.Grid.Row(t.corner()), s.Grid.Column(t.corner())
	names := typeset.With{"end": s.Element(s.X[t.end].Element), "corner": s.Element(t.corner()), "row": s.LineName(axis.Rows, row)}
	switch {
	case t.chosen == story.None:
		return lesson.Reply{}
	case t.chosen == t.corner():
		return lesson.Reply{Text: of("Yes, %{end} lands on %{corner}.", names), Done: true}
	case slices.Contains(s.Grid.Cell(row, column), t.chosen):
		return lesson.Reply{Text: of("That is the right cell. Its landing place is %{corner}, so choose that.", names)}
	}
	names["chosen"] = s.Element(t.chosen)
	return lesson.Reply{Text: of("Not %{chosen}. A push keeps %{end} in its column, and takes it to %{row}.", names), Wrong: true}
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

func (t *watchTask) reply() lesson.Reply { return lesson.Followed(t.Story, t.byHand, t.run, t.chosen) }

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
