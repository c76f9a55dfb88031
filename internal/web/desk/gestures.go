package desk

import (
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

// Activate is a tap on a control of the board, or Space or Enter there.
func (d *Desk) Activate(h view.Handle) {
	d.dragged = nil
	d.mode.Activate(h)
	d.note(tapping.With(h))
}

// Grab starts a drag, which Drag carries on and Release ends.
func (d *Desk) Grab(h view.Handle) {
	if d.HasInHand() {
		d.Cancel()
		d.say("")
	}
	if g, ok := d.mode.(mode.Grabber); ok {
		g.Grab(h)
	}
	d.dragged = &scene.Point{}
	d.note(grabbing.With(h))
}

// Dragging reports whether something is following the pointer.
func (d *Desk) Dragging() bool {
	return d.HasInHand() && d.dragged != nil
}

// Drag carries what was grabbed to a point.
func (d *Desk) Drag(p scene.Point) {
	if d.Dragging() {
		*d.dragged = p
		d.aim(d.aimAt(p))
		d.Display.Redraw()
	}
}

// aimAt says what of the board is at a point of the screen.
func (d *Desk) aimAt(p scene.Point) mode.Aim {
	e, _ := d.Display.Layout().ChipAt(d.Display.OnBoard(p))
	return mode.Aim{Cell: d.Display.CellAt(p), Element: e}
}

func (d *Desk) aim(a mode.Aim) {
	if c, held := d.inHand(); held {
		c.Aim(a)
		d.note(aiming.With(a))
	}
}

// Release drops it where its preview showed. Outside the board, that puts it back.
func (d *Desk) Release() {
	if d.Dragging() {
		d.dragged = nil
		d.Drop()
	}
}

// Tap is a tap on the board beside its controls. It reports whether that asks for a new element.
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
	t, ok := d.mode.(mode.Tapper)
	return ok && t.Tap(p) && d.Guide == nil
}

// Nudge is an arrow key. It reports whether there was something in hand to move.
func (d *Desk) Nudge(rows, columns int) bool {
	c, held := d.inHand()
	if held {
		c.Nudge(rows, columns)
		d.note(nudging.With([2]int{rows, columns}))
	}
	return held
}

// Drop lets go of what is in hand.
func (d *Desk) Drop() {
	if c, held := d.inHand(); held {
		c.Drop()
		d.note(action.Drop)
	}
}

// Near returns the control that a press on the board beside all controls should take, if any.
func (d *Desk) Near(p scene.Point) view.Handle {
	if m, ok := d.mode.(mode.Reacher); ok {
		return m.Near(p)
	}
	return view.Handle{}
}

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
	} else if h, ok := d.mode.(mode.Hoverer); ok {
		h.Hover(p)
	}
}

// Highlight follows the focus, and the pointer elsewhere.
func (d *Desk) Highlight(h mode.Highlight) {
	d.overBoard = false
	d.pointAtSquare(h.Square())
	if m, ok := d.mode.(mode.Highlighter); ok {
		m.SetHighlight(h)
	}
}

// Cancel leaves whatever is in hand, or else closes the notice, or else the notes. It reports whether there was any of those.
func (d *Desk) Cancel() bool {
	if d.HasInHand() {
		defer d.note(action.Cancel)
	}
	switch m := d.mode.(type) {
	case *mode.Browsing:
		hadMessage := d.notice.Text != nil || d.notes.Text != nil
		if d.notice.Text == nil {
			d.Mention(nil)
		}
		d.Dismiss()
		return hadMessage
	case mode.Canceller:
		return m.Cancel()
	}
	d.abandonMode()
	return true
}

// drawDrag puts what is being dragged under the pointer.
func (d *Desk) drawDrag(o *board.Options) {
	if !d.Dragging() {
		return
	}
	at := d.Display.OnBoard(*d.dragged)
	switch {
	case o.Held != nil:
		o.Held.At = &at
	case o.Merging != nil:
		o.Merging.At = &at
	case o.Pushing != nil:
		o.Pushing.At = &at
	}
}

// Highlighted returns what the reader is pointing at, in the pictures or in the words.
func (d *Desk) Highlighted() mode.Highlight {
	if m, ok := d.mode.(mode.Highlighter); ok {
		return m.Highlighted()
	}
	return mode.Highlight{}
}
