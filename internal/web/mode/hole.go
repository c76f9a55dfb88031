package mode

import (
	"strconv"

	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/render/stage"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// ViewingHole is the mode in which the pictures show a tour round a hole, in place of the reader's word.
// The problem does not change unless they take the tour as their word.
type ViewingHole struct {
	Pointing
	hole  *byhand.Hole
	twice bool // the tour is gone round twice
}

// NewViewingHole shows a hole.
func NewViewingHole(s Setting, hole *byhand.Hole) *ViewingHole {
	return &ViewingHole{Pointing: Pointing{Setting: s}, hole: hole}
}

// Hole returns the hole on show.
func (m *ViewingHole) Hole() *byhand.Hole { return m.hole }

// GoRound shows the tour once or twice.
func (m *ViewingHole) GoRound(twice bool) {
	if m.hole.Twice != nil {
		m.twice = twice
		m.Display.Animate(3 * display.EditTime)
	}
}

// Tour returns the story of the tour on show.
func (m *ViewingHole) Tour() *story.Story {
	if m.twice {
		return m.hole.Twice
	}
	return m.hole.Tour
}

func (m *ViewingHole) Draw(c *display.Content) {
	c.Board.Light = m.hole.Light()
	c.Board.Editable = false
	name := of("tour")
	if m.twice {
		c.Board.Light = m.hole.TwiceLight()
		name = of("twice")
	}
	c.Stage.Subject = stage.Pushed{Run: byhand.Unpushed(m.Tour()), Name: name}
}

func (m *ViewingHole) Describe(v *view.View) {
	v.Words = story.Saying(m.hole.Caption())
	v.BoardFirst = true
	v.OtherWord = true
	if m.twice {
		v.Words = story.Saying(m.hole.TwiceCaption())
	}
	v.Speech = v.Caption.Speech()
	v.Aside.Offer(action.TakeTour, "Make it my word, and push")
	switch {
	case m.twice:
		v.Aside.Offer(action.Twice.With(false), "Go round once")
	case m.hole.Twice != nil:
		v.Aside.Offer(action.Twice.With(true), "Go round twice")
	}
	if holes := byhand.HolesToShow(m.Story); holes > 1 {
		v.Aside.Offer(action.Hole.With(strconv.Itoa((m.hole.Index+1)%holes+1)), "Next hole")
	}
	v.Aside.Offer(action.Cancel, "Close")
}
