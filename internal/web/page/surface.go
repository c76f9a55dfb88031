//go:build js

package page

import (
	"fmt"
	"math"
	"syscall/js"

	"meander/internal/link"
	"meander/internal/proof/examples"
	"meander/internal/render/canvas"
	"meander/internal/render/scene"
	"meander/internal/render/svg"
	"meander/internal/text/typeset"
	"meander/internal/web/display"
)

// A surface is where scenes are drawn: Ebiten's canvas if it runs, and SVG if not.
type surface struct {
	canvas   *canvas.Canvas
	element  *node      // the canvas's
	area     scene.Rect // the part of the document that it covers
	ratio    float64    // of device pixels to CSS pixels
	outdated bool       // it must be painted even if the scene is the same
	started  bool       // the canvas has been tried, and is not tried again
	running  bool       // the canvas is in use, or about to be
	ready    bool       // the loader has been given the API
	used     bool       // the user has done something
	takeover timer
}

// restBeforeCanvas is how many milliseconds the page must be still before the canvas takes over.
const restBeforeCanvas = 300

// startSurface begins on SVG, which answers input sooner than WebGL can start. The
// canvas takes over for a drag or Play, or else at a rest. An embed must have been
// used first, since a browser keeps only a few WebGL contexts.
func (p *page) startSurface() {
	p.canvas = canvas.New(p.host.Get("frame"))
	p.element = wrap(p.canvas.Element)
	p.started = p.host.Get("ebitenHasPanicked").Bool()
}

func (p *page) planTakeover(moving bool) {
	p.takeover.stop()
	if !p.started && !moving && (p.used || !p.view.Embed) {
		p.takeover.set(restBeforeCanvas, func() {
			p.startCanvas()
			p.update()
		})
	}
}

func (p *page) startCanvas() {
	if p.started {
		return
	}
	p.started = true
	p.running = true
	p.outdated = true
	p.canvas.Start(func() {
		p.root.setAttr("data-renderer", "canvas")
		byID("drawing").setHTML("")
		p.announceReady()
		p.outdated = true // Painting once more finds out whether Ebiten's frame ran to its end.
		p.wake()
	}, func() {
		p.running = false
		p.outdated = true
		p.render()
	})
}

func (p *page) announceReady() {
	if !p.ready {
		p.ready = true
		p.host.Call("ready", p.api())
		later(restBeforeCanvas, addFonts)
	}
}

// place moves the surface to an area of the document.
func (p *page) place(area scene.Rect) {
	ratio := window.Get("devicePixelRatio").Float()
	if area.Min != p.area.Min || area.Size().Sub(p.area.Size()).Len() > 0.1 || ratio != p.ratio {
		p.area = area
		p.ratio = ratio
		p.outdated = true
	}
}

func boxCSS(r scene.Rect) string {
	return fmt.Sprintf("left:%.2fpx;top:%.2fpx;width:%.2fpx;height:%.2fpx", r.Min.X, r.Min.Y, r.Size().X, r.Size().Y)
}

func (p *page) paint(f display.Frame) {
	if !f.Changed && !p.outdated {
		return
	}
	if p.view.Playing && !p.offScreen && f.Moving {
		p.startCanvas()
	}
	size := p.area.Size()
	p.outdated = false
	if p.running {
		size = p.canvas.Show(f.Scene, f.Theme, scene.Pt(max(1, size.X), max(1, size.Y)), p.ratio)
		p.element.setCSS(boxCSS(scene.Rect{Min: p.area.Min, Max: p.area.Min.Add(size)}))
		return
	}
	if !p.ready && p.posterMatches() {
		p.announceReady()
		return
	}
	byID("drawing").setCSS(boxCSS(p.area))
	byID("drawing").setHTML(svg.Write(f.Scene, size, f.Theme, ""))
	p.root.setAttr("data-renderer", "svg")
	p.announceReady()
}

// posterMatches reports whether CSS has put up the very picture that is wanted, which can then stay until something changes.
// Other previews only come close: an embed has another size, and a large board scrolls.
func (p *page) posterMatches() bool {
	isOpening := p.view.Example == examples.Opening && p.view.LessonColumn == nil && p.view.Look == link.Look{}
	return isOpening && data(p.root.Value, "poster") == "example-"+examples.Opening
}

// addFonts gives the HTML and the SVG the fonts that the program carries. Times
// has the same metrics, so this can wait until the page is interactive.
func addFonts() {
	for _, italic := range []bool{false, true} {
		document.Get("fonts").Call("add", window.Get("FontFace").New("Liberation Serif", bytesToJS(typeset.FontFile(italic)), map[string]any{"style": typeset.Style(italic)}))
	}
}

// measure tells the app where CSS has put the board and the stage.
func (p *page) measure() {
	frame := byID("board")
	stage, board := innerBox(byID("stage")), innerBox(frame)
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

// pinLayout fixes the heights of the boxes whose words change, so that the board stays still while something is held.
// Even a box under the board could move it, since a page that gets shorter may have to scroll back.
func pinLayout(held bool) {
	pin := func(part *node, format string) {
		switch {
		case !part.changes("pinned", held):
		case held:
			part.setCSS(fmt.Sprintf(format, part.Call("getBoundingClientRect").Get("height").Float()))
		default:
			part.setCSS("")
		}
	}
	pin(byID("words"), "height:%fpx;overflow-y:auto")
	pin(byID("foot"), "height:%fpx;overflow-y:auto")
	pin(byID("app"), "min-height:%fpx") // In a lesson on a phone, the words have no box of their own.
}

// watchScreen updates the page when its size, its layout, its visibility or the system's preferences change.
func (p *page) watchScreen() {
	nothing := func(js.Value) {} // These events need only the update that follows every event.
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
		p.lastFrame = clock()
		p.update()
	})).Call("observe", byID("app").Value)
}

// watchRatio notices when the pixel ratio changes, as it does with a zoom or a move to another screen.
func (p *page) watchRatio() {
	query := window.Call("matchMedia", "(resolution: "+window.Call("String", window.Get("devicePixelRatio")).String()+"dppx)")
	query.Call("addEventListener", "change", once(func(js.Value) {
		p.watchRatio()
		p.update()
	}), map[string]any{"once": true})
}
