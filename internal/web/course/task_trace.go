package course

import (
	"meander/core"
	"meander/internal/lesson"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// traceTask follows one curve all the way round, by a lower arc first.
type traceTask struct {
	fixedBoard
	way   []int        // the positions that it passes, ending where it starts
	legs  int          // followed so far
	wrong core.Element // the last choice, if it was wrong; or story.None
}

func newTraceTask(fixed fixedBoard) *traceTask {
	return &traceTask{fixedBoard: fixed, way: wayRound(fixed.Story), wrong: story.None}
}

// wayRound lists the positions of one curve, by a lower arc first, and ends where it starts.
// It starts a nested word at its middle, as the paper does, and any other at its first letter.
func wayRound(s *story.Story) []int {
	m := s.Overview
	start := 0
	if s.Mirrors() {
		start = len(m.Word)/2 - 1
	}
	way := []int{start}
	for len(way) == 1 || way[len(way)-1] != start {
		across := m.Lower[way[len(way)-1]]
		way = append(way, int(across), int(m.Upper[across]))
	}
	return way
}

func (t *traceTask) closed() bool { return t.legs == len(t.way)-1 }

func (t *traceTask) element(k int) core.Element { return t.Story.Problem.Word[t.way[k]].Element }

func (t *traceTask) leg(k int) tour.Leg { return t.Story.Overview.LegAt(axis.Both[k%2], t.way[k]) }

// Grab takes a drag that starts on an element for a tap.
func (t *traceTask) Grab(h view.Handle) { t.Activate(h) }

func (t *traceTask) Activate(h view.Handle) {
	if e, ok := t.ElementOf(h); ok {
		t.choose(e)
	}
}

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
	t.Display.Animate(2 * display.EditTime)
}

func (t *traceTask) reply() lesson.Reply {
	at := t.Story.Element(t.element(t.legs))
	switch {
	case t.closed():
		return lesson.Reply{Text: of("You are back at the start: the arcs close into a curve."), Done: true}
	case t.wrong != story.None:
		return lesson.Reply{Text: of("Not %. See which letter the bold arc joins to %.", t.Story.Element(t.wrong), at), Wrong: true}
	case t.legs > 0:
		return lesson.Reply{Text: of("Yes. Now follow the % arc from %.", t.leg(t.legs).By.Colour(), at)}
	}
	return lesson.Reply{}
}

func (t *traceTask) show() {
	t.legs = len(t.way) - 1
	t.Display.Animate(2 * display.EditTime)
}

func (t *traceTask) Draw(c *figure.Content) {
	light := t.Story.WordLight()
	for k := range t.legs {
		leg := t.leg(k)
		light.Tour = append(light.Tour, story.Stroke{Key: leg.Key(), Ends: t.Story.Overview.Ends(leg), By: leg.By})
	}
	c.Stage.Subject = stage.Pushed{Run: byhand.Unpushed(t.Story)}
	if !t.closed() {
		light.New = t.element(t.legs)
		c.Stage.Focus.Leg = new(t.leg(t.legs))
	}
	c.Board.Light = light
}

func (t *traceTask) Mark(c *view.Controls) { t.markWithLetters(c) }
