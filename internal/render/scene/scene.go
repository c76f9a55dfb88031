// Package scene describes a picture as plain shapes and text, and the motion from one picture to another.
// The canvas, SVG, TikZ and images all draw the same Scene, so they cannot disagree.
package scene

import (
	"math"
	"slices"

	"meander/internal/text/typeset"
)

// A Scene is a picture. Once sorted, its items are drawn in order.
type Scene []Item

// A Shape says how to read an item's At and Size.
type Shape uint8

const (
	Box   Shape = iota // centred on At; Size is half its width and height
	Line               // from At to At + Size
	Arc                // half an ellipse on a chord centred on At; Size is half the chord, and the signed height
	Label              // text with its baseline through At
)

// A Key identifies an item from one scene to the next, so that it moves and is
// not redrawn. Role 0 matches nothing.
type Key struct{ Role, Index int32 }

// A Growth says from which end a new arc is drawn in.
type Growth uint8

const (
	Fade Growth = iota // from neither: it fades in
	FromLeft
	FromRight
)

// An Item is one shape.
type Item struct {
	Key      Key
	Shape    Shape
	Layer    int8 // higher is nearer; in one layer, labels cover shapes
	Dashed   bool
	Bowed    bool // whether a bent line is half an ellipse
	Instant  bool // whether it appears in place at once, unclipped, as a caption or a thing in hand does
	Growth   Growth
	Fill     Color // of a box or a label
	Stroke   Color
	At, Size Point
	Bend     float64 // how far a line swerves to its left between its ends
	Radius   float64 // of a box's corners
	Weight   float64 // of the stroke
	Fade     float64 // 0 is opaque, 1 invisible
	// CutLeft and CutRight are the fractions of an arc left undrawn at each end.
	CutLeft, CutRight float64

	Text  typeset.Text
	Em    float64 // the font's size
	Align float64 // the fraction of the text that lies left of At

	Route []Point // the way by which the item arrives at At
	Late  bool    // whether it enters only once the rest of the picture is in place
	Lag   float64 // from 0 to 1: how long a late item waits for others, so that they travel one by one
	Exit  Point   // how far it moves as it leaves
	Swing float64 // how far down it dips on its way to or from a scene in which its Swing is 0
	Seed  Rect    // the rectangle from which a new box grows, or zero
	Pulse bool    // whether it throbs during a motion
	Clip  Rect    // the rectangle that it is cut to, or empty for none
}

// Dash returns the lengths of a dash and of a gap, before their round caps.
// They depend on the weight, so that scaling a picture keeps its dashes, and
// are stretched a little, so that the whole item ends on a dash.
func (it *Item) Dash() (on, off float64) {
	on, off = 2.6*it.Weight, 2.7*it.Weight
	length := it.Size.Len()
	if a, b := it.Size.X, math.Abs(it.Size.Y); it.Shape == Arc { // by Ramanujan's approximation
		length = math.Pi / 2 * (3*(a+b) - math.Sqrt((3*a+b)*(a+3*b)))
	}
	stretch := max(0.1, length/(max(1, math.Round((length+off)/(on+off)))*(on+off)-off))
	return on * stretch, off * stretch
}

// Start returns the point where a label's baseline begins.
func (it *Item) Start() Point { return it.At.Sub(Pt(it.Text.Width()*it.Em*it.Align, 0)) }

// Bounds returns the rectangle around the item, without its stroke.
func (it *Item) Bounds() Rect {
	switch end := it.At.Add(it.Size); it.Shape {
	case Line:
		r := Rect{it.At, it.At}
		for _, p := range it.Path(make([]Point, 0, 2)) {
			r = r.hull(Rect{p, p})
		}
		return r
	case Arc:
		return Rect{Pt(it.At.X-it.Size.X, min(it.At.Y, end.Y)), Pt(end.X, max(it.At.Y, end.Y))}
	case Label:
		return Rect{it.Start().Sub(Pt(0, typeset.Ascent*it.Em)), it.Start().Add(Pt(it.Text.Width(), typeset.Descent).Mul(it.Em))}
	}
	return Around(it.At, it.Size)
}

// Path appends the points of a line. Unless it is bowed, a bent line leaves each end at a slant and runs straight between.
func (it *Item) Path(points []Point) []Point {
	length := it.Size.Len()
	if math.Abs(it.Bend) < 0.01 || length == 0 {
		return append(points, it.At, it.At.Add(it.Size))
	}
	aside := Pt(it.Size.Y, -it.Size.X).Mul(it.Bend / length)
	if it.Bowed {
		const pieces = 16
		for i := range pieces + 1 {
			sin, cos := math.Sincos(float64(i) * math.Pi / pieces)
			points = append(points, it.At.Add(it.Size.Mul((1-cos)/2)).Add(aside.Mul(sin)))
		}
		return points
	}
	const corners = 5
	ramp := min(0.49, 1.4*math.Abs(it.Bend)/length)
	for i := range 2*corners + 2 {
		t := float64(min(i, 2*corners+1-i)) / corners
		along := t * ramp
		if i > corners {
			along = 1 - along
		}
		points = append(points, it.At.Add(it.Size.Mul(along)).Add(aside.Mul(t*(2-t))))
	}
	return points
}

// Along returns the point a fraction of the way round an arc, from its left end.
func (it *Item) Along(t float64) Point {
	sin, cos := math.Sincos(t * math.Pi)
	return it.At.Add(Pt(-cos*it.Size.X, sin*it.Size.Y))
}

// Trace appends points that follow an arc to within about a tolerance. It
// leaves out what lies left or right of a window, unless that is empty.
func (it *Item) Trace(points []Point, window Rect, tolerance float64) []Point {
	from, to := it.CutLeft, 1-it.CutRight
	if !window.Empty() {
		at := func(x float64) float64 { return math.Acos(Clamp((it.At.X-x)/it.Size.X, -1, 1)) / math.Pi }
		from, to = max(from, at(window.Min.X)), min(to, at(window.Max.X))
	}
	if from >= to {
		return points
	}
	radius := max(it.Size.X, math.Abs(it.Size.Y))
	n := max(2, math.Ceil((to-from)*math.Pi*math.Sqrt(radius/(8*tolerance))))
	for i := 0.0; i <= n; i++ {
		points = append(points, it.Along(from+(to-from)*i/n))
	}
	return points
}

// Near reports whether p is within a distance of an arc.
func (it *Item) Near(p Point, distance float64) bool {
	d := p.Sub(it.At)
	if d.Y*it.Size.Y <= 0 {
		return false
	}
	u := Pt(d.X/it.Size.X, d.Y/it.Size.Y)
	slope := Pt(u.X/it.Size.X, u.Y/it.Size.Y).Len() / u.Len()
	return math.Abs(u.Len()-1) <= distance*slope
}

// Place appends a smaller picture, moved, scaled, clipped and raised by some layers.
func (s Scene) Place(part Scene, p Placement, clip Rect, layers int8) Scene {
	s = slices.Grow(s, len(part))
	for _, it := range part {
		it.At = p.Out(it.At)
		it.Size = it.Size.Mul(p.Scale)
		it.Layer += layers
		it.Radius *= p.Scale
		it.Weight *= p.Scale
		it.Em *= p.Scale
		it.Bend *= p.Scale
		it.Swing *= p.Scale
		it.Exit = it.Exit.Mul(p.Scale)
		if it.Seed != (Rect{}) {
			it.Seed = p.Rect(it.Seed)
		}
		it.Route = slices.Clone(it.Route)
		for i, q := range it.Route {
			it.Route[i] = p.Out(q)
		}
		if !it.Instant {
			it.Clip = clip
		}
		s = append(s, it)
	}
	return s
}

func (it *Item) depth() int {
	if it.Shape == Label {
		return 2*int(it.Layer) + 1
	}
	return 2 * int(it.Layer)
}

// Sorted appends the items to a buffer in drawing order. It is a stable counting sort, since it runs for every frame.
func (s Scene) Sorted(buffer Scene) Scene {
	var starts [257]int
	for i := range s {
		starts[s[i].depth()+1]++
	}
	starts[0] = len(buffer)
	for d := range 256 {
		starts[d+1] += starts[d]
	}
	buffer = slices.Grow(buffer, len(s))[:len(buffer)+len(s)]
	for i := range s {
		buffer[starts[s[i].depth()]] = s[i]
		starts[s[i].depth()]++
	}
	return buffer
}

// ByClip yields each run of neighbouring items that have the same Clip, with that rectangle.
func (s Scene) ByClip(yield func(clip Rect, items Scene) bool) {
	for len(s) > 0 {
		n := 1
		for n < len(s) && s[n].Clip == s[0].Clip {
			n++
		}
		if !yield(s[0].Clip, s[:n]) {
			return
		}
		s = s[n:]
	}
}
