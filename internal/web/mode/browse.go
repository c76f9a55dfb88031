package mode

import (
	"strconv"

	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/render/board"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// This file has the modes in which the reader looks at something, and has nothing in hand.

// Pointing is embedded by the modes in which the pictures light what is pointed at, and an element or a label can be taken up.
type Pointing struct {
	Setting
	highlight Highlight
}

func (m *Pointing) Activate(h view.Handle) {
	m.TakeUp(h)
	if e, ok := m.ElementOf(h); ok {
		m.Say(of("Holding %. Choose its new place.", m.Story.Element(e)).Speech())
	}
}

func (m *Pointing) Grab(h view.Handle) { m.TakeUp(h) }

// Tap asks for a new element if it is on the + at the end of the rows' labels or of the columns'.
func (m *Pointing) Tap(p scene.Point) bool {
	m.Hover(p)
	cell := m.Display.CellAt(p)
	end := m.Display.Layout().Last()
	return cell != nil && (*cell == board.Label(axis.Rows, end.Row) || *cell == board.Label(axis.Columns, end.Column))
}

func (m *Pointing) Hover(p scene.Point) { m.SetHighlight(highlightAt(m.Display, p)) }

func (m *Pointing) SetHighlight(h Highlight) {
	h = h.within(m.Story)
	if !h.equal(m.highlight) {
		m.highlight = h
		m.Display.Redraw()
	}
}

func (m *Pointing) Highlighted() Highlight { return m.highlight }

func (m *Pointing) Draw(c *figure.Content) { m.highlight.draw(c) }

func (m *Pointing) Describe(v *view.View) {
	if h := m.highlight; h.isCorner() && v.Rectangle == nil {
		v.Caption = v.Story.Witness(v.Story.GapAt(h.cell.Row, h.cell.Column))
	}
}

// Browsing is the desk's usual mode, in which nothing is in hand and the step itself is on show.
type Browsing struct{ Pointing }

func NewBrowsing(s Setting) *Browsing { return &Browsing{Pointing{Setting: s}} }

// Explaining is the mode that answers the “Why?” beside the hypothesis or the verdict.
type Explaining struct {
	Pointing
	reason figure.Subject
}

// NewExplaining shows a reason, which is figure.WhyHypothesis or figure.WhyVerdict.
func NewExplaining(s Setting, reason figure.Subject) *Explaining {
	return &Explaining{Pointing{Setting: s}, reason}
}

func (m *Explaining) Subject() figure.Subject { return m.reason }

func (m *Explaining) Describe(v *view.View) {
	v.Speech = v.Caption.Speech()
	if m.reason == (figure.WhyHypothesis{}) {
		m.Pointing.Describe(v)
		m.offerCorners(&v.Aside)
	}
	v.Aside.Offer(action.Cancel, "Close")
}

func (m *Explaining) offerCorners(n *view.Message) {
	if missing := m.Story.Grid.MissingCorners(); missing > 0 {
		if missing > 1 {
			n.Text = of("Small circles mark the other missing corners.")
		}
		n.Offer(action.Complete, "Add %", typeset.Count(missing, "missing corner"))
	}
	if byhand.HolesToShow(m.Story) > 0 {
		n.Offer(action.Hole.With("1"), "See a word that has no table")
	}
}

// ViewingHole is the mode in which the pictures show a tour round a hole, in place of the reader's word.
// The problem does not change unless they take the tour as their word.
type ViewingHole struct {
	Pointing
	shown figure.Hole
}

func NewViewingHole(s Setting, hole figure.Hole) *ViewingHole {
	return &ViewingHole{Pointing{Setting: s}, hole}
}

func (m *ViewingHole) Subject() figure.Subject { return m.shown }

// Tour returns the story of the tour on show.
func (m *ViewingHole) Tour() *story.Story { return m.shown.Tour() }

// GoRound shows the tour that goes round the hole once, or the one that goes twice if there is one.
func (m *ViewingHole) GoRound(twice bool) {
	if m.shown.Hole.Twice != nil {
		m.shown.Twice = twice
		m.Display.Animate(3 * display.EditTime)
	}
}

func (m *ViewingHole) Draw(c *figure.Content) { c.Board.Editable = false }

func (m *ViewingHole) Describe(v *view.View) {
	v.BoardFirst = true
	v.HidesStatus = true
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
