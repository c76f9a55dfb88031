package course

import (
	"meander/core"
	"meander/internal/lesson"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/text/typeset"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// walkTask goes along a nested word's one curve, an arc at a time, and asks where each letter lands.
// They all land in the row of the middle leg, where the walk starts.
type walkTask struct {
	fixedBoard
	way    []int        // the positions that it passes, ending where it starts
	landed int          // how many of those have landed
	wrong  core.Element // the last choice, if it was wrong; or story.None
}

// landedAtFirst counts the ends of the middle leg, which stay where they are.
const landedAtFirst = 2

func newWalkTask(fixed fixedBoard) *walkTask {
	return &walkTask{fixedBoard: fixed, way: wayRound(fixed.Story), landed: landedAtFirst, wrong: story.None}
}

func (t *walkTask) isOver() bool { return t.landed == len(t.way)-1 }

func (t *walkTask) row() int { return t.Story.Grid.Row(t.element(0)) }

// element returns the element at the k-th position of the walk.
func (t *walkTask) element(k int) core.Element { return t.Story.Problem.Word[t.way[k]].Element }

// landing returns the place where that element lands.
func (t *walkTask) landing(k int) core.Element {
	g := t.Story.Grid
	return g.Cell(t.row(), g.Column(t.element(k)))[0]
}

// legTo returns the arc by which the walk comes to its k-th position.
func (t *walkTask) legTo(k int) tour.Leg {
	return t.Story.Overview.LegAt(axis.Both[(k-1)%2], t.way[k])
}

// Grab takes a drag that starts on an element for a tap.
func (t *walkTask) Grab(h view.Handle) { t.Activate(h) }

func (t *walkTask) Activate(h view.Handle) {
	e, ok := t.ElementOf(h)
	if !ok || t.isOver() {
		return
	}
	t.wrong = e
	if e == t.landing(t.landed) {
		t.landed++
		t.wrong = story.None
	}
	t.Display.Animate(2 * display.EditTime)
}

func (t *walkTask) show() {
	t.landed = len(t.way) - 1
	t.Display.Animate(2 * display.EditTime)
}

func (t *walkTask) reply() lesson.Reply {
	s := t.Story
	k := t.landed
	names := typeset.With{"near": s.Element(t.element(k - 1)), "far": s.Element(t.element(k)), "place": s.Element(t.landing(k - 1)), "row": s.LineName(axis.Rows, t.row())}
	switch {
	case t.isOver():
		return lesson.Reply{Text: of("Every letter has landed in %{row}, and the curve has closed.", names), Done: true}
	case t.wrong != story.None:
		names["chosen"] = s.Element(t.wrong)
		return lesson.Reply{Text: of("Not %{chosen}. A push keeps %{far} in its column, and takes it to %{row}. Where does %{far} land?", names), Wrong: true}
	case k == landedAtFirst:
		return lesson.Reply{Text: of("First, an orange arc leads from %{near} to %{far}. Where in %{row} does %{far} land?", names)}
	case t.legTo(k).By == axis.Columns:
		return lesson.Reply{Text: of("Yes, %{near} lands on %{place}. Next, an orange arc leads from %{near} to %{far}. Where does %{far} land?", names)}
	}
	return lesson.Reply{Text: of("Yes. Next, a blue leg leads from %{near} to %{far}. Now %{place}, %{near} and %{far} are three corners of a rectangle. Choose the fourth, where %{far} lands.", names)}
}

// Draw shows the walk as far as the letter that is to land next.
func (t *walkTask) Draw(c *figure.Content) {
	s := t.Story
	walked := stage.Walked{Landings: map[int]core.Element{}}
	light := story.Unlit()
	light.Row = t.row()
	for k := range t.landed {
		leg := t.legTo(k + 1)
		walked.Landings[t.way[k]] = t.landing(k)
		walked.Legs = append(walked.Legs, leg)
		light.Tour = append(light.Tour, story.Stroke{Key: leg.Key(), Ends: s.Overview.Ends(leg), By: leg.By})
	}
	if k := t.landed; !t.isOver() {
		light.New = t.element(k)
		c.Stage.Focus.Leg = new(t.legTo(k))
		if t.legTo(k).By == axis.Rows {
			light.Elements = []core.Element{t.landing(k - 1), t.element(k - 1), t.element(k)}
		}
	}
	c.Stage.Subject = walked
	c.Board.Light = light
}
