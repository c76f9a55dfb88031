package desk

import (
	"meander/internal/proof/story"
	"meander/internal/render/board"
	"meander/internal/render/scene"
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

// Activate is a tap on a control of the board, or Space or Enter there.
func (d *Desk) Activate(h view.Handle) {
	d.dragged = nil
	d.mode.Activate(h)
}

// Grab starts a drag, which Drag carries on and Release ends.
func (d *Desk) Grab(h view.Handle) {
	if _, held := d.inHand(); held {
		d.Cancel()
		d.say("")
	}
	if g, ok := d.mode.(mode.Grabber); ok {
		g.Grab(h)
	}
	d.dragged = &scene.Point{}
}

// Dragging reports whether something is following the pointer.
func (d *Desk) Dragging() bool {
	_, held := d.inHand()
	return held && d.dragged != nil
}

// Drag carries what was grabbed to a point.
func (d *Desk) Drag(p scene.Point) {
	if c, _ := d.inHand(); d.Dragging() {
		*d.dragged = p
		c.AimAt(p)
		d.Display.Redraw()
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
	if c, held := d.inHand(); held {
		c.AimAt(p)
		c.Drop()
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
	}
	return held
}

// Drop lets go of what is in hand.
func (d *Desk) Drop() {
	if c, held := d.inHand(); held {
		c.Drop()
	}
}

// Near returns the control that a press on the board beside all controls should take, if any.
func (d *Desk) Near(p scene.Point) view.Handle {
	if m, ok := d.mode.(*mode.Pushing); ok {
		return m.LegNear(p)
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
	if h, ok := d.mode.(mode.Hoverer); ok && !d.Dragging() {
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

// Cancel leaves whatever is in hand, or else closes the notice. It reports whether there was either.
func (d *Desk) Cancel() bool {
	switch m := d.mode.(type) {
	case *mode.Browsing:
		hadNotice := d.notice.Text != nil
		d.Dismiss()
		return hadNotice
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
