package stage

import (
	"math"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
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

// A family is the arcs of one pairing.
type family struct {
	role    int32
	by      axis.Axis // arcs by columns are above, and those by rows below
	grey    bool      // its letters cancel as they stand, and not under f or h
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

// grey returns the arcs of a free cancellation, which lie below the word.
func (d *drawing) grey(partner func(int) int) family {
	f := d.family(roleGrey, axis.Rows, partner)
	f.grey = true
	return f
}

// partners reads a pairing of a word that may be shorter than the row.
func partners(p core.Pairing) func(int) int {
	return func(i int) int {
		if i >= len(p) {
			return -1
		}
		return int(p[i])
	}
}

func (d *drawing) upper(p core.Pairing) family { return d.family(roleUpper, axis.Columns, partners(p)) }
func (d *drawing) lower(p core.Pairing) family { return d.family(roleLower, axis.Rows, partners(p)) }
func (d *drawing) nested() family              { return d.family(roleLower, axis.Rows, d.s.Opposite) }

// arc returns the shape that joins two positions. Height grows as a power of
// the span between ½ and 1, and for such powers nested arcs never cross.
func (d *drawing) arc(f family, i, j int) scene.Item {
	left, right := d.Ruler.X(min(i, j)), d.Ruler.X(max(i, j))
	widest := min(float64(f.widest)*d.Ruler.Pitch, d.Ruler.Right-d.Ruler.Left)
	y := d.bottom
	room := d.roomBelow
	way := 1.0
	if f.by == axis.Columns {
		y = d.top
		room = d.roomAbove
		way = -1
	}
	tallest := min(room, widest*0.6)
	if d.Ruler.Em == 0 { // a long word's arcs may all be narrow, and only height tells them apart
		tallest = max(tallest, room*0.7)
	}
	height := tallest * math.Pow((right-left)/widest, 0.76)
	return scene.Item{Shape: scene.Arc, Layer: layerArc, At: scene.Pt((left+right)/2, y), Size: scene.Pt((right-left)/2, way*height)}
}

// each yields the arcs worth drawing. It skips those with no end in view, those
// under a unit wide and, in a crowd, those that would lie close along the last
// one of the same look.
func (d *drawing) each(f family, lookOf func(left, right int) look, yield func(left, right int, l look)) {
	pitch := d.Ruler.Pitch
	var last [wrong + 1]core.Arc
	for left := 0; left <= d.last; left++ {
		right := f.partner(left)
		span := float64(right-left) * pitch
		if span < 1 || !d.inView(left) && !d.inView(right) {
			continue
		}
		l := d.focusOn(f.by, lookOf(left, right), left, right)
		apart := float64(max(left-last[l].Left, right-last[l].Right, last[l].Right-right)) * pitch
		if l != hidden && (pitch >= 5 || last[l].Right == 0 || apart >= scene.Clamp(span/8, 4, 11)) {
			last[l] = core.Arc{Left: left, Right: right}
			yield(left, right, l)
		}
	}
}

// focusOn brings out the arcs and the curve that the user is pointing at.
func (d *drawing) focusOn(by axis.Axis, l look, left, right int) look {
	isPointedAt := d.focused[left] || d.focused[right] || d.Focus.Rule == ruleOf(by)
	switch {
	case l == broken && isPointedAt:
		return wrong
	case l == hidden || l >= broken || len(d.focused) == 0 && d.Focus.Rule == 0:
		return l
	case isPointedAt:
		return bold
	case len(d.focusedCurves) > 0 && d.focusedCurves[d.curve[left]]:
		return normal
	}
	return faint
}

func (d *drawing) styled(f family, left, right int, l look) scene.Item {
	it := d.arc(f, left, right)
	t := d.Theme
	it.Stroke = t.Toned(f.by.Tone(), t.Muted)
	if f.grey {
		it.Stroke = t.Muted
	}
	it.Weight = d.weight
	it.Growth = scene.FromLeft
	it.Dashed = f.by == axis.Columns && !f.grey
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

func (d *drawing) arcs(f family, lookOf func(left, right int) look) {
	d.each(f, lookOf, func(left, right int, l look) { d.add(f.role, left, d.styled(f, left, right, l)) })
	if f.grey {
		return
	}
	if !d.Ruler.Zoomed() && !d.tiny() {
		d.legend(f.by)
	}
	if len(d.Focus.Partners) > 0 && f.by == d.b.Chapter.By() {
		d.offers(f)
	}
}

func all(l look) func(int, int) look { return func(int, int) look { return l } }

// offers sketches the arcs that the picked letter could have instead.
func (d *drawing) offers(f family) {
	i := d.Focus.Positions[0]
	for _, j := range d.Focus.Partners {
		f.widest = max(f.widest, j-i, i-j)
		if d.inView(j) && d.Ruler.Em > 0 {
			it := d.arc(f, i, j)
			it.Stroke = d.Theme.Lit
			it.Weight = 3 * d.weight
			it.Layer = layerRibbon
			d.add(roleOffer, j, it)
		}
	}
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

// survivors marks the letters that have no arc, each with its image.
func (d *drawing) survivors(p core.Pairing, by axis.Axis, named bool) {
	y := d.bottom
	way := 1.0
	room := d.roomBelow
	if by == axis.Columns {
		y = d.top
		way = -1
		room = d.roomAbove
	}
	length := min(20, room*0.35)
	next := math.Inf(-1)
	for i := d.first; i <= d.last; i++ {
		x := d.Ruler.X(i)
		if p[i] >= 0 || x < next {
			continue
		}
		next = x + 3
		index := 2*i + int(by)
		end := scene.Pt(x, y+way*length)
		d.add(roleStub, index, scene.Item{Shape: scene.Line, Layer: layerArc, At: scene.Pt(x, y), Size: scene.Pt(0, way*length), Stroke: d.Theme.Bad, Weight: d.weight})
		image := typeset.Text{d.s.Image(by, d.letters[i])}
		if em := min(d.Ruler.Em*0.75, d.Ruler.Pitch*0.85/image.Width(), room*0.4); named && em >= smallestEm {
			d.add(roleStubEnd, index, label(image, baseline(end.Add(scene.Pt(0, way*(3+0.62*em))), em), em, 0.5, d.Theme.Ink))
		} else {
			radius := scene.Clamp(d.Ruler.Pitch*0.2, 1.5, 4.5)
			d.add(roleStubEnd, index, scene.Item{Layer: layerArc, At: end, Size: scene.Pt(radius, radius), Radius: radius, Fill: d.Theme.Bad})
		}
	}
}
