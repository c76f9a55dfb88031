// Package tutor takes a reader through a lesson: its stops in turn, and the task or the exercise at each.
package tutor

import (
	"slices"

	"meander/internal/lesson"
	"meander/internal/lesson/exercise"
	"meander/internal/link"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/desk"
	"meander/internal/web/display"
	"meander/internal/web/mode"
	"meander/internal/web/tools"
)

// A Tutor keeps the state of a lesson in progress. Each stop has a desk of its own, so nothing done here touches the reader's work.
type Tutor struct {
	lesson.Place
	Desk *desk.Desk
	// Remarks tell an author about the lesson file that they have opened. A lesson opened from a link has none.
	Remarks []string

	host        Host
	exercise    *exercise.Exercise // nil if the stop has none
	task        task
	taskActions action.Table
	journal     journal
	tally       tally
	isWorking   bool   // the tutor is making gestures on the reader's behalf, which are not recorded
	isReplaying bool   // a journal is being replayed, and will be stored once at the end
	fault       string // the wrong reply on show, with its problem; or empty
}

// A Host is what a tutor needs of the page.
type Host struct {
	Display *display.Display
	Store   Store
	Note    string           // the note on the reader's own problem
	Show    func(*desk.Desk) // called with each stop's desk
	End     func()           // called on going past the last stop
}

var of = typeset.Of

// Start shows one stop of a lesson.
func Start(place lesson.Place, host Host) *Tutor {
	t := &Tutor{Place: place, host: host}
	t.goTo(place.Index)
	return t
}

// goTo shows a stop as the reader left it. If there is no such stop, the lesson ends.
func (t *Tutor) goTo(index int) {
	if index < 0 || index >= len(t.Lesson.Stops) {
		t.host.End()
		return
	}
	t.start(index)
	if t.keepsWork() {
		_, tried := t.kept(index)
		t.replay(tried)
	}
}

// start shows a stop afresh.
func (t *Tutor) start(index int) {
	t.isWorking = true
	defer func() { t.isWorking = false }()
	t.Index = index
	stop := t.Stop()
	work := link.Work{Problem: link.ByName(stop.Problem), Note: stop.Note}
	if t.Lesson.OnOwnProblem {
		work.Note = t.host.Note
	}
	onlyLooking := stop.Task == "" && stop.Ask == ""
	if onlyLooking {
		work.Place = stop.Place
		work.Change = stop.Change
	}
	t.Desk = desk.New(t.host.Display)
	t.Desk.Guide = t
	t.Desk.Open(work)

	var err error
	t.exercise, err = stop.Prepare(t.Desk.Story())
	if err != nil || onlyLooking {
		t.task = t.startLooking()
		t.Desk.Complain(err)
	} else {
		t.task = t.newTask()
		if m, ok := t.task.(mode.Mode); ok {
			t.Desk.Enter(m)
		}
	}
	t.taskActions = t.newTaskActions()
	t.journal, t.tally, t.fault = journal{}, tally{}, ""
	t.host.Show(t.Desk)
}

// reply returns the task's reply, except that an answer which was shown is not called right.
func (t *Tutor) reply() Reply {
	reply := t.task.reply()
	if t.exercise != nil && reply.Done && t.tally.shown {
		reply.Text = t.exercise.Answer()
	}
	return reply
}

func (t *Tutor) done() bool { return t.task.reply().Done }

// Do carries out what a button or a key asks of a tutor. It reports whether the action is one of those.
func (t *Tutor) Do(act action.Action) bool {
	actions := action.Table{}
	actions.On(action.Next, t.next)
	actions.On(action.Back, t.back)
	actions.On(action.Click, t.click)
	action.On(actions, action.Stop, func(name string) {
		if place, err := t.Lesson.Find(name); err == nil {
			t.goTo(place.Index)
		}
	})
	return actions.Do(act) || t.work(act)
}

// Allows reports whether a desk's action is safe in a lesson, because it changes only how the stop is looked at.
func Allows(a action.Action) bool {
	safe := []string{action.Dismiss.Name, action.Theme.Name, action.Present.Name, action.Zoom.Name, action.Pan.Name, action.Fit.Name}
	return slices.Contains(safe, a.Name)
}

// pinned reports whether an exercise on the reader's own problem is unsolved. Next and Back then do nothing, since
// leaving the exercise would show its answer.
func (t *Tutor) pinned() bool { return t.Lesson.OnOwnProblem && !t.done() }

func (t *Tutor) next() {
	if !t.pinned() {
		t.goTo(t.Index + 1)
	}
}

// back goes to the stop before. For a presenter it takes back one click instead: it resets a task that is done, or else
// it shows the stop before with its task done.
func (t *Tutor) back() {
	onlyLooking := t.Stop().Ask == "" && (t.Stop().Task == "" || t.Stop().Task == lesson.Onward)
	switch {
	case t.pinned():
	case !t.host.Display.Presenting:
		t.goTo(max(0, t.Index-1))
	case t.done() && !onlyLooking || t.Index == 0:
		t.goTo(t.Index)
	default:
		t.goTo(t.Index - 1)
		t.ShowMe()
	}
}

// click is a presenter's Next. It does a stop's task before it moves on.
func (t *Tutor) click() {
	if t.done() {
		t.next()
	} else {
		t.ShowMe()
	}
}

// ShowMe does the stop's task.
func (t *Tutor) ShowMe() { t.work(action.ShowMe) }

// newTaskActions returns the actions that work on the stop's task or on its pictures. The journal records these.
func (t *Tutor) newTaskActions() action.Table {
	actions := action.Table{}
	actions.On(action.ShowMe, t.showMe)
	actions.On(action.Hint, t.hint)
	actions.On(action.TryPushing, forTask(t, (*decideTask).push))
	actions.On(action.Flip, forTask(t, (*buildTask).flip))
	actions.On(action.Undo, func() { t.Desk.Undo() })
	actions.On(action.Redo, func() { t.Desk.Redo() })
	action.On(actions, action.Answer, t.task.answer)
	deskTools := tools.For(t.Desk, nil) // None of those taken from it needs a random number.
	for _, name := range []string{action.Drop.Name, action.Cancel.Name, action.Fold.Name, action.Round.Name, action.Letter.Name, action.LastRound.Name} {
		actions[name] = deskTools[name]
	}
	return actions
}

// forTask returns a handler that calls do if the stop's task is a T.
func forTask[T task](t *Tutor, do func(T)) func() {
	return func() {
		if current, ok := t.task.(T); ok {
			do(current)
		}
	}
}

func (t *Tutor) showMe() {
	if !t.done() {
		t.tally.shown = !t.tally.done
		t.task.show()
	}
}

func (t *Tutor) hint() {
	if t.done() {
		return
	}
	if !t.tally.done {
		t.tally.hints++
	}
	t.task.hint()
}
