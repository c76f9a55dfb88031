package mode

import (
	"strconv"

	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// ViewingHole is the mode in which the pictures show a tour round a hole, in place of the reader's word.
// The problem does not change unless they take the tour as their word.
type ViewingHole struct {
	Pointing
	shown figure.Hole
}

// NewViewingHole shows a hole.
func NewViewingHole(s Setting, hole figure.Hole) *ViewingHole {
	return &ViewingHole{Pointing{Setting: s}, hole}
}

func (m *ViewingHole) Subject() figure.Subject { return m.shown }

// Tour returns the story of the tour on show.
func (m *ViewingHole) Tour() *story.Story { return m.shown.Tour() }

// GoRound shows the tour once or twice.
func (m *ViewingHole) GoRound(twice bool) {
	if m.shown.Hole.Twice != nil {
		m.shown.Twice = twice
		m.Display.Animate(3 * display.EditTime)
	}
}

func (m *ViewingHole) Draw(c *figure.Content) { c.Board.Editable = false }

func (m *ViewingHole) Describe(v *view.View) {
	v.BoardFirst = true
	v.OtherWord = true
	v.Speech = v.Caption.Speech()
	v.Aside.Offer(action.TakeTour, "Make it my word, and push")
	switch {
	case m.shown.Twice:
		v.Aside.Offer(action.Twice.With(false), "Go round once")
	case m.shown.Hole.Twice != nil:
		v.Aside.Offer(action.Twice.With(true), "Go round twice")
	}
	if holes := byhand.HolesToShow(m.Story); holes > 1 {
		v.Aside.Offer(action.Hole.With(strconv.Itoa((m.shown.Hole.Index+1)%holes+1)), "Next hole")
	}
	v.Aside.Offer(action.Cancel, "Close")
}
