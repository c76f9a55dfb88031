package app

import (
	"slices"

	"meander/internal/proof/examples"
	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/web/display"
)

// A task is what a stop of the lesson asks for. Each is one file. One that takes taps is a mode too.
type task interface {
	// reply says how the reader is getting on. It changes nothing.
	reply() lesson.Reply
	// show does the task.
	show()
}

// A taskMode is a task that is its own mode.
type taskMode interface {
	task
	mode
}

func (a *App) startTask(kind lesson.Task) task {
	fixed := fixedBoard{a.setting()}
	var t taskMode
	switch kind {
	case lesson.Spoil:
		return &breakTask{document: a.Document, edit: a.edit, hasHeld: func() bool { return a.hasHeld }}
	case lesson.Push, lesson.Stick:
		a.setPushing(true)
		m := a.mode.(*pushing)
		m.staying = true
		return &pushTask{mode: m, holed: kind == lesson.Stick}
	case lesson.Pick:
		t = &squaresTask{fixedBoard: fixed, spell: a.spellInTask, first: story.None, flat: story.None}
	case lesson.Guess:
		t = &guessTask{fixedBoard: fixed}
	case lesson.Trace:
		t = &traceTask{fixedBoard: fixed, wrong: story.None}
	case lesson.Leave:
		t = &watchTask{fixedBoard: fixed, watch: a.watchProof}
	}
	a.enter(t)
	return t
}

// fixedBoard is the base of a mode in which the board cannot be changed, and that Escape does not end.
type fixedBoard struct{ setting }

func (fixedBoard) activate(Handle) {}
func (fixedBoard) describe(*View)  {}
func (fixedBoard) cancel() bool    { return false }
func (fixedBoard) undo()           {}
func (fixedBoard) redo()           {}

// mark leaves buttons on the elements only.
func (fixedBoard) mark(c *Controls) {
	c.Stage = nil
	c.Board = slices.DeleteFunc(c.Board, func(b Control) bool { return b.Handle.Kind != Element })
}

// watchTask is the last stop, whose Show me plays the proof.
type watchTask struct {
	fixedBoard
	watch func()
}

func (*watchTask) reply() lesson.Reply { return lesson.Reply{} }

func (t *watchTask) show() { t.watch() }

func (*watchTask) draw(c *display.Content) { c.Board.Light.Tour = story.Tours(c.Story.Overview, nil) }

func (a *App) watchProof() {
	a.openExample(examples.Opening)
	a.togglePlay()
}
