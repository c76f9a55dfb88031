package desk

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/render/board"
	"meander/internal/render/scene"
	"meander/internal/web/action"
	"meander/internal/web/mode"
	"meander/internal/web/view"
)

// This file sends gestures to the mode, and holds the one drag that all modes share. An element, a label and a leg
// are moved in the same way: taken up, aimed, and dropped. That may be one drag, two taps, or keys.

// inHand returns the mode, if it has something in hand.
func (d *Desk) inHand() (mode.Carrier, bool) {
	c, ok := d.mode.(mode.Carrier)
	return c, ok && c.InHand()
}

// HasInHand reports whether something has been taken up and not yet put down.
func (d *Desk) HasInHand() bool {
	_, held := d.inHand()
	return held
}

// Activate answers a tap on a control of the board, or Space or Enter there.
func (d *Desk) Activate(h view.Handle) {
	d.dragged = nil
	d.mode.Activate(h)
	d.tellGuide(tapping.With(h))
}

// Grab starts a drag, which Drag carries on and Release ends.
func (d *Desk) Grab(h view.Handle) {
	if d.HasInHand() {
		d.Cancel()
		d.say("")
	}
	d.mode.Grab(h)
	d.dragged = &scene.Point{}
	d.tellGuide(grabbing.With(h))
}

// Dragging reports whether something is following the pointer.
func (d *Desk) Dragging() bool { return d.HasInHand() && d.dragged != nil }

// Drag carries what was grabbed to a point.
func (d *Desk) Drag(p scene.Point) {
	if d.Dragging() {
		*d.dragged = p
		d.aim(d.aimAt(p))
		d.Display.Redraw()
	}
}

// aimAt returns the cell and the element at a point of the screen.
func (d *Desk) aimAt(p scene.Point) mode.Aim {
	e, _ := d.Display.Layout().ChipAt(d.Display.OnBoard(p))
	return mode.Aim{Cell: d.Display.CellAt(p), Element: e}
}

func (d *Desk) aim(a mode.Aim) {
	if c, held := d.inHand(); held {
		c.Aim(a)
		d.tellGuide(aiming.With(a))
	}
}

// Release ends a drag with a drop where the preview showed. Outside the board, the thing dragged goes back.
func (d *Desk) Release() {
	if d.Dragging() {
		d.dragged = nil
		d.Drop()
	}
}

// Tap answers a tap on the board that hits no control. It reports whether that asks for a new element.
func (d *Desk) Tap(p scene.Point) (add bool) {
	d.dragged = nil
	if d.HasInHand() {
		d.aim(d.aimAt(p))
		d.Drop()
		return false
	}
	if h := d.Near(p); h.Kind != "" {
		d.Activate(h)
		return false
	}
	return d.mode.Tap(p) && d.Guide == nil
}

// Nudge answers an arrow key. It reports whether there was something in hand to move.
func (d *Desk) Nudge(rows, columns int) bool {
	c, held := d.inHand()
	if held {
		c.Nudge(rows, columns)
		d.tellGuide(nudging.With([2]int{rows, columns}))
	}
	return held
}

// Drop lets go of what is in hand.
func (d *Desk) Drop() {
	if c, held := d.inHand(); held {
		c.Drop()
		d.tellGuide(action.Drop)
	}
}

// Near returns the control that a press should take if it misses them all, or the zero Handle.
func (d *Desk) Near(p scene.Point) view.Handle { return d.mode.Near(p) }

// Hover follows the pointer over the pictures.
func (d *Desk) Hover(p scene.Point) {
	if k, ok := d.Display.SquareAt(p); ok {
		d.Highlight(mode.OfSquare(k))
		return
	}
	d.overBoard = d.Display.Screen().Board.Has(p)
	d.pointAtSquare(story.None)
	if d.HasInHand() && d.overBoard && !d.Dragging() {
		a := d.aimAt(p)
		a.Hovering = true
		d.aim(a)
	} else {
		d.mode.Hover(p)
	}
}

// Highlight lights what has the focus, or what the pointer is on outside the pictures.
func (d *Desk) Highlight(h mode.Highlight) {
	d.overBoard = false
	d.pointAtSquare(h.Square())
	d.mode.SetHighlight(h)
}

// Highlighted returns what the reader is pointing at, in the pictures or in the words.
func (d *Desk) Highlighted() mode.Highlight { return d.mode.Highlighted() }

func (d *Desk) pointAtSquare(k int) {
	if k != d.pointedSquare {
		d.pointedSquare = k
		d.Display.Redraw()
	}
}

// PointAtName lights the element whose typeset name has the given key, or none if there is no such element.
func (d *Desk) PointAtName(key string) {
	if key != d.pointedName {
		d.pointedName = key
		d.Display.Redraw()
	}
}

// Cancel answers Escape, and reports whether there was anything to cancel. While browsing, it closes the notice, or else the notes.
func (d *Desk) Cancel() bool {
	if d.HasInHand() {
		defer d.tellGuide(action.Cancel)
	}
	if !d.isBrowsing() {
		return d.mode.Cancel()
	}
	hadMessage := d.notice.Text != nil || d.notes.Text != nil
	if d.notice.Text == nil {
		d.SetReadingNotes(nil)
	}
	d.Dismiss()
	return hadMessage
}

// These verbs write gestures down for a lesson's journal. They hold no points of the screen, so they can be repeated on any other.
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
	cell := cmp.Or(a.Cell, &axis.Cell{Row: offBoard, Column: offBoard})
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
	return mode.Aim{Cell: &axis.Cell{Row: numbers[0], Column: numbers[1]}, Element: core.Element(numbers[2]), Hovering: numbers[3] == 1}, nil
}

func (d *Desk) tellGuide(gesture action.Action) {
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

// onThisBoard removes from an aim whatever this board does not have, since it may come from a damaged link.
func (d *Desk) onThisBoard(a mode.Aim) mode.Aim {
	last := d.Display.Layout().Last()
	c := *a.Cell
	if min(c.Row, c.Column) < board.Labels || max(c.Row, c.Column) == board.Labels || c.Row > last.Row || c.Column > last.Column {
		a.Cell = nil
	}
	if a.Element < 0 || int(a.Element) >= len(d.Story().Problem.Names) {
		a.Element = story.None
	}
	return a
}
