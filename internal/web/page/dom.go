//go:build js

package page

import (
	"strconv"
	"syscall/js"

	"meander/internal/render/scene"
)

var (
	window   = js.Global()
	document = window.Get("document")
)

// A node is an element that remembers what was last written to it, since
// crossing into JavaScript is the slowest part of an update.
type node struct {
	js.Value
	written map[string]any
}

func wrap(v js.Value) *node { return &node{v, map[string]any{}} }

var nodes = map[string]*node{}

// byID returns one of the page's fixed elements.
func byID(id string) *node {
	if nodes[id] == nil {
		nodes[id] = wrap(document.Call("getElementById", id))
	}
	return nodes[id]
}

// changes remembers a value under a key, and reports whether it differs from the last one.
func (n *node) changes(key string, v any) bool {
	if old, known := n.written[key]; known && old == v {
		return false
	}
	n.written[key] = v
	return true
}

func (n *node) setProperty(property string, v any) {
	if n.changes(property, v) {
		n.Set(property, v)
	}
}

// setAttr sets an attribute, or removes it if the value is empty.
func (n *node) setAttr(name, value string) {
	switch {
	case !n.changes("@"+name, value):
	case value == "":
		n.Call("removeAttribute", name)
	default:
		n.Call("setAttribute", name, value)
	}
}

func either(on bool, yes, no string) string {
	if on {
		return yes
	}
	return no
}

func (n *node) setText(text string) { n.setProperty("textContent", text) }

func (n *node) setHidden(on bool) { n.setProperty("hidden", on) }

// setFlag sets an attribute to "true", or removes it.
func (n *node) setFlag(name string, on bool) { n.setAttr(name, either(on, "true", "")) }

func (n *node) setPressed(on bool) { n.setAttr("aria-pressed", strconv.FormatBool(on)) }

// setCSS goes through the style object, since a content policy may forbid the style attribute.
func (n *node) setCSS(text string) {
	if n.changes("css", text) {
		n.Get("style").Set("cssText", text)
	}
}

// setValue compares with the field itself and not with what was last written, since the user writes to it too.
func (n *node) setValue(text string) {
	if n.Get("value").String() != text {
		n.Set("value", text)
	}
}

// setHTML replaces the content. If the focus was inside, it goes to the same
// button in the new content, or else to the app.
func (n *node) setHTML(markup string) {
	if !n.changes("html", markup) {
		return
	}
	active := document.Get("activeElement")
	inside := n.Call("contains", active).Bool() && !n.Equal(active)
	n.Set("innerHTML", markup)
	if !inside {
		return
	}
	for _, button := range all(n.Value, "[data-do]") {
		if data(button, "do") == data(active, "do") && data(button, "arg") == data(active, "arg") {
			focus(button)
			return
		}
	}
	focusApp()
}

func focus(v js.Value) { v.Call("focus", map[string]any{"preventScroll": true}) }

func focusApp() { focus(byID("app").Value) }

func valueOf(id string) string { return byID(id).Get("value").String() }

func checked(id string) bool { return byID(id).Get("checked").Bool() }

func all(parent js.Value, selector string) (found []js.Value) {
	list := parent.Call("querySelectorAll", selector)
	for i := range list.Length() {
		found = append(found, list.Index(i))
	}
	return found
}

// data reads a data attribute. It is empty if there is no element or no attribute.
func data(v js.Value, key string) string {
	if v.Truthy() {
		if s := v.Call("getAttribute", "data-"+key); s.Truthy() {
			return s.String()
		}
	}
	return ""
}

// closest returns the nearest element around an event's target that matches, or null.
func closest(event js.Value, selector string) js.Value {
	if target := event.Get("target"); target.Get("closest").Truthy() {
		return target.Call("closest", selector)
	}
	return js.Null()
}

func isWithin(event js.Value, selector string) bool { return closest(event, selector).Truthy() }

// innerBox returns an element's box without its scroll bars, measured from the document's corner.
func innerBox(n *node) scene.Rect {
	box := n.Call("getBoundingClientRect")
	at := scene.Pt(box.Get("left").Float(), box.Get("top").Float()).Add(scrolled())
	bars := scene.Pt(n.Get("offsetWidth").Float()-n.Get("clientWidth").Float(), n.Get("offsetHeight").Float()-n.Get("clientHeight").Float())
	return scene.Rect{Min: at, Max: at.Add(scene.Pt(box.Get("width").Float(), box.Get("height").Float())).Sub(bars)}
}

func (n *node) scroll() scene.Point {
	return scene.Pt(n.Get("scrollLeft").Float(), n.Get("scrollTop").Float())
}

// bringIntoView scrolls no further than it must. It scrolls the host of an embed too.
func (n *node) bringIntoView() { n.Call("scrollIntoView", map[string]any{"block": "nearest"}) }

// scrolled returns how far the window has scrolled.
func scrolled() scene.Point {
	return scene.Pt(window.Get("scrollX").Float(), window.Get("scrollY").Float())
}
