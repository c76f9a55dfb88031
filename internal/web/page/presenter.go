//go:build js

package page

import (
	"strings"
	"syscall/js"

	"meander/internal/web/action"
)

// A presenter holds what a clicker's other buttons need. Any click resets it.
type presenter struct {
	blank     bool
	presented bool // since the last click on the ordinary page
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
	// A presentation opened by a link must answer a clicker too. A frame never takes the focus.
	if p.root.changes("presenting", on) && on && !isFramed() {
		focus(byID("app").Value)
	}
	p.presented = p.presented || on
	p.blank = p.blank && on
	p.root.flag("data-presenting", on)
	p.root.flag("data-blank", p.blank)
}

// freeKeys takes the focus off a control that a presenter has clicked, so that Space goes on stepping.
func (p *page) freeKeys(clicked bool) {
	if clicked && p.app.Display.Presenting && !dialogIsOpen() {
		focus(byID("app").Value)
	}
}

// fullScreen may be refused, and then presenting fills the window.
func fullScreen(on bool) {
	focus(byID("app").Value)
	ignore := func(js.Value) {}
	if on && document.Get("fullscreenEnabled").Truthy() {
		await(document.Get("documentElement").Call("requestFullscreen"), ignore, func() {})
	} else if !on && document.Get("fullscreenElement").Truthy() {
		await(document.Call("exitFullscreen"), ignore, func() {})
	}
}
