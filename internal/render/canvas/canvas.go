//go:build js

// Package canvas draws a scene with Ebiten, and is the only package that imports it. Ebiten expects to own the page.
// Some of the workarounds for that are here, and the others are in web/site/loader.js.
package canvas

import (
	"math"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"

	"meander/internal/render/scene"
)

// A Canvas is Ebiten's canvas, drawn only when asked.
type Canvas struct {
	// Element is the <canvas>, for the page to place.
	Element js.Value

	frame   js.Value // runs the frame that Ebiten last requested, and reports whether it requested another
	context js.Value // the WebGL context, once Start has made it
	scene   scene.Scene
	theme   *scene.Theme
	ratio   float64     // device pixels to each CSS pixel
	pixels  scene.Point // the size in device pixels
	painter *painter
	drawn   func()
	failed  func()
}

// New takes over the canvas that Ebiten appended on import. Ebiten would poll
// for ever, so the loader holds back its animation frames and frame runs one.
func New(frame js.Value) *Canvas {
	document := js.Global().Get("document")
	c := &Canvas{Element: document.Call("querySelector", "body > canvas"), frame: frame, ratio: 1}
	// Ebiten styles the page as a game, and would take keys, touches and the wheel.
	// The root element keeps the rest of its style, which sizes the board of the preview.
	for _, property := range []string{"height", "margin", "padding"} {
		document.Get("documentElement").Get("style").Call("removeProperty", property)
	}
	document.Get("body").Call("removeAttribute", "style")
	c.Element.Call("removeAttribute", "style")
	c.Element.Call("removeAttribute", "tabindex")
	c.Element.Call("setAttribute", "aria-hidden", "true")
	c.resize(scene.Pt(1, 1))
	return c
}

// resize sets the size in device pixels. Ebiten takes its size from the body,
// and reads devicePixelRatio only once. So its own scaling is off, and the
// body reports the size that is wanted.
func (c *Canvas) resize(pixels scene.Point) {
	c.pixels = pixels
	body := js.Global().Get("document").Get("body")
	for name, v := range map[string]float64{"Width": pixels.X, "Height": pixels.Y} {
		js.Global().Get("Object").Call("defineProperty", body, "client"+name, map[string]any{"value": v, "configurable": true})
	}
	c.Element.Set("width", pixels.X)
	c.Element.Set("height", pixels.Y)
}

// Start makes the WebGL context. It calls drawn after the first frame, and
// failed if there is no WebGL2, the context is ever lost, or Ebiten stops.
// A panic on one of Ebiten's own goroutines cannot be recovered, so the loader deals with that.
func (c *Canvas) Start(drawn, failed func()) {
	c.drawn = drawn
	c.failed = failed
	// Ebiten answers a lost context by reloading the page, so it must not hear of one.
	js.Global().Call("addEventListener", "webglcontextlost", js.FuncOf(func(_ js.Value, args []js.Value) any {
		if args[0].Get("target").Equal(c.Element) {
			args[0].Call("stopImmediatePropagation")
			failed()
		}
		return nil
	}), true)
	ebiten.SetTPS(ebiten.SyncWithFPS)
	//nolint:staticcheck // the one mode in which Ebiten never sleeps inside a frame
	ebiten.SetFPSMode(ebiten.FPSModeVsyncOffMinimum)
	go func() {
		defer failed()
		defer func() { _ = recover() }() // Whatever went wrong, the page falls back to SVG.
		c.run()
	}()
}

// run runs Ebiten, and returns only if it cannot draw.
func (c *Canvas) run() {
	// Ebiten would panic on a lost context. It asks for these same attributes, and gets this same context.
	c.context = c.Element.Call("getContext", "webgl2", map[string]any{"stencil": true})
	if !c.hasContext() {
		return
	}
	c.frame.Invoke() // This tells the loader that Ebiten is at work, since it runs its first frame unasked.
	_ = ebiten.RunGameWithOptions(game{c}, &ebiten.RunGameOptions{DisableHiDPI: true, InitUnfocused: true, ScreenTransparent: true})
}

// hasContext reports whether the WebGL context can be used. It notices a loss before the event arrives.
func (c *Canvas) hasContext() bool {
	return c.context.Truthy() && !c.context.Call("isContextLost").Bool()
}

// Show draws a sorted scene of a size in CSS pixels, and returns the size to give the element.
func (c *Canvas) Show(s scene.Scene, theme *scene.Theme, size scene.Point, ratio float64) scene.Point {
	const largest = 4096 // the widest texture that every device has
	ratio = min(ratio, largest/max(size.X, size.Y))
	if pixels := scene.Pt(math.Ceil(size.X*ratio), math.Ceil(size.Y*ratio)); pixels != c.pixels {
		c.resize(pixels)
	}
	c.scene = append(c.scene[:0], s...)
	c.theme = theme
	c.ratio = ratio
	ebiten.ScheduleFrame() //nolint:staticcheck // it goes with the mode above
	// After an error Ebiten requests no frame, but it sleeps before it reports the error.
	if c.hasContext() && !c.frame.Invoke().Bool() && c.painter != nil {
		go c.failed()
	}
	return c.pixels.Mul(1 / ratio)
}

// A game draws straight onto the screen, which saves copying every pixel from
// Ebiten's own offscreen image.
type game struct{ *Canvas }

func (game) Update() error              { return nil }
func (game) Draw(*ebiten.Image)         {}
func (game) Layout(int, int) (int, int) { return 1, 1 }

func (g game) DrawFinalScreen(screen ebiten.FinalScreen, _ *ebiten.Image, _ ebiten.GeoM) {
	if g.painter == nil {
		g.painter = newPainter()
		defer g.drawn()
	}
	g.painter.paint(screen.(*ebiten.Image), g.scene, g.theme, g.ratio)
}
