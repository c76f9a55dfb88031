package app

import (
	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/web/action"
)

// aside is the note under the caption while nothing is in hand.
func aside(a *App) (n Note) {
	if a.Document.Unread() {
		return n
	}
	n = choiceNote(a)
	switch move := a.Player.Beat().Move; {
	case a.FirstVisit && !a.Display.Presenting && n.Text == nil:
		return welcome(a.Player.Step())
	case move == story.FourParts || move == story.ShortParts:
		return partsNote(a.Story(), a.Player.Beat(), a.Display.Embed)
	case move != story.Summary && move != story.Blocked:
		return n
	}
	if notice := a.Document.Printed().Example.Notice; notice != "" && !a.Display.Embed {
		n.Text = of("%", notice)
	}
	if n.Text == nil && a.Story().InKernels() && a.Display.Illegible() {
		n.Text = of("The letters are too many to show. Zoom in to read them.")
	}
	if n.Text == nil && a.Document.CanUndo() && (a.Story().Decision.Verdict != core.Symmetric || a.Display.Embed) {
		n.offer(action.Undo, "Undo")
	}
	if n.Text == nil && (!a.Story().InKernels() || len(a.Document.Problem().Word) == 0) {
		n.offer(action.NewWord, "New word")
	}
	if !a.Display.Embed {
		offerShortest(&n, a.Story())
	}
	return n
}

func offerShortest(n *Note, s *story.Story) {
	if s.Improves() {
		n.offer(action.Step.With(story.Shortest.String()), "Shortest found: %", typeset.Count(len(s.Short()), "square"))
	}
}

// partsNote spells out a quadruple if there is room, and leads to the other one.
func partsNote(s *story.Story, b story.Beat, compact bool) (n Note) {
	q := s.Short()
	if b.Move == story.FourParts {
		q = s.Squares
		offerShortest(&n, s)
	} else if len(q) > 0 {
		n.offer(action.Chapter.With(story.Shortest), "Square by square")
	}
	if b.Chapter == story.Shortest && s.Stuck == nil {
		n.offer(action.Step.With(story.Result.String()), "The proof’s %", typeset.Count(len(s.Squares), "square"))
	}
	if !compact && (len(q) <= 4 || len(n.Offers) == 0) {
		n.Text = s.Parts(q)
	}
	return n
}

func welcome(step story.Step) (n Note) {
	n.Text = of("New here? Press Play, or drag an element on the board.")
	if step != story.Opening {
		n.Text = of("New here? This is one step of a longer proof.")
		n.offer(action.Chapter.With(story.Opening.Chapter), "Go to the start")
	}
	n.offer(action.Open.With("help"), "What is being proved?")
	return n
}
