package course

import (
	"slices"

	"meander/core"
	"meander/internal/lesson"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/text/typeset"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// landTask asks where the far end of a leg lands, at one step of the loops. If its block's link has pushes, the stage
// shows the last of those being made. Otherwise it shows the paper's x and y.
type landTask struct {
	fixedBoard
	beat   story.Beat
	pushed *tour.Run    // or nil
	end    int          // the position that is to land
	chosen core.Element // last, or story.None
}

func newLandTask(fixed fixedBoard, stop lesson.Stop) *landTask {
	s := fixed.Story
	beat, _ := stop.Landing(s) // Prepare has seen that there is one
	return &landTask{fixedBoard: fixed, beat: beat, pushed: stop.Pushes(s), end: s.Opposite(s.Steps[beat.Index].J), chosen: story.None}
}

func (t *landTask) corner() core.Element { return t.Story.Y(t.end, t.beat.Index).Element }

// Grab takes a drag that starts on an element for a tap.
func (t *landTask) Grab(h view.Handle) { t.Activate(h) }

func (t *landTask) Activate(h view.Handle) {
	if e, ok := t.ElementOf(h); ok && t.chosen != t.corner() {
		t.choose(e)
	}
}

func (t *landTask) choose(e core.Element) {
	t.chosen = e
	t.Display.Animate(4 * display.EditTime)
}

func (t *landTask) show() { t.choose(t.corner()) }

func (t *landTask) reply() lesson.Reply {
	s := t.Story
	names := typeset.With{"end": s.Element(s.X[t.end].Element), "corner": s.Element(t.corner()), "row": s.LineName(axis.Rows, s.Grid.Row(t.corner()))}
	switch {
	case t.chosen == story.None:
		return lesson.Reply{}
	case t.chosen == t.corner():
		return lesson.Reply{Text: of("Yes, %{end} lands on %{corner}.", names), Done: true}
	case slices.Contains(s.Grid.Cell(s.Grid.Row(t.corner()), s.Grid.Column(t.corner())), t.chosen):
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
	case t.Story.Steps[t.beat.Index].Kind == core.Replace: // y does not cancel until the orange partner has followed
		c.Step = t.Story.Next(c.Step)
	}
	if run != nil {
		c.Stage.Subject = stage.Pushed{Run: run, Table: byhand.PushTable(run, len(run.Rounds())-1)}
	}
}
