// Package tools says what each of the page's buttons does to a desk.
package tools

import (
	"math/rand/v2"
	"slices"

	"meander/core"
	"meander/internal/proof/editor"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/web/action"
	"meander/internal/web/desk"
	"meander/internal/web/display"
	"meander/internal/web/document"
	"meander/internal/web/mode"
)

type tools struct {
	*desk.Desk
	random *rand.Rand
}

// For returns the actions that work on a desk.
func For(d *desk.Desk, random *rand.Rand) action.Table {
	t := action.Table{}
	on := tools{d, random}
	on.playActions(t)
	on.editActions(t)
	on.squareActions(t)
	on.pushActions(t)
	on.displayActions(t)
	return t
}

// inMode calls do if the desk's mode is an M.
func inMode[M mode.Mode](d tools, do func(M)) {
	if m, ok := d.Mode().(M); ok {
		do(m)
	}
}

func (d tools) playActions(t action.Table) {
	t.On(action.Play, d.TogglePlay)
	action.On(t, action.PlayOn, func(rest float64) {
		d.Player.Play(story.Step{})
		d.Player.Rest(rest)
	})
	t.On(action.Next, func() { d.Jump(d.Player.Ahead()) })
	t.On(action.Back, func() { d.Jump(d.Player.Behind()) })
	t.On(action.Moments, func() { d.Player.ByMoments = !d.Player.ByMoments })
	t.On(action.Stride, d.Player.ToggleStrides)
	action.On(t, action.Chapter, func(c story.Chapter) { d.Jump(story.Step{Chapter: c, K: 1}) })
	action.On(t, action.Step, func(name string) { d.Complain(d.GoTo(name)) })
	action.On(t, action.Speed, func(speed float64) { d.Player.Speed = max(0.25, speed) })
}

func (d tools) editActions(t action.Table) {
	t.On(action.Grid, d.OpenGrid)
	t.On(action.Mend, d.Mend)
	t.On(action.WhyHypothesis, func() { d.Show(figure.WhyHypothesis{}) })
	t.On(action.WhyVerdict, func() { d.Show(figure.WhyVerdict{}) })
	action.On(t, action.Swap, d.Swap)
	action.On(t, action.Follow, d.Document.SetFollow)
	t.On(action.NewWord, d.newWord)
	t.On(action.KeepWord, d.KeepWord)
	action.On(t, action.Hole, d.ShowHole)
	action.On(t, action.Twice, func(twice bool) { inMode(d, func(m *mode.ViewingHole) { m.GoRound(twice) }) })
	t.On(action.TakeTour, func() { inMode(d, d.takeTour) })
	t.On(action.Complete, func() { d.Edit(editor.Complete(d.Document.Problem(), d.Story().Grid)) })
	t.On(action.Defaults, d.resetChoices)
	t.On(action.Drop, d.Drop)
	t.On(action.Cancel, func() { d.Cancel() })
	action.On(t, action.Delete, d.delete)
	action.On(t, action.Respell, d.respell)
	action.On(t, action.AddUnknown, d.addUnknown)
	action.On(t, action.Discard, func(field document.Field) {
		d.Document.Discard(field)
		d.Dismiss()
	})
	action.On(t, action.Letter, d.pickLetter)
	action.On(t, action.Walk, d.walkFrom)
	action.On(t, action.Corner, d.takeCorner)
}

func (d tools) squareActions(t action.Table) {
	t.On(action.FirstSquare, func() { d.pickSquare(func(_, square core.Quadruple) core.Quadruple { return square }) })
	t.On(action.AddSquare, func() {
		d.pickSquare(func(old, square core.Quadruple) core.Quadruple { return slices.Concat(old, square) })
	})
	t.On(action.TimesSquare, func() { d.pickSquare(core.Quadruple.Times) })
	t.On(action.Invert, func() { d.changeSquares(core.Quadruple.Inverse) })
	action.On(t, action.FlipSquare, d.flipSquare)
	action.On(t, action.DropSquare, d.dropSquare)
	action.On(t, action.Conjugate, d.conjugate)
	action.On(t, action.Multiply, d.multiply)
}

func (d tools) displayActions(t action.Table) {
	screen := d.Display
	glide := func() {
		d.Highlight(mode.Highlight{})
		screen.Animate(display.EditTime)
	}
	t.On(action.Dismiss, d.Dismiss)
	t.On(action.CloseNotes, func() { d.SetReadingNotes(nil) })
	t.On(action.Fit, func() {
		screen.View = stage.View{}
		glide()
	})
	action.On(t, action.Zoom, func(factor float64) {
		screen.Zoom(factor, screen.Screen().Stage.Centre())
		glide()
	})
	action.On(t, action.Pan, func(share float64) {
		screen.Pan(share * screen.Screen().Stage.Size().X)
		glide()
	})
	action.On(t, action.Fold, screen.SetFolded)
	action.On(t, action.Theme, func(name string) { screen.Theme = name })
	action.On(t, action.Present, func(on bool) { screen.Presenting = on })
	action.On(t, action.Pane, func(name string) { d.Shown.Pane = name })
}

func (d tools) pushActions(t action.Table) {
	action.On(t, action.Push, func(on bool) {
		if on {
			d.StartPushing()
			return
		}
		d.LeaveMode()
		d.Display.Animate(display.EditTime)
	})
	t.On(action.Hint, func() { inMode(d, (*mode.Pushing).GiveHint) })
	t.On(action.TakeHint, func() { inMode(d, (*mode.Pushing).TakeHint) })
	t.On(action.Unpush, func() { inMode(d, (*mode.Pushing).Restart) })
	t.On(action.LastRound, func() { inMode(d, (*mode.Pushing).Finish) })
	action.On(t, action.Round, func(k int) { inMode(d, func(m *mode.Pushing) { m.ShowRound(k) }) })
}
