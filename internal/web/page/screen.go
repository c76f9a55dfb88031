//go:build js

package page

import (
	"fmt"
	"math"
	"syscall/js"

	"meander/internal/render/scene"
	"meander/internal/web/display"
)

// measure tells the app where CSS has put the board and the stage.
func (p *page) measure() {
	frame := byID("board")
	stage, board := inner(byID("stage")), inner(frame)
	both := stage.Join(board)
	p.place(scene.Rect{Min: scene.Pt(math.Floor(both.Min.X), math.Floor(both.Min.Y)), Max: both.Max})
	local := func(r scene.Rect) scene.Rect {
		// Rounding hides the jitter that scrolling puts into these measures.
		round := func(q scene.Point) scene.Point {
			q = q.Sub(p.area.Min)
			return scene.Pt(math.Round(q.X*8)/8, math.Round(q.Y*8)/8)
		}
		return scene.Rect{Min: round(r.Min), Max: round(r.Max)}
	}
	p.app.Display.SetScreen(display.Screen{
		Stage: local(stage), Board: local(board), Scroll: frame.scroll(),
		Dark: p.dark.Get("matches").Bool(), ReducedMotion: p.still.Get("matches").Bool(),
	})
}

// followLayout draws again if the board or the stage has a new place or size.
func (p *page) followLayout() {
	before := p.app.Display.Screen()
	p.measure()
	if p.outdated || p.app.Display.Screen() != before {
		p.render()
	}
}

// pinLayout keeps the boxes whose words change from moving the board while something is held. Even those under it
// could: a page that gets shorter may have to scroll back.
func pinLayout(held bool) {
	for _, part := range []*node{byID("words"), byID("foot")} {
		switch {
		case !part.changes("pinned", held):
		case held:
			part.css(fmt.Sprintf("height:%fpx;overflow-y:auto", part.Call("getBoundingClientRect").Get("height").Float()))
		default:
			part.css("")
		}
	}
	// In a lesson on a phone, the words have no box of their own, so the page itself is kept from getting shorter.
	switch whole := byID("app"); {
	case !whole.changes("pinned", held):
	case held:
		whole.css(fmt.Sprintf("min-height:%fpx", whole.Call("getBoundingClientRect").Get("height").Float()))
	default:
		whole.css("")
	}
}

func (p *page) watchScreen() {
	nothing := func(js.Value) {}
	p.dark = window.Call("matchMedia", "(prefers-color-scheme: dark)")
	p.still = window.Call("matchMedia", "(prefers-reduced-motion: reduce)")
	p.on(p.dark, "change", nothing)
	p.on(p.still, "change", nothing)
	p.on(window, "resize", nothing)
	p.on(byID("board").Value, "scroll", nothing)
	p.watchRatio()
	// No event tells of a move. But a picture moves only when some box of the layout changes its size.
	resizes := window.Get("ResizeObserver").New(callback(func(js.Value) { p.followLayout() }))
	for _, part := range all(document, ":is(#app, main, #show, #fibres) > *") {
		resizes.Call("observe", part)
	}
	window.Get("IntersectionObserver").New(callback(func(entries js.Value) {
		p.offScreen = !entries.Index(entries.Length() - 1).Get("isIntersecting").Bool()
		p.last = clock()
		p.update()
	})).Call("observe", byID("app").Value)
}

// watchRatio notices a zoom, or a move to another screen.
func (p *page) watchRatio() {
	query := window.Call("matchMedia", "(resolution: "+window.Call("String", window.Get("devicePixelRatio")).String()+"dppx)")
	query.Call("addEventListener", "change", once(func(js.Value) {
		p.watchRatio()
		p.update()
	}), map[string]any{"once": true})
}
