package stage

import (
	"math"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/scene"
)

// A look is how strongly an arc is drawn.
type look uint8

const (
	hidden look = iota
	faint
	normal
	bold
	broken // it breaks its rule
	wrong  // it breaks its rule, and is in play
)

// A looks function says how to draw each arc.
type looks func(tour.Leg) look

func all(l look) looks { return func(tour.Leg) look { return l } }

// A family is the arcs of one pairing. Those of roleGrey join letters that cancel as they stand, and not under f or h.
type family struct {
	role    int32
	by      axis.Axis // arcs by columns are above the word, and those by rows below
	partner func(i int) int
	widest  int // the longest span, which gets all the room
}

func (d *drawing) family(role int32, by axis.Axis, partner func(int) int) family {
	f := family{role: role, by: by, partner: partner, widest: 1}
	for i := range d.Ruler.Count {
		f.widest = max(f.widest, partner(i)-i)
	}
	return f
}

// partners reads a pairing of a word that may be shorter than the row.
func partners(p core.Pairing) func(int) int {
	return func(i int) int {
		if i >= len(p) {
			return story.None
		}
		return int(p[i])
	}
}

func (d *drawing) side(by axis.Axis, p core.Pairing) family {
	return d.family([2]int32{axis.Rows: roleLower, axis.Columns: roleUpper}[by], by, partners(p))
}

func (d *drawing) upper(p core.Pairing) family { return d.side(axis.Columns, p) }
func (d *drawing) lower(p core.Pairing) family { return d.side(axis.Rows, p) }
func (d *drawing) grey(p core.Pairing) family  { return d.family(roleGrey, axis.Rows, partners(p)) }

// nested returns the lower arcs of x, which join each position to its mirror image.
func (d *drawing) nested() family { return d.family(roleLower, axis.Rows, d.story.Opposite) }

// edge returns the height at which one side's arcs end, the room that they have, and 1 if they hang down or else −1.
func (d *drawing) edge(by axis.Axis) (y, room, way float64) {
	if by == axis.Columns {
		return d.top, d.roomAbove, -1
	}
	return d.bottom, d.roomBelow, 1
}

// arc returns the shape that joins two positions. Height grows as a power of
// the span between ½ and 1, and for such powers nested arcs never cross.
func (d *drawing) arc(f family, i, j int) scene.Item {
	left, right := d.Ruler.X(min(i, j)), d.Ruler.X(max(i, j))
	widest := min(float64(f.widest)*d.Ruler.Pitch, d.Ruler.Right-d.Ruler.Left)
	y, room, way := d.edge(f.by)
	tallest := min(room, widest*0.6)
	if d.Ruler.Em == 0 { // A long word's arcs may all be narrow, and only height tells them apart.
		tallest = max(tallest, room*0.7)
	}
	height := tallest * math.Pow((right-left)/widest, 0.76)
	return scene.Item{Shape: scene.Arc, Layer: layerArc, At: scene.Pt((left+right)/2, y), Size: scene.Pt((right-left)/2, way*height)}
}

// each yields the arcs worth drawing. It skips those with no end in view, those
// under a unit wide and, in a crowd, those that would lie close along the last
// one of the same look.
func (d *drawing) each(f family, lookOf looks, yield func(tour.Leg, look)) {
	pitch := d.Ruler.Pitch
	var last [wrong + 1]tour.Leg
	for left := 0; left <= d.last; left++ {
		right := f.partner(left)
		span := float64(right-left) * pitch
		if span < 1 || !d.inView(left) && !d.inView(right) {
			continue
		}
		leg := tour.Leg{By: f.by, Left: left, Right: right}
		l := d.focusOn(leg, lookOf(leg))
		apart := float64(max(left-last[l].Left, right-last[l].Right, last[l].Right-right)) * pitch
		if l != hidden && (pitch >= 5 || last[l].Right == 0 || apart >= scene.Clamp(span/8, 4, 11)) {
			last[l] = leg
			yield(leg, l)
		}
	}
}

// focusOn brings out the arcs and the curve that the user is pointing at.
func (d *drawing) focusOn(leg tour.Leg, l look) look {
	isPointedAt := d.focused[leg.Left] || d.focused[leg.Right] || d.Focus.Rule == ruleOf(leg.By)
	switch {
	case l == broken && isPointedAt:
		return wrong
	case l == hidden || l >= broken || len(d.focused) == 0 && d.Focus.Rule == 0:
		return l
	case isPointedAt:
		return bold
	case len(d.focusedCurves) > 0 && d.focusedCurves[d.curve[leg.Left]]:
		return normal
	}
	return faint
}

func (d *drawing) styled(f family, leg tour.Leg, l look) scene.Item {
	t := d.Theme
	it := d.arc(f, leg.Left, leg.Right)
	it.Weight = d.weight
	it.Growth = scene.FromLeft
	it.Stroke = t.Muted
	if f.role != roleGrey {
		it.Stroke = d.colour(f.by)
		it.Dashed = f.by == axis.Columns
	}
	switch l {
	case faint:
		it.Stroke = it.Stroke.Mix(t.Paper, t.Faint)
		it.Weight = max(1, d.weight*0.72)
	case broken:
		it.Stroke = t.Bad.Mix(t.Paper, 0.4*t.Faint)
		it.Weight = max(1, d.weight*0.85)
	case wrong:
		it.Stroke = t.Bad
		fallthrough
	case bold:
		it.Weight = max(2, d.weight*1.8)
		it.Layer = layerBoldArc
	}
	return it
}

// arcs draws a family, with its legend and any arcs that are on offer.
func (d *drawing) arcs(f family, lookOf looks) {
	d.each(f, lookOf, func(leg tour.Leg, l look) { d.add(f.role, leg.Left, d.styled(f, leg, l)) })
	if f.role == roleGrey {
		return
	}
	if !d.Ruler.Zoomed() && !d.tiny() {
		d.legend(f.by)
	}
	if len(d.Focus.Partners) > 0 && f.by == d.beat.Chapter.By() {
		d.offers(f)
	}
}

func (d *drawing) bothSides(upper, lower core.Pairing, lookOf looks) {
	d.arcs(d.upper(upper), lookOf)
	d.arcs(d.lower(lower), lookOf)
}

// legend says what the arcs on one side mean.
func (d *drawing) legend(by axis.Axis) {
	em, x := d.legendEm()
	if by == axis.Columns {
		d.add(roleLegend, 0, label(of("paired by $h$: same column"), scene.Pt(x, 21), em, 0, d.Theme.H))
	} else {
		d.add(roleLegend, 1, label(of("paired by $f$: same row"), scene.Pt(x, d.Size.Y-11), em, 0, d.Theme.F))
	}
}

func (d *drawing) legendEm() (em, margin float64) {
	if d.narrow() {
		return 14, 10
	}
	return 17, 20
}

// offers sketches the arcs that the picked letter could have instead.
func (d *drawing) offers(f family) {
	i := d.Focus.Positions[0]
	for _, j := range d.Focus.Partners {
		f.widest = max(f.widest, j-i, i-j)
		if d.inView(j) && d.Ruler.Em > 0 {
			d.add(roleOffer, j, d.ribbon(f, i, j, d.Theme.Lit, 3*d.weight))
		}
	}
}

// ribbon returns a broad arc that lies behind everything else.
func (d *drawing) ribbon(f family, i, j int, tint scene.Color, width float64) scene.Item {
	it := d.arc(f, i, j)
	it.Layer = layerRibbon
	it.Stroke, it.Weight = tint, width
	return it
}

// along returns the way round an arc from one position to another.
func (d *drawing) along(f family, from, to int) []scene.Point {
	arc := d.arc(f, from, to)
	way := arc.Trace(nil, scene.Rect{}, 0.5)
	if from > to {
		slices.Reverse(way)
	}
	return way
}
