package app

import (
	"fmt"
	"slices"

	"meander/internal/proof/exercise"
	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/stage"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/document"
	"meander/internal/web/player"
)

// A course is a lesson in progress. Each stop has a document and a player of its own.
type course struct {
	lesson   *lesson.Lesson
	index    int
	task     task
	exercise *exercise.Exercise // of the stop, or nil
	own      ownWork
}

// ownWork is what the reader had open, which is kept until the lesson ends.
type ownWork struct {
	document   *document.Document
	player     *player.Player
	view       stage.View
	fold       stage.Fold
	link       string
	note       string
	pushes     *tour.Run
	wasPushing bool
}

// goToStop shows a stop of the lesson in progress, or else of the built-in one, counted from 1.
// Any other number leaves the lesson.
func (a *App) goToStop(k int) {
	l := lesson.BuiltIn()
	if a.course != nil {
		l = a.course.lesson
	}
	a.teach(l, k-1)
}

// practise starts a new run of made-up exercises. A short seed is easy to read out to a class.
func (a *App) practise() { a.teach(lesson.Practice(1+a.random.Uint32N(9999)), 0) }

// teach shows one stop of a lesson. If it has no such stop, the lesson ends.
func (a *App) teach(l *lesson.Lesson, index int) {
	if index < 0 || index >= len(l.Stops) {
		a.leaveLesson()
		return
	}
	c := a.course
	if c == nil {
		c = &course{own: ownWork{
			document: a.Document, player: a.Player, view: a.Display.View, fold: a.Display.Fold,
			link: a.place(), note: a.Note, pushes: a.pushes, wasPushing: a.shownRun() != nil,
		}}
	}
	a.course = nil // until the stop's problem is on show
	c.lesson = l
	c.index = index
	stop := c.stop()
	a.Document = document.New()
	a.Document.Open(document.Tell(stop.Problem))
	a.Player = player.New(a.Story())
	a.Display.View = stage.View{}
	a.Display.Fold = stage.FoldIfSmall
	a.FirstVisit = false
	a.hasHeld = false
	a.arrive(nil)

	var err error
	c.exercise, err = stop.Prepare(a.Story())
	if err != nil || stop.Task == "" && stop.Ask == "" {
		c.task = a.startLooking(stop.Options)
		a.complain(err)
	} else {
		c.task = a.startTask(stop.Task, c.exercise)
	}
	a.Note = stop.Options["note"]
	if l.OnOwnProblem {
		a.Note = c.own.note
	}
	a.course = c
}

// leaveLesson gives the reader their own problem back.
func (a *App) leaveLesson() {
	c := a.course
	if c == nil {
		return
	}
	a.course = nil
	a.Document = c.own.document
	a.Player = c.own.player
	a.Display.View = c.own.view
	a.Display.Fold = c.own.fold
	a.Note = c.own.note
	a.arrive(a.Story().Problem.Names)
	a.pushes = c.own.pushes
	if c.own.wasPushing {
		a.setPushing(true)
	}
}

// stepBy moves through the lesson if it is on, and otherwise through the proof.
func (a *App) stepBy(forward bool) {
	switch c := a.course; {
	case c != nil && c.lesson.OnOwnProblem && !c.task.reply().Done: // a stray key must not give the answer away
	case c != nil && forward:
		a.goToStop(c.index + 2)
	case c != nil && a.Display.Presenting:
		a.clickBack()
	case c != nil:
		a.goToStop(max(1, c.index))
	case forward:
		a.jump(a.Player.Ahead())
	case a.clickedOutOf != nil && (a.Player.Step() == firstWatched || a.Player.Step() == story.Opening): // key moments skip the former
		a.teach(a.clickedOutOf.lesson, a.clickedOutOf.index)
		a.showMe()
	default:
		a.jump(a.Player.Behind())
	}
}

func (a *App) showMe() {
	if c := a.course; c != nil && !c.task.reply().Done {
		c.task.show()
	}
}

// click is a presenter's Next. It does a stop's task before it moves on. If the last stop leads to the proof,
// it takes that one step at a time.
func (a *App) click() {
	c := a.course
	switch {
	case c != nil && !c.task.reply().Done:
		c.task.show()
	case c != nil && c.stop().Task == lesson.Watch && c.index == len(c.lesson.Stops)-1:
		a.watchProof()
		a.Player.Pause()
		a.clickedOutOf = c
	default:
		a.stepBy(true)
	}
}

// clickBack shows what was there before a click: the task undone, or else the stop before, done.
func (a *App) clickBack() {
	c := a.course
	_, onlyLooking := c.task.(*lookTask)
	if c.task.reply().Done && !onlyLooking || c.index == 0 {
		a.goToStop(c.index + 1)
		return
	}
	a.goToStop(c.index)
	a.showMe()
}

// Exercise writes the state of the exercise on show as JSON.
func (a *App) Exercise() string {
	c := a.course
	if c == nil || c.exercise == nil || c.stop().Ask == "" {
		return "null"
	}
	return fmt.Sprintf(`{"kind": %q, "solved": %t}`, c.exercise.Kind, c.task.reply().Done)
}

func (c *course) stop() lesson.Stop { return c.lesson.Stops[c.index] }

func (c *course) draw(content *display.Content) {
	_, onlyLooking := c.task.(*lookTask)
	content.Stage.Quiet = content.Story.InKernels() && !onlyLooking
	content.Board.Safe = [2][]int{}
	content.Board.Editable = false
	if p, ok := c.task.(painter); ok {
		p.paint(content)
	}
}

// describe has the last word, except on what is in hand.
func (c *course) describe(v *View) {
	stop := c.stop()
	reply := c.task.reply()
	v.Lesson = c.lesson
	v.Stop = c.index + 1
	v.Title = stop.Title
	v.StopDone = reply.Done
	v.StopWrong = reply.Wrong
	_, v.OnlyLooking = c.task.(*lookTask)
	prompt := stop.Prompt
	switch {
	case c.exercise != nil && stop.Ask != "" && stop.Text == nil:
		v.Caption = c.exercise.Question()
	case c.exercise != nil && stop.Ask != "":
		v.Caption = stop.Text
		prompt = c.exercise.Question()
	case v.OnlyLooking && stop.Text != nil: // Meander's own caption goes under the author's words
		prompt = v.Caption
		v.Caption = stop.Text
	case stop.Task != "":
		v.Caption = stop.Text
	}
	if v.Holding {
		v.Aside.Offers = slices.DeleteFunc(v.Aside.Offers, func(o Offer) bool { return o.Action != action.Cancel })
		return
	}
	v.Aside = Note{Text: reply.Text}
	v.Speech = reply.Text.Speech()
	if reply.Text == nil {
		v.Aside.Text = prompt
		v.Speech = stop.Title + ". " + v.Caption.Speech() + " " + prompt.Speech()
	}
	if o, ok := c.task.(offerer); ok {
		o.offer(&v.Aside)
	}
	if _, ok := c.task.(hinter); ok && stop.Ask != "" && !reply.Done {
		v.Aside.offer(action.Hint, "Hint")
	}
}
