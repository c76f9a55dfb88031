//go:build js

package canvas

import (
	"fmt"
	"image"
	"math"
	"syscall/js"

	"github.com/golang/freetype/truetype"
	"github.com/hajimehoshi/ebiten/v2"
	"golang.org/x/image/font"
	"golang.org/x/image/math/fixed"

	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// An atlas holds runs of text, rasterised at the size they are shown, on
// shelves in one image. When it is full it starts again, larger if it may.
type atlas struct {
	image      *ebiten.Image
	runs       map[runKey]stamp
	faces      map[runKey]font.Face
	size       int
	next       image.Point // where the next run goes
	shelf      int         // the height of the current shelf
	beforeWipe func()      // draws whatever still needs the old contents
}

type runKey struct {
	text   string
	italic bool
	size   float64
}

// A stamp is a run's place in the atlas.
type stamp struct {
	rect   scene.Rect
	origin scene.Point // the start of its baseline
}

func newAtlas(beforeWipe func()) *atlas {
	a := &atlas{runs: map[runKey]stamp{}, faces: map[runKey]font.Face{}, beforeWipe: beforeWipe}
	a.resize(1024)
	return a
}

func (a *atlas) resize(size int) {
	if a.image != nil {
		a.image.Deallocate()
	}
	a.size = size
	a.image = ebiten.NewImageWithOptions(image.Rect(0, 0, size, size), &ebiten.NewImageOptions{Unmanaged: true})
}

// run returns the stamp of some text, and rasterises the text if it is new.
func (a *atlas) run(text string, italic bool, size float64) stamp {
	key := runKey{text, italic, max(1, math.Round(size*2)/2)}
	if s, known := a.runs[key]; known {
		return s
	}
	width := 0.0
	for _, c := range text {
		width += typeset.Advance(c, italic) * key.size
	}
	origin := image.Pt(int(key.size*0.25)+1, int(key.size)+1)
	mask := image.NewAlpha(image.Rect(0, 0, min(a.size, int(width)+2*origin.X), min(a.size, int(key.size*1.3)+2)))
	if len(typeset.Lacking(text)) > 0 || typeset.HasRightToLeft(text) {
		drawByBrowser(mask, key, origin, width)
	} else {
		(&font.Drawer{Dst: mask, Src: image.Opaque, Face: a.face(key), Dot: fixed.P(origin.X, origin.Y)}).DrawString(text)
	}
	place := a.reserve(mask.Rect.Size())
	pixels := make([]byte, 4*len(mask.Pix))
	for i, cover := range mask.Pix {
		// Without hinting, thin strokes look pale, so partial cover is deepened a little.
		v := cover + uint8(int(cover)*int(255-cover)/700)
		for channel := range 4 { // white, premultiplied by its alpha
			pixels[4*i+channel] = v
		}
	}
	a.image.SubImage(place).(*ebiten.Image).WritePixels(pixels)
	point := func(p image.Point) scene.Point { return scene.Pt(float64(p.X), float64(p.Y)) }
	a.runs[key] = stamp{scene.Rect{Min: point(place.Min), Max: point(place.Max)}, point(place.Min.Add(origin))}
	return a.runs[key]
}

func (a *atlas) face(key runKey) font.Face {
	key.text = ""
	if a.faces[key] == nil {
		if len(a.faces) > 64 {
			clear(a.faces)
		}
		// The default cache of 512 glyphs would take megabytes for each size.
		a.faces[key] = truetype.NewFace(typeset.Font(key.italic), &truetype.Options{Size: key.size, GlyphCacheEntries: 1})
	}
	return a.faces[key]
}

// reserve finds a place of the given size, and wipes the atlas if there is none.
func (a *atlas) reserve(size image.Point) image.Rectangle {
	if a.next.X+size.X > a.size {
		a.next = image.Pt(0, a.next.Y+a.shelf)
		a.shelf = 0
	}
	if a.next.Y+size.Y > a.size {
		a.beforeWipe()
		clear(a.runs)
		if a.size < 2048 || a.size < 4096 && size.Y > 128 { // Only huge letters need the largest size.
			a.resize(2 * a.size)
		}
		a.next = image.Point{}
		a.shelf = 0
	}
	place := image.Rectangle{a.next, a.next.Add(size)}
	a.next.X = place.Max.X
	a.shelf = max(a.shelf, size.Y)
	return place
}

// drawByBrowser sets letters that the fonts lack, and those that freetype would put in the wrong order.
func drawByBrowser(mask *image.Alpha, key runKey, origin image.Point, width float64) {
	size := mask.Rect.Size()
	context := js.Global().Get("OffscreenCanvas").New(size.X, size.Y).Call("getContext", "2d")
	context.Set("font", fmt.Sprintf("%s %gpx %s", typeset.Style(key.italic), key.size, typeset.Family))
	context.Call("fillText", key.text, origin.X, origin.Y, width)
	pixels := make([]byte, 4*len(mask.Pix))
	js.CopyBytesToGo(pixels, context.Call("getImageData", 0, 0, size.X, size.Y).Get("data"))
	for i := range mask.Pix {
		mask.Pix[i] = pixels[4*i+3]
	}
}
