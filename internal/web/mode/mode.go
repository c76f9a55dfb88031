// Package mode holds what gestures can mean: holding an element, pushing a leg, and so on.
// Each mode owns its state. It is given a Setting, and knows neither the desk nor any other mode.
package mode

import (
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/editor"
	"meander/internal/proof/story"
	"meander/internal/render/board"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// A Mode is what gestures mean at the moment. It has the last word on the pictures and on the HTML.
// Each mode is one file, and has whichever of the small interfaces below it has a use for.
// The desk sends each gesture to the right one.
//
// The methods Draw, Describe and Mark change nothing in the mode.
type Mode interface {
	// Activate is a tap on a control of the board, or Space or Enter there.
	Activate(view.Handle)
	Draw(*figure.Content)
	Describe(*view.View)
}

// A Shower has a subject on show in place of the step. That is all of the mode that a link or an export holds,
// so its own Draw and Describe add only what is in hand, and buttons.
type Shower interface{ Subject() figure.Subject }

// A Reacher lets a press beside all controls take the nearest one.
type Reacher interface{ Near(scene.Point) view.Handle }

// An Aim is where the pointer is on the board.
type Aim struct {
	Cell     *board.Cell  // or nil, off the board
	Element  core.Element // under the pointer, or story.None
	Hovering bool         // no button is down
}

// A Grabber answers the start of a drag on a control.
type Grabber interface{ Grab(view.Handle) }

// A Carrier can have something in hand, which the pointer and the arrow keys then aim.
type Carrier interface {
	InHand() bool
	Aim(Aim)
	Nudge(rows, columns int)
	Drop()
}

// A Tapper answers a tap on the board beside its controls. It reports whether that asks for a new element.
type Tapper interface{ Tap(scene.Point) (add bool) }

// A Hoverer follows the pointer over the pictures.
type Hoverer interface{ Hover(scene.Point) }

// A Highlighter lights what the focus or the pointer is on.
type Highlighter interface {
	SetHighlight(Highlight)
	Highlighted() Highlight
}

// A Canceller answers Escape itself, and reports whether there was anything to cancel. Any other mode just ends.
type Canceller interface{ Cancel() bool }

// An Undoer has a history of its own. Its methods report whether they keep the key from the document.
type Undoer interface {
	Undo() bool
	Redo() bool
}

// A Marker changes the buttons over the pictures.
type Marker interface{ Mark(*view.Controls) }

// A LetterPicker takes taps on the stage's letters, or on its table's squares.
type LetterPicker interface{ PickLetter(int) }

// A Setting is what every mode is given. A change of the story ends the mode.
type Setting struct {
	Story   *story.Story
	Display *display.Display
	Say     func(string)      // to a screen reader
	Abandon func()            // ends the mode with nothing done
	TakeUp  func(view.Handle) // starts moving an element or a label
}

var of = typeset.Of

// ElementOf returns the element that a control stands for, if it does.
func (s Setting) ElementOf(h view.Handle) (core.Element, bool) {
	e := slices.Index(s.Story.Problem.Names, h.Name)
	return core.Element(e), e >= 0 && h.Kind == view.Element
}

// lines counts the rows or the columns.
func (s Setting) lines(by axis.Axis) int { return len(editor.Fibres(s.Story.Problem, by)) }

// FibreOf returns the row or the column that a control stands for, if it does.
func (s Setting) FibreOf(h view.Handle) (by axis.Axis, i int, ok bool) {
	function, number, _ := strings.Cut(h.Name, ":")
	by = axis.Rows
	if function == "h" {
		by = axis.Columns
	}
	n, err := strconv.Atoi(number)
	return by, n - 1, h.Kind == view.Fibre && err == nil && n >= 1 && n <= s.lines(by)
}

// labelPrefix tells a label from an element in the argument of an action. No element's name has a space.
const labelPrefix = string(view.Fibre) + " "

// LabelOf returns the row or the column that an action's argument names, as in "fibre f:2", if it does.
func (s Setting) LabelOf(what string) (by axis.Axis, i int, ok bool) {
	name, isLabel := strings.CutPrefix(what, labelPrefix)
	by, i, ok = s.FibreOf(view.Handle{Kind: view.Fibre, Name: name})
	return by, i, ok && isLabel
}

// nudged returns the row or the column to which an arrow key leads from another.
func (s Setting) nudged(by axis.Axis, line, rows, columns int) int {
	if by == axis.Rows {
		line += rows
	} else {
		line += columns
	}
	return max(0, min(line, s.lines(by)-1))
}
