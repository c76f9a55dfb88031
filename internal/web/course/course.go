// Package course plays a lesson: its stops in turn, and the task or the exercise at each.
package course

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

// A Course is a lesson in progress. Each stop has a desk of its own, so nothing done here touches the reader's work.
type Course struct {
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
	isWorking   bool   // the course is making gestures on the reader's behalf, which are not recorded
	isReplaying bool   // a journal is being replayed, and will be stored once at the end
	fault       string // the wrong reply on show, with its problem; or empty
}

// A Host is what a course needs of the page.
type Host struct {
	Display *display.Display
	Store   Store
	Note    string           // the note on the reader's own problem
	Show    func(*desk.Desk) // called with each stop's desk
	End     func()           // called on going past the last stop
}

var of = typeset.Of

// Start shows one stop of a lesson.
func Start(place lesson.Place, host Host) *Course {
	c := &Course{Place: place, host: host}
	c.goTo(place.Index)
	return c
}

// goTo shows a stop as the reader left it. If there is no such stop, the course ends.
func (c *Course) goTo(index int) {
	if index < 0 || index >= len(c.Lesson.Stops) {
		c.host.End()
		return
	}
	c.start(index)
	if c.keepsWork() {
		_, tried := c.kept(index)
		c.replay(tried)
	}
}

// start shows a stop afresh.
func (c *Course) start(index int) {
	c.isWorking = true
	defer func() { c.isWorking = false }()
	c.Index = index
	stop := c.Stop()
	work := link.Work{Problem: link.ByName(stop.Problem), Note: stop.Note}
	if c.Lesson.OnOwnProblem {
		work.Note = c.host.Note
	}
	onlyLooking := stop.Task == "" && stop.Ask == ""
	if onlyLooking {
		work.Place = stop.Place
		work.Change = stop.Change
	}
	c.Desk = desk.New(c.host.Display)
	c.Desk.Guide = c
	c.Desk.Open(work)

	var err error
	c.exercise, err = stop.Prepare(c.Desk.Story())
	if err != nil || onlyLooking {
		c.task = c.startLooking()
		c.Desk.Complain(err)
	} else {
		c.task = c.newTask()
		if m, ok := c.task.(mode.Mode); ok {
			c.Desk.Enter(m)
		}
	}
	c.taskActions = c.newTaskActions()
	c.journal, c.tally, c.fault = journal{}, tally{}, ""
	c.host.Show(c.Desk)
}

// reply returns the task's reply, except that an answer which was shown is not called right.
func (c *Course) reply() Reply {
	reply := c.task.reply()
	if c.exercise != nil && reply.Done && c.tally.shown {
		reply.Text = c.exercise.Answer()
	}
	return reply
}

func (c *Course) done() bool { return c.task.reply().Done }

// Do carries out what a button or a key asks of a course. It reports whether the action is one of those.
func (c *Course) Do(act action.Action) bool {
	t := action.Table{}
	t.On(action.Next, c.next)
	t.On(action.Back, c.back)
	t.On(action.Click, c.click)
	action.On(t, action.Stop, func(name string) {
		if place, err := c.Lesson.Find(name); err == nil {
			c.goTo(place.Index)
		}
	})
	return t.Do(act) || c.work(act)
}

// Allows reports whether a desk's action is safe in a lesson, because it changes only how the stop is looked at.
func Allows(a action.Action) bool {
	safe := []string{action.Dismiss.Name, action.Theme.Name, action.Present.Name, action.Zoom.Name, action.Pan.Name, action.Fit.Name}
	return slices.Contains(safe, a.Name)
}

// pinned reports whether an exercise on the reader's own problem is unsolved. Next and Back then do nothing, since
// leaving the exercise would show its answer.
func (c *Course) pinned() bool { return c.Lesson.OnOwnProblem && !c.done() }

func (c *Course) next() {
	if !c.pinned() {
		c.goTo(c.Index + 1)
	}
}

// back goes to the stop before. For a presenter it takes back one click instead: it resets a task that is done, or else
// it shows the stop before with its task done.
func (c *Course) back() {
	onlyLooking := c.Stop().Ask == "" && (c.Stop().Task == "" || c.Stop().Task == lesson.Onward)
	switch {
	case c.pinned():
	case !c.host.Display.Presenting:
		c.goTo(max(0, c.Index-1))
	case c.done() && !onlyLooking || c.Index == 0:
		c.goTo(c.Index)
	default:
		c.goTo(c.Index - 1)
		c.ShowMe()
	}
}

// click is a presenter's Next. It does a stop's task before it moves on.
func (c *Course) click() {
	if c.done() {
		c.next()
	} else {
		c.ShowMe()
	}
}

// ShowMe does the stop's task.
func (c *Course) ShowMe() { c.work(action.ShowMe) }

// newTaskActions returns the actions that work on the stop's task or on its pictures. The journal records these.
func (c *Course) newTaskActions() action.Table {
	t := action.Table{}
	t.On(action.ShowMe, c.showMe)
	t.On(action.Hint, c.hint)
	t.On(action.TryPushing, forTask(c, (*decideTask).push))
	t.On(action.Flip, forTask(c, (*buildTask).flip))
	t.On(action.Undo, func() { c.Desk.Undo() })
	t.On(action.Redo, func() { c.Desk.Redo() })
	action.On(t, action.Answer, c.task.answer)
	deskTools := tools.For(c.Desk, nil) // None of those taken from it needs a random number.
	for _, name := range []string{action.Drop.Name, action.Cancel.Name, action.Fold.Name, action.Round.Name, action.Letter.Name, action.LastRound.Name} {
		t[name] = deskTools[name]
	}
	return t
}

// forTask returns a handler that calls do if the stop's task is a T.
func forTask[T task](c *Course, do func(T)) func() {
	return func() {
		if t, ok := c.task.(T); ok {
			do(t)
		}
	}
}

func (c *Course) showMe() {
	if !c.done() {
		c.tally.shown = !c.tally.done
		c.task.show()
	}
}

func (c *Course) hint() {
	if c.done() {
		return
	}
	if !c.tally.done {
		c.tally.hints++
	}
	c.task.hint()
}
