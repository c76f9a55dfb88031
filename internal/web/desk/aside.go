package desk

import (
	"meander/core"
	"meander/internal/proof/byhand"
	"meander/internal/proof/editor"
	"meander/internal/proof/paper"
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/panes"
	"meander/internal/web/view"
)

// asideOf is the note under the caption while nothing is in hand.
func asideOf(d *Desk) view.Message {
	if d.Document.Unread() {
		return view.Message{}
	}
	n := choiceNote(d)
	s := d.Story()
	b := d.Player.Beat()
	switch {
	case d.Shown.Told:
		return landedNote(d)
	case d.Shown.Statement != nil:
		return statementNote(d)
	case b.Move == story.Summary || b.Move == story.Blocked:
		return overviewNote(d, n)
	case b.Move == story.FourParts || b.Move == story.ShortParts:
		n = partsNote(s, b)
		if d.Player.AtEnd() && b.Chapter == story.Result && !d.Display.Embed {
			n.Offer(action.TryRules, "Fill in $y$ yourself")
		}
	}
	return n
}

// landedNote offers the ways on from a drop.
func landedNote(d *Desk) (n view.Message) {
	offerRepairs(d, &n)
	d.offerOtherDrops(&n)
	return n
}

// offerRepairs is for a word that does not cancel both ways, or is empty.
func offerRepairs(d *Desk, n *view.Message) {
	s := d.Story()
	hasWords := len(s.Problem.F) < len(s.Problem.Names) && len(s.Problem.H) < len(s.Problem.Names)
	switch {
	case hasWords && !s.InKernels():
		n.Lead = &view.Offer{Label: of("Mend the word"), Action: action.Mend}
		if d.Document.Trail().Remedy().IsNewWord() {
			n.Lead.Label = of("Replace it with a new word")
		}
	case hasWords && len(s.Problem.Word) == 0:
		n.Offer(action.NewWord, "New word")
	}
}

// statementNote leads from a statement of the paper to the pane in which to try it.
func statementNote(d *Desk) (n view.Message) {
	if d.Shown.Statement.Diagram == paper.Products && d.Shown.Pane != panes.Squares && !d.Display.Embed && !d.Display.Presenting {
		n.Offer(action.Pane.With(panes.Squares), "Build your own from squares")
	}
	return n
}

// overviewNote adds what to notice, and the ways on from here.
func overviewNote(d *Desk, n view.Message) view.Message {
	s := d.Story()
	doc := d.Document
	embed := d.Display.Embed
	if notice := doc.Printed().Example.Notice; notice != "" && !embed && !d.Display.Presenting {
		n.Text = of("% ", notice)
	}
	switch {
	case !s.InKernels() || len(s.Problem.Word) == 0:
	case d.Display.Illegible():
		n.Text = of("The letters are too many to show. Zoom in to read them.")
	default:
		n.Text = of("%Play tells the proof in about %.", n.Text, typeset.Count(d.Player.Minutes(), "minute"))
	}
	offerRepairs(d, &n)
	if d.Shown.Pane == panes.Text && byhand.FitsGrid(s.Problem) {
		n.Offer(action.Grid, "Click cells instead")
	}
	return n
}

func offerShortest(n *view.Message, s *story.Story) {
	if s.Improves() {
		n.Offer(action.Step.With(story.Shortest.String()), "Shortest found: %", typeset.Count(len(s.Short()), "square"))
	}
}

// partsNote leads from one table of the word to the other.
func partsNote(s *story.Story, b story.Beat) (n view.Message) {
	q := s.Short()
	if b.Move == story.FourParts {
		offerShortest(&n, s)
	} else if len(q) > 0 {
		n.Offer(action.Chapter.With(story.Shortest), "Square by square")
	}
	if b.Chapter == story.Shortest && s.Stuck == nil {
		n.Offer(action.Step.With(story.Result.String()), "The proof’s %", typeset.Count(len(s.Squares), "square"))
	}
	return n
}

// choiceNote offers the choice that the proof makes at this step, if it has one.
func choiceNote(d *Desk) (n view.Message) {
	s := d.Story()
	b := d.Player.Beat()
	if _, cell := editor.Fetched(s, b); len(cell) > 1 {
		n.Text = of("Any element of that cell will do:")
		for _, z := range cell {
			if z != s.Steps[b.Index].Z {
				n.Offer(action.Corner.With(z), "Take %", s.Element(z))
			}
		}
	} else if b.Move == story.Walk && s.Steps[b.Index].Kind == core.Start {
		n.Text = of("Any letter will do as a start. Click one to try it.")
		later := s.Curves[s.Place(s.Steps[b.Index].M).Curve+1:]
		for _, m := range later[:min(len(later), 2)] {
			n.Offer(action.Walk.With(m), "Walk curve % first", int(s.Place(m).Curve)+1)
		}
	} else if b.Move == story.Kernel {
		for i := range min(len(s.Kernel(b.Chapter).Word), 40) {
			if len(s.X) <= 400 && len(s.Partners(b, i)) > 0 {
				n.Text = of("Other pairings work too.")
				n.Offer(action.Letter.With(i), "Choose another")
				break
			}
		}
	}
	if s.Problem.Choices.Len() > 0 && (n.Text != nil || b.Move == story.Summary) {
		n.Offer(action.Defaults, "Reset choices")
	}
	return n
}
