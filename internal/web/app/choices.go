package app

import (
	"slices"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/web/action"
	"meander/internal/web/editor"
	"meander/internal/web/panes"
)

// walkFrom makes a position the m of the next outer loop, or of its own curve's
// if that has been walked already.
func (a *App) walkFrom(m int) {
	s := a.Story()
	b := a.Player.Beat()
	if !s.ShowsCurves(b) || m < 0 || m >= len(s.X) {
		return
	}
	done := 0
	if b.Move == story.Walk {
		step := s.Steps[b.Index]
		done = int(s.Place(step.M).Curve)
		if step.Kind == core.Close {
			done++
		}
	}
	p := s.Problem
	p.Choices.Starts = append(slices.Clone(s.Curves[:min(done, int(s.Place(m).Curve))]), m)
	a.edit(p, nil)
	if i := slices.IndexFunc(a.Story().Steps, func(step core.Step) bool { return step.M == m }); i >= 0 {
		a.Player.MoveTo(story.Step{Chapter: story.Loops, K: i + 1})
	}
}

// fetched returns the position that this step fills from the board, and the elements that would serve.
func fetched(s *story.Story, b story.Beat) (position int, cell []core.Element) {
	if b.Move != story.Walk {
		return 0, nil
	}
	switch step := s.Steps[b.Index]; step.Kind {
	case core.Replace:
		return s.Opposite(step.J), s.Grid.Cell(step.Row, s.Grid.Column(step.Z))
	case core.Reroute:
		return step.J, s.Grid.Cell(step.Row, s.Grid.Column(step.Z))
	}
	return 0, nil
}

func (a *App) takeCorner(z core.Element) {
	if position, cell := fetched(a.Story(), a.Player.Beat()); slices.Contains(cell, z) {
		p := a.Document.Problem()
		p.Choices.Corners = editor.ChooseCorner(p.Choices.Corners, position, z)
		a.edit(p, nil)
	}
}

func (a *App) resetChoices() {
	p := a.Document.Problem()
	p.Choices = core.Choices{}
	a.edit(p, nil)
}

// choiceNote offers the choice that the proof makes at this step, if it has one.
func choiceNote(a *App) (n Note) {
	s := a.Story()
	b := a.Player.Beat()
	if _, cell := fetched(s, b); len(cell) > 1 {
		n.Text = of("Any element of that cell will do:")
		for _, z := range cell {
			if z != s.Steps[b.Index].Z {
				n.offer(action.Corner.With(z), "Take %", s.Element(z))
			}
		}
	} else if b.Move == story.Walk && s.Steps[b.Index].Kind == core.Start {
		n.Text = of("Or click any other letter.")
		later := s.Curves[s.Place(s.Steps[b.Index].M).Curve+1:]
		for _, m := range later[:min(len(later), 2)] {
			n.offer(action.Walk.With(m), "Start at %", m+1)
		}
	} else if b.Move == story.Kernel {
		for i := range min(len(s.Kernel(b.Chapter).Word), 40) {
			if len(s.X) <= 400 && len(s.Partners(b, i)) > 0 {
				n.Text = of("Other pairings work too:")
				n.offer(action.Letter.With(i), "Re-pair letter %", i+1)
				break
			}
		}
	} else if b.Move == story.Nest && !a.Display.Embed && !a.Display.Presenting && a.Pane != panes.Conjugates {
		n.offer(action.Pane.With(panes.Conjugates), "Show $g$ as a product of conjugates")
	}
	if s.Problem.Choices.Len() > 0 && (n.Text != nil || b.Move == story.Summary) {
		n.offer(action.Defaults, "Reset choices")
	}
	return n
}
