//go:build js

package canvas

import (
	_ "embed" // for the shader
	"image"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"meander/internal/render/scene"
)

//go:embed shape.kage
var shapeSource []byte

// A painter batches a scene into few draw calls. Ebiten's own anti-aliasing
// would draw four times the pixels, so the shader softens edges instead.
type painter struct {
	shader *ebiten.Shader
	atlas  *atlas

	screen   *ebiten.Image
	ratio    float64
	clip     scene.Rect
	glyphs   bool // whether the batch holds glyphs rather than shapes
	vertices []ebiten.Vertex
	indices  []uint16
	points   []scene.Point
}

func newPainter() *painter {
	shader, err := ebiten.NewShader(shapeSource)
	if err != nil {
		panic(err) // the source is embedded
	}
	p := &painter{shader: shader}
	p.atlas = newAtlas(p.flush)
	return p
}

func (p *painter) paint(screen *ebiten.Image, s scene.Scene, theme *scene.Theme, ratio float64) {
	p.screen = screen
	p.ratio = ratio
	for i := range s {
		it := &s[i]
		if glyphs := it.Shape == scene.Label; it.Clip != p.clip || glyphs != p.glyphs || len(p.vertices) > 50_000 {
			p.flush()
			p.clip = it.Clip
			p.glyphs = glyphs
		}
		switch it.Shape {
		case scene.Box:
			p.box(it)
		case scene.Line:
			p.points = it.Path(p.points[:0])
			p.stroke(it, p.points)
		case scene.Arc:
			p.points = it.Trace(p.points[:0], it.Clip, 0.2/ratio)
			p.stroke(it, p.points)
		case scene.Label:
			p.label(it, theme)
		}
	}
	p.flush()
}

// flush draws the batch, and empties it.
func (p *painter) flush() {
	if len(p.indices) == 0 {
		return
	}
	target := p.screen
	if !p.clip.Empty() {
		// On the final screen, Ebiten turns shapes the right way up, but not the region that clips them.
		low, high := p.clip.Min.Mul(p.ratio), p.clip.Max.Mul(p.ratio)
		height := target.Bounds().Dy()
		target = target.SubImage(image.Rect(int(low.X), height-int(high.Y+0.5), int(high.X+0.5), height-int(low.Y))).(*ebiten.Image)
	}
	if p.glyphs {
		target.DrawTriangles(p.vertices, p.indices, p.atlas.image, &ebiten.DrawTrianglesOptions{ColorScaleMode: ebiten.ColorScaleModePremultipliedAlpha})
	} else {
		target.DrawTrianglesShader(p.vertices, p.indices, p.shader, nil)
	}
	p.vertices = p.vertices[:0]
	p.indices = p.indices[:0]
}

// brush returns a vertex that holds only a premultiplied colour.
func brush(c scene.Color, fade float64) ebiten.Vertex {
	alpha := float32(c.A) / 255 * float32(1-fade)
	return ebiten.Vertex{ColorR: float32(c.R) / 255 * alpha, ColorG: float32(c.G) / 255 * alpha, ColorB: float32(c.B) / 255 * alpha, ColorA: alpha}
}

// shaped adds to a vertex the four numbers that describe a shape to shape.kage.
func shaped(v ebiten.Vertex, half scene.Point, radius, extra float64) ebiten.Vertex {
	v.Custom0 = float32(half.X)
	v.Custom1 = float32(half.Y)
	v.Custom2 = float32(radius)
	v.Custom3 = float32(extra)
	return v
}

func (p *painter) vertex(v ebiten.Vertex, dst, src scene.Point) {
	v.DstX, v.DstY = float32(dst.X), float32(dst.Y)
	v.SrcX, v.SrcY = float32(src.X), float32(src.Y)
	p.vertices = append(p.vertices, v)
}

// join makes two triangles of the last four vertices.
func (p *painter) join() {
	n := uint16(len(p.vertices))
	p.indices = append(p.indices, n-4, n-3, n-2, n-3, n-2, n-1)
}

// quad draws a rectangle, whose source is the same rectangle moved by a shift.
func (p *painter) quad(v ebiten.Vertex, r scene.Rect, shift scene.Point) {
	for _, corner := range [4]scene.Point{r.Min, {X: r.Max.X, Y: r.Min.Y}, {X: r.Min.X, Y: r.Max.Y}, r.Max} {
		p.vertex(v, corner, corner.Add(shift))
	}
	p.join()
}

func (p *painter) box(it *scene.Item) {
	centre := it.At.Mul(p.ratio)
	half := it.Size.Mul(p.ratio)
	weight := it.Weight * p.ratio
	radius := min(it.Radius*p.ratio, half.X, half.Y)
	r := scene.Around(centre, half)
	shift := centre.Mul(-1)
	if it.Fill.A > 0 {
		p.quad(shaped(brush(it.Fill, it.Fade), half, radius, 0), r.Grow(1), shift)
	}
	if it.Stroke.A == 0 || weight == 0 {
		return
	}
	v := shaped(brush(it.Stroke, it.Fade), half, radius, weight)
	outer := r.Grow(weight/2 + 1)
	inner := r.Grow(-radius - weight - 1)
	if inner.Empty() {
		p.quad(v, outer, shift)
		return
	}
	// A large outline is drawn as four sides, so that its inside costs nothing.
	p.quad(v, scene.Rect{Min: outer.Min, Max: scene.Pt(outer.Max.X, inner.Min.Y)}, shift)
	p.quad(v, scene.Rect{Min: scene.Pt(outer.Min.X, inner.Max.Y), Max: outer.Max}, shift)
	p.quad(v, scene.Rect{Min: scene.Pt(outer.Min.X, inner.Min.Y), Max: scene.Pt(inner.Min.X, inner.Max.Y)}, shift)
	p.quad(v, scene.Rect{Min: scene.Pt(inner.Max.X, inner.Min.Y), Max: scene.Pt(outer.Max.X, inner.Max.Y)}, shift)
}

// stroke draws a line through points as one strip, with round ends.
func (p *painter) stroke(it *scene.Item, points []scene.Point) {
	length := 0.0
	for i := 1; i < len(points); i++ {
		length += points[i].Sub(points[i-1]).Len() * p.ratio
	}
	if length < 0.01 {
		return
	}
	radius := it.Weight * p.ratio / 2
	reach := radius + 0.6
	along := -length / 2
	v := shaped(brush(it.Stroke, it.Fade), scene.Pt(length/2+radius, radius), radius, 0)
	if it.Dashed {
		on, off := it.Dash()
		v = shaped(v, scene.Pt(on*p.ratio/2+radius, radius), radius, -(on+off)*p.ratio)
		along = off * p.ratio / 2
	}
	last := len(points) - 1
	for i, point := range points {
		tangent := points[min(i+1, last)].Sub(points[max(i-1, 0)])
		tangent = tangent.Mul(reach / tangent.Len())
		at := point.Mul(p.ratio)
		beyond := 0.0
		if i > 0 {
			along += point.Sub(points[i-1]).Len() * p.ratio
		}
		switch i { // The ends reach further, to hold their caps.
		case 0:
			at = at.Sub(tangent)
			beyond = -reach
		case last:
			at = at.Add(tangent)
			beyond = reach
		}
		normal := scene.Pt(-tangent.Y, tangent.X)
		p.vertex(v, at.Add(normal), scene.Pt(along+beyond, reach))
		p.vertex(v, at.Sub(normal), scene.Pt(along+beyond, -reach))
		if i > 0 {
			p.join()
		}
	}
}

func (p *painter) label(it *scene.Item, theme *scene.Theme) {
	start := it.Start()
	for run := range it.Text.Runs {
		at := start.Add(scene.Pt(run.X, run.Y).Mul(it.Em)).Mul(p.ratio)
		g := p.atlas.run(run.Text, run.Italic, run.Size*it.Em*p.ratio)
		shift := g.origin.Sub(scene.Pt(math.Round(at.X), math.Round(at.Y)))
		p.quad(brush(theme.Toned(run.Tone, it.Fill), it.Fade), scene.Rect{Min: g.rect.Min.Sub(shift), Max: g.rect.Max.Sub(shift)}, shift)
	}
}
