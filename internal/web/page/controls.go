//go:build js

package page

import (
	"encoding/binary"
	"fmt"
	"math"
	"slices"
	"syscall/js"

	"meander/internal/render/scene"
	"meander/internal/web/view"
)

// A controlSet keeps the invisible buttons that lie over a picture. A button outlives edits, so that it keeps the focus and the pointer.
type controlSet struct {
	parent  *node
	host    js.Value
	buttons map[string]*button
	shown   []view.Control
}

// A button is a control's element, with what it last showed.
type button struct {
	*node
	shown view.Control
}

func newControlSet(id string, host js.Value) controlSet {
	return controlSet{parent: byID(id), host: host, buttons: map[string]*button{}}
}

func (set *controlSet) show(controls []view.Control) {
	if slices.Equal(controls, set.shown) {
		return
	}
	active := document.Get("activeElement")
	hadFocus := set.parent.Call("contains", active).Bool()
	old := set.buttons
	set.buttons = make(map[string]*button, len(controls))
	for _, c := range controls {
		b := old[c.Key]
		delete(old, c.Key)
		if b == nil {
			b = &button{node: wrap(document.Call("createElement", "button"))}
			b.setAttr("translate", "no") // Its label is mostly names.
		}
		set.buttons[c.Key] = b
		b.show(c)
	}
	for _, b := range old {
		b.Call("remove")
	}
	set.arrange(controls)
	set.place(controls)
	set.shown = controls
	if hadFocus && active.Get("isConnected").Bool() {
		focus(active)
	} else if hadFocus && len(controls) > 0 {
		focus(set.buttons[controls[0].Key].Value)
	}
}

func (b *button) show(c view.Control) {
	b.shown.Rect = c.Rect
	if c == b.shown { // A drop only shifts most buttons, and place sees to that.
		return
	}
	b.shown = c
	b.setAttr("aria-label", c.Label)
	if c.Handle.Kind != "" {
		b.setAttr("data-"+string(c.Handle.Kind), c.Handle.Name)
	}
	b.setAttr("data-letter", c.Letter)
	b.setAttr("data-point", c.Point)
	b.setAttr("tabindex", either(c.Skipped, "-1", ""))
	b.setPressed(c.Pressed)
}

// arrange makes the order of Tab follow the picture. Moving a button is slow, so those that keep their order
// stay where they are. Going backwards, each of the others is put in front of the one that follows it.
func (set *controlSet) arrange(controls []view.Control) {
	stays := keptInOrder(set.shown, controls)
	following := js.Null()
	for _, c := range slices.Backward(controls) {
		b := set.buttons[c.Key]
		if !stays[c.Key] {
			set.parent.Call("insertBefore", b.Value, following)
		}
		following = b.Value
	}
}

// place gives every button its box in one call, since a drop may shift hundreds of them.
func (set *controlSet) place(controls []view.Control) {
	var boxes []byte
	for _, c := range controls {
		for _, length := range [...]float64{c.Rect.Min.X, c.Rect.Min.Y, c.Rect.Size().X, c.Rect.Size().Y} {
			boxes = binary.LittleEndian.AppendUint32(boxes, math.Float32bits(float32(length)))
		}
	}
	set.host.Call("place", set.parent.Value, bytesToJS(boxes))
}

// keptInOrder returns the keys of some controls that are in the same order in both lists. It passes over one
// that has a new neighbour and has jumped ahead, since keeping that one would mean moving all that it jumped.
func keptInOrder(before, after []view.Control) map[string]bool {
	places := make(map[string]int, len(before))
	for i, c := range before {
		places[c.Key] = i
	}
	kept := make(map[string]bool, len(after))
	last := -1
	for i, c := range after {
		place, isOld := places[c.Key]
		hasSameNeighbour := isOld && i > 0 && place > 0 && after[i-1].Key == before[place-1].Key
		if isOld && place > last && (hasSameNeighbour || place == last+1) {
			kept[c.Key] = true
			last = place
		}
	}
	return kept
}

func (set *controlSet) focusOn(h view.Handle) {
	for _, c := range set.shown {
		if c.Handle == h {
			set.buttons[c.Key].Call("focus")
		}
	}
}

func (p *page) showControls(c view.Controls) {
	p.board.show(c.Board)
	p.letters.show(c.Stage)
	// Rounding down keeps a board that just fits from getting scroll bars.
	p.board.parent.setCSS(fmt.Sprintf("width:%dpx;height:%dpx", int(c.BoardSize.X-0.5), int(c.BoardSize.Y-0.5)))
	if c.Reveal == p.revealed {
		return
	}
	p.revealed = c.Reveal
	if !c.Reveal.Empty() && p.view.BoardScrolls { // Measuring makes the browser lay the page out, which is slow.
		// This avoids scrollIntoView, which would scroll the host of an embed too.
		frame := byID("board")
		want := c.Reveal.Grow(36)
		size := innerBox(frame).Size()
		at := frame.scroll()
		frame.Call("scrollTo", scene.Clamp(at.X, want.Max.X-size.X, want.Min.X), scene.Clamp(at.Y, want.Max.Y-size.Y, want.Min.Y))
	}
}
