package app

import (
	"slices"

	"meander/core"
	"meander/internal/proof/examples"
	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/web/display"
	"meander/internal/web/editor"
)

// This file holds the lesson's tasks. Those that take taps are modes too.

func startTask(a *App, kind lesson.Task) task {
	still := still{ignoring{a}}
	var t task
	switch kind {
	case lesson.Spoil:
		return &spoiling{app: a}
	case lesson.Push, lesson.Stick:
		a.setPushing(true)
		m := a.Mode.(*pushing)
		m.staying = true
		return &sliding{mode: m, holed: kind == lesson.Stick}
	case lesson.Pick:
		t = &choosing{still: still, first: story.None, flat: story.None}
	case lesson.Guess:
		t = &guessing{still: still}
	case lesson.Trace:
		t = &tracing{still: still, wrong: story.None}
	case lesson.Leave:
		t = &leaving{still}
	}
	a.enter(t.(Mode))
	return t
}

// still is a mode in which the board cannot be changed, and that Escape does not end.
type still struct{ ignoring }

func (still) cancel() bool     { return false }
func (still) travel(bool) bool { return true }

func (still) mark(c *Controls) {
	c.Stage = nil
	c.Board = slices.DeleteFunc(c.Board, func(b Control) bool { return b.Handle.Kind != Element })
}

// spoiling waits for a drag that takes the word out of a kernel.
type spoiling struct {
	app   *App
	tried bool
}

func (t *spoiling) reply() lesson.Reply {
	if changed := t.app.Document.CanUndo(); changed || t.tried {
		return lesson.Spoilt(t.app.Story(), changed)
	}
	return lesson.Reply{}
}

func (t *spoiling) show() {
	p := lesson.Stops()[0].Problem
	t.app.edit(editor.Move(p, p.Word[2].Element, editor.Target{Row: editor.Keep, Column: len(p.H)}), nil)
}

func (t *spoiling) draw(c *display.Content) { t.tried = t.tried || c.Board.Held != nil }

// choosing takes two squares, each by two opposite corners.
type choosing struct {
	still
	squares     core.Quadruple
	first, flat core.Element
}

// Grab takes a drag that starts on an element for a tap.
func (t *choosing) Grab(h Handle) { t.Activate(h) }

func (t *choosing) Activate(h Handle) {
	if e, ok := t.app.element(h); ok {
		t.choose(e)
	}
}

func (t *choosing) choose(c core.Element) {
	g := t.app.Story().Grid
	a := t.first
	t.flat = story.None
	switch {
	case a == story.None:
		t.first = c
		if len(t.squares) == 2 {
			t.squares = nil
		}
	case a == c:
		t.first = story.None
	case g.Row(a) == g.Row(c) || g.Column(a) == g.Column(c):
		t.flat = c
	default:
		b := g.Cell(g.Row(a), g.Column(c))[0]
		d := g.Cell(g.Row(c), g.Column(a))[0]
		t.squares = append(t.squares, core.Square{A: a, B: b, C: c, D: d, Sign: 1})
		t.first = story.None
		t.app.spell(t.squares)
		t.app.enter(t)
	}
	t.app.Display.Animate(2 * display.EditTime)
}

func (t *choosing) reply() lesson.Reply {
	if t.flat != story.None {
		return lesson.NotOpposite(t.app.Story(), t.first, t.flat)
	}
	return lesson.Picked(t.app.Story(), len(t.squares), t.first)
}

func (t *choosing) show() {
	rows := t.app.Document.Problem().F
	for t.first = story.None; len(t.squares) < 2; {
		k := len(t.squares)
		t.choose(rows[k][k])
		t.choose(rows[k+1][k+1])
	}
}

func (t *choosing) draw(c *display.Content) {
	c.Board.Light = story.Squares(t.squares)
	c.Stage.Spelt = t.squares
	if t.first != story.None {
		c.Board.Light.New = t.first
		c.Board.Light.Elements = []core.Element{t.first}
	}
}

// guessing asks whether a word is symmetric.
type guessing struct {
	still
	answer lesson.Reply
}

func (t *guessing) guess(yes bool) {
	t.app.Story().FinishSearch()
	t.answer = lesson.Guessed(t.app.Story(), yes)
	t.app.Display.Animate(3 * display.EditTime)
}

func (t *guessing) reply() lesson.Reply { return t.answer }
func (t *guessing) show()               { t.guess(true) }

func (t *guessing) draw(c *display.Content) {
	if t.answer.Done {
		c.Board.Light, c.Stage.Spelt = story.Squares(c.Story.Short()), c.Story.Short()
	}
}

// tracing follows the first legs of a tour whose arcs join neighbours, a lower one first.
type tracing struct {
	still
	legs  int
	wrong core.Element
}

func (t *tracing) Grab(h Handle) { t.Activate(h) }

func (t *tracing) Activate(h Handle) {
	word := t.app.Document.Problem().Word
	switch e, ok := t.app.element(h); {
	case !ok || t.legs == lesson.TracedLegs:
	case e == word[t.legs+1].Element:
		t.legs++
		t.wrong = story.None
	default:
		t.wrong = e
	}
	t.app.Display.Animate(2 * display.EditTime)
}

func (t *tracing) reply() lesson.Reply { return lesson.Traced(t.app.Story(), t.legs, t.wrong) }

func (t *tracing) show() {
	t.legs = lesson.TracedLegs
	t.app.Display.Animate(2 * display.EditTime)
}

func (t *tracing) draw(c *display.Content) {
	m := c.Story.Overview
	light := &c.Board.Light
	light.Tour = story.Tours(m, nil)
	if t.legs == lesson.TracedLegs {
		return
	}
	light.Tour = slices.DeleteFunc(light.Tour, func(s story.Stroke) bool { return t.legs == 0 || s.Key != m.LegAt(typeset.F, 0).Key() })
	light.New = m.Word[t.legs].Element
	light.Elements = []core.Element{m.Word[t.legs].Element}
	c.Stage.Pushed, _ = c.Story.StartPushing()
	c.Stage.Focus.Leg = new(m.LegAt(typeset.F+typeset.Tone(t.legs), t.legs))
}

// sliding watches the reader push, on a full board or on one with a hole.
type sliding struct {
	mode          *pushing
	holed         bool
	held, refused bool
}

func (t *sliding) reply() lesson.Reply {
	m := t.mode
	t.refused = t.refused || m.leg == nil && m.lacking != nil
	switch pushed := lesson.Pushed(m.run()); {
	case t.refused:
		return lesson.Stuck()
	case m.reply != nil && !pushed.Done:
		return lesson.Reply{Text: m.reply}
	case pushed.Text == nil && t.held:
		return lesson.Unmoved()
	default:
		return pushed
	}
}

func (t *sliding) show() {
	m := t.mode
	if !t.holed {
		for p, ok := m.run().Hint(); ok; p, ok = m.run().Hint() {
			m.push(p)
		}
		m.app.Display.Animate(5 * display.EditTime)
		return
	}
	m.take(Handle{Leg, m.run().LegAt(typeset.F, 2).String()}, nil)
	m.aim(0, story.None)
	m.drop()
}

func (t *sliding) draw(*display.Content) { t.held = t.held || t.mode.leg != nil }

// leaving is the last stop, whose Show me plays the proof.
type leaving struct{ still }

func (*leaving) reply() lesson.Reply { return lesson.Reply{} }

func (t *leaving) show() {
	t.app.openExample(examples.Opening)
	t.app.togglePlay()
}

func (*leaving) draw(c *display.Content) { c.Board.Light.Tour = story.Tours(c.Story.Overview, nil) }
