package app

import (
	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/render/board"
	"meander/internal/render/scene"
	"meander/internal/web/editor"
)

// A hold is an element being moved: by dragging, by keys, or between two taps.
// The board keeps its layout until the drop, so rows and columns hold still.
type hold struct {
	element core.Element
	target  *board.Cell
	carried *scene.Point // set while dragging
	preview *story.Story // the outcome of dropping on the target
}

func (a *App) grab(e core.Element) {
	a.leaveMode()
	a.hold, a.playing, a.pointed = &hold{element: e}, false, pointed{}
}

// Grab starts a drag.
func (a *App) Grab(name string) {
	if e, ok := a.element(name); ok {
		a.grab(e)
		a.hold.carried = &scene.Point{}
	}
}

// Dragging reports whether an element is following the pointer.
func (a *App) Dragging() bool { return a.hold != nil && a.hold.carried != nil }

// Drag carries the element to a point.
func (a *App) Drag(p scene.Point) {
	if a.Dragging() {
		*a.hold.carried = p
		a.aim(a.cellAt(p))
		a.redraw()
	}
}

// Release ends a drag. Outside the board, that cancels it.
func (a *App) Release(p scene.Point) {
	if a.Drag(p); a.Dragging() {
		a.drop()
	}
}

func (a *App) cellAt(p scene.Point) *board.Cell {
	if c, ok := a.layout.At(a.boardAt().In(p), a.window()); ok {
		return &c
	}
	return nil
}

// aim lights a target, and previews the outcome.
func (a *App) aim(c *board.Cell) {
	h := a.hold
	if c == nil && h.target == nil || c != nil && h.target != nil && *c == *h.target {
		return
	}
	if h.target, h.preview, a.said = c, nil, ""; c != nil {
		// A label's place leaves the other function alone: board.Labels is editor.Keep.
		h.preview = mustTell(editor.Move(a.story.Problem, h.element, editor.Target(*c)))
		a.said = a.destination(*c).Speech() + ". " + h.preview.Headline() + "."
	}
	a.animate(editTime * 0.7)
}

func (a *App) destination(c board.Cell) typeset.Text {
	line := func(by typeset.Tone, noun string, i, end int) typeset.Text {
		switch i {
		case board.Labels:
			return of("the same %", noun)
		case end:
			return of("a new %", noun)
		}
		return of("% %", noun, a.story.Fibre(by, i))
	}
	end := a.layout.Last()
	return of("% and %", line(typeset.F, "row", c.Row, end.Row), line(typeset.H, "column", c.Column, end.Column))
}

func (a *App) drop() {
	h := a.hold
	if h.target == nil {
		a.Cancel()
		return
	}
	move := of("Moved % to %. ", a.story.Element(h.element), a.destination(*h.target)).Speech()
	a.commit(h.preview, nil)
	a.reviseDrafts()
	a.said = move + " " + a.said
}

// Cancel leaves whatever is in hand. It reports whether there was anything.
func (a *App) Cancel() bool {
	if a.hold == nil && a.picked == nil && a.picking == nil {
		had := a.notice.Text != nil
		a.notice = Note{}
		return had
	}
	a.leaveMode()
	a.said = "Cancelled."
	a.animate(editTime)
	return true
}

// Activate is a tap on an element, or Space or Enter there. It takes the
// element up, or puts down the one in hand.
func (a *App) Activate(name string) {
	switch e, ok := a.element(name); {
	case !ok:
	case a.picking != nil:
		a.pickCorner(e)
	case a.hold == nil:
		a.grab(e)
		a.said = of("Holding %. Arrow keys choose a place, Space drops, Escape cancels.", a.story.Element(e)).Speech()
	default:
		if cell := a.layout.CellOf(e); e != a.hold.element {
			a.aim(&cell)
		}
		a.drop()
	}
}

// TapBoard is a tap on the board beside the elements. It reports whether the
// tap asks for a new element, as one on a + does when nothing is in hand.
func (a *App) TapBoard(p scene.Point) (add bool) {
	c := a.cellAt(p)
	if a.hold != nil {
		a.aim(c)
		a.drop()
		return false
	}
	a.PointAt(p)
	end := a.layout.Last()
	return c != nil && (*c == board.Cell{Row: end.Row, Column: board.Labels} || *c == board.Cell{Row: board.Labels, Column: end.Column})
}

// Nudge moves the target by an arrow key. It reports whether anything is in hand.
func (a *App) Nudge(rows, columns int) bool {
	if a.hold == nil {
		return false
	}
	c, end := a.layout.CellOf(a.hold.element), a.layout.Last()
	if a.hold.target != nil {
		c = *a.hold.target
	}
	c = board.Cell{Row: max(board.Labels, min(c.Row+rows, end.Row)), Column: max(board.Labels, min(c.Column+columns, end.Column))}
	if c.Row != board.Labels || c.Column != board.Labels {
		a.aim(&c)
	}
	return true
}

// Neighbour returns the nearest element in a direction, for moving the focus.
func (a *App) Neighbour(name string, direction scene.Point) string {
	e, ok := a.element(name)
	best := 0.0
	for other := 0; ok && other < len(a.layout.Chips); other++ {
		d := a.layout.Chips[other].Centre().Sub(a.layout.Chips[e].Centre())
		ahead := d.X*direction.X + d.Y*direction.Y
		if cost := ahead + 3*d.Sub(direction.Mul(ahead)).Len(); ahead > 1 && (best == 0 || cost < best) {
			name, best = a.story.Problem.Names[other], cost
		}
	}
	return name
}

func (a *App) held() *board.Hold {
	if a.hold == nil {
		return nil
	}
	h := &board.Hold{Element: a.hold.element, Target: a.hold.target}
	if a.Dragging() {
		h.At = new(a.boardAt().In(*a.hold.carried))
	}
	return h
}

func (a *App) holdNote() (n Note) {
	h := a.hold
	name := a.story.Element(h.element)
	switch {
	case h.target != nil:
		n.Text = of("Preview: % goes to %. Escape cancels.", name, a.destination(*h.target))
	case a.Dragging():
		n.Text = of("Let go here to leave % where it was.", name)
	default:
		n.Text = of("Choose a cell, a label or + for %.", name)
	}
	if !a.Dragging() {
		n.Offers = []Offer{{of("Rename"), "ask-rename", a.story.Problem.Names[h.element]}, {of("Delete"), "delete", a.story.Problem.Names[h.element]}, {of("Cancel"), "cancel", ""}}
	}
	return n
}
