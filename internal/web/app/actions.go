package app

import (
	"slices"
	"strconv"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/render/stage"
	"meander/internal/web/editor"
	"meander/internal/web/panes"
)

// Do carries out a control's action. Controls name theirs in data-do and
// data-arg. It reports whether the action is one of the app's.
func (a *App) Do(action, arg string) bool {
	n, _ := strconv.Atoi(arg)
	return a.doPlay(action, arg, n) || a.doEdit(action, arg, n) || a.doSquares(action, arg, n) || a.doDisplay(action, arg, n)
}

func (a *App) doPlay(action, arg string, n int) bool {
	switch action {
	case "play":
		if a.playing = !a.playing; a.playing {
			a.play()
		}
	case "next":
		a.jump(a.story.Next(a.step))
	case "back":
		a.jump(a.story.Previous(a.step))
	case "chapter":
		a.jump(story.Step{Chapter: story.Chapter(n), K: 1})
	case "step":
		if err := a.GoTo(arg); err != nil {
			a.complain(err)
		}
	case "speed":
		if speed, err := strconv.ParseFloat(arg, 64); err == nil && speed > 0 {
			a.speed = speed
		}
	case "stride":
		a.strides = map[bool]string{true: "0", false: "1"}[a.striding()]
	default:
		return false
	}
	return true
}

func (a *App) doEdit(action, arg string, n int) bool {
	switch p := a.story.Problem; action {
	case "undo":
		if d := a.drafts[WordField]; d != nil && d.err != nil {
			a.drafts[WordField] = nil
		} else if a.history.CanUndo() {
			a.travel(a.history.Undo)
		}
	case "redo":
		if a.history.CanRedo() {
			a.travel(a.history.Redo)
		}
	case "example":
		a.openExample(arg)
	case "new-word":
		a.newWord()
	case "delete":
		a.delete(arg)
	case "complete":
		a.edit(editor.Complete(p, a.story.Grid))
	case "respell":
		a.respell(Field(n))
	case "add-unknown":
		a.addUnknown(Field(n))
	case "discard":
		a.drafts[n], a.notice = nil, Note{}
	case "letter":
		a.pickLetter(n)
	case "walk":
		a.walkFrom(n)
	case "corner":
		a.takeCorner(core.Element(n))
	case "defaults":
		p.Choices = core.Choices{}
		a.edit(p, nil)
	case "drop":
		if a.hold != nil {
			a.drop()
		}
	case "cancel":
		a.Cancel()
	default:
		return false
	}
	return true
}

func (a *App) doSquares(action, arg string, n int) bool {
	switch action {
	case "first-square":
		a.startPicking(func(_, square core.Quadruple) core.Quadruple { return square })
	case "add-square":
		a.startPicking(func(old, square core.Quadruple) core.Quadruple { return slices.Concat(old, square) })
	case "times-square":
		a.startPicking(core.Quadruple.Times)
	case "flip-square":
		a.changeSquare(n, func(q core.Quadruple) core.Quadruple { q[n].Sign *= -1; return q })
	case "drop-square":
		a.changeSquare(n, func(q core.Quadruple) core.Quadruple { return slices.Delete(q, n, n+1) })
	case "invert":
		a.changeSquares(core.Quadruple.Inverse)
	case "conjugate":
		a.conjugate(arg)
	case "multiply":
		a.multiply(arg)
	default:
		return false
	}
	return true
}

func (a *App) doDisplay(action, arg string, n int) bool {
	switch action {
	case "theme":
		a.Theme = arg
	case "pane":
		a.Pane = panes.Names()[n]
	case "present":
		a.Presenting = arg == "1"
	case "dismiss":
		a.notice = Note{}
	case "zoom":
		if a.Zoom(map[bool]float64{true: 2, false: 0.5}[n > 0], a.screen.Stage.Centre()); n == 0 {
			a.view = stage.View{}
		}
		a.animate(editTime)
	case "pan":
		a.Pan(float64(n) * a.screen.Stage.Size().X / 2)
		a.animate(editTime)
	default:
		return false
	}
	a.redraw()
	return true
}
