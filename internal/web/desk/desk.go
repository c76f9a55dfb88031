// Package desk is one problem on the screen, with all that the reader can do to it. It joins a
// document, a player and a display under one mode. The reader's own work is a desk, and so is each stop of a lesson.
package desk

import (
	"meander/core"
	"meander/core/notation"
	"meander/internal/link"
	"meander/internal/proof/report"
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
	Display  *display.Display // shared by all desks
	Guide    Guide            // or nil, outside a lesson

	// Shown holds the parts of the figure that have no other owner, such as the note and the pane. Figure adds the rest.
	Shown figure.Figure
	// Question is the kind of exercise that is set on the problem, if any.
	Question string
	// Grid places the rows and the columns of a board that is being filled in by clicking. Otherwise it is empty.
	Grid string

	notice         view.Message // shown over the stage
	notes          view.Message // on how the problem was read; no notice displaces them
	speech         string       // for a screen reader
	spokenArgument string       // the last argument that was put in the speech

	mode          mode.Mode
	dragged       *scene.Point // where the pointer is, from Grab until the next gesture of another kind
	pointedSquare int          // the index of the table's square that is pointed at, or story.None
	pointedName   string       // the typeset key of the name that is pointed at in a lesson's text
	hasHeld       bool         // an element has been taken up at some time
	snapping      bool         // the arcs that a drop broke are on show, before they are paired afresh or mended
	overBoard     bool         // the pointer is over the board
	pushes        *tour.Run    // made by hand, and kept while the reader looks at the proof
	setAside      *link.Work   // the work, while another desk has the display
}

// A Guide is a lesson in progress. It may change what a desk shows, after the mode has had its turn.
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
	f.Subject = d.mode.Subject()
	return f
}

// Exported returns the figure for a file. It finishes any search that the figure awaits, and folds a table if the screen has.
func (d *Desk) Exported() figure.Figure {
	f := d.Figure()
	if f.AwaitsSearch() {
		f.Story.FinishSearch()
		d.Display.Redraw()
	}
	if _, isHole := f.Subject.(figure.Hole); d.Guide == nil && d.Display.Folded() && (f.Subject == nil || isHole) {
		f.Fold = stage.Folded
	}
	return f
}

// change saves the work for Undo, and then calls do. If that gives the document a new story, the desk shows it.
func (d *Desk) change(do func()) {
	before := d.Story()
	d.Document.Remember(d.Work())
	do()
	if d.Story() != before {
		d.arrive(before.Problem.Names)
	}
}

// arrive shows the document's new story, and keeps the reader's place if it can. It is given the names in the problem before.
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

// CanSearch reports whether there is a search to get on with, and nothing in hand or in motion that it would hold up.
func (d *Desk) CanSearch() bool {
	return d.Story().Searching() && !d.Display.Moving() && !d.Player.Playing() && !d.Dragging()
}

// Search does a little of the search for a short quadruple, and reports whether it is over.
func (d *Desk) Search() bool {
	s := d.Story()
	waited := d.Figure().AwaitsSearch()
	s.Search()
	if s.Searching() {
		return false
	}
	if waited {
		d.Display.Animate(display.EditTime)
	}
	return true
}

// Rewritten returns a report of the result of the paper's method.
func (d *Desk) Rewritten() report.Report {
	return report.Rewritten(d.Story().Problem, d.Story().Result)
}

// Decided finishes the search, and returns a report of the decision.
func (d *Desk) Decided() report.Report {
	s := d.Story()
	s.FinishSearch()
	d.Display.Redraw()
	return report.Decided(s.Problem, s.Result, &s.Decision.Decision)
}

// Answer returns the report that agrees with the screen: Rewritten, unless the proof is stuck or the shortest table is on show.
func (d *Desk) Answer() report.Report {
	if d.Story().Stuck != nil || d.Player.Step().Chapter == story.Shortest {
		return d.Decided()
	}
	return d.Rewritten()
}

// Squares writes the table on show as JSON.
func (d *Desk) Squares() string {
	var q core.Quadruple
	if t := d.Content().Table(); t != nil {
		q = t.Squares
	}
	return report.SquaresJSON(q, d.Story().Problem.Names)
}
