//go:build js

package page

import (
	"cmp"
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
	p.on(document, "focusin", p.highlight)
	p.on(document, "focusout", func(js.Value) { p.app.Highlight(mode.Highlight{}) })
}

// composing reports whether a key belongs to an input method. WebKit ends the
// composition before it sends the Enter that did so, and only the key code tells.
func composing(e js.Value) bool {
	return e.Get("isComposing").Truthy() || e.Get("keyCode").Equal(js.ValueOf(229))
}

// altGraph reports whether AltGr is down. Some layouts need it for ? or +, and Windows reports it as Ctrl and Alt.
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
	}
	return cmp.Or(signs[code], strings.TrimPrefix(strings.TrimPrefix(code, "Key"), "Digit"))
}

var signs = map[string]string{"Period": ".", "Minus": "-", "Equal": "="}

// key handles a key, and reports whether it had a use for it. It never takes Tab.
func (p *page) key(e js.Value, key string) bool {
	field := closest(e, "input[type=text], textarea")
	switch {
	case key == "Enter" && field.Truthy() && data(field, "enter") != "":
		return p.do(action.Action{Name: data(field, "enter")})
	case dialogIsOpen(): // The focus may have fallen out of the dialog.
		return false
	case modified(e) && !altGraph(e):
		return p.undoKey(e, field, strings.ToLower(key))
	case isCharacter(key) && !p.blank && !proofHasFocus(e): // WCAG 2.1.4 asks for this.
		return false
	case field.Truthy() && p.app.Display.Presenting && slices.Contains(keysOutOfField, key):
		focusApp()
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
	return e.Get("target").Equal(byID("app").Value) || isWithin(e, "#stage, #board, #words")
}

// releaseKeys gives the keys back to the page or the slides around an embed, and reports whether this is an embed.
func (p *page) releaseKeys() bool {
	if p.view.Embed {
		p.host.Call("release")
	}
	return p.view.Embed
}

// step does Next or Back for a key, and returns true. With turnsPages, it first pages through a long text.
// Past either end of the proof, an embed gives the keys back.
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

// undoKey handles Undo and Redo, except in a field whose text is not part of the problem, which keeps the browser's own.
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
	case (key == " " || key == "Enter") && p.view.Holding && !isWithin(e, "button"):
		p.do(action.Drop)
	case arrow && isWithin(e, "[data-leg], [data-fibre], [data-cell]"):
		focusSibling(e.Get("target"), d.X+d.Y > 0)
	case name == "" || p.view.Pushing && !arrow:
		return false
	case arrow:
		p.focusNeighbour(name, d)
	case key == "Delete" || key == "Backspace":
		p.do(action.Delete.With(name))
	case key == "F2" && p.view.LessonColumn == nil:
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
	letter := closest(e, "#letters > button")
	way := directions[key].X
	if !letter.Truthy() || way == 0 || e.Get("shiftKey").Bool() {
		return false
	}
	focusSibling(letter, way > 0)
	return true
}

func focusSibling(control js.Value, forward bool) {
	if next := control.Get(either(forward, "nextElementSibling", "previousElementSibling")); next.Truthy() {
		focus(next)
	}
}

func (p *page) stepKey(e js.Value, key string) bool {
	presenting := p.app.Display.Presenting
	vertical := presenting || isWithin(e, "#scrub") // Up and Down step too.
	// The keys that scroll are free to step only if neither the page nor a pane could use them.
	free := vertical || !pageScrolls() && !isWithin(e, "#pane")
	next := action.Next
	if presenting {
		next = action.Click
	}
	switch d := directions[key]; {
	case key == "PageDown" && free:
		return p.step(next, true)
	case key == "PageUp" && free:
		return p.step(action.Back, true)
	case isWithin(e, "select"):
		return false
	case d.X != 0 && e.Get("shiftKey").Bool():
		return p.do(action.Pan.With(-d.X / 2))
	case d.X > 0 || d.Y > 0 && vertical:
		return p.step(next, presenting)
	case d.X < 0 || d.Y < 0 && vertical:
		return p.step(action.Back, presenting)
	case key == " " && presenting && !isWithin(e, "button, a"):
		return p.step(next, true)
	case key == " " && free && p.view.LessonColumn == nil && !isWithin(e, "button, a"):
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

// A presenter is the state that a clicker's extra buttons depend on. Any click resets it.
type presenter struct {
	blank     bool // the screen is blanked
	presented bool // there has been a presentation since the last click, so F5 returns to it
}

// escapePresenting leaves full screen, as browsers do by themselves, or else stops presenting.
// It reports whether there was a presentation.
func (p *page) escapePresenting() bool {
	if !p.app.Display.Presenting {
		return false
	}
	if document.Get("fullscreenElement").Truthy() {
		fullScreen(false)
	} else {
		p.present(false)
	}
	return true
}

func (p *page) present(on bool) {
	p.app.Do(action.Present.With(on))
	fullScreen(on)
}

// clickerKey answers the keys that clickers send to slide programs: B or a full stop to blank
// the screen, and F5 to start again after Escape. Otherwise F5 is left to reload the page.
func (p *page) clickerKey(key string) bool {
	switch {
	case key == "F5" && p.presented:
		p.blank = false
		p.present(true)
	case p.blank:
		p.blank = false
		return key != "Tab"
	case p.app.Display.Presenting && (key == "." || strings.EqualFold(key, "b")):
		p.blank = true
	default:
		return false
	}
	return true
}

func (p *page) showPresenting(on bool) {
	// A presentation opened by a link must answer a clicker too. In an iframe, the focus is left with the host.
	if p.root.changes("presenting", on) && on && !isFramed() {
		focusApp()
	}
	p.presented = p.presented || on
	p.blank = p.blank && on
	p.root.setFlag("data-presenting", on)
	p.root.setFlag("data-blank", p.blank)
}

// freeKeys takes the focus off a control that a presenter has clicked, so that Space goes on stepping.
func (p *page) freeKeys(clicked bool) {
	if clicked && p.app.Display.Presenting && !dialogIsOpen() {
		focusApp()
	}
}

// fullScreen enters or leaves full screen. If the browser refuses, a presentation just fills the window.
func fullScreen(on bool) {
	focusApp()
	ignore := func(js.Value) {}
	if on && document.Get("fullscreenEnabled").Truthy() {
		await(document.Get("documentElement").Call("requestFullscreen"), ignore, func() {})
	} else if !on && document.Get("fullscreenElement").Truthy() {
		await(document.Call("exitFullscreen"), ignore, func() {})
	}
}
