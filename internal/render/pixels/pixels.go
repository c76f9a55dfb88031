// Package pixels draws scenes into images, and joins images into a GIF. It uses freetype's rasteriser, so it needs no browser.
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

// A Painter draws scenes of one size, each in place of the last.
type Painter struct {
	image      *image.RGBA
	scale      float64
	theme      *scene.Theme
	rasteriser *raster.Rasterizer
	faces      map[faceKey]font.Face
	target     *image.RGBA // the part of the image that the current item may touch
}

type faceKey struct {
	italic bool
	size   float64
}

// NewPainter returns a painter for scenes of the given size, with scale pixels to the unit.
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

func (p *Painter) point(q scene.Point) fixed.Point26_6 {
	const farthest = 20_000 // The arcs of a zoomed word must stay within the rasteriser's fixed-point range.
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

// The rasteriser can only fill polygons. The functions below make them from a scene's shapes.

// turn appends points along some quarters of a circle, starting at the angle from. With no quarters, it appends one point.
func turn(points []scene.Point, centre scene.Point, radius, from float64, quarters int) []scene.Point {
	const pieces = 8 // in each quarter
	for i := range quarters*pieces + 1 {
		sin, cos := math.Sincos(from + float64(i)*math.Pi/2/pieces)
		points = append(points, centre.Add(scene.Pt(cos, sin).Mul(radius)))
	}
	return points
}

// roundedBox returns the outline of a box whose sides have been moved outwards by a distance.
func roundedBox(it *scene.Item, outwards float64) (points []scene.Point) {
	half := scene.Pt(max(0, it.Size.X+outwards), max(0, it.Size.Y+outwards))
	radius := scene.Clamp(it.Radius+outwards, 0, min(half.X, half.Y))
	for quarter, corner := range []scene.Point{{X: 1, Y: 1}, {X: -1, Y: 1}, {X: -1, Y: -1}, {X: 1, Y: -1}} {
		centre := it.At.Add(scene.Pt(corner.X*(half.X-radius), corner.Y*(half.Y-radius)))
		points = turn(points, centre, radius, float64(quarter)*math.Pi/2, 1)
	}
	return points
}

// ribbon returns the outline of a thick stroke along a smooth path, with round ends. It is nil for a path of no length.
func ribbon(path []scene.Point, radius float64) (points []scene.Point) {
	path = slices.Compact(slices.Clone(path))
	if len(path) < 2 {
		return nil
	}
	for range 2 { // out along one side, and back along the other
		last := len(path) - 1
		var side float64
		for i, at := range path {
			along := path[min(i+1, last)].Sub(path[max(i-1, 0)])
			side = math.Atan2(along.Y, along.X) - math.Pi/2
			points = turn(points, at, radius, side, 0)
		}
		points = turn(points, path[last], radius, side, 2)
		slices.Reverse(path)
	}
	return points
}

// dashes cuts a path into pieces of one length, with gaps of another.
func dashes(path []scene.Point, on, off float64) (pieces [][]scene.Point) {
	if len(path) == 0 || on <= 0 {
		return nil
	}
	piece := []scene.Point{path[0]}
	inDash := true
	left := on // what remains of this dash or gap
	at := path[0]
	for _, next := range path[1:] {
		for distance := next.Sub(at).Len(); distance > left; distance = next.Sub(at).Len() {
			at = at.Add(next.Sub(at).Mul(left / distance))
			left = on
			if inDash {
				pieces = append(pieces, append(piece, at))
				left = off
			}
			piece = []scene.Point{at}
			inDash = !inDash
		}
		left -= next.Sub(at).Len()
		at = next
		piece = append(piece, at)
	}
	if inDash {
		pieces = append(pieces, piece)
	}
	return pieces
}
