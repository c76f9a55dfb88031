package app

import (
	"slices"

	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/stage"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/document"
	"meander/internal/web/player"
)

// A course is the lesson in progress. Each stop has a document and a player of
// its own, and the reader's own are kept here until the lesson ends.
type course struct {
	index int
	task  task
	own   struct {
		document   *document.Document
		player     *player.Player
		view       stage.View
		fold       stage.Fold
		link       string
		pushes     *tour.Run
		wasPushing bool
	}
}

// goToStop shows a stop, counted from 1. Any other number leaves the lesson.
func (a *App) goToStop(k int) {
	if k < 1 || k > len(lesson.Stops()) {
		a.leaveLesson()
		return
	}
	if a.course == nil {
		c := &course{}
		c.own.pushes = a.pushes
		c.own.wasPushing = a.shownRun() != nil
		c.own.document = a.Document
		c.own.player = a.Player
		c.own.view = a.Display.View
		c.own.fold = a.Display.Fold
		c.own.link = a.place()
		a.course = c
	}
	stop := lesson.Stops()[k-1]
	a.Document = document.New()
	a.Display.View = stage.View{}
	a.Display.Fold = stage.FoldIfSmall
	a.FirstVisit = false
	a.Document.Open(document.Tell(stop.Problem))
	a.Player = player.New(a.Story())
	a.arrive(nil)
	a.hasHeld = false
	a.course.index = k - 1
	a.course.task = a.startTask(stop)
}

// leaveLesson gives the reader their own problem back.
func (a *App) leaveLesson() {
	if c := a.course; c != nil {
		a.course = nil
		a.Document = c.own.document
		a.Player = c.own.player
		a.Display.View = c.own.view
		a.Display.Fold = c.own.fold
		a.arrive(a.Story().Problem.Names)
		a.pushes = c.own.pushes
		if c.own.wasPushing {
			a.setPushing(true)
		}
	}
}

// stepBy moves through the lesson if it is on, and otherwise through the proof.
func (a *App) stepBy(forward bool) {
	switch c := a.course; {
	case c != nil && forward:
		a.goToStop(c.index + 2)
	case c != nil && a.Display.Presenting:
		a.clickBack()
	case c != nil:
		a.goToStop(max(1, c.index))
	case forward:
		a.jump(a.Player.Ahead())
	case a.clickedOut && a.Player.Step() == story.Opening:
		a.goToStop(len(lesson.Stops()))
	default:
		a.jump(a.Player.Behind())
	}
}

func (a *App) showMe() {
	if c := a.course; c != nil && !c.task.reply().Done {
		c.task.show()
	}
}

// click is a presenter's Next. After the last stop, it takes the proof one step at a time.
func (a *App) click() {
	c := a.course
	if c == nil || c.task.reply().Done {
		a.stepBy(true)
		return
	}
	c.task.show()
	if a.course == nil {
		a.Player.Pause()
		a.clickedOut = true
	}
}

// clickBack shows what was there before a click: the task undone, or else the stop before, done.
func (a *App) clickBack() {
	if c := a.course; c.task.reply().Done || c.index == 0 {
		a.goToStop(c.index + 1)
	} else {
		a.goToStop(c.index)
		a.showMe()
	}
}

func (c *course) draw(content *display.Content) {
	content.Stage.Quiet = content.Story.InKernels()
	content.Board.Safe = [2][]int{}
	content.Board.Editable = c.stop().Task == lesson.Spoil
	if p, ok := c.task.(painter); ok {
		p.paint(content)
	}
}

func (c *course) stop() lesson.Stop { return lesson.Stops()[c.index] }

// describe has the last word, except on what is in hand.
func (c *course) describe(v *View) {
	stop := c.stop()
	reply := c.task.reply()
	v.Stop = c.index + 1
	v.Title = stop.Title
	v.StopDone = reply.Done
	v.Caption = stop.Text
	if v.Holding {
		v.Aside.Offers = slices.DeleteFunc(v.Aside.Offers, func(o Offer) bool { return o.Action != action.Cancel })
		return
	}
	v.Aside = Note{Text: reply.Text}
	v.Speech = reply.Text.Speech()
	if reply.Text == nil {
		v.Aside.Text = stop.Prompt
		v.Speech = stop.Title + ". " + stop.Text.Speech() + " " + stop.Prompt.Speech()
	}
	if o, ok := c.task.(offerer); ok {
		o.offer(&v.Aside)
	}
}
