// Package mode holds what gestures can mean: holding an element, pushing a leg, and so on.
// Each mode owns its state. It is given a Setting, and knows nothing else of the desk.
package mode

import (
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// A Mode decides what gestures mean, and adds to the pictures and the HTML whatever they need for that.
// Draw, Describe and Mark do not change the mode.
type Mode interface {
	// Activate answers a tap on a control of the board, or Space or Enter there.
	Activate(view.Handle)
	// Grab answers the start of a drag on a control.
	Grab(view.Handle)
	// Near returns the control that a press should take if it misses them all, or the zero Handle.
	Near(scene.Point) view.Handle
	// Tap answers a tap on the board that hits no control. It reports whether that asks for a new element.
	Tap(scene.Point) (add bool)
	Hover(scene.Point)
	SetHighlight(Highlight)
	Highlighted() Highlight
	// Cancel answers Escape, and reports whether there was anything to cancel.
	Cancel() bool
	// Undo and Redo report whether the mode has taken the key. If it has not, the key goes to the document.
	Undo() bool
	Redo() bool

	// Subject returns what is on show in place of the step, or nil. A link or an export holds nothing else of a mode.
	Subject() figure.Subject
	Draw(*figure.Content)
	Describe(*view.View)
	// Mark changes the buttons over the pictures.
	Mark(*view.Controls)
}

// A Carrier is a mode that can have something in hand, which the pointer and the arrow keys then aim.
type Carrier interface {
	InHand() bool
	Aim(Aim)
	Nudge(rows, columns int)
	Drop()
}

// An Aim is where the pointer is on the board.
type Aim struct {
	Cell     *axis.Cell   // or nil, off the board
	Element  core.Element // under the pointer, or story.None
	Hovering bool         // no button is down
}

// A LetterPicker is a mode that takes taps on the stage's letters, or on the squares of its table.
type LetterPicker interface{ PickLetter(int) }

// A Setting is what the desk gives a mode. Every mode embeds it, and so inherits the default answers below:
// Escape ends the mode, and nothing else has any effect. A change of the story ends the mode too.
type Setting struct {
	Story   *story.Story
	Display *display.Display
	Say     func(string)      // speaks to a screen reader
	Abandon func()            // ends the mode with nothing done, or is nil if the reader cannot end it
	TakeUp  func(view.Handle) // starts moving an element or a label
}

func (Setting) Activate(view.Handle)         {}
func (Setting) Grab(view.Handle)             {}
func (Setting) Near(scene.Point) view.Handle { return view.Handle{} }
func (Setting) Tap(scene.Point) bool         { return false }
func (Setting) Hover(scene.Point)            {}
func (Setting) SetHighlight(Highlight)       {}
func (Setting) Highlighted() Highlight       { return Highlight{} }
func (Setting) Undo() bool                   { return false }
func (Setting) Redo() bool                   { return false }
func (Setting) Subject() figure.Subject      { return nil }
func (Setting) Draw(*figure.Content)         {}
func (Setting) Describe(*view.View)          {}
func (Setting) Mark(*view.Controls)          {}

func (s Setting) Cancel() bool {
	if s.Abandon != nil {
		s.Abandon()
	}
	return s.Abandon != nil
}

var of = typeset.Of

// ElementOf returns the element that a control stands for, if any.
func (s Setting) ElementOf(h view.Handle) (core.Element, bool) {
	e := slices.Index(s.Story.Problem.Names, h.Name)
	return core.Element(e), e >= 0 && h.Kind == view.Element
}

// FibreOf returns the row or the column that a control stands for, if any.
func (s Setting) FibreOf(h view.Handle) (by axis.Axis, i int, ok bool) {
	function, number, _ := strings.Cut(h.Name, ":")
	by = axis.Rows
	if function == "h" {
		by = axis.Columns
	}
	n, err := strconv.Atoi(number)
	return by, n - 1, h.Kind == view.Fibre && err == nil && n >= 1 && n <= s.lineCount(by)
}

// labelPrefix tells a label from an element in the argument of an action. No element's name has a space.
const labelPrefix = string(view.Fibre) + " "

// LabelOf returns the row or the column that an action's argument names, as in "fibre f:2", if any.
func (s Setting) LabelOf(what string) (by axis.Axis, i int, ok bool) {
	name, isLabel := strings.CutPrefix(what, labelPrefix)
	by, i, ok = s.FibreOf(view.Handle{Kind: view.Fibre, Name: name})
	return by, i, ok && isLabel
}

func (s Setting) lineCount(by axis.Axis) int { return len(by.Fibres(s.Story.Problem)) }

// nudged returns the row or the column to which an arrow key leads from another.
func (s Setting) nudged(by axis.Axis, line, rows, columns int) int {
	line += axis.Cell{Row: rows, Column: columns}.Line(by)
	return max(0, min(line, s.lineCount(by)-1))
}

// aimTime is how many milliseconds a preview takes to follow the aim.
const aimTime = display.EditTime * 0.7
