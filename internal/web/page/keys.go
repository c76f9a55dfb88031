//go:build js

package page

import (
	"strings"
	"syscall/js"

	"meander/internal/render/scene"
	"meander/internal/web/app"
)

var directions = map[string]scene.Point{"ArrowLeft": {X: -1}, "ArrowRight": {X: 1}, "ArrowUp": {Y: -1}, "ArrowDown": {Y: 1}}

func (p *page) listenToKeys() {
	p.on(document, "keydown", func(e js.Value) {
		if e.Get("key").Truthy() && !e.Get("isComposing").Truthy() && !e.Get("altKey").Truthy() && p.key(e, e.Get("key").String()) {
			e.Call("preventDefault")
		}
	})
	p.on(document, "focusin", func(e js.Value) { p.app.Point(data(within(e, "[data-point]"), "point")) })
	p.on(document, "focusout", func(js.Value) { p.app.Point("") })
}

// key reports whether it used a key. It never uses Tab.
func (p *page) key(e js.Value, key string) bool {
	field := within(e, "input[type=text], textarea")
	switch {
	case key == "Enter" && field.Truthy() && data(field, "enter") != "":
		return p.do(data(field, "enter"), "")
	case within(e, "dialog").Truthy():
		return false
	case modified(e):
		return p.undoKey(e, field, strings.ToLower(key))
	case key == "Escape":
		return p.app.Cancel() || p.app.Presenting && p.do("present", "0")
	case field.Truthy():
		return false
	}
	return p.boardKey(e, key) || letterKey(e, key) || p.stepKey(e, key)
}

// undoKey leaves the keys to a field whose text is not part of the problem.
func (p *page) undoKey(e, field js.Value, key string) bool {
	if field.Truthy() && (field.Get("id").String() == "operand" || field.Get("id").String() == "text" && p.view.Mistakes[app.TextField].Bad) {
		return false
	}
	if key == "y" || key == "z" && e.Get("shiftKey").Bool() {
		return p.do("redo", "")
	}
	return key == "z" && p.do("undo", "")
}

func (p *page) boardKey(e js.Value, key string) bool {
	name := data(within(e, "[data-element]"), "element")
	d, arrow := directions[key]
	switch {
	case arrow && p.app.Nudge(int(d.Y), int(d.X)):
	case (key == " " || key == "Enter") && p.view.Holding && !within(e, "button").Truthy():
		p.do("drop", "")
	case name == "":
		return false
	case arrow:
		p.board.focusElement(p.app.Neighbour(name, d))
	case key == "Delete" || key == "Backspace":
		p.do("delete", name)
	case key == "F2":
		p.do("ask-rename", name)
	default:
		return false
	}
	return true
}

func letterKey(e js.Value, key string) bool {
	letter, sibling := within(e, "[data-letter]"), map[string]string{"ArrowLeft": "previousElementSibling", "ArrowRight": "nextElementSibling"}[key]
	if !letter.Truthy() || sibling == "" || e.Get("shiftKey").Bool() {
		return false
	}
	if next := letter.Get(sibling); next.Truthy() {
		focus(next)
	}
	return true
}

func (p *page) stepKey(e js.Value, key string) bool {
	scrubbing := within(e, "#scrub").Truthy()
	// The keys that scroll are left to a page or a pane that can.
	free := p.app.Presenting || scrubbing || !pageScrolls() && !within(e, "#pane").Truthy()
	vertical := p.app.Presenting || scrubbing
	switch d, arrow := directions[key]; {
	case key == "PageDown" && free:
		return p.do("next", "")
	case key == "PageUp" && free:
		return p.do("back", "")
	case within(e, "select").Truthy():
		return false
	case d.X != 0 && e.Get("shiftKey").Bool():
		return p.do("pan", map[bool]string{true: "1", false: "-1"}[d.X < 0])
	case arrow && (d.X != 0 || vertical):
		return p.do(map[bool]string{true: "next", false: "back"}[d.X+d.Y > 0], "")
	case key == " " && free && !within(e, "button, a").Truthy():
		return p.do(map[bool]string{true: "next", false: "play"}[p.app.Presenting], "")
	case key == "Home" && free:
		return p.do("step", "overview")
	case key == "End" && free:
		return p.do("step", "result")
	case key == "?" && !p.app.Embed:
		return p.do("open", "help")
	}
	zoom, zooms := map[string]string{"+": "1", "=": "1", "-": "-1", "0": "0"}[key]
	return zooms && p.do("zoom", zoom)
}
