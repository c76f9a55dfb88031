package scene

import (
	"math"
	"slices"
)

const (
	// flying is the layer of an item on its way in from outside its clip.
	flying = 120
	// earlyShare is the part of a motion that passes before its late items enter.
	earlyShare = 0.25
	// lagShare is the part of the remainder that passes between the first late item setting off, and the last.
	lagShare = 0.6
)

// A Tween is the motion from one scene to another. Showing it from 1 to 0
// runs the step backwards.
type Tween struct {
	pairs  [][2]*Item // each item before and after; either may be nil
	frame  Scene
	swings bool // whether some items swing across the picture, so those that leave or enter keep out of their way
	waits  bool // whether some items enter late, so the others move first
}

// NewTween matches the items of two scenes by their keys.
func NewTween(from, to Scene) *Tween {
	t := &Tween{}
	old := make(map[Key]int, len(from))
	for i := range from {
		if from[i].Key.Role != 0 {
			old[from[i].Key] = i
		}
	}
	matched := make([]bool, len(from))
	kept := make([][2]*Item, len(to))
	for i := range to {
		kept[i][1] = &to[i]
		if j, found := old[to[i].Key]; found && !matched[j] && from[j].Shape == to[i].Shape {
			kept[i][0] = &from[j]
			matched[j] = true
			t.swings = t.swings || swings(&from[j], &to[i])
		} else if to[i].Late {
			t.waits = true
		}
	}
	for j := range from {
		if !matched[j] {
			t.pairs = append(t.pairs, [2]*Item{&from[j], nil})
		}
	}
	t.pairs = append(t.pairs, kept...)
	return t
}

// At appends to a buffer the sorted scene at a time from 0 to 1.
func (tw *Tween) At(time float64, buffer Scene) Scene {
	t, late := eased(time), 1.0
	if tw.waits {
		t, late = eased(time/earlyShare), (time-earlyShare)/(1-earlyShare)
	}
	leave, enter := t, t
	if tw.swings {
		leave, enter = min(1, 6*t), max(0, 6*t-5)
	}
	tw.frame = tw.frame[:0]
	for _, pair := range tw.pairs {
		switch a, b := pair[0], pair[1]; {
		case b == nil:
			tw.add(leaving(*a, leave))
		case b.Instant:
			tw.add(*b)
		case b.Pulse:
			it := *b
			swell := 1 + 0.5*math.Abs(math.Sin(3*math.Pi*time))
			it.Size = it.Size.Mul(swell)
			it.Radius *= swell
			tw.add(it)
		case a == nil && b.Late:
			tw.add(entering(*b, eased((late-lagShare*b.Lag)/(1-lagShare))))
		case a == nil && tw.swings && enter == 0:
		case a == nil:
			tw.add(entering(*b, enter))
		case swings(a, b): // It changes its text halfway.
			it := between(a, b, t)
			if t < 0.5 {
				it.Text = a.Text
			}
			tw.add(it)
		case slices.Equal(a.Text, b.Text):
			tw.add(between(a, b, t))
		default: // The old text fades out as the new fades in.
			it := between(a, b, t)
			old := it
			old.Text = a.Text
			tw.add(leaving(old, t))
			it.Fade = mix(1, it.Fade, t)
			tw.add(it)
		}
	}
	return tw.frame.Sorted(buffer)
}

// eased maps a time from 0 to 1 to a progress that starts and ends gently.
func eased(time float64) float64 {
	time = Clamp(time, 0, 1)
	return time * time * (3 - 2*time)
}

func (tw *Tween) add(it Item) {
	if it.Fade < 0.99 {
		tw.frame = append(tw.frame, it)
	}
}

func mix(a, b, t float64) float64 { return a + (b-a)*t }

func leaving(it Item, t float64) Item {
	it.Key = Key{}
	it.At = it.At.Add(it.Exit.Mul(t))
	gone := min(1, 1.5*t)
	if it.Exit != (Point{}) { // It stays in sight until it has nearly arrived.
		gone = t * t * t
	}
	it.Fade = mix(it.Fade, 1, gone)
	return it
}

func entering(it Item, t float64) Item {
	switch {
	case len(it.Route) > 0:
		if !it.Clip.Empty() && !it.Clip.Has(it.Route[0]) && t < 1 {
			it.Clip = Rect{}
			it.Layer = flying
		}
		it.At = it.travel(t)
		it.Fade = mix(1, it.Fade, min(1, 8*t))
	case it.Seed != Rect{}:
		it.At = it.Seed.Centre().towards(it.At, t)
		it.Size = it.Seed.Size().Mul(0.5).towards(it.Size, t)
	case it.Growth == FromLeft:
		it.CutRight = 1 - t
	case it.Growth == FromRight:
		it.CutLeft = 1 - t
	default:
		it.Fade = mix(1, it.Fade, t)
	}
	return it
}

func between(a, b *Item, t float64) Item {
	it := *b
	it.At = a.At.towards(b.At, t)
	if len(b.Route) > 0 && b.Route[0].Sub(a.At).Len() < 1 {
		it.At = b.travel(t)
	}
	it.Size = a.Size.towards(b.Size, t)
	it.Bend = mix(a.Bend, b.Bend, t)
	it.Fill = a.Fill.Mix(b.Fill, t)
	it.Stroke = a.Stroke.Mix(b.Stroke, t)
	it.Radius = mix(a.Radius, b.Radius, t)
	it.Weight = mix(a.Weight, b.Weight, t)
	if swings(a, b) {
		it.At.Y += (a.Swing + b.Swing) * math.Sin(math.Pi*t)
	}
	if !a.Clip.Empty() && !b.Clip.Empty() {
		it.Clip = Rect{a.Clip.Min.towards(b.Clip.Min, t), a.Clip.Max.towards(b.Clip.Max, t)}
	}
	it.Em = mix(a.Em, b.Em, t)
	it.Fade = mix(a.Fade, b.Fade, t)
	it.Align = mix(a.Align, b.Align, t)
	it.CutLeft = mix(a.CutLeft, b.CutLeft, t)
	it.CutRight = mix(a.CutRight, b.CutRight, t)
	return it
}

// travel returns the point a fraction of the way along the route.
func (it *Item) travel(t float64) Point {
	way := append(slices.Clip(it.Route), it.At)
	length := 0.0
	for i := range it.Route {
		length += way[i+1].Sub(way[i]).Len()
	}
	left := t * length
	for i := range it.Route {
		leg := way[i+1].Sub(way[i]).Len()
		if left < leg {
			return way[i].towards(way[i+1], left/leg)
		}
		left -= leg
	}
	return it.At
}

// swings reports whether an item dips on its way from a to b.
func swings(a, b *Item) bool { return (a.Swing == 0) != (b.Swing == 0) }
