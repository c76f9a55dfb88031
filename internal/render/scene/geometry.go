package scene

import "math"

// A Point is a position or a size, with Y downwards.
type Point struct{ X, Y float64 }

func Pt(x, y float64) Point { return Point{x, y} }

func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

func (p Point) Mul(k float64) Point { return Point{p.X * k, p.Y * k} }

func (p Point) Len() float64 { return math.Sqrt(p.X*p.X + p.Y*p.Y) }

func (p Point) towards(q Point, t float64) Point { return p.Add(q.Sub(p).Mul(t)) }

// A Rect is an upright rectangle.
type Rect struct{ Min, Max Point }

// Around returns the rectangle that reaches half.X and half.Y to each side of a centre.
func Around(centre, half Point) Rect { return Rect{centre.Sub(half), centre.Add(half)} }

func (r Rect) Size() Point { return r.Max.Sub(r.Min) }

func (r Rect) Centre() Point { return r.Min.towards(r.Max, 0.5) }

func (r Rect) Empty() bool { return r.Min.X >= r.Max.X || r.Min.Y >= r.Max.Y }

// Grow moves each side outwards.
func (r Rect) Grow(by float64) Rect { return Rect{r.Min.Sub(Pt(by, by)), r.Max.Add(Pt(by, by))} }

// Has reports whether p is inside the rectangle or on its edge.
func (r Rect) Has(p Point) bool {
	return p.X >= r.Min.X && p.X <= r.Max.X && p.Y >= r.Min.Y && p.Y <= r.Max.Y
}

// Meet returns the part that two rectangles share.
func (r Rect) Meet(s Rect) Rect {
	return Rect{Pt(max(r.Min.X, s.Min.X), max(r.Min.Y, s.Min.Y)), Pt(min(r.Max.X, s.Max.X), min(r.Max.Y, s.Max.Y))}
}

// Join returns the least rectangle around both. It ignores an empty one.
func (r Rect) Join(s Rect) Rect {
	if r.Empty() {
		return s
	}
	if s.Empty() {
		return r
	}
	return r.hull(s)
}

// hull is like Join, but counts an empty rectangle too.
func (r Rect) hull(s Rect) Rect {
	return Rect{Pt(min(r.Min.X, s.Min.X), min(r.Min.Y, s.Min.Y)), Pt(max(r.Max.X, s.Max.X), max(r.Max.Y, s.Max.Y))}
}

// A Placement maps a picture's own coordinates to those of a larger picture.
type Placement struct {
	Origin Point
	Scale  float64
}

// Contain centres a picture in a frame, as large as fits.
func Contain(size Point, frame Rect) Placement {
	scale := min(frame.Size().X/size.X, frame.Size().Y/size.Y)
	return Placement{frame.Centre().Sub(size.Mul(scale / 2)), scale}
}

// Out converts a point from the picture's coordinates to the larger picture's.
func (p Placement) Out(q Point) Point { return p.Origin.Add(q.Mul(p.Scale)) }

// In is the inverse of Out.
func (p Placement) In(q Point) Point { return q.Sub(p.Origin).Mul(1 / p.Scale) }

// Rect applies Out to a rectangle.
func (p Placement) Rect(r Rect) Rect { return Rect{p.Out(r.Min), p.Out(r.Max)} }

func Clamp(v, low, high float64) float64 { return max(low, min(v, high)) }

// Showing centres a part of a picture in a frame, as large as fits, but at no more than the largest scale.
func Showing(part, frame Rect, largest float64) Placement {
	scale := min(Contain(part.Size(), frame).Scale, largest)
	return Placement{frame.Centre().Sub(part.Centre().Mul(scale)), scale}
}
