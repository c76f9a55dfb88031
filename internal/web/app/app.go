// Package app is the page without the browser. It joins a document, a player and
// a display. Actions and gestures come in; out go a Scene to draw and a View for
// the HTML around it.
package app

import (
	"math/rand/v2"

	"meander/core/notation"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/proof/typeset"
	"meander/internal/render/board"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/document"
	"meander/internal/web/player"
)

// An App is the whole state of one page.
type App struct {
	Document *document.Document
	Player   *player.Player
	Display  *display.Display

	// Pane is the one that the user asked for, or empty.
	Pane string
	// Note is the author's own words on the problem.
	Note string
	// FirstVisit asks for a line on what to try, until something is tried.
	FirstVisit bool

	messages
	mode          mode
	dragged       *scene.Point // where the pointer is, from Grab until the next gesture of another kind
	pointedSquare int          // of the table, or story.None
	hasHeld       bool         // an element, at this stop of the lesson

	course       *course // nil outside the lesson
	landed       *landing
	pushes       *tour.Run // kept while the user looks at the proof
	clickedOutOf *course   // that a presenter has left for the proof, so that Back returns to it
	actions      action.Table
	random       *rand.Rand
}

var of = typeset.Of

type with = typeset.With

// New opens a link's fragment, which may be empty.
func New(fragment string, random *rand.Rand) *App {
	a := &App{Document: document.New(), Display: &display.Display{}, random: random}
	a.Player = player.New(a.Story())
	a.actions = a.table()
	a.arrive(nil)
	a.FollowLink(fragment)
	return a
}

// Story returns the current problem's story.
func (a *App) Story() *story.Story { return a.Document.Story() }

// Text returns the problem in canonical form.
func (a *App) Text() string { return a.Document.Printed().Text }

// Stop is the lesson's stop, from 1, or 0 outside the lesson.
func (a *App) Stop() int {
	if a.course == nil {
		return 0
	}
	return a.course.index + 1
}

// Pushed returns the word after the pushes made by hand, unreduced.
func (a *App) Pushed() string {
	if a.pushes == nil {
		return a.Document.Printed().Word
	}
	return notation.FormatWord(a.pushes.Word, a.Story().Problem.Names)
}

// Figure returns the current step as a figure.
func (a *App) Figure() figure.Figure {
	if a.Story().Awaits(a.Player.Step()) {
		a.Story().FinishSearch()
	}
	f := figure.Figure{Story: a.Story(), Step: a.Player.Step(), Theme: a.Display.Palette(), View: a.Display.View, Fold: a.Display.Fold, NoBoard: a.Display.NoBoard, Pushed: a.shownRun(), Note: a.Note}
	if c := a.course; c != nil {
		f.Lesson = c.lesson
		f.Stop = c.index
		f.Exercise = c.exercise
		if c.exercise != nil { // a figure shows the question as it was set
			f.Story = c.exercise.Story
			f.Pushed = nil
		}
	}
	if m, ok := a.mode.(*viewingHole); ok {
		f.Hole = m.hole
	}
	if f.Pushed == nil && f.Lesson == nil && a.Display.Folded() {
		f.Fold = stage.Folded
	}
	return f
}

// Advance lets some milliseconds pass, and returns the picture.
func (a *App) Advance(elapsed float64) display.Frame {
	if !a.Display.Moving() {
		a.moved(a.Player.Advance(elapsed, a.Display.Screen().ReducedMotion))
	}
	f := a.Display.Advance(elapsed, a.Content)
	if a.endBreaking() {
		f = a.Display.Advance(0, a.Content)
	}
	return f
}

// Content is what the pictures should show.
func (a *App) Content() (c display.Content) {
	if !a.Document.Unread() {
		c = display.Content{Story: a.Story(), Step: a.Player.Step(), Board: board.Options{Light: a.Story().Spotlight(a.Player.Step()), Editable: true}}
		a.mode.draw(&c)
		a.drawDrag(&c.Board)
		if a.landed != nil {
			a.landed.draw(&c)
		}
		if a.course != nil {
			a.course.draw(&c)
		}
		a.drawPointedSquare(&c)
	}
	return c
}

// change does something to the document, and lets the other parts follow.
func (a *App) change(do func()) {
	before := a.Story()
	first := a.Document.Unread()
	do()
	if a.Story() != before {
		a.FirstVisit = a.FirstVisit && first
		a.arrive(before.Problem.Names)
	}
}

// arrive shows the document's new story, and keeps the user's place if it can.
func (a *App) arrive(known []string) {
	s := a.Story()
	a.pushes = nil
	a.clickedOutOf = nil
	a.Player.Switch(s)
	a.Display.SetBoard(s)
	a.leaveMode()
	a.announce(s, known)
	a.Display.Animate(display.EditTime)
}
