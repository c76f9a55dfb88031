package app

import (
	"slices"

	"meander/core"
	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/render/stage"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/document"
	"meander/internal/web/editor"
)

// Do carries out a control's action. It reports whether the action is one of the app's.
func (a *App) Do(act action.Action) bool {
	if a.course != nil && !slices.Contains(duringLesson, act.Name) {
		return false
	}
	a.Display.Redraw()
	return a.actions.Do(act)
}

// duringLesson lists the actions that cannot take a stop's board away from its text.
var duringLesson = []string{
	action.Next.Name, action.Back.Name, action.Click.Name, action.ShowMe.Name, action.Lesson.Name, action.Undo.Name,
	action.Redo.Name, action.Drop.Name, action.Cancel.Name, action.Dismiss.Name, action.Theme.Name, action.Present.Name,
	action.Fold.Name, action.Round.Name, action.Flip.Name, action.Zoom.Name, action.Pan.Name, action.Fit.Name,
	action.Stop.Name, action.Practise.Name, action.Answer.Name, action.TryPushing.Name, action.Hint.Name, action.Letter.Name, action.LastRound.Name,
	action.WatchProof.Name,
}

func (a *App) table() action.Table {
	t := action.Table{}
	for _, add := range []func(*App, action.Table){playActions, editActions, squareActions, pushActions, lessonActions, displayActions} {
		add(a, t)
	}
	return t
}

func playActions(a *App, t action.Table) {
	t.On(action.Play, a.togglePlay)
	t.On(action.Next, func() { a.stepBy(true) })
	t.On(action.Back, func() { a.stepBy(false) })
	t.On(action.Moments, func() { a.Player.ByMoments = !a.Player.ByMoments })
	t.On(action.Stride, func() { a.Player.ToggleStrides() })
	action.On(t, action.Chapter, func(c story.Chapter) { a.jump(story.Step{Chapter: min(c, story.Shortest), K: 1}) })
	action.On(t, action.Step, func(name string) { a.complain(a.GoTo(name)) })
	action.On(t, action.Speed, func(speed float64) { a.Player.Speed = max(0.25, speed) })
}

func editActions(a *App, t action.Table) {
	t.On(action.Undo, a.undo)
	t.On(action.Redo, a.redo)
	t.On(action.Mend, a.mend)
	action.On(t, action.Swap, a.swap)
	action.On(t, action.Follow, func(on bool) { a.Document.SetFollow(on) })
	t.On(action.NewWord, a.newWord)
	t.On(action.KeepWord, a.keepWord)
	action.On(t, action.Hole, a.showHole)
	action.On(t, action.Twice, a.goRoundTwice)
	t.On(action.TakeTour, a.takeTour)
	t.On(action.Complete, func() { a.edit(editor.Complete(a.Document.Problem(), a.Story().Grid)) })
	t.On(action.Defaults, a.resetChoices)
	t.On(action.Drop, a.drop)
	t.On(action.Cancel, func() { a.Cancel() })
	action.On(t, action.Example, a.openExample)
	action.On(t, action.Delete, a.delete)
	action.On(t, action.Respell, a.respell)
	action.On(t, action.AddUnknown, a.addUnknown)
	action.On(t, action.Discard, func(field document.Field) {
		a.Document.Discard(field)
		a.dismiss()
	})
	action.On(t, action.Letter, a.pickLetter)
	action.On(t, action.Walk, a.walkFrom)
	action.On(t, action.Corner, a.takeCorner)
}

func squareActions(a *App, t action.Table) {
	t.On(action.FirstSquare, func() { a.pickSquare(func(_, square core.Quadruple) core.Quadruple { return square }) })
	t.On(action.AddSquare, func() {
		a.pickSquare(func(old, square core.Quadruple) core.Quadruple { return slices.Concat(old, square) })
	})
	t.On(action.TimesSquare, func() { a.pickSquare(core.Quadruple.Times) })
	t.On(action.Invert, func() { a.changeSquares(core.Quadruple.Inverse) })
	action.On(t, action.FlipSquare, func(k int) {
		a.changeSquare(k, func(q core.Quadruple) core.Quadruple { q[k].Sign *= -1; return q })
	})
	action.On(t, action.DropSquare, func(k int) {
		a.changeSquare(k, func(q core.Quadruple) core.Quadruple { return slices.Delete(q, k, k+1) })
	})
	action.On(t, action.Conjugate, a.conjugate)
	action.On(t, action.Multiply, a.multiply)
}

func pushActions(a *App, t action.Table) {
	action.On(t, action.Push, a.setPushing)
	t.On(action.Hint, a.hint)
	t.On(action.TakeHint, func() { a.whilePushing((*pushing).takeHint) })
	t.On(action.Unpush, func() { a.whilePushing((*pushing).restart) })
	t.On(action.LastRound, func() { a.whilePushing((*pushing).finish) })
	action.On(t, action.Round, func(k int) { a.whilePushing(func(m *pushing) { m.showRound(k) }) })
}

func lessonActions(a *App, t action.Table) {
	action.On(t, action.Lesson, func(k int) { a.teach(lesson.BuiltIn(), k-1) })
	action.On(t, action.Stop, a.goToStop)
	t.On(action.Practise, a.practise)
	action.On(t, action.Answer, func(yes bool) { inTask(a, func(task answerer) { task.answer(yes) }) })
	t.On(action.TryPushing, func() { inTask(a, (*decideTask).push) })
	t.On(action.ShowMe, a.showMe)
	t.On(action.WatchProof, a.watchProof)
	t.On(action.Click, a.click)
	t.On(action.Flip, func() { inTask(a, (*squaresTask).flip) })
}

func displayActions(a *App, t action.Table) {
	d := a.Display
	glide := func() {
		a.Highlight(Highlight{})
		d.Animate(display.EditTime)
	}
	t.On(action.Dismiss, a.dismiss)
	t.On(action.Fit, func() { d.View = stage.View{}; glide() })
	action.On(t, action.Zoom, func(factor float64) { d.Zoom(factor, d.Screen().Stage.Centre()); glide() })
	action.On(t, action.Pan, func(share float64) { d.Pan(share * d.Screen().Stage.Size().X); glide() })
	action.On(t, action.Fold, d.SetFolded)
	action.On(t, action.Theme, func(name string) { d.Theme = name })
	action.On(t, action.Present, func(on bool) { d.Presenting = on })
	action.On(t, action.Pane, func(name string) {
		if a.Pane == name {
			name = ""
		}
		a.Pane = name
	})
}
