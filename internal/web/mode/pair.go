package mode

import (
	"slices"
	"strconv"

	"meander/core"
	"meander/internal/proof/editor"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/web/action"
	"meander/internal/web/view"
)

// Pairing is the mode of a letter that has been picked on the stage, to make one of the proof's choices there.
type Pairing struct {
	Pointing
	beat     story.Beat
	position int
	partners []int
}

// mostOffers bounds a row of buttons.
const mostOffers = 5

// NewPairing picks the letter at a position.
func NewPairing(s Setting, b story.Beat, position int) *Pairing {
	m := &Pairing{Pointing: Pointing{Setting: s}, beat: b, position: position, partners: s.Story.Partners(b, position)}
	m.Say(m.note().Text.Speech())
	return m
}

// Position is that of the picked letter.
func (m *Pairing) Position() int { return m.position }

// PairedWith returns the problem with the choice of another partner, if that letter can be one.
func (m *Pairing) PairedWith(j int) (core.Problem, bool) {
	p := m.Story.Problem
	if m.beat.Chapter == story.KernelF {
		p.Choices.PairF = editor.Pin(p.Choices.PairF, m.position, j)
	} else {
		p.Choices.PairH = editor.Pin(p.Choices.PairH, m.position, j)
	}
	return p, slices.Contains(m.partners, j)
}

func (m *Pairing) Draw(c *figure.Content) {
	m.Pointing.Draw(c)
	c.Stage.Subject = nil // The choice is among the word's own arcs, and not any that a drag has kept.
	c.Stage.Numbered = true
	c.Stage.Focus = stage.Focus{Positions: []int{m.position}, Partners: m.partners}
}

func (m *Pairing) Describe(v *view.View) {
	m.Pointing.Describe(v)
	v.Aside = m.note()
}

func (m *Pairing) Mark(c *view.Controls) {
	for i := range c.Stage {
		c.Stage[i].Pressed = c.Stage[i].Letter == strconv.Itoa(m.position)
	}
}

func (m *Pairing) note() (n view.Message) {
	n.Text = of("Letter % cannot be paired another way.", m.position+1)
	if len(m.partners) > 0 {
		n.Text = of("Pair letter % with:", m.position+1)
	}
	for _, j := range m.partners[:min(len(m.partners), mostOffers)] {
		n.Offer(action.Letter.With(j), "letter %", j+1)
	}
	if m.Story.ShowsCurves(m.beat) {
		n.Offer(action.Walk.With(m.position), "Walk its curve next")
	}
	n.Offer(action.Cancel, "Cancel")
	return n
}
