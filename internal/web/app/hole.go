package app

import (
	"strconv"

	"meander/internal/proof/story"
	"meander/internal/render/stage"
	"meander/internal/web/action"
	"meander/internal/web/display"
)

// viewingHole is the mode in which the pictures show a tour round a hole, in place of the reader's word.
// The problem does not change unless they take the tour as their word.
type viewingHole struct {
	browsing
	hole  *story.Hole
	twice bool // the tour is gone round twice
}

// showHole takes the hole's number, from 1.
func (a *App) showHole(k string) {
	hole, err := a.Story().HoleNumbered(k)
	if err != nil {
		a.complain(err)
		return
	}
	a.Player.Rewind()
	a.Display.View = stage.View{}
	a.enter(&viewingHole{browsing: *a.newBrowsing(), hole: hole})
	a.Display.Animate(2 * display.EditTime)
}

func (a *App) goRoundTwice(twice bool) {
	if m, ok := a.mode.(*viewingHole); ok && m.hole.Twice != nil {
		m.twice = twice
		a.Display.Animate(3 * display.EditTime)
	}
}

// takeTour makes the tour the reader's word, and lets them try to push it.
func (a *App) takeTour() {
	if m, ok := a.mode.(*viewingHole); ok {
		a.setWord(m.shown().Problem)
		a.setPushing(true)
	}
}

func (m *viewingHole) shown() *story.Story {
	if m.twice {
		return m.hole.Twice
	}
	return m.hole.Tour
}

func (m *viewingHole) draw(c *display.Content) {
	c.Board.Light = m.hole.Light()
	c.Stage.Name = of("tour")
	if m.twice {
		c.Board.Light = m.hole.TwiceLight()
		c.Stage.Name = of("twice")
	}
	c.Stage.Pushed = m.shown().Run()
}

func (m *viewingHole) describe(v *View) {
	v.Caption = m.hole.Caption()
	v.Subject = "Your word: "
	if m.twice {
		v.Caption = m.hole.TwiceCaption()
	}
	v.Speech = v.Caption.Speech()
	v.Aside.offer(action.TakeTour, "Make it my word, and push")
	switch {
	case m.twice:
		v.Aside.offer(action.Twice.With(false), "Go round once")
	case m.hole.Twice != nil:
		v.Aside.offer(action.Twice.With(true), "Go round twice")
	}
	if holes := m.story.HolesToShow(); holes > 1 {
		v.Aside.offer(action.Hole.With(strconv.Itoa((m.hole.Index+1)%holes+1)), "Next hole")
	}
	v.Aside.offer(action.Cancel, "Close")
}
