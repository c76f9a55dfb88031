//go:build js

// Package page joins the app to the browser. It turns events into calls of the app's methods, and the app's frames and
// views into pixels and HTML. Most listeners only change the app and ask for an animation frame, in which page.frame
// brings the document up to date.
package page

import (
	"math/rand/v2"
	"runtime/debug"
	"syscall/js"

	"meander/internal/render/scene"
	"meander/internal/web/action"
	"meander/internal/web/app"
	"meander/internal/web/tutor"
	"meander/internal/web/view"
)

// A page holds the app, and all that is known of the browser around it.
type page struct {
	app     *app.App
	host    js.Value     // what the loader offers; see Host in loader.js
	root    *node        // the html element
	view    view.View    // the one on show
	actions action.Table // those that need the browser

	surface
	address
	pointer
	presenter
	recorder
	board, letters controlSet
	revealed       scene.Rect // the part of the board that the app last asked to bring into view

	dark, still js.Value // the media queries for a dark theme and for reduced motion
	offScreen   bool     // the page is scrolled out of sight
	printed     bool     // the browser has begun to print
	inDialog    bool     // the last press began or ended somewhere other than a dialog's backdrop
	failure     string   // the notice that the last failure put up
	wordsLit    bool     // some of the words may be highlighted

	onFrame   js.Func
	lastFrame float64 // its time, in milliseconds
	dirty     bool    // an event has come since the last frame
	requested bool    // an animation frame has been asked for
	rest      timer   // ends Play's rest on a step
	sheet     timer   // refills the sheet that an embed keeps ready for printing
	search    timer   // goes on with the search for a short quadruple

	// A drop changes everything at once. So its picture goes first, and the address and the unseen buttons follow just after that frame.
	isDropping bool
	afterDrop  timer
}

// Start makes the app from the page's address, adds the listeners, and draws the first frame.
func Start() {
	// The heap is small, so by default the collector would run during most drags.
	// Wasm memory never shrinks, so a soft limit keeps the heap of the largest problems in check.
	debug.SetGCPercent(400)
	debug.SetMemoryLimit(112 << 20)
	p := &page{host: window.Get("meanderHost"), root: wrap(document.Get("documentElement"))}
	window.Delete("meanderHost")
	p.seen = fragment()
	p.app = app.NewKeeping(p.seen, rand.New(rand.NewPCG(rand.Uint64(), rand.Uint64())), tabStore{tutor.Memory{}})
	p.acceptAddress()
	p.onFrame = callback(func(now js.Value) {
		p.requested = false
		p.frame(now.Float())
	})
	p.board = newControlSet("chips", p.host)
	p.letters = newControlSet("letters", p.host)

	addDialogs()
	p.actions = p.browserActions()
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
		p.app.Display.Settle() // The previews have shown these steps, so they are not animated.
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

// update notes that the app may have changed, and asks for a frame to show it.
func (p *page) update() {
	p.dirty = true
	p.noteAddress()
	p.wake()
}

// wake asks for an animation frame, unless one is on its way.
func (p *page) wake() {
	if !p.requested {
		p.requested = true
		window.Call("requestAnimationFrame", p.onFrame)
	}
}

// render is like update, but draws at once. An iframe that is out of sight may never be given an animation frame.
func (p *page) render() {
	p.dirty = true
	p.noteAddress()
	p.frame(clock())
}

// frame advances the app to a time in milliseconds, shows the result, and arranges the next frame if one is needed.
func (p *page) frame(now float64) {
	elapsed := max(0, now-p.lastFrame)
	p.lastFrame = now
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
		p.sheet.set(400, p.fillSheet)
	}
	if p.isDropping {
		p.afterDrop.set(0, p.finishDrop)
	}
	p.root.setFlag("data-moving", f.Moving || p.isDropping)
	// Each frame puts off the work that waits for a rest.
	p.search.stop()
	if p.app.CanSearch() && !p.offScreen {
		p.search.set(restBeforeSearch, p.searchAWhile)
	}
	p.planTakeover(f.Moving)
	p.rest.stop()
	switch {
	case p.offScreen:
	case p.scrollAtEdge():
		p.update()
	case f.Moving:
		p.wake()
	case p.app.Player.Playing():
		p.rest.set(p.app.Player.Wait(), p.wake)
	}
}

func (p *page) finishDrop() {
	p.isDropping = false
	p.noteAddress()
	p.showControls(p.app.Controls())
	p.root.setFlag("data-moving", p.app.Display.Moving())
}

// The search for a short quadruple starts once the user has rested, and gives
// way to input between slices. Times are in milliseconds.
const (
	restBeforeSearch = 300
	searchSlice      = 5
)

func (p *page) searchAWhile() {
	// In wasm, Go sweeps all its garbage before it returns to the browser. The search makes a lot, so frequent collection keeps pauses short.
	usualPercent := debug.SetGCPercent(60)
	defer debug.SetGCPercent(usualPercent)
	for start := clock(); p.app.CanSearch() && !p.requested; {
		if p.app.Search() {
			p.update()
		} else if clock()-start > searchSlice {
			p.search.set(0, p.searchAWhile)
			return
		}
	}
}

// api returns the methods behind window.meander. Go cannot throw, so those
// that can fail return a message, and the loader throws it.
func (p *page) api() map[string]any {
	getter := func(get func() string) js.Func {
		return js.FuncOf(func(js.Value, []js.Value) any { return get() })
	}
	setter := func(set func(string) error) js.Func {
		return js.FuncOf(func(_ js.Value, args []js.Value) any {
			if err := set(args[0].String()); err != nil {
				return err.Error()
			}
			p.render()
			return ""
		})
	}
	// The app embeds whichever desk is on show, so a method of the desk must be looked up at each call.
	return map[string]any{
		"load":     setter(p.app.Load),
		"goTo":     setter(p.app.GoTo),
		"pushed":   getter(func() string { return p.app.Pushed() }),
		"squares":  getter(func() string { return p.app.Squares() }),
		"exercise": getter(p.app.Exercise),
		"text":     getter(func() string { return p.app.Text() }),
		"result":   getter(func() string { return p.app.Rewritten().JSON() }),
		"decision": getter(func() string {
			defer p.update()
			return p.app.Decided().JSON()
		}),
		"svg": getter(func() string { return p.app.Figure().SVG() }),
	}
}
