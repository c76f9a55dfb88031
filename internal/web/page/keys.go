//go:build js

package page

import (
	"slices"
	"strings"
	"syscall/js"
	"unicode/utf8"

	"meander/internal/render/scene"
	"meander/internal/web/action"
	doc "meander/internal/web/document"
	"meander/internal/web/mode"
	"meander/internal/web/view"
)

var directions = map[string]scene.Point{"ArrowLeft": {X: -1}, "ArrowRight": {X: 1}, "ArrowUp": {Y: -1}, "ArrowDown": {Y: 1}}

func (p *page) listenToKeys() {
	p.on(document, "keydown", func(e js.Value) {
		if e.Get("key").Truthy() && !composing(e) && (!e.Get("altKey").Truthy() || altGraph(e)) && p.key(e, keyOf(e)) {
			e.Call("preventDefault")
		}
	})
	p.on(document, "focusin", func(e js.Value) { p.highlight(e) })
	p.on(document, "focusout", func(js.Value) { p.app.Highlight(mode.Highlight{}) })
}

// composing reports whether a key belongs to an input method. WebKit ends the
// composition before it sends the Enter that did so, and only the key code tells.
func composing(e js.Value) bool {
	return e.Get("isComposing").Truthy() || e.Get("keyCode").Equal(js.ValueOf(229))
}

// altGraph is the key that some layouts need for ? or +. Windows reports it as Ctrl and Alt.
func altGraph(e js.Value) bool { return e.Call("getModifierState", "AltGraph").Bool() }

// keyOf is the key's character if that is ASCII, so that a Latin layout's own Z is
// used. Otherwise it is what a US keyboard has in that place.
func keyOf(e js.Value) string {
	key := e.Get("key").String()
	code := e.Get("code").String()
	switch {
	case key != "" && key[0] < utf8.RuneSelf && key != "Dead":
		return key
	case code == "Slash" && e.Get("shiftKey").Bool():
		return "?"
	case code == "Period":
		return "."
	case code == "Minus":
		return "-"
	case code == "Equal":
		return "="
	}
	return strings.TrimPrefix(strings.TrimPrefix(code, "Key"), "Digit")
}

// key reports whether it used a key. It never uses Tab.
func (p *page) key(e js.Value, key string) bool {
	field := within(e, "input[type=text], textarea")
	switch {
	case key == "Enter" && field.Truthy() && data(field, "enter") != "":
		return p.do(action.Action{Name: data(field, "enter")})
	case dialogIsOpen(): // even if the focus has fallen out of it
		return false
	case modified(e) && !altGraph(e):
		return p.undoKey(e, field, strings.ToLower(key))
	case isCharacter(key) && !p.blank && !proofHasFocus(e): // as WCAG 2.1.4 asks
		return false
	case field.Truthy() && p.app.Display.Presenting && slices.Contains(keysOutOfField, key):
		focus(byID("app").Value)
		p.stepKey(e, key)
		return true
	case !field.Truthy() && p.clickerKey(key):
		return true
	case key == "Escape":
		return p.app.Cancel() || p.escapePresenting() || p.releaseKeys()
	case field.Truthy():
		return false
	}
	return p.boardKey(e, key) || letterKey(e, key) || p.stepKey(e, key)
}

// keysOutOfField take a presenter from the word's field back to the proof.
var keysOutOfField = []string{"Escape", "Enter", "PageDown", "PageUp"}

// isCharacter reports whether a key types a letter, a digit or a sign.
func isCharacter(key string) bool { return len(key) == 1 && key != " " }

// proofHasFocus reports whether a key went to the pictures or their words. A press in the pictures focuses the app itself.
func proofHasFocus(e js.Value) bool {
	return e.Get("target").Equal(byID("app").Value) || within(e, "#stage, #board, #words").Truthy()
}

// releaseKeys gives the keys back to the page or the slides around an embed.
func (p *page) releaseKeys() bool {
	if p.view.Embed {
		p.host.Call("release")
	}
	return p.view.Embed
}

// step is a key's Next or Back. It may first page through a long text. Past either end, an embed gives the keys back.
func (p *page) step(a action.Action, turnsPages bool) bool {
	if turnsPages && p.turnPage(a != action.Back) {
		return true
	}
	before := p.app.Link().String()
	p.do(a)
	if p.app.Link().String() == before && a != action.Click {
		p.releaseKeys()
	}
	return true
}

// undoKey leaves the keys to a field whose text is not part of the problem.
func (p *page) undoKey(e, field js.Value, key string) bool {
	if field.Truthy() && (field.Get("id").String() == "operand" || field.Get("id").String() == "text" && p.view.Mistakes[doc.TextField].Bad) {
		return false
	}
	if key == "y" || key == "z" && e.Get("shiftKey").Bool() {
		return p.do(action.Redo)
	}
	return key == "z" && p.do(action.Undo)
}

func (p *page) boardKey(e js.Value, key string) bool {
	name := editableAt(e)
	d, arrow := directions[key]
	switch {
	case arrow && p.app.Nudge(int(d.Y), int(d.X)):
	case (key == " " || key == "Enter") && p.view.Holding && !within(e, "button").Truthy():
		p.do(action.Drop)
	case arrow && within(e, "[data-leg], [data-fibre], [data-cell]").Truthy():
		focusSibling(e.Get("target"), d.X+d.Y > 0)
	case name == "" || p.view.Pushing && !arrow:
		return false
	case arrow:
		p.focusNeighbour(name, d)
	case key == "Delete" || key == "Backspace":
		p.do(action.Delete.With(name))
	case key == "F2" && p.view.Reading == nil:
		p.do(action.AskRename.With(name))
	default:
		return false
	}
	return true
}

func (p *page) focusNeighbour(name string, direction scene.Point) {
	if e, ok := p.app.Document.Element(name); ok {
		p.board.focusOn(view.Handle{Kind: view.Element, Name: p.app.Document.Problem().Names[p.app.Display.Layout().Neighbour(e, direction)]})
	}
}

func letterKey(e js.Value, key string) bool {
	letter := within(e, "#letters > button")
	way := directions[key].X
	if !letter.Truthy() || way == 0 || e.Get("shiftKey").Bool() {
		return false
	}
	focusSibling(letter, way > 0)
	return true
}

func focusSibling(control js.Value, forward bool) {
	next := control.Get("previousElementSibling")
	if forward {
		next = control.Get("nextElementSibling")
	}
	if next.Truthy() {
		focus(next)
	}
}

func (p *page) stepKey(e js.Value, key string) bool {
	scrubbing := within(e, "#scrub").Truthy()
	// The keys that scroll are left to a page or a pane that can.
	free := p.app.Display.Presenting || scrubbing || !pageScrolls() && !within(e, "#pane").Truthy()
	vertical := p.app.Display.Presenting || scrubbing
	next := action.Next
	if p.app.Display.Presenting {
		next = action.Click
	}
	switch d := directions[key]; {
	case key == "PageDown" && free:
		return p.step(next, true)
	case key == "PageUp" && free:
		return p.step(action.Back, true)
	case within(e, "select").Truthy():
		return false
	case d.X != 0 && e.Get("shiftKey").Bool():
		return p.do(action.Pan.With(-d.X / 2))
	case d.X > 0 || d.Y > 0 && vertical:
		return p.step(next, p.app.Display.Presenting)
	case d.X < 0 || d.Y < 0 && vertical:
		return p.step(action.Back, p.app.Display.Presenting)
	case key == " " && free && !within(e, "button, a").Truthy() && (p.view.Reading == nil || p.app.Display.Presenting):
		if p.app.Display.Presenting {
			return p.step(next, p.app.Display.Presenting)
		}
		return p.do(action.Play)
	case key == "Home" && free:
		return p.do(action.Step.With("overview"))
	case key == "End" && free:
		return p.do(action.Step.With("result"))
	case key == "?" && !p.app.Display.Embed:
		return p.do(action.Open.With("help"))
	case key == "+" || key == "=":
		return p.do(action.Zoom.With(2))
	case key == "-":
		return p.do(action.Zoom.With(0.5))
	}
	return key == "0" && p.do(action.Fit)
}
