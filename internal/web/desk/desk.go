// Package desk is one problem on the screen, with all that the reader can do to it. It joins a
// document, a player and a display under one mode. The reader's own work is a desk, and so is each stop of a lesson.
package desk

import (
	"meander/core/notation"
	"meander/internal/proof/link"
	"meander/internal/proof/paper"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/proof/typeset"
	"meander/internal/render/board"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/web/display"
	"meander/internal/web/document"
	"meander/internal/web/mode"
	"meander/internal/web/player"
	"meander/internal/web/view"
)

// A Desk is a problem, the reader's place in it, and what they have in hand.
type Desk struct {
	Document *document.Document
	Player   *player.Player
	Display  *display.Display // which all desks share
	Guide    Guide            // or nil, outside a lesson

	// Note is the author's own words on the problem.
	Note string
	// Question is the kind of exercise that is set on the problem, if any.
	Question string
	// Grid places the rows and the columns of a board that is being filled in by clicking. Otherwise it is empty.
	Grid string
	// Pane is the one that the user asked for, or empty.
	Pane string

	messages
	statement      *paper.Statement // that is on show, or nil
	spokenArgument string
	mode           mode.Mode
	dragged        *scene.Point // where the pointer is, from Grab until the next gesture of another kind
	pointedSquare  int          // of the table, or story.None
	pointedName    string       // in a lesson's text
	hasHeld        bool         // an element
	told           bool         // the last drop or mend is on show, until the next action
	snapping       bool         // its broken arcs are, before they are paired afresh or mended
	overBoard      bool         // the pointer is
	pushes         *tour.Run    // kept while the user looks at the proof
	setAside       *link.Work   // while another desk has the display
}

// A Guide is a lesson. It has the last word on what a desk shows.
type Guide interface {
	Draw(*display.Content)
	Describe(*view.View)
	Mark(*view.Controls)
}

var of = typeset.Of

// New returns a desk with no problem yet, which takes over the display.
func New(screen *display.Display) *Desk {
	d := &Desk{Document: document.New(), Display: screen}
	d.Player = player.New(d.Story())
	d.arrive(nil)
	return d
}

// Story returns the current problem's story.
func (d *Desk) Story() *story.Story { return d.Document.Story() }

// Text returns the problem in canonical form.
func (d *Desk) Text() string { return d.Document.Printed().Text }

// Pushed returns the word after the pushes made by hand, unreduced.
func (d *Desk) Pushed() string {
	if d.pushes == nil {
		return d.Document.Printed().Word
	}
	return notation.FormatWord(d.pushes.Word, d.Story().Problem.Names)
}

// Advance lets some milliseconds pass, and returns the picture.
func (d *Desk) Advance(elapsed float64) display.Frame {
	if !d.Display.Moving() {
		d.moved(d.Player.Advance(elapsed, d.Display.Screen().ReducedMotion))
	}
	f := d.Display.Advance(elapsed, d.Content)
	if d.endSnapping() {
		f = d.Display.Advance(0, d.Content)
	}
	return f
}

// onShow is the step as a figure, before any mode has had its say.
func (d *Desk) onShow() figure.Figure {
	return figure.Figure{Story: d.Story(), Step: d.Player.Step(), Statement: d.statement}
}

// Content is what the pictures should show.
func (d *Desk) Content() (c display.Content) {
	if !d.Document.Unread() {
		c = display.Content{Story: d.Story(), Step: d.Player.Step(), Board: board.Options{Editable: true}}
		c.Stage.Subject, c.Board.Light = d.onShow().Pictures()
		if _, picking := d.mode.(*mode.Pairing); !picking {
			d.drawLanding(&c)
		}
		d.mode.Draw(&c)
		d.drawDrag(&c.Board)
		if d.Guide != nil {
			d.Guide.Draw(&c)
		}
		d.drawPointedSquare(&c)
		d.drawPointedName(&c)
	}
	return c
}

// change does something to the document, and lets the other parts follow.
func (d *Desk) change(do func()) {
	before := d.Story()
	d.Document.Remember(d.Work())
	do()
	if d.Story() != before {
		d.arrive(before.Problem.Names)
	}
}

// arrive shows the document's new story, and keeps the user's place if it can.
func (d *Desk) arrive(known []string) {
	s := d.Story()
	d.pushes = nil
	d.Player.Switch(s)
	d.leaveStatement()
	d.Display.SetBoard(s)
	d.LeaveMode()
	d.announce(s, known)
	d.Display.Animate(display.EditTime)
}
