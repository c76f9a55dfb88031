//go:build js

package page

import (
	"fmt"
	"slices"

	"meander/internal/render/scene"
	"meander/internal/web/app"
)

// A controlSet keeps the buttons over a picture. A button outlives edits, so
// that it keeps the focus and the pointer.
type controlSet struct {
	parent  *node
	buttons map[string]*node
	shown   []app.Control
}

func newControlSet(id string) controlSet {
	return controlSet{parent: byID(id), buttons: map[string]*node{}}
}

func (set *controlSet) show(controls []app.Control) {
	if slices.Equal(controls, set.shown) {
		return
	}
	active := document.Get("activeElement")
	old := set.buttons
	hadFocus := set.parent.Call("contains", active).Bool()
	set.buttons = make(map[string]*node, len(controls))
	for _, c := range controls {
		b := old[c.Key]
		delete(old, c.Key)
		if b == nil {
			b = wrap(document.Call("createElement", "button"))
			b.attr("translate", "no") // its label is mostly names
			set.parent.Call("append", b.Value)
		}
		set.buttons[c.Key] = b
		b.css(box(c.Rect))
		b.attr("aria-label", c.Label)
		if c.Handle.Kind != "" {
			b.attr("data-"+string(c.Handle.Kind), c.Handle.Name)
		}
		b.attr("data-letter", c.Letter)
		b.attr("data-point", c.Point)
		b.attr("tabindex", when(c.Skipped, "-1"))
		b.pressed(c.Pressed)
	}
	for _, b := range old {
		b.Call("remove")
	}
	if !slices.EqualFunc(controls, set.shown, func(a, b app.Control) bool { return a.Key == b.Key }) {
		set.reorder(controls)
	}
	set.shown = controls
	if hadFocus && active.Get("isConnected").Bool() {
		focus(active)
	} else if hadFocus && len(controls) > 0 {
		focus(set.buttons[controls[0].Key].Value)
	}
}

func (set *controlSet) focusOn(h app.Handle) {
	for _, c := range set.shown {
		if c.Handle == h {
			set.buttons[c.Key].Call("focus")
		}
	}
}

// reorder makes the order of Tab follow the picture.
func (set *controlSet) reorder(controls []app.Control) {
	var ordered []any
	for _, c := range controls {
		ordered = append(ordered, set.buttons[c.Key].Value)
	}
	set.parent.Call("append", ordered...)
}

func (p *page) showControls(c app.Controls) {
	p.board.show(c.Board)
	p.letters.show(c.Stage)
	// Rounding down keeps a board that just fits from getting scroll bars.
	p.board.parent.css(fmt.Sprintf("width:%dpx;height:%dpx", int(c.BoardSize.X-0.5), int(c.BoardSize.Y-0.5)))
	if c.Reveal == p.revealed {
		return
	}
	p.revealed = c.Reveal
	if !c.Reveal.Empty() {
		// Not scrollIntoView, which would scroll the host of an embed too.
		frame := byID("board")
		want := c.Reveal.Grow(36)
		size := inner(frame).Size()
		at := frame.scroll()
		frame.Call("scrollTo", scene.Clamp(at.X, want.Max.X-size.X, want.Min.X), scene.Clamp(at.Y, want.Max.Y-size.Y, want.Min.Y))
	}
}
