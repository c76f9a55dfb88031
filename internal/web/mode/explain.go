package mode

import (
	"meander/internal/proof/byhand"
	"meander/internal/render/figure"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/view"
)

// Explaining is the mode that gives the reason for a statement of the status.
type Explaining struct {
	Pointing
	reason figure.Subject
}

// NewExplaining takes figure.WhyHypothesis or figure.WhyVerdict.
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
