package app

import (
	"slices"

	"meander/core"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/web/action"
)

// aside is the note under the caption while nothing is in hand.
func aside(a *App) Note {
	if a.Document.Unread() {
		return Note{}
	}
	n := choiceNote(a)
	s := a.Story()
	b := a.Player.Beat()
	embed := a.Display.Embed
	switch {
	case a.landed != nil:
		return landedNote(a)
	case opening(a):
		n = Note{Text: of("Or press Play, or drag an element.")}
		n.Lead = &Offer{of("See why, in five minutes"), action.Lesson.With(1)}
	case a.FirstVisit && !a.Display.Presenting && n.Text == nil:
		return welcome(b.Step)
	case b.Move == story.Summary || b.Move == story.Blocked:
		return overviewNote(a, n)
	case a.remark.Text != nil || a.remark.Offers != nil:
		return a.remark
	case b.Move == story.FourParts || b.Move == story.ShortParts:
		return partsNote(s, b, embed || a.Display.Folded())
	}
	return n
}

// landedNote offers the ways on from a drop.
func landedNote(a *App) (n Note) {
	n.Text = a.landed.News()
	a.landed.offer(&n)
	offerRepairs(a, &n)
	return n
}

// offerRepairs is for a word that is not symmetric, and for an embed, which has no other buttons for it.
func offerRepairs(a *App, n *Note) {
	s := a.Story()
	hasWords := len(s.Problem.F) < len(s.Problem.Names) && len(s.Problem.H) < len(s.Problem.Names)
	if hasWords && !s.InKernels() {
		n.offer(action.Mend, "Mend the word")
	}
	if a.Document.CanUndo() && (s.Decision.Verdict != core.Symmetric || a.Display.Embed) {
		n.offer(action.Undo, "Undo")
	}
	if hasWords && (!s.InKernels() || len(s.Problem.Word) == 0) {
		n.offer(action.NewWord, "New word")
	}
}

// opening reports whether this is the screen that a visitor meets first.
func opening(a *App) bool {
	return a.Document.Printed().Example.Name == examples.Opening && a.Player.Step() == story.Opening && !a.Display.Embed
}

// overviewNote adds what to notice, and the ways on from here.
func overviewNote(a *App, n Note) Note {
	s := a.Story()
	doc := a.Document
	embed := a.Display.Embed
	n.Text = a.remark.Text
	n.Offers = slices.Concat(a.remark.Offers, n.Offers)
	if notice := doc.Printed().Example.Notice; n.Text == nil && notice != "" && !embed && !a.Display.Presenting {
		n.Text = of("%", notice)
	}
	if n.Text == nil && s.InKernels() && a.Display.Illegible() {
		n.Text = of("The letters are too many to show. Zoom in to read them.")
	}
	if n.Text == nil {
		offerRepairs(a, &n)
	}
	if !embed && a.remark.Text == nil {
		offerShortest(&n, s)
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
	n.Text = of("New here?")
	if step != story.Opening {
		n.Text = of("New here? This is one step of a longer proof.")
		n.offer(action.Chapter.With(story.Opening.Chapter), "Go to the start")
	}
	n.offer(action.Lesson.With(1), "Take the five-minute lesson")
	return n
}
