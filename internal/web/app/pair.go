package app

import (
	"slices"
	"strconv"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/render/stage"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/editor"
)

// pairing is the mode of a letter that has been picked on the stage, to make one of the proof's choices there.
type pairing struct {
	browsing
	beat     story.Beat
	position int
	partners []int
}

// mostOffers bounds a row of buttons.
const mostOffers = 5

// pickLetter chooses a letter, or pairs it with the one chosen before.
func (a *App) pickLetter(i int) {
	if m, ok := a.mode.(letterPicker); ok {
		m.pickLetter(i)
		return
	}
	if a.course != nil || a.Display.Folded() {
		return
	}
	s := a.Story()
	b := a.Player.Beat()
	before, picked := a.mode.(*pairing)
	a.leaveMode()
	switch {
	case picked && slices.Contains(before.partners, i):
		a.edit(before.pairedWith(i), nil)
	case picked && before.position == i:
	case b.Chapter == story.KernelF && i < len(s.Problem.Word) || s.ShowsCurves(b) && i < len(s.X):
		m := &pairing{browsing: *a.newBrowsing(), beat: b, position: i, partners: s.Partners(b, i)}
		a.enter(m)
		a.said = m.note().Text.Speech()
	}
}

// pairedWith returns the problem with the choice of another partner.
func (m *pairing) pairedWith(j int) core.Problem {
	p := m.story.Problem
	if m.beat.Chapter == story.KernelF {
		p.Choices.PairF = editor.Pin(p.Choices.PairF, m.position, j)
	} else {
		p.Choices.PairH = editor.Pin(p.Choices.PairH, m.position, j)
	}
	return p
}

func (m *pairing) draw(c *display.Content) {
	m.browsing.draw(c)
	c.Stage.Focus = stage.Focus{Positions: []int{m.position}, Partners: m.partners}
}

func (m *pairing) describe(v *View) {
	m.browsing.describe(v)
	v.Aside = m.note()
}

func (m *pairing) mark(c *Controls) {
	for i := range c.Stage {
		c.Stage[i].Pressed = c.Stage[i].Letter == strconv.Itoa(m.position)
	}
}

func (m *pairing) note() (n Note) {
	n.Text = of("Letter % cannot be paired another way.", m.position+1)
	if len(m.partners) > 0 {
		n.Text = of("Pair letter % with:", m.position+1)
	}
	for _, j := range m.partners[:min(len(m.partners), mostOffers)] {
		n.offer(action.Letter.With(j), "letter %", j+1)
	}
	if m.story.ShowsCurves(m.beat) {
		n.offer(action.Walk.With(m.position), "Walk its curve next")
	}
	n.offer(action.Cancel, "Cancel")
	return n
}
