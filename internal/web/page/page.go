//go:build js

// Package page joins the app to the browser: it turns events into the app's
// methods, and the app's frames and views into pixels and HTML.
package page

import (
	"math/rand/v2"
	"runtime/debug"
	"syscall/js"

	"meander/internal/render/scene"
	"meander/internal/web/action"
	"meander/internal/web/app"
	"meander/internal/web/course"
	"meander/internal/web/view"
)

// A page is the one app and its surroundings.
type page struct {
	app     *app.App
	host    js.Value // the loader's side; see Host in loader.js
	root    *node
	view    view.View
	actions action.Table

	surface
	address
	pointer
	presenter
	recorder
	board, letters controlSet
	revealed       scene.Rect

	dark, still         js.Value // media queries
	dirty               bool     // an event has come since the last frame
	requested           bool
	printed             bool   // the browser has begun to print
	inDialog            bool   // the last press began or ended off any backdrop
	failure             string // the notice that the last failed export put up
	offScreen           bool
	wordsLit            bool // some of the words may be lit
	last                float64
	onFrame             js.Func
	rest, sheet, search timer

	// A drop changes everything at once. So its picture goes first, and the address and the unseen buttons follow just after that frame.
	isDropping bool
	afterDrop  timer
}

// Start brings the page to life.
func Start() {
	// The heap is small, so by default the collector would run during most drags.
	// Wasm memory never shrinks, so a soft limit holds back the largest problems.
	debug.SetGCPercent(400)
	debug.SetMemoryLimit(112 << 20)
	p := &page{host: window.Get("meanderHost"), root: wrap(document.Get("documentElement"))}
	window.Delete("meanderHost")
	p.app = app.NewKeeping(p.readAddress(), rand.New(rand.NewPCG(rand.Uint64(), rand.Uint64())), tabStore{course.Memory{}})
	p.acceptAddress()
	p.onFrame = callback(func(now js.Value) {
		p.requested = false
		p.frame(now.Float())
	})
	p.rest.onEnd = p.wake
	p.afterDrop.onEnd = p.finishDrop
	p.sheet.onEnd = p.fillSheet
	p.retry.onEnd = p.writeAddress
	p.search.onEnd = p.searchAWhile
	p.nextFrame.onEnd = p.recordAFrame
	p.board = newControlSet("chips", p.host)
	p.letters = newControlSet("letters", p.host)

	addDialogs()
	p.actions = p.table()
	p.watchScreen()
	p.listen()
	p.listenToPointer()
	p.listenToKeys()
	p.listenForFiles()
	p.startSurface()
	p.render()
	p.answerEarlyPresses()
	if p.app.Display.Embed {
		p.fillSheet()
	}
}

// answerEarlyPresses does what the user asked for while the program was on its way.
func (p *page) answerEarlyPresses() {
	presses := p.host.Call("takePresses")
	for i := range presses.Length() {
		press := presses.Index(i)
		p.do(action.Action{Name: press.Get("name").String(), Arg: press.Get("arg").String()})
	}
	if presses.Length() > 0 {
		p.app.Display.Settle() // The previews have shown the way here already.
		p.render()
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
	p.frame(clock())
}

func (p *page) frame(now float64) {
	elapsed := max(0, now-p.last)
	p.last = now
	if p.offScreen {
		elapsed = 0
		p.app.Display.Settle()
	}
	if p.dirty {
		p.showSettings(p.app.Display.Look)
		p.measure()
	}
	f := p.app.Advance(elapsed)
	if p.dirty || f.Fresh {
		p.dirty = false
		p.show(p.app.View())
		p.noteAddress()
	}
	p.paint(f)
	if f.Fresh && p.view.Embed {
		p.sheet.set(400)
	}
	if p.isDropping {
		p.afterDrop.set(0)
	}
	p.root.flag("data-moving", f.Moving || p.isDropping)
	p.planSearch()
	p.planTakeover(f.Moving)
	p.rest.stop()
	switch {
	case p.offScreen:
	case p.scrollAtEdge():
		p.update()
	case f.Moving:
		p.wake()
	case p.app.Player.Playing():
		p.rest.set(p.app.Player.Wait())
	}
}

func (p *page) finishDrop() {
	p.isDropping = false
	p.noteAddress()
	p.showControls(p.app.Controls())
	p.root.flag("data-moving", p.app.Display.Moving())
}
