package tools

import (
	"slices"

	"meander/core"
	"meander/internal/proof/editor"
	"meander/internal/proof/story"
	"meander/internal/web/mode"
)

// walkFrom makes the next outer loop start at the position m. If m's curve has been walked already, that curve's loop
// starts there instead.
func (d tools) walkFrom(m int) {
	s := d.Story()
	b := d.Player.Beat()
	if !s.ShowsCurves(b) || m >= len(s.X) {
		return
	}
	done := 0
	if b.Move == story.Walk {
		step := s.Steps[b.Index]
		done = int(s.HistoryAt(step.M).Curve)
		if step.Kind == core.Close {
			done++
		}
	}
	p := s.Problem
	p.Choices.Starts = append(slices.Clone(s.Curves[:min(done, int(s.HistoryAt(m).Curve))]), m)
	d.Edit(p, nil)
	if i := slices.IndexFunc(d.Story().Steps, func(step core.Step) bool { return step.M == m }); i >= 0 {
		d.Player.MoveTo(story.Step{Chapter: story.Loops, K: i + 1})
	}
}

// takeCorner makes the current step fetch z, if z is in the cell that it fetches from.
func (d tools) takeCorner(z core.Element) {
	if position, cell := editor.Fetched(d.Story(), d.Player.Beat()); slices.Contains(cell, z) {
		p := d.Document.Problem()
		p.Choices.Corners = editor.ChooseCorner(p.Choices.Corners, position, z)
		d.Edit(p, nil)
	}
}

func (d tools) resetChoices() {
	p := d.Document.Problem()
	p.Choices = core.Choices{}
	d.Edit(p, nil)
}

// pickLetter passes a tap on a letter to a mode that takes it. Otherwise it chooses the letter, or pairs it with the one chosen before.
func (d tools) pickLetter(i int) {
	if m, ok := d.Mode().(mode.LetterPicker); ok {
		m.PickLetter(i)
		return
	}
	if d.Guide != nil || d.Display.Folded() {
		return
	}
	before, picked := d.Mode().(*mode.ChoosingPartner)
	d.LeaveMode()
	if picked {
		if p, ok := before.PairedWith(i); ok {
			d.Edit(p, nil)
			return
		} else if before.Position() == i {
			return
		}
	}
	s, b := d.Story(), d.Player.Beat()
	if b.Chapter == story.KernelF && i < len(s.Problem.Word) || s.ShowsCurves(b) && i < len(s.X) {
		d.Enter(mode.NewChoosingPartner(d.Setting(), b, i))
	}
}
