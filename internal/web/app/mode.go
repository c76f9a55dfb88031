package app

import (
	"meander/core"
	"meander/internal/proof/tour"
	"meander/internal/render/scene"
	"meander/internal/web/display"
)

// A Mode is what gestures mean at the moment. Each mode is one file, and embeds
// ignoring for the gestures that it has no use for.
type Mode interface {
	// Activate is a tap on a control of the board, or Space or Enter there.
	Activate(Handle)
	// Tap is a tap on the board beside its controls. It reports whether that asks for a new element.
	Tap(scene.Point) (add bool)
	// Grab starts a drag, which Drag carries on and Release ends.
	Grab(Handle)
	Drag(scene.Point)
	Release(scene.Point)
	// Near returns the control that a press on the board beside all controls should take, if any.
	Near(scene.Point) Handle
	// Dragging reports whether something is following the pointer.
	Dragging() bool
	// Nudge is an arrow key. It reports whether the mode used it.
	Nudge(rows, columns int) bool
	// Hover follows the pointer over the pictures, and Highlight the focus or the pointer elsewhere.
	Hover(scene.Point)
	Highlight(Highlight)

	// drop puts down what is in hand.
	drop()
	// cancel reports whether there was anything to cancel.
	cancel() bool
	// travel undoes or redoes within the mode, and reports whether it could.
	travel(back bool) bool
	// run returns the pushes on show, or nil.
	run() *tour.Run
	// The mode has the last word on the pictures, the HTML and the buttons.
	draw(*display.Content)
	describe(*View)
	mark(*Controls)
}

// A Handle names a control on the board.
type Handle struct {
	Kind HandleKind
	Name string
}

// A HandleKind is what a control stands for. It is also the name of its data attribute.
type HandleKind string

// The kinds of control.
const (
	Element HandleKind = "element" // by its name
	Fibre   HandleKind = "fibre"   // a label, as in "f:2"
	Leg     HandleKind = "leg"     // as in "f:3-4"
)

// ignoring is a mode that does nothing but end when it is cancelled.
type ignoring struct{ app *App }

func (ignoring) Activate(Handle)         {}
func (ignoring) Tap(scene.Point) bool    { return false }
func (ignoring) Grab(Handle)             {}
func (ignoring) Drag(scene.Point)        {}
func (ignoring) Release(scene.Point)     {}
func (ignoring) Dragging() bool          { return false }
func (ignoring) Nudge(_, _ int) bool     { return false }
func (ignoring) Hover(scene.Point)       {}
func (ignoring) Highlight(Highlight)     {}
func (ignoring) Near(scene.Point) Handle { return Handle{} }
func (ignoring) travel(bool) bool        { return false }
func (ignoring) run() *tour.Run          { return nil }
func (ignoring) drop()                   {}
func (ignoring) draw(*display.Content)   {}
func (ignoring) describe(*View)          {}
func (ignoring) mark(*Controls)          {}

func (m ignoring) cancel() bool {
	m.app.leaveMode()
	m.app.said = "Cancelled."
	m.app.Display.Animate(display.EditTime)
	return true
}

// Cancel leaves whatever is in hand, or else closes the notice. It reports whether there was either.
func (a *App) Cancel() bool { return a.Mode.cancel() }

// enter starts a mode, which stops Play.
func (a *App) enter(m Mode) {
	a.Mode = m
	a.Player.Pause()
	a.Display.Redraw()
}

func (a *App) leaveMode() {
	a.Mode = &browsing{ignoring: ignoring{a}}
	a.Display.Redraw()
}

// element returns the element that a control stands for, if it does.
func (a *App) element(h Handle) (core.Element, bool) {
	e, ok := a.Document.Element(h.Name)
	return e, ok && h.Kind == Element
}
