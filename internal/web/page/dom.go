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
// crossing into JavaScript is the dearest part of an update.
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

func (n *node) changes(key string, v any) bool {
	if old, known := n.written[key]; known && old == v {
		return false
	}
	n.written[key] = v
	return true
}

func (n *node) put(property string, v any) {
	if n.changes(property, v) {
		n.Set(property, v)
	}
}

// attr sets an attribute, or removes it if the value is empty.
func (n *node) attr(name, value string) {
	if !n.changes("@"+name, value) {
		return
	} else if value == "" {
		n.Call("removeAttribute", name)
	} else {
		n.Call("setAttribute", name, value)
	}
}

// when gives attr a value, or none.
func when(on bool, value string) string {
	if on {
		return value
	}
	return ""
}

func (n *node) flag(name string, on bool) { n.attr(name, when(on, "true")) }

func (n *node) pressed(on bool) { n.attr("aria-pressed", strconv.FormatBool(on)) }

// css goes through the style object, which a content policy allows.
func (n *node) css(text string) {
	if n.changes("css", text) {
		n.Get("style").Set("cssText", text)
	}
}

// value is for fields, which the user writes to as well.
func (n *node) value(text string) {
	if n.Get("value").String() != text {
		n.Set("value", text)
	}
}

// html replaces the content. If the focus was inside, it goes to the same
// button in the new content, or else to the app.
func (n *node) html(markup string) {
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
	focus(byID("app").Value)
}

// isFramed reports whether the page is inside another.
func isFramed() bool { return !window.Equal(window.Get("parent")) }

func focus(v js.Value) { v.Call("focus", map[string]any{"preventScroll": true}) }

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

// within returns the nearest element around an event's target that matches, or null.
func within(event js.Value, selector string) js.Value {
	if target := event.Get("target"); target.Get("closest").Truthy() {
		return target.Call("closest", selector)
	}
	return js.Null()
}

func callback(f func(arg js.Value)) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		f(append(args, js.Undefined())[0])
		return nil
	})
}

// once is a callback that frees itself.
func once(f func(arg js.Value)) (fn js.Func) {
	fn = callback(func(arg js.Value) {
		fn.Release()
		f(arg)
	})
	return fn
}

// await calls one of two functions when a promise settles.
func await(promise js.Value, done func(js.Value), failed func()) {
	window.Get("Promise").Call("allSettled", []any{promise}).Call("then", once(func(results js.Value) {
		if result := results.Index(0); result.Get("status").String() == "fulfilled" {
			done(result.Get("value"))
		} else {
			failed()
		}
	}))
}

// attempt runs f, and passes over a JavaScript exception. A sandbox may deny almost anything.
func attempt(f func()) {
	defer func() {
		if failure := recover(); failure != nil {
			if _, denied := failure.(js.Error); !denied {
				panic(failure)
			}
		}
	}()
	f()
}

// inner returns an element's box without its scroll bars, measured from the document's corner.
func inner(n *node) scene.Rect {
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

func scrolled() scene.Point {
	return scene.Pt(window.Get("scrollX").Float(), window.Get("scrollY").Float())
}

func bytesToJS(b []byte) js.Value {
	array := window.Get("Uint8Array").New(len(b))
	js.CopyBytesToJS(array, b)
	return array
}
