//go:build js

// Package page joins the app to the browser: it turns events into the app's
// methods, and the app's frames and views into pixels and HTML.
package page

import (
	"math"
	"math/rand/v2"
	"syscall/js"

	"meander/internal/app"
	"meander/internal/scene"
	"meander/internal/typeset"
)

// A page is the one app and its surroundings.
type page struct {
	app  *app.App
	host js.Value // the loader's side; see Host in loader.js
	root *node
	view app.View

	surface
	address
	pointer
	board, letters controlSet
	revealed       scene.Rect

	dark, still js.Value // media queries
	dirty       bool     // an event has come since the last frame
	requested   bool
	offScreen   bool
	last        float64
	onFrame     js.Func
	rest, sheet timer
}

// Start brings the page to life.
func Start() {
	p := &page{host: window.Get("meanderHost"), root: wrap(document.Get("documentElement"))}
	window.Delete("meanderHost")
	p.app = app.New(p.readAddress(), rand.New(rand.NewPCG(rand.Uint64(), rand.Uint64())))
	p.app.FirstVisit = !p.app.Embed && firstVisit()
	p.wanted, _ = p.app.Address()
	p.written = p.wanted
	p.onFrame = callback(func(now js.Value) {
		p.requested = false
		p.frame(now.Float())
	})
	p.rest.onEnd, p.sheet.onEnd, p.retry.onEnd = p.wake, p.fillSheet, p.writeAddress
	p.board, p.letters = newControlSet("chips"), newControlSet("letters")

	p.watchScreen()
	p.listen()
	p.listenToPointer()
	p.listenToKeys()
	p.listenForFiles()
	p.startSurface()
	if p.render(); p.app.Embed {
		p.fillSheet()
	}
}

// on listens for an event, and updates the page after it.
func (p *page) on(target js.Value, name string, handle func(event js.Value)) {
	target.Call("addEventListener", name, callback(func(event js.Value) {
		handle(event)
		p.update()
	}), map[string]any{"passive": false})
}

func (p *page) update() {
	p.dirty = true
	p.noteAddress()
	p.wake()
}

func (p *page) wake() {
	if !p.requested {
		p.requested = true
		window.Call("requestAnimationFrame", p.onFrame)
	}
}

// render draws at once. A frame that is out of sight may never be given an animation frame.
func (p *page) render() {
	p.dirty = true
	p.noteAddress()
	p.frame(window.Get("performance").Call("now").Float())
}

func (p *page) frame(now float64) {
	elapsed := max(0, now-p.last)
	if p.last = now; p.offScreen {
		elapsed = 0
		p.app.Settle()
	}
	if p.dirty {
		p.showSettings(p.app.Settings)
		p.measure()
	}
	f := p.app.Advance(elapsed)
	if p.dirty || f.Fresh {
		p.dirty = false
		p.show(p.app.View(), p.app.Controls())
		p.noteAddress()
	}
	if p.paint(f); f.Fresh {
		p.sheet.set(400)
	}
	p.root.flag("data-moving", f.Moving)
	switch p.rest.stop(); {
	case p.offScreen:
	case p.scrollAtEdge():
		p.update()
	case f.Moving:
		p.wake()
	case f.Wait > 0:
		p.rest.set(f.Wait)
	}
}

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
	p.app.SetScreen(app.Screen{
		Stage: local(stage), Board: local(board), Scroll: scene.Pt(frame.Get("scrollLeft").Float(), frame.Get("scrollTop").Float()),
		Dark: p.dark.Get("matches").Bool(), ReducedMotion: p.still.Get("matches").Bool(),
	})
}

func (p *page) watchScreen() {
	nothing := func(js.Value) {}
	p.dark, p.still = window.Call("matchMedia", "(prefers-color-scheme: dark)"), window.Call("matchMedia", "(prefers-reduced-motion: reduce)")
	p.on(p.dark, "change", nothing)
	p.on(p.still, "change", nothing)
	p.on(window, "resize", nothing)
	p.on(byID("board").Value, "scroll", nothing)
	p.watchRatio()
	resizes := window.Get("ResizeObserver").New(callback(func(js.Value) { p.render() }))
	for _, id := range []string{"stage", "board", "bar"} {
		resizes.Call("observe", byID(id).Value)
	}
	window.Get("IntersectionObserver").New(callback(func(entries js.Value) {
		p.offScreen = !entries.Index(entries.Length() - 1).Get("isIntersecting").Bool()
		p.last = window.Get("performance").Call("now").Float()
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

// fillSheet keeps ready the figure that printing shows in place of the page.
// An embed cannot count on hearing that its host is about to print.
func (p *page) fillSheet() {
	if p.view.Unread || p.view.Holding {
		return
	}
	f := p.app.Figure()
	f.Theme = scene.Light
	byID("sheet").html(f.SVG())
}

// addFonts gives the HTML and the SVG the fonts that the program carries. Times
// has the same metrics, so this can wait until the page is interactive.
func addFonts() {
	for italic, style := range map[bool]string{false: "normal", true: "italic"} {
		document.Get("fonts").Call("add", window.Get("FontFace").New("Liberation Serif", bytesToJS(typeset.FontFile(italic)), map[string]any{"style": style}))
	}
}

// firstVisit is true too where storage is denied.
func firstVisit() bool {
	first := true
	attempt(func() {
		storage := window.Get("Reflect").Call("get", window, "localStorage") // a plain Get cannot catch an exception
		first = !storage.Call("getItem", "meander-visited").Truthy()
		storage.Call("setItem", "meander-visited", "1")
	})
	return first
}

// A timer calls onEnd once, some time after it was last set.
type timer struct {
	onEnd func()
	fn    js.Func
	id    js.Value
}

func (t *timer) set(milliseconds float64) {
	if t.stop(); !t.fn.Truthy() {
		t.fn = callback(func(js.Value) { t.onEnd() })
	}
	t.id = window.Call("setTimeout", t.fn, milliseconds)
}

func (t *timer) stop() {
	if t.id.Truthy() {
		window.Call("clearTimeout", t.id)
		t.id = js.Undefined()
	}
}
