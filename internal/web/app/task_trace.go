package app

import (
	"slices"

	"meander/core"
	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/web/display"
)

// traceTask follows the first legs of a tour whose arcs join neighbours, a lower one first.
type traceTask struct {
	fixedBoard
	legs  int          // followed so far
	wrong core.Element // the last choice, if it was wrong; or story.None
}

// grab takes a drag that starts on an element for a tap.
func (t *traceTask) grab(h Handle) { t.activate(h) }

func (t *traceTask) activate(h Handle) {
	e, ok := t.element(h)
	switch {
	case !ok || t.legs == lesson.TracedLegs:
	case e == t.story.Problem.Word[t.legs+1].Element:
		t.legs++
		t.wrong = story.None
	default:
		t.wrong = e
	}
	t.display.Animate(2 * display.EditTime)
}

func (t *traceTask) reply() lesson.Reply { return lesson.Traced(t.story, t.legs, t.wrong) }

func (t *traceTask) show() {
	t.legs = lesson.TracedLegs
	t.display.Animate(2 * display.EditTime)
}

func (t *traceTask) draw(c *display.Content) {
	m := t.story.Overview
	light := &c.Board.Light
	light.Tour = story.Tours(m, nil)
	if t.legs == lesson.TracedLegs {
		return
	}
	first := m.LegAt(typeset.F, 0)
	light.Tour = slices.DeleteFunc(light.Tour, func(s story.Stroke) bool { return t.legs == 0 || s.Key != first.Key() })
	light.New = m.Word[t.legs].Element
	light.Elements = []core.Element{light.New}
	c.Stage.Pushed, _ = t.story.StartPushing()
	c.Stage.Focus.Leg = new(m.LegAt(typeset.F+typeset.Tone(t.legs), t.legs))
}
