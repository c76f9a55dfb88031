package tutor

import (
	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/view"
)

// This file holds the guided tasks about the arcs of a word, and the curves that they make.

// foldTask folds a nested word into the top two lines of its table.
type foldTask struct {
	fixedBoard
	folded bool
}

func (t *foldTask) reply() Reply {
	if !t.folded {
		return Reply{}
	}
	return Reply{Text: of("The word is now the top two lines of a table."), Done: true}
}

func (t *foldTask) show() {
	t.folded = true
	t.animate(5)
}

func (t *foldTask) answer(bool) { t.show() }

func (t *foldTask) offer(n *view.Message) {
	if !t.folded {
		n.Lead = &view.Offer{Label: of("Fold it"), Action: action.Answer.With(true)}
	}
}

// Draw shows one of two steps of the proof, so that the letters travel between them as they do in the proof.
func (t *foldTask) Draw(c *figure.Content) {
	c.Step = t.Story.End(story.Pair)
	c.Stage.Name = of("$g$")
	if t.folded {
		c.Step = t.Story.End(story.Goal)
		c.Board.Light.Tour = byhand.BlueLegs(story.StrokesOf(t.Story.Overview))
	}
}

// curveTask is the base of the tasks that go round one curve, by a lower arc first.
type curveTask struct {
	fixedBoard
	way   []int        // the positions that the curve passes, ending where it starts
	wrong core.Element // the last choice, if it was wrong; or story.None
}

// newCurveTask starts a nested word at its middle, as the paper does, and any other word at its first letter.
func newCurveTask(fixed fixedBoard) curveTask {
	m := fixed.Story.Overview
	start := 0
	if fixed.Story.IsNested() {
		start = len(m.Word)/2 - 1
	}
	way := []int{start}
	for len(way) == 1 || way[len(way)-1] != start {
		across := m.Lower[way[len(way)-1]]
		way = append(way, int(across), int(m.Upper[across]))
	}
	return curveTask{fixedBoard: fixed, way: way, wrong: story.None}
}

// element returns the element at the k-th position of the way.
func (t *curveTask) element(k int) core.Element { return t.Story.Problem.Word[t.way[k]].Element }

// leg returns the leg that leads on from the k-th position of the way.
func (t *curveTask) leg(k int) tour.Leg { return t.Story.Overview.LegAt(axis.Both[k%2], t.way[k]) }

// strokes returns the first n legs as lines on the board.
func (t *curveTask) strokes(n int) (strokes []story.Stroke) {
	for k := range n {
		strokes = append(strokes, story.StrokeOf(t.Story.Overview, t.leg(k)))
	}
	return strokes
}

// traceTask has the reader follow a curve all the way round.
type traceTask struct {
	curveTask
	legs int // followed so far
}

func (t *traceTask) closed() bool { return t.legs == len(t.way)-1 }

func (t *traceTask) PickLetter(i int) {
	if word := t.Story.Problem.Word; i < len(word) {
		t.choose(word[i].Element)
	}
}

func (t *traceTask) choose(e core.Element) {
	switch {
	case t.closed():
	case e == t.element(t.legs+1):
		t.legs++
		t.wrong = story.None
	case e != t.element(t.legs):
		t.wrong = e
	}
	t.animate(2)
}

func (t *traceTask) reply() Reply {
	at := t.Story.Element(t.element(t.legs))
	switch {
	case t.closed():
		return Reply{Text: of("You are back at the start: the arcs close into a curve."), Done: true}
	case t.wrong != story.None:
		return Reply{Text: of("Not %. See which letter the bold arc joins to %.", t.Story.Element(t.wrong), at), Wrong: true}
	case t.legs > 0:
		return Reply{Text: of("Yes. Now follow the % arc from %.", t.leg(t.legs).By.Colour(), at)}
	}
	return Reply{}
}

func (t *traceTask) show() {
	t.legs = len(t.way) - 1
	t.animate(2)
}

func (t *traceTask) Draw(c *figure.Content) {
	light := t.Story.WordLight()
	light.Tour = append(light.Tour, t.strokes(t.legs)...)
	c.Stage.Subject = stage.Pushed{Run: byhand.Unpushed(t.Story)}
	if !t.closed() {
		light.New = t.element(t.legs)
		c.Stage.Focus.Leg = new(t.leg(t.legs))
	}
	c.Board.Light = light
}

func (t *traceTask) Mark(c *view.Controls) { t.markWithLetters(c) }

// walkTask goes along a nested word's one curve, an arc at a time, and asks where each letter lands.
// They all land in the row of the middle leg, where the walk starts.
type walkTask struct {
	curveTask
	landed int // how many positions of the way have landed
}

// landedAtFirst counts the ends of the middle leg, which stay where they are.
const landedAtFirst = 2

func (t *walkTask) isOver() bool { return t.landed == len(t.way)-1 }

func (t *walkTask) row() int { return t.Story.Grid.Row(t.element(0)) }

// landing returns the element on which the k-th position of the way lands.
func (t *walkTask) landing(k int) core.Element {
	g := t.Story.Grid
	return g.Cell(t.row(), g.Column(t.element(k)))[0]
}

func (t *walkTask) choose(e core.Element) {
	if t.isOver() {
		return
	}
	t.wrong = e
	if e == t.landing(t.landed) {
		t.landed++
		t.wrong = story.None
	}
	t.animate(2)
}

func (t *walkTask) show() {
	t.landed = len(t.way) - 1
	t.animate(2)
}

func (t *walkTask) reply() Reply {
	s := t.Story
	k := t.landed
	names := typeset.With{
		"near": s.Element(t.element(k - 1)), "far": s.Element(t.element(k)),
		"place": s.Element(t.landing(k - 1)), "row": s.LineName(axis.Rows, t.row()),
	}
	switch {
	case t.isOver():
		return Reply{Text: of("Every letter has landed in %{row}, and the curve has closed.", names), Done: true}
	case t.wrong != story.None:
		refusal := refuseLanding(s, t.wrong, t.element(k), t.row())
		refusal.Text = of("% Where does % land?", refusal.Text, names["far"])
		return refusal
	case k == landedAtFirst:
		return Reply{Text: of("First, an orange arc leads from %{near} to %{far}. Where in %{row} does %{far} land?", names)}
	case t.leg(k-1).By == axis.Columns:
		return Reply{Text: of("Yes, %{near} lands on %{place}. Next, an orange arc leads from %{near} to %{far}. Where does %{far} land?", names)}
	}
	return Reply{Text: of("Yes. Next, a blue leg leads from %{near} to %{far}. Now %{place}, %{near} and %{far} are three corners of a rectangle. Choose the fourth, where %{far} lands.", names)}
}

// Draw shows the walk as far as the letter that is to land next.
func (t *walkTask) Draw(c *figure.Content) {
	walked := stage.Walked{Landings: map[int]core.Element{}}
	light := story.Unlit()
	light.Row = t.row()
	light.Tour = t.strokes(t.landed)
	for k := range t.landed {
		walked.Landings[t.way[k]] = t.landing(k)
		walked.Legs = append(walked.Legs, t.leg(k))
	}
	if k := t.landed; !t.isOver() {
		light.New = t.element(k)
		c.Stage.Focus.Leg = new(t.leg(k - 1))
		if t.leg(k-1).By == axis.Rows {
			light.Elements = []core.Element{t.landing(k - 1), t.element(k - 1), t.element(k)}
		}
	}
	c.Stage.Subject = walked
	c.Board.Light = light
}
