//go:build js

package page

import (
	"fmt"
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
	element  *node
	area     scene.Rect // that it covers, in the document
	ratio    float64
	outdated bool // it must be painted even if the scene is the same
	started  bool
	running  bool // the canvas is in use, or about to be
	ready    bool
	used     bool // the user has done something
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
	p.started = p.host.Get("ebitenHasPanicked").Bool() // so it is not started again
	p.takeover.onEnd = func() {
		p.startCanvas()
		p.update()
	}
}

func (p *page) planTakeover(moving bool) {
	p.takeover.stop()
	if !p.started && !moving && (p.used || !p.view.Embed) {
		p.takeover.set(restBeforeCanvas)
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
		p.use("canvas")
		p.outdated = true // The next frame finds out whether this one came to its end.
		p.wake()
	}, func() {
		p.running = false
		p.outdated = true
		p.render()
	})
}

func (p *page) use(renderer string) {
	p.root.attr("data-renderer", renderer)
	if renderer == "canvas" {
		byID("drawing").html("")
	}
	p.announceReady()
}

func (p *page) announceReady() {
	if !p.ready {
		p.ready = true
		p.host.Call("ready", p.api())
		window.Call("setTimeout", once(func(js.Value) { addFonts() }), restBeforeCanvas)
	}
}

func (p *page) place(area scene.Rect) {
	ratio := window.Get("devicePixelRatio").Float()
	if area.Min != p.area.Min || area.Size().Sub(p.area.Size()).Len() > 0.1 || ratio != p.ratio {
		p.area = area
		p.ratio = ratio
		p.outdated = true
	}
}

func box(r scene.Rect) string {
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
		p.element.css(box(scene.Rect{Min: p.area.Min, Max: p.area.Min.Add(size)}))
		return
	}
	if !p.ready && p.posterMatches() {
		p.announceReady()
		return
	}
	byID("drawing").css(box(p.area))
	byID("drawing").html(svg.Write(f.Scene, size, f.Theme, ""))
	p.use("svg")
}

// posterMatches reports whether CSS has put up the very picture that is wanted, which can then stay until something changes.
// Other previews only come close: an embed has another size, and a large board scrolls.
func (p *page) posterMatches() bool {
	isOpening := p.view.Example == examples.Opening && p.view.Reading == nil && p.view.Look == link.Look{}
	return isOpening && data(p.root.Value, "poster") == "example-"+examples.Opening
}

// addFonts gives the HTML and the SVG the fonts that the program carries. Times
// has the same metrics, so this can wait until the page is interactive.
func addFonts() {
	for _, italic := range []bool{false, true} {
		document.Get("fonts").Call("add", window.Get("FontFace").New("Liberation Serif", bytesToJS(typeset.FontFile(italic)), map[string]any{"style": typeset.Style(italic)}))
	}
}
