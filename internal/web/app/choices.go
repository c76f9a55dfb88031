package app

import (
	"slices"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/web/editor"
)

// picked is a letter on the stage that the user has chosen, to make one of the proof's choices there.
type picked struct {
	position int
	partners []int
}

// mostOffers bounds a row of buttons.
const mostOffers = 5

// pickLetter chooses a letter, or pairs it with the one chosen before.
func (a *App) pickLetter(i int) {
	b, before := a.story.Beat(a.step), a.picked
	a.leaveMode()
	switch {
	case before != nil && slices.Contains(before.partners, i):
		a.pair(before.position, i)
	case before != nil && before.position == i:
	case i >= 0 && (b.Chapter == story.KernelF && i < len(a.story.Problem.Word) || a.story.ShowsCurves(b) && i < len(a.story.X)):
		a.picked, a.playing = &picked{i, a.story.Partners(b, i)}, false
		a.said = a.pickedNote().Text.Speech()
	}
}

func (a *App) pair(i, j int) {
	p := a.story.Problem
	if a.step.Chapter == story.KernelF {
		p.Choices.PairF = editor.Pin(p.Choices.PairF, i, j)
	} else {
		p.Choices.PairH = editor.Pin(p.Choices.PairH, i, j)
	}
	a.edit(p, nil)
}

// walkFrom makes a position the m of the next outer loop, or of its own curve's
// if that has been walked already.
func (a *App) walkFrom(m int) {
	s, b := a.story, a.story.Beat(a.step)
	if !s.ShowsCurves(b) || m < 0 || m >= len(s.X) {
		return
	}
	done := 0
	if b.Move == story.Walk {
		step := s.Steps[b.Index]
		if done = int(s.Place(step.M).Curve); step.Kind == core.Close {
			done++
		}
	}
	p := s.Problem
	p.Choices.Starts = append(slices.Clone(s.Curves[:min(done, int(s.Place(m).Curve))]), m)
	a.edit(p, nil)
	if i := slices.IndexFunc(a.story.Steps, func(step core.Step) bool { return step.M == m }); i >= 0 {
		a.step = story.Step{Chapter: story.Loops, K: i + 1}
	}
}

// fetched returns the position that this step fills from the board, and the elements that would serve.
func (a *App) fetched() (position int, cell []core.Element) {
	s, b := a.story, a.story.Beat(a.step)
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
	if position, cell := a.fetched(); slices.Contains(cell, z) {
		p := a.story.Problem
		p.Choices.Corners = editor.ChooseCorner(p.Choices.Corners, position, z)
		a.edit(p, nil)
	}
}

func (a *App) pickedNote() (n Note) {
	i, partners := a.picked.position, a.picked.partners
	n.Text = of("Letter % cannot be paired another way.", i+1)
	if len(partners) > 0 {
		n.Text = of("Pair letter % with:", i+1)
	}
	for _, j := range partners[:min(len(partners), mostOffers)] {
		n.offer("letter", j, "letter %", j+1)
	}
	if a.story.ShowsCurves(a.story.Beat(a.step)) {
		n.offer("walk", i, "Walk its curve next")
	}
	n.offer("cancel", 0, "Cancel")
	return n
}

// choiceNote offers the choice that the proof makes at this step, if it has one.
func (a *App) choiceNote() (n Note) {
	s, b := a.story, a.story.Beat(a.step)
	if _, cell := a.fetched(); len(cell) > 1 {
		n.Text = of("Any element of that cell will do:")
		for _, z := range cell {
			if z != s.Steps[b.Index].Z {
				n.offer("corner", int(z), "Take %", s.Element(z))
			}
		}
	} else if b.Move == story.Walk && s.Steps[b.Index].Kind == core.Start {
		n.Text = of("Or click any other letter.")
		later := s.Curves[s.Place(s.Steps[b.Index].M).Curve+1:]
		for _, m := range later[:min(len(later), 2)] {
			n.offer("walk", m, "Start at %", m+1)
		}
	} else if b.Move == story.Kernel {
		for i := range min(len(s.Kernel(b.Chapter).Word), 40) {
			if len(s.X) <= 400 && len(s.Partners(b, i)) > 0 {
				n.Text = of("Other pairings work too:")
				n.offer("letter", i, "Re-pair letter %", i+1)
				break
			}
		}
	} else if b.Move == story.Nest && !a.Embed && !a.Presenting {
		n.offer("pane", 1, "Show $g$ as a product of conjugates")
	}
	if s.Problem.Choices.Len() > 0 && (n.Text != nil || b.Move == story.Summary) {
		n.offer("defaults", 0, "Reset choices")
	}
	return n
}
