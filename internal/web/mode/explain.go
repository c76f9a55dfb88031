package mode

import (
	"meander/core"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/render/stage"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// ExplainingHypothesis is the mode that gives the reason for the status's first statement.
type ExplainingHypothesis struct{ Pointing }

// NewExplainingHypothesis starts that mode.
func NewExplainingHypothesis(s Setting) *ExplainingHypothesis {
	return &ExplainingHypothesis{Pointing{Setting: s}}
}

func (m *ExplainingHypothesis) Draw(c *display.Content) {
	c.Board.Light = story.Unlit()
	if gap, fails := m.Story.FirstGap(); fails {
		c.Board.Light.ShowGap(gap)
	}
	m.highlight.draw(c)
}

func (m *ExplainingHypothesis) Describe(v *view.View) {
	s := m.Story
	v.Words = story.Saying(s.WhyHypothesis())
	v.Speech = v.Caption.Speech()
	m.Pointing.Describe(v)
	if !s.Grid.Commute() {
		if s.Grid.MissingCorners() > 1 {
			v.Aside.Text = of("Small circles mark the other missing corners.")
		}
		v.Aside.Offer(action.Complete, "Add %", typeset.Count(s.Grid.MissingCorners(), "missing corner"))
	}
	if byhand.HolesToShow(s) > 0 {
		v.Aside.Offer(action.Hole.With("1"), "See a word that has no table")
	}
	v.Aside.Offer(action.Cancel, "Close")
}

// ExplainingVerdict is the mode that gives the reason for its second: a table that spells the word, or why there is none.
type ExplainingVerdict struct{ Pointing }

// NewExplainingVerdict starts that mode.
func NewExplainingVerdict(s Setting) *ExplainingVerdict {
	return &ExplainingVerdict{Pointing{Setting: s}}
}

func (m *ExplainingVerdict) Draw(c *display.Content) {
	if m.Story.Decision.Verdict != core.Symmetric {
		c.Stage.Subject = stage.Reason{}
		c.Board.Light = m.Story.ReasonLight()
	} else if q := m.Story.BestTable(); len(q) > 0 {
		c.Stage.Subject = stage.Table{Table: m.Story.Evidence(q)}
		c.Board.Light = story.Squares(q)
	}
	m.highlight.draw(c)
}

func (m *ExplainingVerdict) Describe(v *view.View) {
	s := m.Story
	if s.Decision.Verdict == core.Symmetric {
		v.Words = s.WhySymmetric()
	} else {
		v.Words = story.Saying(s.WhyNotSymmetric())
	}
	v.Speech = v.Caption.Speech()
	v.Aside.Offer(action.Cancel, "Close")
}
