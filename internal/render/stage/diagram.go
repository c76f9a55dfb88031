package stage

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// These are a diagram's measures before it is scaled.
const (
	diagramEm = 26 // the size of its letters
	noteEm    = 19 // the size of its remarks
	tableLine = 37 // the distance between two lines of a table
)

// diagram draws a figure that has no long word in it. The figure has a fixed size, and is scaled to fit the stage.
func (d *drawing) diagram(size scene.Point, draw func()) {
	largest := 1.35
	if d.Bold {
		largest = 1.8
	}
	d.within(size, scene.Showing(scene.Rect{Max: size}, scene.Rect{Max: d.Size}.Grow(-0.035*d.Size.Y), largest), draw)
}

// still adds an item with no key, which fades in and out between pictures.
func (d *drawing) still(it scene.Item) { d.add(0, 0, it) }

// write sets some text with its middle at a height.
func (d *drawing) write(t typeset.Text, at scene.Point, em, align float64, fill scene.Color) {
	d.still(label(t, baseline(at, em), em, align, fill))
}

// remark centres some text on a point, and shrinks it to fit a width.
func (d *drawing) remark(t typeset.Text, at scene.Point, width float64, fill scene.Color) {
	d.write(t, at, min(noteEm, width/t.Width()), 0.5, fill)
}

func (d *drawing) line(from, to scene.Point, stroke scene.Color) {
	d.still(segment(layerArc, from, to.Sub(from), stroke, 1.6*d.Theme.Weight))
}

func (d *drawing) arrow(from, to scene.Point, stroke scene.Color, dashed bool) {
	d.line(from, to, stroke)
	d.Scene[len(d.Scene)-1].Dashed = dashed
	back := from.Sub(to).Mul(9 / from.Sub(to).Len())
	aside := scene.Pt(back.Y, -back.X).Mul(0.5)
	d.line(to, to.Add(back).Add(aside), stroke)
	d.line(to, to.Add(back).Sub(aside), stroke)
}

// brace runs under a stretch, with its ends turned up.
func (d *drawing) brace(left, right, y float64) {
	d.line(scene.Pt(left, y), scene.Pt(right, y), d.Theme.Muted)
	d.line(scene.Pt(left, y), scene.Pt(left, y-7), d.Theme.Muted)
	d.line(scene.Pt(right, y), scene.Pt(right, y-7), d.Theme.Muted)
}

func (d *drawing) shade(r scene.Rect, fill scene.Color) {
	d.still(scene.Item{At: r.Centre(), Size: r.Size().Mul(0.5), Radius: 7, Fill: fill})
}

// token sets a letter of the board that can be pointed at, in the middle of a width. It returns the letter's item.
func (d *drawing) token(l core.Letter, at scene.Point, width float64, k scene.Key) *scene.Item {
	half := scene.Pt(width/2, 0.66*diagramEm)
	d.Spots = append(d.Spots, Spot{Rect: scene.Around(at, half), Position: len(d.Spots), Letter: l})
	if slices.Contains(d.Focus.Elements, l.Element) || d.Focus.Element != nil && *d.Focus.Element == l.Element {
		d.still(scene.Item{Layer: layerBoldArc, At: at, Size: half, Radius: 7, Stroke: d.Theme.Ink, Weight: 1.5 * d.Theme.Weight})
	}
	text := typeset.Text{d.story.Letter(l)}
	em := min(diagramEm, 0.92*width/text.Width())
	d.add(k.Role, int(k.Index), label(text, baseline(at, em), em, 0.5, d.Theme.Ink))
	return &d.Scene[len(d.Scene)-1]
}

// A frame is a square's outline: four rounded corners, joined in blue along the rows and in orange along the columns.
type frame struct {
	corners [4]scene.Point // a, b, c and d
	half    scene.Point    // half the size of each corner
	lit     bool           // the corner d is lit
	missing bool           // nothing stands at d
}

// frameAround returns a frame with its corner a at the top left of a rectangle.
func frameAround(r scene.Rect, half scene.Point) frame {
	return frame{corners: [4]scene.Point{r.Min, {X: r.Max.X, Y: r.Min.Y}, r.Max, {X: r.Min.X, Y: r.Max.Y}}, half: half}
}

// outline draws a frame. The caller names its corners.
func (d *drawing) outline(f frame) {
	t := d.Theme
	for k, at := range f.corners {
		by := axis.Axis(k % 2)
		way := f.corners[(k+1)%4].Sub(at)
		inset := way.Mul([2]float64{f.half.X, f.half.Y}[by] / way.Len())
		edge := segment(layerArc, at.Add(inset), way.Sub(inset.Mul(2)), d.colour(by), 2.6*t.Weight)
		edge.Dashed = by == axis.Columns
		corner := scene.Item{Layer: layerBoldArc, At: at, Size: f.half, Radius: f.half.Y, Fill: t.Paper, Stroke: t.Ink, Weight: 1.2 * t.Weight}
		if f.missing && k >= 2 {
			edge.Stroke = edge.Stroke.Mix(t.Paper, t.Faint)
		}
		if k == 3 && f.missing {
			corner.Stroke = t.Bad
			corner.Fill = d.alarm()
		} else if k == 3 && f.lit {
			corner.Fill = t.Lit
		}
		d.still(edge)
		d.still(corner)
	}
}

// smallTable draws a table whose first letter is centred on a point.
// If sources is not nil, the first square is lit, and its four letters arrive from those points.
func (d *drawing) smallTable(q core.Quadruple, first scene.Point, pitch float64, sources []scene.Point) {
	t := story.NewTable(q)
	for k := range q {
		arrives := k == 0 && sources != nil
		fill := d.Theme.Rule.Mix(d.Theme.Paper, 0.7)
		if arrives {
			fill = d.Theme.Lit
		}
		d.shade(scene.Around(first.Add(scene.Pt(float64(k)*pitch, 1.5*tableLine)), scene.Pt(pitch/2-2, 2*tableLine)), fill)
		for line := range 4 {
			l, _ := t.Letter(line, k)
			token := d.token(l, first.Add(scene.Pt(float64(k)*pitch, float64(line)*tableLine)), pitch-4, scene.Key{})
			if arrives {
				token.Route = []scene.Point{sources[line]}
			}
		}
	}
}

// Rectangle draws a rectangle of the walk with its corners named, which is the paper's diagram 4.
// Its corners lie as their letters do on the stage.
func Rectangle(r *story.Rectangle, theme *scene.Theme) (scene.Scene, scene.Point) {
	const em, remarkEm = 19, 15
	size := scene.Pt(300, 134)
	d := &drawing{Options: Options{Size: size, Theme: theme}}
	area := scene.Rect{Min: scene.Pt(56, 24), Max: scene.Pt(244, 98)}
	if r.To > r.From {
		area.Min.X, area.Max.X = area.Max.X, area.Min.X
	}
	f := frameAround(area, scene.Pt(53, 16))
	f.lit = r.Replaced
	f.missing = r.D == story.None
	d.outline(f)
	for k, name := range r.Labels {
		d.write(name, f.corners[k], min(em, 94/name.Width()), 0.5, theme.Ink)
	}
	d.write(of("ahead"), scene.Pt(area.Min.X, 125), remarkEm, 0.5, theme.Muted)
	d.write(of("behind"), scene.Pt(area.Max.X, 125), remarkEm, 0.5, theme.Muted)
	d.write(of("same row"), scene.Pt(150, 12), remarkEm, 0.5, theme.F)
	d.write(of("same column"), scene.Pt(236, 61), remarkEm, 1, theme.H)
	return d.Scene.Sorted(nil), size
}
