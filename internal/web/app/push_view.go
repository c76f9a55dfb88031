package app

import (
	"slices"

	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/proof/typeset"
	"meander/internal/render/board"
	"meander/internal/render/scene"
	"meander/internal/web/action"
	"meander/internal/web/display"
)

// This file is how the mode of push.go looks.

func (m *pushing) draw(c *display.Content) {
	r := m.run
	c.Board.Light = story.PushLight(r)
	c.Board.Editable = false
	c.Stage.Pushed = r
	p := &board.Pushing{Leg: m.leg, Done: r.Left() == 0 || r.LastRound() != nil, Swept: len(c.Board.Light.Squares)}
	for _, corner := range m.lacking {
		p.Refused = true
		if m.story.Grid.Missing(corner.Row, corner.Column) { // a cell between two blocks is no corner
			p.Wanted = append(p.Wanted, board.Cell(corner))
		}
	}
	switch {
	case m.leg != nil:
		c.Board.Target = new(board.Label(m.leg.By, m.line))
		if m.possible() {
			c.Stage.Pushed = r.After(m.aimed)
		}
	case m.hint != nil:
		p.Leg = &m.hint.Leg
		c.Board.Light.Elements = m.hint.To[:]
	}
	m.drawTable(c)
	c.Board.Pushing = p
	c.Stage.Focus.Leg = p.Leg
}

// drawTable shows the chosen round under the word as that round left it, or the push in hand.
func (m *pushing) drawTable(c *display.Content) {
	switch {
	case m.possible():
		c.Stage.Table = story.PushTable(c.Stage.Pushed, len(c.Stage.Pushed.Rounds())-1)
	case m.round == story.Product:
		c.Stage.Table = story.PushTable(m.run, m.round)
		c.Stage.Pushed = nil
	default:
		c.Stage.Table = story.PushTable(m.run, m.round)
		for len(c.Stage.Pushed.Rounds()) > m.round+1 {
			c.Stage.Pushed = c.Stage.Pushed.Before
		}
	}
}

// offerRounds leads to the other tables of a mixed run.
func (m *pushing) offerRounds(n *Note) {
	rounds := len(m.run.Rounds())
	if rounds == 1 {
		return
	}
	if m.round == story.Product {
		n.offer(action.Round.With(rounds), "Back to the tables")
		return
	}
	if m.round > 0 {
		n.offer(action.Round.With(m.round), "Table %", m.round)
	}
	if m.round+1 < rounds {
		n.offer(action.Round.With(m.round+2), "Table %", m.round+2)
	}
	n.offer(action.Round.With(0), "See Lemma 2.9")
}

func (m *pushing) describe(v *View) {
	s := v.Story
	r := m.run
	n := &v.Aside
	v.Pushing = true
	v.CanUndo = r.Before != nil
	v.CanRedo = len(m.undone) > 0
	v.Caption = s.PushCaption(r, m.round)
	n.Text = m.reply
	switch {
	case m.leg != nil:
		n.Text = m.prompt()
		if !v.Dragging {
			n.offer(action.Cancel, "Cancel")
		}
		v.Speech = n.Text.Speech()
		return
	case m.hint != nil:
		n.offer(action.TakeHint, "Do it")
	case r.LastRound() != nil:
		n.Lead = &Offer{of("Make the ends equal"), action.LastRound}
	case r.Left() > 0:
		n.offer(action.Hint, "Hint")
	}
	m.offerRounds(n)
	if r.Before != nil && m.reply == nil {
		n.offer(action.Unpush, "Start again")
	}
	v.Speech = m.reply.Speech()
	if m.reply == nil {
		v.Speech = v.Caption.Speech()
	}
}

func (m *pushing) prompt() typeset.Text {
	s := m.story
	switch {
	case m.lacking != nil:
		return s.Refusal(m.lacking[0])
	case m.possible():
		return of("Preview: % goes to %.", s.LegName(m.run, *m.leg), s.LineName(m.leg.By, m.line))
	case m.leg.By == typeset.F:
		return of("Take % up or down, to another row.", s.LegName(m.run, *m.leg))
	}
	return of("Take % left or right, to another column.", s.LegName(m.run, *m.leg))
}

// mark puts the legs' controls last, so that they lie on top, and leaves out the labels' and the letters'.
func (m *pushing) mark(c *Controls) {
	s := m.story
	r := m.run
	d := m.display
	c.Stage = nil
	c.Reveal = scene.Rect{}
	c.Board = slices.DeleteFunc(c.Board, func(b Control) bool { return b.Handle.Kind == Fibre })
	if d.Screen().Board.Empty() {
		return
	}
	for i := range c.Board {
		c.Board[i].Skipped = c.Board[i].Skipped || m.leg == nil
	}
	if r.LastRound() != nil && !m.inHand() {
		return
	}
	legs := r.Legs()
	for i, grip := range d.Layout().Grips(story.Tours(r.Meander, nil)) {
		leg := legs[i]
		line := tour.Line(s.Grid, leg.By, r.Ends(leg)[0])
		c.Board = append(c.Board, Control{
			Key: leg.String(), Rect: d.InScroller().Rect(grip.Rect), Handle: Handle{Leg, leg.String()}, Skipped: i >= mostStops,
			Label: of("Push %, in %", s.LegName(r, leg), s.LineName(leg.By, line)).Speech(), Pressed: m.leg != nil && *m.leg == leg,
		})
	}
}

// offerInLesson gives the buttons that a stop's own words do not stand in for.
func (m *pushing) offerInLesson(n *Note) {
	if m.run.LastRound() != nil {
		n.offer(action.LastRound, "Make the ends equal")
	}
	m.offerRounds(n)
}
