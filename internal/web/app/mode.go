package app

import (
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/render/scene"
	"meander/internal/web/display"
)

// A mode is what gestures mean at the moment. It has the last word on the pictures and on the HTML.
// Each mode is one file, and has whichever of the small interfaces below it has a use for.
// gestures.go sends each gesture to the right one.
//
// The methods draw, describe and mark change nothing in the mode.
type mode interface {
	// activate is a tap on a control of the board, or Space or Enter there.
	activate(Handle)
	draw(*display.Content)
	describe(*View)
}

// A grabber answers the start of a drag on a control.
type grabber interface{ grab(Handle) }

// A carrier can have something in hand, which the pointer and the arrow keys then aim.
type carrier interface {
	inHand() bool
	aimAt(scene.Point)
	nudge(rows, columns int)
	drop()
}

// A tapper answers a tap on the board beside its controls. It reports whether that asks for a new element.
type tapper interface{ tap(scene.Point) (add bool) }

// A hoverer follows the pointer over the pictures.
type hoverer interface{ hover(scene.Point) }

// A highlighter lights what the focus or the pointer is on.
type highlighter interface{ setHighlight(Highlight) }

// A canceller answers Escape itself, and reports whether there was anything to cancel. Any other mode just ends.
type canceller interface{ cancel() bool }

// An undoer keeps Undo and Redo from the document.
type undoer interface {
	undo()
	redo()
}

// A marker changes the buttons over the pictures.
type marker interface{ mark(*Controls) }

// A setting is what every mode is given. A change of the story ends the mode.
type setting struct {
	story   *story.Story
	display *display.Display
	say     func(string) // to a screen reader
	abandon func()       // ends the mode with nothing done
}

func (a *App) setting() setting {
	return setting{story: a.Story(), display: a.Display, say: a.say, abandon: a.abandonMode}
}

// enter starts a mode, which stops Play.
func (a *App) enter(m mode) {
	a.leaveMode()
	a.mode = m
	a.Player.Pause()
	a.Display.Redraw()
}

func (a *App) leaveMode() {
	if _, ok := a.mode.(*building); ok {
		a.Display.SetBoard(a.Story())
	}
	a.landed = nil
	a.mode = a.newBrowsing()
	a.pointedSquare = story.None
	a.Display.Redraw()
}

func (a *App) abandonMode() {
	a.leaveMode()
	a.say("Cancelled.")
	a.Display.Animate(display.EditTime)
}

// element returns the element that a control stands for, if it does.
func (s setting) element(h Handle) (core.Element, bool) {
	e := slices.Index(s.story.Problem.Names, h.Name)
	return core.Element(e), e >= 0 && h.Kind == Element
}

// lines counts the rows, for the tone F, or the columns.
func (s setting) lines(by typeset.Tone) int { return s.display.Layout().Last().Line(by) }

// fibre returns the row or the column that a control stands for, if it does.
func (s setting) fibre(h Handle) (by typeset.Tone, i int, ok bool) {
	function, number, _ := strings.Cut(h.Name, ":")
	by = typeset.F
	if function == "h" {
		by = typeset.H
	}
	n, err := strconv.Atoi(number)
	return by, n - 1, h.Kind == Fibre && err == nil && n >= 1 && n <= s.lines(by)
}

// nudged returns the row or the column to which an arrow key leads from another.
func (s setting) nudged(by typeset.Tone, line, rows, columns int) int {
	if by == typeset.F {
		line += rows
	} else {
		line += columns
	}
	return max(0, min(line, s.lines(by)-1))
}
