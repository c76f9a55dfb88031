package desk

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/render/board"
	"meander/internal/web/action"
	"meander/internal/web/mode"
	"meander/internal/web/view"
)

// This file writes gestures down in a form that owes nothing to the screen, so that they can be made again on any other.

var (
	tapping  = action.Custom("tap", parseHandle, formatHandle)
	grabbing = action.Custom("grab", parseHandle, formatHandle)
	aiming   = action.Custom("aim", parseAim, formatAim)
	nudging  = action.Custom("nudge", parseNudge, func(by [2]int) string { return fmt.Sprint(by[0], ",", by[1]) })
)

func formatHandle(h view.Handle) string { return string(h.Kind) + ":" + h.Name }

func parseHandle(text string) (view.Handle, error) {
	kind, name, _ := strings.Cut(text, ":")
	return view.Handle{Kind: view.HandleKind(kind), Name: name}, nil
}

func parseNudge(text string) (by [2]int, err error) {
	rows, columns, _ := strings.Cut(text, ",")
	by[0], err = strconv.Atoi(rows)
	if err == nil {
		by[1], err = strconv.Atoi(columns)
	}
	return by, err
}

// offBoard stands for the row and the column of an aim that has no cell.
const offBoard = board.Labels - 1

// formatAim writes the row, the column, the element, and 1 for hovering or else 0.
func formatAim(a mode.Aim) string {
	cell := cmp.Or(a.Cell, &board.Cell{Row: offBoard, Column: offBoard})
	hovering := 0
	if a.Hovering {
		hovering = 1
	}
	return fmt.Sprintf("%d,%d,%d,%d", cell.Row, cell.Column, a.Element, hovering)
}

func parseAim(text string) (mode.Aim, error) {
	var numbers [4]int
	for i, field := range strings.SplitN(text, ",", len(numbers)) {
		n, err := strconv.ParseInt(field, 10, 32)
		if err != nil {
			return mode.Aim{}, err
		}
		numbers[i] = int(n)
	}
	return mode.Aim{Cell: &board.Cell{Row: numbers[0], Column: numbers[1]}, Element: core.Element(numbers[2]), Hovering: numbers[3] == 1}, nil
}

// note tells a lesson of a gesture that has just been made.
func (d *Desk) note(gesture action.Action) {
	if d.Guide != nil {
		d.Guide.Record(gesture)
	}
}

// IsAiming reports whether a gesture only aims. The next one of that kind makes it needless.
func IsAiming(gesture action.Action) bool { return gesture.Name == aiming.Name }

// Repeat makes a gesture again. It reports false for an action that is no gesture.
func (d *Desk) Repeat(gesture action.Action) bool {
	t := action.Table{}
	action.On(t, tapping, d.Activate)
	action.On(t, grabbing, d.Grab)
	action.On(t, nudging, func(by [2]int) { d.Nudge(by[0], by[1]) })
	action.On(t, aiming, func(a mode.Aim) { d.aim(d.onThisBoard(a)) })
	defer func() { d.dragged = nil }()
	return t.Do(gesture)
}

// onThisBoard takes from an aim whatever this board does not have, since it may come from a damaged link.
func (d *Desk) onThisBoard(a mode.Aim) mode.Aim {
	last := d.Display.Layout().Last()
	if c := *a.Cell; min(c.Row, c.Column) < board.Labels || max(c.Row, c.Column) == board.Labels || c.Row > last.Row || c.Column > last.Column {
		a.Cell = nil
	}
	if a.Element < 0 || int(a.Element) >= len(d.Story().Problem.Names) {
		a.Element = story.None
	}
	return a
}
