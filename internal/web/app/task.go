package app

import (
	"slices"

	"meander/internal/proof/exercise"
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

// An offerer is a task with buttons of its own.
type offerer interface{ offer(*Note) }

// A taskMode is a task that is its own mode.
type taskMode interface {
	task
	mode
}

// startTask starts a guided task, or else an exercise.
func (a *App) startTask(kind lesson.Task, e *exercise.Exercise) task {
	fixed := fixedBoard{a.setting()}
	var t taskMode
	switch {
	case kind == lesson.Break:
		return &breakTask{document: a.Document, start: a.Story().Problem, edit: a.edit, hasHeld: func() bool { return a.hasHeld }}
	case kind == lesson.Push || kind == lesson.Stick:
		return &pushTask{mode: a.pushInLesson(), holed: kind == lesson.Stick}
	case kind == lesson.Build:
		t = &squaresTask{fixedBoard: fixed, spell: a.spellInTask, first: story.None}
	case kind == lesson.Trace:
		t = &traceTask{fixedBoard: fixed, wrong: story.None}
	case kind == lesson.Watch:
		t = newWatchTask(fixed)
	case e.Kind == exercise.Repair:
		return &repairTask{exercise: e, document: a.Document, edit: a.edit, undo: a.undo}
	case e.Kind == exercise.Pair:
		t = &pairTask{fixedBoard: fixed, exercise: e, arcs: e.NoArcs(), chosen: story.None}
	case e.Kind == exercise.Table:
		t = &tableTask{fixedBoard: fixed, exercise: e, squares: slices.Clone(e.Blanked)}
	default:
		decide := &decideTask{fixedBoard: fixed, exercise: e, startPushing: a.pushInLesson}
		decide.resume = func() { a.enter(decide) }
		t = decide
	}
	a.enter(t)
	return t
}

// pushInLesson starts pushing, for as long as the stop lasts.
func (a *App) pushInLesson() *pushing {
	a.setPushing(true)
	m := a.mode.(*pushing)
	m.staying = true
	return m
}

// A hinter is a task that can give a hint.
type hinter interface{ hint() }

// An answerer is a task that takes yes or no.
type answerer interface{ answer(yes bool) }

// A letterPicker is a mode that takes taps on the stage's letters, or on its table's squares.
type letterPicker interface{ pickLetter(int) }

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

// inTask is for the actions that only some tasks have.
func inTask[T any](a *App, do func(T)) {
	if a.course == nil {
		return
	}
	if t, ok := a.course.task.(T); ok {
		do(t)
	}
}

func (a *App) hint() {
	if a.course == nil {
		a.whilePushing((*pushing).giveHint)
	} else if !a.course.task.reply().Done {
		inTask(a, hinter.hint)
	}
}
