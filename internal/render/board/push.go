package board

import (
	"math"

	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/scene"
)

// Pushing says what the user is doing to the tour's legs.
type Pushing struct {
	Leg     *tour.Leg   // the leg that is in hand, or hinted at
	Swept   int         // how many squares there are so far
	Done    bool        // there is nothing left to push
	Refused bool        // the push aimed at cannot be made
	Wanted  []axis.Cell // the corners that a push lacks
}

// A Grip is where a leg can be taken hold of.
type Grip struct {
	Key  int
	Rect scene.Rect
}

// Grips places a grip on each stroke, as far as it can be from the elements and from the other grips.
func (l *Layout) Grips(strokes []story.Stroke) []Grip {
	return l.placeGrips(l.route(strokes, l.centre))
}

func (l *Layout) placeGrips(tracks []track) []Grip {
	centres := make([]scene.Point, len(tracks))
	for i, t := range tracks {
		best := math.Inf(-1)
		for _, p := range l.gripPlaces(t) {
			room := 32.0
			for _, other := range centres[:i] {
				room = min(room, gap(p, other))
			}
			if room > best+1 {
				best = room
				centres[i] = p
			}
		}
	}
	grips := make([]Grip, len(tracks))
	for i, p := range centres {
		half := 15.0
		for j, other := range centres {
			if j != i {
				half = min(half, max(3, gap(p, other)/2))
			}
		}
		grips[i] = Grip{tracks[i].Key, scene.Around(p, scene.Pt(half, half))}
	}
	return grips
}

// gap is the greater of the horizontal and the vertical distance between two points.
func gap(p, q scene.Point) float64 { return max(math.Abs(p.X-q.X), math.Abs(p.Y-q.Y)) }

// gripPlaces lists places for a track's grip, best first. A leg of no length has them round its element.
func (l *Layout) gripPlaces(t track) (places []scene.Point) {
	d := t.to.Sub(t.from)
	if d.Len() == 0 {
		half := l.Chips[t.Ends[0]].Size().Mul(0.5).Add(scene.Pt(1, 1))
		for _, corner := range [4]scene.Point{{X: 1, Y: 1}, {X: -1, Y: 1}, {X: 1, Y: -1}, {X: -1, Y: -1}} {
			places = append(places, t.from.Add(scene.Pt(corner.X*half.X, corner.Y*half.Y)))
		}
		return places
	}
	middle := t.from.Add(d.Mul(0.5)).Add(scene.Pt(d.Y, -d.X).Mul(t.bend / d.Len()))
	for _, along := range [5]float64{0, -0.5, 0.5, -1, 1} {
		p := middle.Add(d.Mul(along * max(0, 0.5-(chipRadius+9)/d.Len())))
		if d.Len() < 1.5*l.slot || t.bend != 0 || gap(p, l.Rect(l.nearestCell(p)).Centre()) > 14 {
			places = append(places, p)
		}
	}
	return append(places, middle)
}

// LegNear returns the key of the nearest stroke that is within reach of a point.
func (l *Layout) LegNear(strokes []story.Stroke, p scene.Point) (key int, ok bool) {
	reach := 22.0
	for _, t := range l.route(strokes, l.centre) {
		line := t.line()
		path := line.Path(nil)
		for i := 1; i < len(path); i++ {
			if d := distance(p, path[i-1], path[i]); d < reach {
				key, ok = t.Key, true
				reach = d
			}
		}
	}
	return key, ok
}

func (d *drawing) isInHand(t track) bool {
	return d.Pushing != nil && d.Pushing.Leg != nil && d.Pushing.Leg.Key() == t.Key
}

// shift is how far the leg in hand has been carried, across its line.
func (d *drawing) shift(t track) scene.Point {
	to := t.from
	if d.Pointer != nil {
		to = scene.Pt(scene.Clamp(d.Pointer.X, d.grid.Min.X, d.grid.Max.X), scene.Clamp(d.Pointer.Y, d.grid.Min.Y, d.grid.Max.Y))
	} else if d.Target != nil {
		to = d.Rect(*d.Target).Centre()
	}
	if t.By == axis.Rows {
		return scene.Pt(0, to.Y-t.from.Y)
	}
	return scene.Pt(to.X-t.from.X, 0)
}

// carryLeg moves the leg in hand, and shades what it has swept on the way.
func (d *drawing) carryLeg(t track, it scene.Item) scene.Item {
	shift := d.shift(t)
	carried := d.Pointer != nil
	swept := d.patch(t.from, t.to.Add(shift))
	swept.Instant = carried
	if d.Pushing.Refused {
		swept.Fill = translucent(d.Theme.Bad, 36)
	}
	d.add(roleSquare, d.Pushing.Swept, swept)
	it.At = it.At.Add(shift)
	it.Weight *= 1.6
	it.Instant = carried
	if carried {
		it.Bend = 0
	}
	return it
}

func (d *drawing) grips(tracks []track) {
	for i, g := range d.placeGrips(tracks) {
		t := tracks[i]
		it := disc(g.Rect.Centre(), min(5.5, g.Rect.Size().X/2), layerWeight, d.Theme.Paper)
		it = outlined(it, d.Theme.Toned(t.By.Tone(), d.Theme.Ink), 2)
		if d.isInHand(t) {
			it.At = it.At.Add(d.shift(t))
			it.Fill = it.Stroke
			it.Instant = d.Pointer != nil
			if it.Instant {
				it.At = t.from.Add(t.to).Mul(0.5).Add(d.shift(t))
			}
		} else if t.from == t.to {
			it.Size = it.Size.Mul(0.6)
			it.Weight = 1.2
		}
		d.add(roleGrip, g.Key, it)
	}
}

// wanted flashes the corners that a push lacks.
func (d *drawing) wanted() {
	for k, c := range d.Pushing.Wanted {
		at := d.Rect(c).Centre()
		mark := disc(at, 14, layerWeight, d.Theme.Bad)
		mark.Pulse = d.Pushing.Leg == nil
		d.add(roleWanted, 2*k, mark)
		sign := query(at, layerWeight, d.Theme.Paper)
		sign.Instant = true
		d.add(roleWanted, 2*k+1, sign)
	}
}
