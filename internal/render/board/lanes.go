package board

import (
	"cmp"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
)

// Legs along one row or column would hide each other if all were drawn straight.
// So each bends aside into a lane. Legs that overlap take different lanes, and
// the shortest choose first. In a row a b c, the legs a–b and b–c can share a lane,
// but a second leg a–b needs another. A leg a–c would run through b, so it takes
// one of a separate set of lanes, which swerve round the elements.

// A track is a leg with its place on the board.
type track struct {
	story.Stroke
	from, to scene.Point
	bend     float64
}

func (t track) line() scene.Item {
	return scene.Item{Shape: scene.Line, Layer: layerLeg, At: t.from, Size: t.to.Sub(t.from), Bend: t.bend}
}

// along is the way that a track runs. Within a shared cell, an orange one may run across, or a blue one down.
func (t track) along() axis.Axis {
	switch {
	case t.from.Y == t.to.Y:
		return axis.Rows
	case t.from.X == t.to.X:
		return axis.Columns
	}
	return t.By
}

// span is the stretch that a track covers along its line.
func (t track) span() (low, high float64) {
	if t.along() == axis.Rows {
		return t.from.X, t.to.X
	}
	return t.from.Y, t.to.Y
}

// A road is the lanes of one row or column: between the elements, or round them.
type road struct {
	by     axis.Axis
	line   int
	around bool
}

// route places strokes, given where each element is. Every track runs rightwards or downwards.
func (l *Layout) route(strokes []story.Stroke, at func(core.Element) scene.Point) []track {
	tracks := make([]track, len(strokes))
	roads := map[road][]*track{}
	for i, s := range strokes {
		t := &tracks[i]
		*t = track{Stroke: s, from: at(s.Ends[0]), to: at(s.Ends[1])}
		if low, high := t.span(); low > high {
			t.from, t.to = t.to, t.from
		}
		if t.from != t.to {
			r := road{t.along(), l.nearestCell(t.from).Line(t.along()), l.obstructed(*t, at)}
			roads[r] = append(roads[r], t)
		}
	}
	for r, on := range roads {
		l.spread(r, on)
	}
	return tracks
}

// obstructed reports whether a straight track would run through another element.
func (l *Layout) obstructed(t track, at func(core.Element) scene.Point) bool {
	if t.to.Sub(t.from).Len() < 1.5*l.slot {
		return false
	}
	for e := range core.Element(len(l.Chips)) {
		if e != t.Ends[0] && e != t.Ends[1] && distance(at(e), t.from, t.to) < chipRadius {
			return true
		}
	}
	return false
}

// distance returns the distance from p to the segment between a and b.
func distance(p, a, b scene.Point) float64 {
	d := b.Sub(a)
	v := p.Sub(a)
	if d.Len() == 0 {
		return v.Len()
	}
	along := (v.X*d.X + v.Y*d.Y) / (d.X*d.X + d.Y*d.Y) // 0 at a, and 1 at b
	nearest := d.Mul(scene.Clamp(along, 0, 1))
	return v.Sub(nearest).Len()
}

// spread gives each track the first lane that is free, shortest first, and then shares out the road's width.
func (l *Layout) spread(r road, tracks []*track) {
	slices.SortStableFunc(tracks, func(a, b *track) int { return cmp.Compare(a.to.Sub(a.from).Len(), b.to.Sub(b.from).Len()) })
	lanes := make([]int, len(tracks))
	count := 0
	for i, t := range tracks {
		low, high := t.span()
		taken := make([]bool, i+1)
		for j, other := range tracks[:i] {
			if otherLow, otherHigh := other.span(); low < otherHigh && otherLow < high || low == high {
				taken[lanes[j]] = true
			}
		}
		lanes[i] = slices.Index(taken, false)
		count = max(count, lanes[i]+1)
	}
	for i, t := range tracks {
		if !r.around { // The lanes are centred on the straight line.
			t.bend = (float64(lanes[i]) - float64(count-1)/2) * min(9, 26/float64(count))
			continue
		}
		// Even lanes pass on one side of the elements and odd lanes on the other, each pair further out.
		side := float64(2*(lanes[i]%2) - 1)
		pair := float64(lanes[i] / 2)
		outermostPair := float64(max(1, (count-1)/2))
		room := max(3, l.slot/2-chipRadius-5)
		t.bend = side * (l.halfWidth(r) + 3.5 + pair*min(5, room/outermostPair))
	}
}

// halfWidth is half the width of the widest element on a road.
func (l *Layout) halfWidth(r road) float64 {
	halfWidth := float64(chipRadius)
	if r.by == axis.Columns && r.line < len(l.story.Problem.H) {
		for _, e := range l.story.Problem.H[r.line] {
			halfWidth = max(halfWidth, l.Chips[e].Size().X/2)
		}
	}
	return halfWidth
}
