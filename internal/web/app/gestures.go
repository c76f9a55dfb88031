package app

import (
	"meander/internal/proof/story"
	"meander/internal/render/board"
	"meander/internal/render/scene"
)

// This file sends gestures to the mode, and holds the one drag that all modes share. An element, a label and a leg
// are moved in the same way: taken up, aimed, and dropped. That may be one drag, two taps, or keys.

// inHand returns the mode, if it has something in hand.
func (a *App) inHand() (carrier, bool) {
	c, ok := a.mode.(carrier)
	return c, ok && c.inHand()
}

// Activate is a tap on a control of the board, or Space or Enter there.
func (a *App) Activate(h Handle) {
	a.dragged = nil
	a.mode.activate(h)
}

// Grab starts a drag, which Drag carries on and Release ends.
func (a *App) Grab(h Handle) {
	if _, held := a.inHand(); held {
		a.Cancel()
		a.say("")
	}
	if g, ok := a.mode.(grabber); ok {
		g.grab(h)
	}
	a.dragged = &scene.Point{}
}

// Dragging reports whether something is following the pointer.
func (a *App) Dragging() bool {
	_, held := a.inHand()
	return held && a.dragged != nil
}

// Drag carries what was grabbed to a point.
func (a *App) Drag(p scene.Point) {
	if c, _ := a.inHand(); a.Dragging() {
		*a.dragged = p
		c.aimAt(p)
		a.Display.Redraw()
	}
}

// Release drops it there. Outside the board, that puts it back.
func (a *App) Release(p scene.Point) {
	if a.Dragging() {
		a.Tap(p)
	}
}

// Tap is a tap on the board beside its controls. It reports whether that asks for a new element.
func (a *App) Tap(p scene.Point) (add bool) {
	a.dragged = nil
	if c, held := a.inHand(); held {
		c.aimAt(p)
		c.drop()
		return false
	}
	t, ok := a.mode.(tapper)
	return ok && t.tap(p) && a.course == nil
}

// Nudge is an arrow key. It reports whether there was something in hand to move.
func (a *App) Nudge(rows, columns int) bool {
	c, held := a.inHand()
	if held {
		c.nudge(rows, columns)
	}
	return held
}

func (a *App) drop() {
	if c, held := a.inHand(); held {
		c.drop()
	}
}

// Near returns the control that a press on the board beside all controls should take, if any.
func (a *App) Near(p scene.Point) Handle {
	if m, ok := a.mode.(*pushing); ok {
		return m.legNear(p)
	}
	return Handle{}
}

// Hover follows the pointer over the pictures.
func (a *App) Hover(p scene.Point) {
	if k, ok := a.Display.SquareAt(p); ok {
		a.Highlight(Highlight{square: k, isSquare: true})
		return
	}
	a.pointAtSquare(story.None)
	if h, ok := a.mode.(hoverer); ok && !a.Dragging() {
		h.hover(p)
	}
}

// Highlight follows the focus, and the pointer elsewhere.
func (a *App) Highlight(h Highlight) {
	if h.isSquare {
		a.pointAtSquare(h.square)
	} else {
		a.pointAtSquare(story.None)
	}
	if m, ok := a.mode.(highlighter); ok {
		m.setHighlight(h)
	}
}

// Cancel leaves whatever is in hand, or else closes the notice. It reports whether there was either.
func (a *App) Cancel() bool {
	switch m := a.mode.(type) {
	case *browsing:
		hadNotice := a.notice.Text != nil
		a.dismiss()
		return hadNotice
	case canceller:
		return m.cancel()
	}
	a.abandonMode()
	return true
}

// drawDrag puts what is being dragged under the pointer.
func (a *App) drawDrag(o *board.Options) {
	if !a.Dragging() {
		return
	}
	at := a.Display.OnBoard(*a.dragged)
	switch {
	case o.Held != nil:
		o.Held.At = &at
	case o.Merging != nil:
		o.Merging.At = &at
	case o.Pushing != nil:
		o.Pushing.At = &at
	}
}
