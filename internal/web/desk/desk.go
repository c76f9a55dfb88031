// Package desk is one problem on the screen, with all that the reader can do to it. It joins a
// document, a player and a display under one mode. The reader's own work is a desk, and so is each stop of a lesson.
package desk

import (
	"meander/core/notation"
	"meander/internal/link"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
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

	// Shown is what the desk has on show. Figure adds the parts that have owners of their own: the story,
	// the step, the zoom, and the subject of the mode.
	Shown figure.Figure
	// Question is the kind of exercise that is set on the problem, if any.
	Question string
	// Grid places the rows and the columns of a board that is being filled in by clicking. Otherwise it is empty.
	Grid string

	messages
	spokenArgument string
	mode           mode.Mode
	dragged        *scene.Point // where the pointer is, from Grab until the next gesture of another kind
	pointedSquare  int          // of the table, or story.None
	pointedName    string       // in a lesson's text
	hasHeld        bool         // an element
	snapping       bool         // the arcs that a drop broke are on show, before they are paired afresh or mended
	overBoard      bool         // the pointer is over the board
	pushes         *tour.Run    // kept while the user looks at the proof
	setAside       *link.Work   // while another desk has the display
}

// A Guide is a lesson. It has the last word on what a desk shows.
type Guide interface {
	Draw(*figure.Content)
	// Record is told of each gesture that could change the stop, in the form that Repeat takes.
	Record(action.Action)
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

// Figure returns all that is on show. The screen, the address, Undo and every export are made from it.
func (d *Desk) Figure() figure.Figure {
	f := d.Shown
	f.Story, f.Trail = d.Story(), d.Document.Trail()
	f.Step = d.Player.Step()
	f.View, f.Fold = d.Display.ExactView(), d.Display.Fold
	f.Theme, f.NoBoard = d.Display.Palette(), d.Display.NoBoard
	if m, ok := d.mode.(mode.Shower); ok {
		f.Subject = m.Subject()
	}
	return f
}

// Exported is Figure for a file. It waits for the search, and keeps a table folded that the screen has folded.
func (d *Desk) Exported() figure.Figure {
	f := d.Figure()
	if f.Awaits() {
		f.Story.FinishSearch()
		d.Display.Redraw()
	}
	if _, isHole := f.Subject.(figure.Hole); d.Guide == nil && d.Display.Folded() && (f.Subject == nil || isHole) {
		f.Fold = stage.Folded
	}
	return f
}

// Content is what the pictures should show: the figure, and over it whatever is in hand or pointed at.
func (d *Desk) Content() figure.Content {
	if d.Document.Unread() {
		return figure.Content{}
	}
	c := d.Figure().Content()
	c.Board.Editable = true
	d.drawSnapping(&c)
	d.mode.Draw(&c)
	d.drawDrag(&c.Board)
	if d.Guide != nil {
		d.Guide.Draw(&c)
	}
	d.drawPointedSquare(&c)
	d.drawPointedName(&c)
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
	d.clampStretch()
	d.LeaveMode()
	d.announce(s, known)
	d.Display.Animate(display.EditTime)
}
