package course

import (
	"slices"

	"meander/internal/lesson"
	"meander/internal/lesson/exercise"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/web/desk"
	"meander/internal/web/mode"
	"meander/internal/web/view"
)

// A task is what a stop of the lesson asks for. Each is one file. One that takes taps is a mode too.
type task interface {
	// reply says how the reader is getting on. It changes nothing.
	reply() lesson.Reply
	// show does the task.
	show()
}

// An offerer is a task with buttons of its own.
type offerer interface{ offer(*view.Message) }

// A taskMode is a task that is its own mode.
type taskMode interface {
	task
	mode.Mode
}

// startTask starts a guided task, or else the stop's exercise.
func (c *Course) startTask(kind lesson.Task) task {
	d, e := c.Desk, c.exercise
	fixed := fixedBoard{d.Setting()}
	var t taskMode
	switch kind {
	case lesson.Break:
		return &breakTask{desk: d, start: d.Story().Problem}
	case lesson.Push, lesson.Stick:
		pushing := d.StartPushing()
		pushing.BlueOnly = c.Stop().NoCaption // only Meander's own words speak of pushing orange legs
		return &pushTask{mode: pushing, holed: kind == lesson.Stick, explains: c.Stop().After.Text == nil}
	case lesson.Slide:
		return newSlideTask(d, c.Stop().Pushes(d.Story()))
	case lesson.Square:
		t = &squareTask{fixedBoard: fixed, first: story.None}
	case lesson.Fold:
		d.Display.Fold = stage.Folded
		t = &foldTask{fixedBoard: fixed}
	case lesson.Land:
		t = newLandTask(fixed, c.Stop())
	case lesson.Onward:
		t = newOnwardTask(d, c.Stop())
	case lesson.Walk:
		t = newWalkTask(fixed)
	case lesson.Swap:
		t = &swapTask{fixedBoard: fixed}
	case lesson.Build:
		t = &buildTask{fixedBoard: fixed, desk: d, first: story.None}
	case lesson.Trace:
		t = newTraceTask(fixed)
	case lesson.Watch:
		t = newWatchTask(fixed)
	default:
		return startExercise(d, e)
	}
	d.Enter(t)
	return t
}

// startExercise starts the task that takes an exercise's gestures.
func startExercise(d *desk.Desk, e *exercise.Exercise) task {
	fixed := fixedBoard{d.Setting()}
	unanswered := figure.Unanswered(e)
	var t taskMode
	switch gestures := e.Gestures().(type) {
	case exercise.DragElements:
		return &repairTask{exercise: e, desk: d}
	case exercise.JoinLetters:
		t = &pairTask{fixedBoard: fixed, attempts: attempts{Attempt: unanswered}, chosen: story.None}
	case exercise.FillBlanks:
		t = &fillTask{fixedBoard: fixed, attempts: attempts{Attempt: unanswered}, judge: gestures.Judge}
	case exercise.YesOrNo:
		t = &decideTask{fixedBoard: fixed, Attempt: unanswered, desk: d}
	default:
		panic("no task takes the gestures of the exercise " + string(e.Kind))
	}
	d.Enter(t)
	return t
}

// A hinter is a task that can give a hint.
type hinter interface{ hint() }

// An answerer is a task that takes yes or no.
type answerer interface{ answer(yes bool) }

// A painter is a task that watches a mode, and has the last word on its pictures.
type painter interface{ paint(*figure.Content) }

// fixedBoard is the base of a mode in which the board cannot be changed, and that Escape does not end.
type fixedBoard struct{ mode.Setting }

func (fixedBoard) Activate(view.Handle) {}
func (fixedBoard) Describe(*view.View)  {}
func (fixedBoard) Cancel() bool         { return false }
func (fixedBoard) Undo() bool           { return true }
func (fixedBoard) Redo() bool           { return true }

// Mark leaves buttons on the elements only.
func (fixedBoard) Mark(c *view.Controls) {
	c.Stage = nil
	c.Board = slices.DeleteFunc(c.Board, func(b view.Control) bool { return b.Handle.Kind != view.Element })
}

// markWithLetters is Mark for a task that takes taps on the word too.
func (b fixedBoard) markWithLetters(c *view.Controls) {
	letters := c.Stage
	b.Mark(c)
	c.Stage = letters
}

// inTask is for the actions that only some tasks have.
func inTask[T any](c *Course, do func(T)) {
	if t, ok := c.task.(T); ok {
		do(t)
	}
}
