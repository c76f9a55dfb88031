package app

import (
	"slices"

	"meander/internal/proof/examples"
	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/web/action"
	"meander/internal/web/display"
)

// A task is what a stop of the lesson asks for. Each is one file. One that takes taps is a mode too.
type task interface {
	// reply says how the reader is getting on. It changes nothing.
	reply() lesson.Reply
	// show does the task.
	show()
}

// An offerer is a task with buttons of its own.
type offerer interface{ offer(*Note) }

// A taskMode is a task that is its own mode.
type taskMode interface {
	task
	mode
}

func (a *App) startTask(stop lesson.Stop) task {
	fixed := fixedBoard{a.setting()}
	var t taskMode
	switch stop.Task {
	case lesson.Spoil:
		return &breakTask{document: a.Document, edit: a.edit, hasHeld: func() bool { return a.hasHeld }}
	case lesson.Push, lesson.Stick:
		a.setPushing(true)
		m := a.mode.(*pushing)
		m.staying = true
		return &pushTask{mode: m, holed: stop.Task == lesson.Stick}
	case lesson.Pick:
		t = &squaresTask{fixedBoard: fixed, spell: a.spellInTask, first: story.None}
	case lesson.Fill:
		t = &cornerTask{fixedBoard: fixed, table: stop.Table(fixed.story), wrong: story.None}
	case lesson.Trace:
		t = &traceTask{fixedBoard: fixed, wrong: story.None}
	case lesson.Leave:
		t = &watchTask{fixedBoard: fixed, watch: a.watchProof}
	}
	a.enter(t)
	return t
}

// A painter is a task that watches a mode, and has the last word on its pictures.
type painter interface{ paint(*display.Content) }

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

func (*watchTask) offer(n *Note) {
	n.offer(action.ShowMe, "Watch the proof")
	n.offer(action.Lesson.With(0), "Go and play")
}

func (t *watchTask) draw(c *display.Content) {
	c.Step, _ = t.story.KeyStep()
	c.Stage.Table = t.story.TableAt(c.Step)
	c.Board.Light = t.story.Spotlight(c.Step)
	c.Closeup = true
}

func (a *App) watchProof() {
	a.openExample(examples.Opening)
	a.togglePlay()
}
