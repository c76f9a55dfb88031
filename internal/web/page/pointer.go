//go:build js

package page

import (
	"math"
	"syscall/js"

	"meander/internal/render/scene"
	"meander/internal/web/action"
	"meander/internal/web/mode"
	"meander/internal/web/view"
)

// A pointer is the state of the gesture in progress.
type pointer struct {
	id      int                 // of the pointer that pressed a control
	pressed view.Handle         // the control under that press, until it ends
	since   float64             // the time of the press
	from    scene.Point         // where the press began
	at      scene.Point         // where that pointer is now
	moved   bool                // the press became a drag, so the click that follows is no tap
	fingers map[int]scene.Point // where each pointer that is down on the stage is, by id
}

// These say how many pixels a press may stray and still be a tap.
const (
	mouseSlack  = 5
	fingerSlack = 12
)

// restBeforeDrag is how many milliseconds a finger must rest on an embed's control to drag it up or down.
const restBeforeDrag = 200

// hasStrayed reports whether a pointer is too far from its press for a tap.
func (p *page) hasStrayed(e js.Value) bool {
	distance := p.where(e).Sub(p.from).Len()
	if e.Get("pointerType").String() == "mouse" {
		return distance > mouseSlack
	}
	return distance > fingerSlack
}

// keepFromScrolling claims a touch that rested on a control before it moved. In an embed, CSS leaves
// any other touch that sets off up or down to scroll the host.
func (p *page) keepFromScrolling(e js.Value) {
	hasRested := e.Get("timeStamp").Float()-p.since > restBeforeDrag
	if p.pressed.Kind != "" && hasRested && e.Get("cancelable").Bool() {
		e.Call("preventDefault")
	}
}

// where returns an event's point in the scene.
func (p *page) where(e js.Value) scene.Point {
	return scene.Pt(e.Get("clientX").Float(), e.Get("clientY").Float()).Add(scrolled()).Sub(p.area.Min)
}

// handles selects the controls that can be taken up.
const handles = "[data-element], [data-fibre], [data-leg], [data-cell]"

func handleOf(control js.Value) view.Handle {
	for _, kind := range []view.HandleKind{view.Element, view.Fibre, view.Leg, view.Cell} {
		if name := data(control, string(kind)); name != "" {
			return view.Handle{Kind: kind, Name: name}
		}
	}
	return view.Handle{}
}

// editableAt names the element or the label at an event's target, as the actions that rename and delete take it.
// It is empty if there is neither.
func editableAt(e js.Value) string {
	if fibre := data(closest(e, "[data-fibre]"), "fibre"); fibre != "" {
		return "fibre " + fibre
	}
	return data(closest(e, "[data-element]"), "element")
}

// highlight lights what an event's target stands for, or nothing.
func (p *page) highlight(e js.Value) {
	p.app.Highlight(mode.ParseHighlight(data(closest(e, "[data-point]"), "point")))
}

// modified reports whether Ctrl or the Command key is down.
func modified(e js.Value) bool { return e.Get("ctrlKey").Bool() || e.Get("metaKey").Bool() }

func (p *page) listenToPointer() {
	p.fingers = map[int]scene.Point{}
	p.on(document, "pointerdown", p.press)
	p.on(document, "pointermove", p.move)
	p.on(document, "pointerup", p.lift)
	p.on(document, "pointercancel", p.lift)
	p.on(p.root.Value, "pointerleave", func(e js.Value) {
		if e.Get("pointerType").String() != "touch" {
			p.app.Highlight(mode.Highlight{})
		}
	})
	// A press in the pictures gives the focus to the app and not to a letter or
	// an element, so that Space and the arrows go on stepping.
	for _, id := range []string{"chips", "letters"} {
		p.on(byID(id).Value, "mousedown", func(e js.Value) {
			e.Call("preventDefault")
			focusApp()
		})
	}
	p.on(byID("chips").Value, "touchmove", p.keepFromScrolling)
	p.on(byID("board").Value, "click", p.tapBoard)
	p.on(byID("board").Value, "dblclick", func(e js.Value) {
		if name := editableAt(e); name != "" && p.view.Pane != "squares" && !p.view.Pushing && p.view.LessonColumn == nil {
			p.do(action.AskRename.With(name))
		}
	})
	p.on(byID("letters").Value, "click", func(e js.Value) {
		if position := data(closest(e, "[data-letter]"), "letter"); position != "" && p.isTap(e) {
			p.do(action.Action{Name: action.Letter.Name, Arg: position})
		}
	})
	p.on(byID("stage").Value, "wheel", p.wheel)
}

// isTap is false for the click that ends a drag. A click made by a key has a detail of 0, and is always a tap.
func (p *page) isTap(e js.Value) bool { return !p.moved || e.Get("detail").Int() == 0 }

func (p *page) press(e js.Value) {
	if e.Get("button").Int() != 0 {
		return
	}
	p.app.PointAtName(data(closest(e, "[data-name]"), "name")) // A finger cannot hover.
	if isWithin(e, "#words, #rules") {
		p.highlight(e)
	}
	if isWithin(e, "#board, #stage") {
		p.startCanvas()
	}
	id := e.Get("pointerId").Int()
	at := p.where(e)
	chip := closest(e, handles)
	if e.Get("isPrimary").Bool() {
		clear(p.fingers)
		p.pressed = view.Handle{}
		p.moved = false
		p.since = e.Get("timeStamp").Float()
		p.from = at
	}
	switch {
	case chip.Truthy() && p.pressed.Kind == "":
		p.id = id
		p.pressed = handleOf(chip)
		p.from = at
		attempt(func() { chip.Call("setPointerCapture", id) })
	case isWithin(e, "#chips") && p.pressed.Kind == "":
		p.id = id
		p.pressed = p.app.Near(at)
	case isWithin(e, "#stage") && !isWithin(e, "[data-do]"):
		p.fingers[id] = at
	}
}

func (p *page) move(e js.Value) {
	id := e.Get("pointerId").Int()
	at := p.where(e)
	_, onStage := p.fingers[id]
	p.app.PointAtName(data(closest(e, "[data-name]"), "name"))
	switch {
	case p.pressed.Kind != "" && id == p.id:
		if !p.moved && p.hasStrayed(e) {
			p.moved = true
			p.app.Grab(p.pressed)
		}
		p.at = at
		p.app.Drag(at)
	case onStage && e.Get("buttons").Int() != 0:
		p.slide(e, id, at)
	case e.Get("pointerType").String() == "touch": // A finger does not hover.
	case isWithin(e, "#board, #stage") && !isWithin(e, "[data-do]"):
		p.app.Hover(at)
	default:
		p.highlight(e)
	}
}

// slide pans with one pointer, and pinches with two. In an embed, one pointer
// belongs to the host unless a modifier key is down.
func (p *page) slide(e js.Value, id int, at scene.Point) {
	before := p.fingers[id]
	p.fingers[id] = at
	for otherID, other := range p.fingers {
		if otherID != id && p.app.Display.Crowded() {
			p.moved = true
			p.app.Display.Zoom(max(1, at.Sub(other).Len())/max(1, before.Sub(other).Len()), at.Add(other).Mul(0.5))
			p.app.Display.Pan((at.X - before.X) / 2)
			return
		}
	}
	if p.app.Display.Zoomed() && (!p.app.Display.Embed || modified(e) || e.Get("shiftKey").Bool()) {
		p.moved = p.moved || p.hasStrayed(e)
		p.app.Display.Pan(at.X - before.X)
	}
}

func (p *page) lift(e js.Value) {
	id := e.Get("pointerId").Int()
	delete(p.fingers, id)
	if p.pressed.Kind == "" || id != p.id {
		return
	}
	p.pressed = view.Handle{}
	if e.Get("type").String() == "pointerup" {
		p.isDropping = p.app.Dragging()
		p.app.Release()
	} else if p.app.Dragging() {
		p.app.Cancel()
	}
}

func (p *page) tapBoard(e js.Value) {
	switch control := closest(e, handles); {
	case !p.isTap(e):
	case control.Truthy():
		p.app.Activate(handleOf(control))
	case e.Get("detail").Int() == 0: // A click made by a key has no point.
	case p.app.Tap(p.where(e)):
		p.do(action.AskAdd)
	}
}

// wheel zooms and pans a long word. Where the page or a host could scroll
// instead, it takes a modifier key, which a pinch on a trackpad sends too.
func (p *page) wheel(e js.Value) {
	dx := e.Get("deltaX").Float()
	dy := e.Get("deltaY").Float()
	if e.Get("deltaMode").Int() != 0 { // The deltas count lines, not pixels.
		dx *= 30
		dy *= 30
	}
	sideways := math.Abs(dx) > math.Abs(dy)
	switch {
	case !p.app.Display.Crowded() || !modified(e) && (p.app.Display.Embed || !sideways && pageScrolls()):
		return
	case sideways:
		p.app.Display.Pan(-dx)
	default:
		p.app.Display.Zoom(math.Exp(-scene.Clamp(dy, -60, 60)/130), p.where(e))
	}
	p.app.Highlight(mode.Highlight{})
	e.Call("preventDefault")
}

func pageScrolls() bool {
	root := document.Get("documentElement")
	return root.Get("scrollHeight").Int() > root.Get("clientHeight").Int()+1
}

// scrollAtEdge scrolls a large board while an element is carried near its
// edge. It reports whether the board moved.
func (p *page) scrollAtEdge() bool {
	if !p.app.Dragging() {
		return false
	}
	frame := byID("board")
	r := innerBox(frame)
	at := p.at.Add(p.area.Min)
	push := func(v, low, high float64) float64 { return scene.Clamp((v-scene.Clamp(v, low+22, high-22))/2, -14, 14) }
	before := frame.scroll()
	if r.Grow(30).Has(at) {
		frame.Call("scrollBy", push(at.X, r.Min.X, r.Max.X), push(at.Y, r.Min.Y, r.Max.Y))
	}
	if frame.scroll() == before {
		return false
	}
	p.measure()
	p.app.Drag(p.at)
	return true
}
