// Package app is the page without the browser. It joins the reader's own desk to
// lessons, files and links. Actions and gestures come in; out go a Scene to draw
// and a View for the HTML around it.
package app

import (
	"math/rand/v2"

	"meander/internal/lesson"
	"meander/internal/link"
	"meander/internal/render/figure"
	"meander/internal/web/action"
	"meander/internal/web/desk"
	"meander/internal/web/display"
	"meander/internal/web/document"
	"meander/internal/web/tools"
	"meander/internal/web/tutor"
)

// An App is the whole state of one page. Gestures go straight to the desk on show.
type App struct {
	*desk.Desk // the desk on show, which is the reader's own or that of a lesson's stop

	// Visits counts the times that the reader's work has been replaced, or a lesson entered.
	// The page makes an entry in the browser's history for each.
	Visits int

	own      *desk.Desk
	tutor    *tutor.Tutor  // nil outside a lesson
	finished *lesson.Place // the last stop, if the last action went on past it
	tools    action.Table  // the actions of the desk on show
	actions  action.Table
	random   *rand.Rand
	store    tutor.Store
}

// OwnProblem is the entry of the menu of examples that starts an empty board.
const OwnProblem = "new"

// New opens a link's fragment, which may be empty. A student's work is kept in memory.
func New(fragment string, random *rand.Rand) *App {
	return NewKeeping(fragment, random, tutor.Memory{})
}

// NewKeeping is New with a store that may outlast a reload.
func NewKeeping(fragment string, random *rand.Rand, store tutor.Store) *App {
	a := &App{own: desk.New(&display.Display{}), random: random, store: store}
	a.show(a.own)
	a.actions = a.newActions()
	a.FollowLink(fragment)
	return a
}

func (a *App) show(d *desk.Desk) {
	a.Desk = d
	a.tools = tools.For(d, a.random)
}

func (a *App) newActions() action.Table {
	t := action.Table{}
	t.On(action.Undo, func() { a.travel(a.Undo) })
	t.On(action.Redo, func() { a.travel(a.Redo) })
	t.On(action.Practise, a.practise)
	t.On(action.TryRules, a.tryRules)
	t.On(action.WatchProof, a.watchProof)
	action.On(t, action.Example, a.openExample)
	action.On(t, action.Paper, a.openStatement)
	action.On(t, action.Lesson, a.teachBuiltIn)
	return t
}

// Do carries out a control's action. It reports whether the action is one of the app's.
func (a *App) Do(act action.Action) bool {
	a.Display.Redraw()
	finished := a.finished
	a.finished = nil
	switch {
	case a.tutor != nil:
		return a.tutor.Do(act) || a.actions.Do(act) || tutor.Allows(act) && a.tools.Do(act)
	case act == action.Back && finished != nil: // A presenter's clicker has no other way back into the lesson.
		a.teach(*finished)
		a.tutor.ShowMe()
		return true
	case act == action.Click:
		act = action.Next
	}
	return a.actions.Do(act) || a.tools.Do(act)
}

// travel calls Undo or Redo. If that brings back other work, it also reopens any exercise that was set on that work.
func (a *App) travel(move func() (replaced bool)) {
	if move() {
		a.Visits++
		a.enterLesson(link.Link{Work: a.own.Work()})
	}
}

// Type takes a field's new text. The fields belong to the reader's own problem, so it leaves any lesson.
func (a *App) Type(field document.Field, text string) {
	a.leaveLesson()
	a.own.Type(field, text)
}

// GoTo shows a step of the reader's own problem, by its name in links.
func (a *App) GoTo(name string) error {
	a.leaveLesson()
	return a.own.GoTo(name)
}

// Scrub shows the step of the reader's own problem that is a fraction of the way along the timeline.
func (a *App) Scrub(fraction float64) {
	a.leaveLesson()
	a.own.Scrub(fraction)
}

// Figure returns what is on show as a figure.
func (a *App) Figure() figure.Figure {
	if a.tutor != nil {
		return a.tutor.Figure()
	}
	return a.own.Exported()
}
