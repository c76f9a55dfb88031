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
)

// A Course is a lesson in progress. Each stop has a desk of its own, so nothing done here touches the reader's work.
type Course struct {
	lesson.Place
	Desk *desk.Desk
	// Remarks are for the author who has opened the lesson's file. Its link has none.
	Remarks []string

	host      Host
	task      task
	journal   journal // of the stop
	tally     tally
	fault     string             // the wrong reply that stands, if any
	isWorking bool               // an action is being carried out, whose own gestures do not count
	exercise  *exercise.Exercise // of the stop, or nil
}

// A Host is what a course needs of the page.
type Host struct {
	Display *display.Display
	Store   Store
	Note    string           // on the reader's own problem
	Show    func(*desk.Desk) // is told of each stop's desk
	End     func()           // is called past the last stop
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
		c.task = c.startTask(stop.Task)
	}
	c.journal, c.tally, c.fault = journal{}, tally{}, ""
	c.host.Show(c.Desk)
}

// reply is the task's, except that an answer which was shown is not called right.
func (c *Course) reply() lesson.Reply {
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

// Allows reports whether one of a desk's other actions is safe here: it changes only how the stop is looked at.
func Allows(a action.Action) bool {
	return slices.Contains([]string{action.Dismiss.Name, action.Theme.Name, action.Present.Name, action.Zoom.Name, action.Pan.Name, action.Fit.Name}, a.Name)
}

// pinned reports whether a single exercise is still open, so that a stray key must not give its answer away.
func (c *Course) pinned() bool { return c.Lesson.OnOwnProblem && !c.done() }

func (c *Course) next() {
	if !c.pinned() {
		c.goTo(c.Index + 1)
	}
}

// back goes to the stop before. A presenter sees what was there before the last click: the task undone, or else that stop, done.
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

func (c *Course) showMe() {
	if !c.done() {
		c.tally.shown = !c.tally.done
		c.task.show()
	}
}

func (c *Course) hint() {
	if !c.done() {
		if !c.tally.done {
			c.tally.hints++
		}
		inTask(c, hinter.hint)
	}
}

func (c *Course) answer(yes bool) {
	inTask(c, func(task answerer) { task.answer(yes) })
}
