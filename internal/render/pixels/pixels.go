// Package pixels draws a scene into an image with freetype's rasteriser, so it needs no browser.
package pixels

import (
	"image"
	"image/color"
	"image/draw"
	"math"
	"slices"

	"github.com/golang/freetype/raster"
	"github.com/golang/freetype/truetype"
	"golang.org/x/image/font"
	"golang.org/x/image/math/fixed"

	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// A Painter draws scenes of one size, each over the last.
type Painter struct {
	image      *image.RGBA
	scale      float64
	theme      *scene.Theme
	rasteriser *raster.Rasterizer
	faces      map[faceKey]font.Face
	target     *image.RGBA // the part of the image that the item in hand may touch
}

type faceKey struct {
	italic bool
	size   float64
}

// NewPainter is for scenes of a size, drawn at some pixels to the unit.
func NewPainter(size scene.Point, scale float64, theme *scene.Theme) *Painter {
	width, height := int(math.Ceil(size.X*scale)), int(math.Ceil(size.Y*scale))
	p := &Painter{image: image.NewRGBA(image.Rect(0, 0, width, height)), scale: scale, theme: theme, faces: map[faceKey]font.Face{}}
	p.rasteriser = raster.NewRasterizer(width, height)
	p.rasteriser.UseNonZeroWinding = true
	return p
}

// Paint draws a sorted scene on the theme's paper. The image is valid until the next call.
func (p *Painter) Paint(s scene.Scene) *image.RGBA {
	draw.Draw(p.image, p.image.Rect, image.NewUniform(ink(p.theme.Paper, 0)), image.Point{}, draw.Src)
	for i := range s {
		it := &s[i]
		p.target = p.image
		if !it.Clip.Empty() {
			low, high := p.point(it.Clip.Min), p.point(it.Clip.Max)
			p.target = p.image.SubImage(image.Rect(low.X.Round(), low.Y.Round(), high.X.Round(), high.Y.Round())).(*image.RGBA)
		}
		switch it.Shape {
		case scene.Box:
			p.box(it)
		case scene.Line:
			p.stroke(it, it.Path(nil))
		case scene.Arc:
			p.stroke(it, it.Trace(nil, it.Clip, 0.1/p.scale))
		case scene.Label:
			p.label(it)
		}
	}
	return p.image
}

func ink(c scene.Color, fade float64) color.Color {
	return color.NRGBA{R: c.R, G: c.G, B: c.B, A: uint8(float64(c.A) * (1 - fade))}
}

// farthest keeps the arcs of a zoomed word within the rasteriser's fixed-point range.
const farthest = 20_000

func (p *Painter) point(q scene.Point) fixed.Point26_6 {
	convert := func(v float64) fixed.Int26_6 {
		return fixed.Int26_6(math.Round(64 * scene.Clamp(v*p.scale, -farthest, farthest)))
	}
	return fixed.Point26_6{X: convert(q.X), Y: convert(q.Y)}
}

func (p *Painter) addPolygon(points []scene.Point) {
	p.rasteriser.Start(p.point(points[len(points)-1]))
	for _, q := range points {
		p.rasteriser.Add1(p.point(q))
	}
}

// fill paints the polygons added so far.
func (p *Painter) fill(c scene.Color, fade float64) {
	painter := raster.NewRGBAPainter(p.target)
	painter.SetColor(ink(c, fade))
	p.rasteriser.Rasterize(painter)
	p.rasteriser.Clear()
}

func (p *Painter) box(it *scene.Item) {
	if it.Fill.A > 0 {
		p.addPolygon(roundedBox(it, 0))
		p.fill(it.Fill, it.Fade)
	}
	if it.Stroke.A > 0 && it.Weight > 0 {
		// The inner edge runs the other way round, which leaves the inside empty.
		inner := roundedBox(it, -it.Weight/2)
		slices.Reverse(inner)
		p.addPolygon(roundedBox(it, it.Weight/2))
		p.addPolygon(inner)
		p.fill(it.Stroke, it.Fade)
	}
}

func (p *Painter) stroke(it *scene.Item, path []scene.Point) {
	pieces := [][]scene.Point{path}
	if it.Dashed {
		on, off := it.Dash()
		pieces = dashes(path, on, off)
	}
	for _, piece := range pieces {
		if band := ribbon(piece, it.Weight/2); band != nil {
			p.addPolygon(band)
		}
	}
	p.fill(it.Stroke, it.Fade)
}

func (p *Painter) label(it *scene.Item) {
	start := it.Start()
	for run := range it.Text.Runs {
		pen := font.Drawer{
			Dst:  p.target,
			Src:  image.NewUniform(ink(p.theme.Toned(run.Tone, it.Fill), it.Fade)),
			Face: p.face(run.Italic, run.Size*it.Em*p.scale),
		}
		// Each character goes where the layout measured it. The face's own advances are rounded, and would drift.
		at := start.Add(scene.Pt(run.X, run.Y).Mul(it.Em))
		for _, c := range run.Text {
			pen.Dot = p.point(at)
			pen.DrawString(string(c))
			at.X += typeset.Advance(c, run.Italic) * run.Size * it.Em
		}
	}
}

func (p *Painter) face(italic bool, size float64) font.Face {
	const mostFaces = 48
	key := faceKey{italic, max(1, math.Round(4*size)/4)}
	if p.faces[key] == nil {
		if len(p.faces) == mostFaces {
			clear(p.faces)
		}
		p.faces[key] = truetype.NewFace(typeset.Font(italic), &truetype.Options{Size: key.size, GlyphCacheEntries: 64})
	}
	return p.faces[key]
}
