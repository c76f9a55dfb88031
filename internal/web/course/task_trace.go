package course

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/render/stage"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// traceTask follows the first legs of a tour whose arcs join neighbours, a lower one first.
type traceTask struct {
	fixedBoard
	legs  int          // followed so far
	wrong core.Element // the last choice, if it was wrong; or story.None
}

// Grab takes a drag that starts on an element for a tap.
func (t *traceTask) Grab(h view.Handle) { t.Activate(h) }

func (t *traceTask) Activate(h view.Handle) {
	e, ok := t.ElementOf(h)
	switch {
	case !ok || t.legs == lesson.TracedLegs:
	case e == t.Story.Problem.Word[t.legs+1].Element:
		t.legs++
		t.wrong = story.None
	default:
		t.wrong = e
	}
	t.Display.Animate(2 * display.EditTime)
}

func (t *traceTask) reply() lesson.Reply { return lesson.Traced(t.Story, t.legs, t.wrong) }

func (t *traceTask) show() {
	t.legs = lesson.TracedLegs
	t.Display.Animate(2 * display.EditTime)
}

func (t *traceTask) Draw(c *display.Content) {
	m := t.Story.Overview
	light := &c.Board.Light
	light.Tour = story.Tours(m, nil)
	if t.legs == lesson.TracedLegs {
		return
	}
	first := m.LegAt(axis.Rows, 0)
	light.Tour = slices.DeleteFunc(light.Tour, func(s story.Stroke) bool { return t.legs == 0 || s.Key != first.Key() })
	light.New = m.Word[t.legs].Element
	light.Elements = []core.Element{light.New}
	c.Stage.Subject = stage.Pushed{Run: byhand.Unpushed(t.Story)}
	c.Stage.Focus.Leg = new(m.LegAt(axis.Axis(t.legs), t.legs))
}
