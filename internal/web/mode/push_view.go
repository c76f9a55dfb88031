package mode

import (
	"slices"

	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/render/board"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/view"
)

// This file has the pictures, the words and the buttons of Pushing.

func (m *Pushing) Draw(c *figure.Content) {
	r := m.shown.Run
	c.Board.Light.Tour = m.strokes()
	c.Board.Editable = false
	p := &board.Pushing{Done: r.Left() == 0 || r.LastRound() != nil, Swept: len(r.Swept()), Refused: len(m.lacking) > 0}
	for _, corner := range m.lacking {
		if m.Story.Grid.Missing(corner.Row, corner.Column) { // A cell between two blocks is not a corner.
			p.Wanted = append(p.Wanted, corner)
		}
	}
	if m.leg != nil {
		c.Board.Target = new(board.Label(m.leg.By, m.line))
		c.Stage.Focus.Leg = m.leg
	}
	if m.possible() {
		after := r.After(m.aimed)
		c.Stage.Subject = stage.Pushed{Run: after, Table: byhand.PushTable(after, len(after.Rounds())-1)}
	}
	p.Leg = c.Stage.Focus.Leg
	c.Board.Pushing = p
}

// strokes returns the legs that can be taken up.
func (m *Pushing) strokes() []story.Stroke {
	all := story.StrokesOf(m.shown.Run.Meander)
	if m.BlueOnly {
		return byhand.BlueLegs(all)
	}
	return all
}

// offerRounds offers the other tables of a run that has several rounds.
func (m *Pushing) offerRounds(n *view.Message) {
	rounds := len(m.shown.Run.Rounds())
	round := m.shown.Round()
	if rounds == 1 {
		return
	}
	if round == byhand.Product {
		n.Offer(action.Round.With(rounds), "Back to the tables")
		return
	}
	if round > 0 {
		n.Offer(action.Round.With(round), "Table %", round)
	}
	if round+1 < rounds {
		n.Offer(action.Round.With(round+2), "Table %", round+2)
	}
	n.Offer(action.Round.With(0), "See Lemma 2.9")
}

func (m *Pushing) Describe(v *view.View) {
	r := m.shown.Run
	n := &v.Aside
	v.Pushing = true
	v.CanUndo = r.Before != nil
	v.CanRedo = len(m.undone) > 0
	_, hasHint := m.shown.Hint()
	n.Text = m.reply
	switch {
	case m.leg != nil:
		n.Text = m.prompt()
		if !v.Dragging {
			n.Offer(action.Cancel, "Cancel")
		}
		v.Speech = n.Text.Speech()
		return
	case hasHint:
		n.Offer(action.TakeHint, "Do it")
	case r.LastRound() != nil:
		n.Lead = &view.Offer{Label: of("Make the ends equal"), Action: action.LastRound}
	case r.Left() > 0:
		n.Offer(action.Hint, "Hint")
	}
	m.offerRounds(n)
	if r.Before != nil && m.reply == nil {
		n.Offer(action.Unpush, "Start again")
	}
	v.Speech = m.reply.Speech()
	if m.reply == nil {
		v.Speech = v.Caption.Speech()
	}
}

func (m *Pushing) prompt() typeset.Text {
	s := m.Story
	switch {
	case m.lacking != nil:
		return byhand.Refusal(s, m.lacking[0])
	case m.possible():
		return of("Preview: % goes to %.", byhand.LegName(s, m.shown.Run, *m.leg), s.LineName(m.leg.By, m.line))
	case m.leg.By == axis.Rows:
		return of("Take % up or down, to another row.", byhand.LegName(s, m.shown.Run, *m.leg))
	}
	return of("Take % left or right, to another column.", byhand.LegName(s, m.shown.Run, *m.leg))
}

// Mark puts the legs' controls last, so that they lie on top, and leaves out the labels' and the letters'.
func (m *Pushing) Mark(c *view.Controls) {
	s := m.Story
	r := m.shown.Run
	d := m.Display
	c.Stage = nil
	c.Reveal = scene.Rect{}
	c.Board = slices.DeleteFunc(c.Board, func(b view.Control) bool { return b.Handle.Kind == view.Fibre })
	if d.Screen().Board.Empty() {
		return
	}
	for i := range c.Board {
		c.Board[i].Skipped = c.Board[i].Skipped || m.leg == nil
	}
	if r.LastRound() != nil && !m.InHand() {
		return
	}
	for i, grip := range d.Layout().Grips(m.strokes()) {
		leg := r.LegWithKey(grip.Key)
		line := leg.By.Of(s.Grid, r.Ends(leg)[0])
		c.Board = append(c.Board, view.Control{
			Key: leg.String(), Rect: d.InScroller().Rect(grip.Rect), Handle: view.Handle{Kind: view.Leg, Name: leg.String()},
			Label:   of("Push %, in %", byhand.LegName(s, r, leg), s.LineName(leg.By, line)).Speech(),
			Pressed: m.leg != nil && *m.leg == leg, Skipped: i >= view.MostTabStops,
		})
	}
}

// OfferInLesson adds the buttons that are needed in a lesson too, where the stop's words replace those of Describe.
func (m *Pushing) OfferInLesson(n *view.Message) {
	if m.shown.Run.LastRound() != nil {
		n.Offer(action.LastRound, "Make the ends equal")
	}
	m.offerRounds(n)
}
