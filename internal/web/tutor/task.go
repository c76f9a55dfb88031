package tutor

import (
	"slices"

	"meander/core"
	"meander/internal/lesson"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/desk"
	"meander/internal/web/display"
	"meander/internal/web/mode"
	"meander/internal/web/view"
)

// A task is what a stop asks the reader to do. A task that handles gestures itself is also the desk's mode, and
// embeds fixedBoard. The others watch one of the desk's own modes, and embed baseTask.
type task interface {
	// reply says how the reader is getting on. It changes nothing.
	reply() Reply
	// show does the task for the reader.
	show()
	hint()
	// answer takes a press of one of the task's buttons. A task with a single button ignores the argument.
	answer(yes bool)
	// choose takes a tap on an element of a fixed board.
	choose(core.Element)
	// offer adds the task's buttons to the message under the pictures.
	offer(*view.Message)
	// paint changes the pictures after the mode has drawn them.
	paint(*figure.Content)
}

// A Reply answers what the reader has done at a stop. It has no text while they have done nothing.
type Reply struct {
	Text  typeset.Text
	Done  bool
	Wrong bool // it refuses an answer
	// Unusual is set if the task was done in a way that the author's own reply may not fit.
	Unusual bool
}

// newTask returns the stop's guided task, or else the task for its exercise.
func (t *Tutor) newTask() task {
	stop := t.Stop()
	fixed := t.fixedBoard()
	s := fixed.Story
	switch stop.Task {
	case lesson.Break:
		return &breakTask{baseTask: fixed.baseTask, start: s.Problem}
	case lesson.Push, lesson.Stick:
		return newPushTask(fixed.baseTask, stop)
	case lesson.Slide:
		return newSlideTask(fixed.baseTask, stop.Pushes(s))
	case lesson.Square:
		return &squareTask{fixedBoard: fixed, first: story.None}
	case lesson.Fold:
		fixed.Display.Fold = stage.Folded
		return &foldTask{fixedBoard: fixed}
	case lesson.Land:
		return newLandTask(fixed, stop)
	case lesson.Onward:
		return newOnwardTask(fixed, stop)
	case lesson.Walk:
		return &walkTask{curveTask: newCurveTask(fixed), landed: landedAtFirst}
	case lesson.Swap:
		return &swapTask{fixedBoard: fixed}
	case lesson.Build:
		return &buildTask{fixedBoard: fixed, first: story.None}
	case lesson.Trace:
		return &traceTask{curveTask: newCurveTask(fixed)}
	case lesson.Watch:
		return newWatchTask(fixed)
	}
	return newExerciseTask(fixed, t.exercise)
}

// baseTask has a method that does nothing for each optional part of a task.
type baseTask struct{ desk *desk.Desk }

func (baseTask) hint()                 {}
func (baseTask) answer(bool)           {}
func (baseTask) choose(core.Element)   {}
func (baseTask) offer(*view.Message)   {}
func (baseTask) paint(*figure.Content) {}

// animate moves the pictures to the task's new state, taking as long as that many edits.
func (t baseTask) animate(edits float64) { t.desk.Display.Animate(edits * display.EditTime) }

// undoAll takes back every edit that the reader has made at this stop.
func (t baseTask) undoAll() {
	for range t.desk.Document.Steps() {
		t.desk.Undo()
	}
}

// fixedBoard is the base of a mode in which the board cannot be changed, and which Escape does not end.
type fixedBoard struct {
	baseTask
	mode.Setting
	tutor *Tutor
}

func (t *Tutor) fixedBoard() fixedBoard { return fixedBoard{baseTask{t.Desk}, t.Desk.Setting(), t} }

// Activate passes a tap on an element to the stop's task.
func (b fixedBoard) Activate(h view.Handle) {
	if e, ok := b.ElementOf(h); ok {
		b.tutor.task.choose(e)
	}
}

// Grab treats the start of a drag as a tap.
func (b fixedBoard) Grab(h view.Handle) { b.Activate(h) }

func (fixedBoard) Describe(*view.View) {}
func (fixedBoard) Cancel() bool        { return false }
func (fixedBoard) Undo() bool          { return true }
func (fixedBoard) Redo() bool          { return true }

// Mark leaves buttons on the elements only.
func (fixedBoard) Mark(c *view.Controls) {
	c.Stage = nil
	c.Board = slices.DeleteFunc(c.Board, func(b view.Control) bool { return b.Handle.Kind != view.Element })
}

// markWithLetters leaves buttons on the elements, and on the letters of the stage.
func (b fixedBoard) markWithLetters(c *view.Controls) {
	letters := c.Stage
	b.Mark(c)
	c.Stage = letters
}

// lookTask is for a stop with nothing to do but look. The pictures answer pointing, and the board stays as it is.
type lookTask struct {
	fixedBoard
	pointing mode.Pointing
}

// startLooking fixes the board, unless the stop's link has put pushes or a hole on show.
func (t *Tutor) startLooking() task {
	fixed := t.fixedBoard()
	looking := &lookTask{fixedBoard: fixed, pointing: mode.Pointing{Setting: fixed.Setting}}
	switch m := t.Desk.Mode().(type) {
	case *mode.Browsing:
		t.Desk.Enter(looking)
	case *mode.Pushing:
		if t.Stop().NoCaption {
			m.BlueOnly = m.Progress().Run.Rounds()[0].Nested() // This makes the board agree with the table.
			t.Desk.Enter(&fixedPushes{fixedBoard: fixed, pushing: m})
		}
	}
	return looking
}

func (*lookTask) reply() Reply { return Reply{Done: true} }
func (*lookTask) show()        {}

func (t *lookTask) Hover(p scene.Point)           { t.pointing.Hover(p) }
func (t *lookTask) SetHighlight(h mode.Highlight) { t.pointing.SetHighlight(h) }
func (t *lookTask) Highlighted() mode.Highlight   { return t.pointing.Highlighted() }
func (t *lookTask) Draw(c *figure.Content)        { t.pointing.Draw(c) }

// fixedPushes shows pushes that cannot be changed or undone, since only the author's words describe them.
type fixedPushes struct {
	fixedBoard
	pushing *mode.Pushing
}

func (m *fixedPushes) Subject() figure.Subject { return m.pushing.Subject() }

// Draw leaves out the rings, which would invite a drag.
func (m *fixedPushes) Draw(c *figure.Content) {
	m.pushing.Draw(c)
	c.Board.Pushing = nil
}

// onwardTask ends a lesson. It offers the whole proof, and practice.
type onwardTask struct{ fixedBoard }

// newOnwardTask shows the stop's step, if it has one.
func newOnwardTask(fixed fixedBoard, stop lesson.Stop) *onwardTask {
	if step, err := story.ParseStep(stop.Place.Step); err == nil && stop.Place.Step != "" {
		fixed.desk.Jump(step)
	}
	return &onwardTask{fixed}
}

func (*onwardTask) reply() Reply         { return Reply{Done: true} }
func (*onwardTask) show()                {}
func (*onwardTask) Draw(*figure.Content) {}

func (*onwardTask) offer(n *view.Message) {
	n.Lead = &view.Offer{Label: of("Watch the proof"), Action: action.WatchProof}
	n.Offer(action.Practise, "Practise")
}
