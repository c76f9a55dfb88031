package stage

import (
	"cmp"
	"math"
	"slices"

	"meander/core"
	"meander/internal/render/scene"
)

// A plan says what a picture must find room for.
type plan struct {
	letters      core.Word // the first row of letters
	curve        []int32   // the curve through each position, if the arcs close into curves
	rows         int
	above, below bool       // whether there are arcs on that side
	bars         bool       // whether bars over the letters name the word's parts
	ofTable      bool       // the rows are the lines of a table
	shared       bool       // the word and its table share the stage, so there is no room for legends or numbers
	mayStagger   bool       // the letters may take turns on two lines, though the stage is shared
	margins      [2]float64 // the room left and right of the letters, or zero for the usual
	largestEm    float64    // the letters' full size, or zero for the usual
	// dress changes how each letter of a table looks or arrives. It may be nil.
	dress func(g *glyph, line, k int)
}

// A layout is a band of letters between two spaces for arcs.
type layout struct {
	plan
	top, bottom        float64 // the edges of the band, where the arcs end
	roomAbove          float64
	roomBelow          float64
	firstRow, rowPitch float64
	first, last        int          // the positions in view
	numbered           bool         // there is room to write the positions
	letterWidth        float64      // the width of the widest letter, in ems
	weight             float64      // the thickness of an ordinary arc
	focused            map[int]bool // the positions pointed at
	focusedCurves      map[int32]bool
}

const (
	smallestEm   = 8.5
	legendRoom   = 30
	barRoom      = 26
	tableLeading = 1.72 // ems from one line of a table to the next
	lowestShared = 190  // the least height at which a word and its table share the stage
)

func (d *drawing) narrow() bool { return d.Size.X < 500 }

// tiny reports whether the stage is so low that legends must give way to the arcs.
func (d *drawing) tiny() bool { return d.Size.Y <= 200 || d.shared }

// lay works out the layout and the ruler for a plan. It draws nothing, so a picture may try several plans.
func (d *drawing) lay(p plan) {
	d.plan = p
	if p.curve == nil && d.story.ShowsCurves(d.beat) {
		d.curve = d.story.Meander.Curve
	}
	d.measure()
	r := &d.Ruler
	d.first = max(0, int(math.Ceil((r.Left-r.X(0))/r.Pitch+0.49)))
	d.last = min(r.Count-1, int(math.Floor((r.Right-r.X(0))/r.Pitch-0.49)))
	heaviness := d.Theme.Weight
	if d.Bold {
		heaviness = max(1.45, heaviness)
	}
	d.weight = scene.Clamp(r.Pitch*0.075, 1, 2.3) * heaviness
	d.stack()
	d.findFocus()
}

// measure chooses the pitch and the size of the letters.
func (d *drawing) measure() {
	r := Ruler{Count: len(d.letters), Left: 52, Right: d.Size.X - 22}
	if d.narrow() {
		r.Left, r.Right = 30, d.Size.X-5
	}
	if d.margins != [2]float64{} {
		r.Left, r.Right = d.margins[0], d.Size.X-d.margins[1]
	}
	d.letterWidth = d.widest()
	full := min(30, d.Size.Y/9.5)
	widest := d.letterWidth / 0.88
	if d.Bold {
		full = min(42, d.Size.Y/9)
	}
	full = cmp.Or(d.largestEm, full)
	fitted := min((r.Right-r.Left)/float64(r.Count), full*max(3.2, widest))
	r.closest = full * 1.1 * widest / fitted
	r.View = r.clamp(d.View)
	r.Pitch = fitted * r.View.Zoom
	r.Em = min(full, r.Pitch/widest)
	r.staggered = r.Em < max(10.5, min(d.LeastEm, full)) && 2*r.Em >= smallestEm+2 && d.rows == 1 && (!d.shared || d.mayStagger)
	if r.staggered {
		r.Left += r.Pitch / 2
		r.Right -= r.Pitch / 2 // The end letters overhang their places.
		r.Pitch = (r.Right - r.Left) / float64(r.Count) * r.View.Zoom
		r.Em = min(2*r.Pitch/widest, max(14, min(d.LeastEm, full)))
	} else if r.Em < smallestEm {
		r.Em = 0
	}
	d.Ruler = r
}

// widest is the width in ems of the widest letter that the story will show.
func (d *drawing) widest() float64 {
	seen := make([]bool, len(d.story.Problem.Names))
	widest := 1.0
	note := func(e core.Element) {
		if !seen[e] {
			seen[e] = true
			widest = max(widest, d.story.Element(e).Signed(-1).Width())
		}
	}
	for _, l := range slices.Concat(d.story.Problem.Word, d.letters) {
		note(l.Element)
	}
	for _, step := range d.story.Steps {
		if step.Kind == core.Replace || step.Kind == core.Reroute {
			note(step.Z)
		}
	}
	return widest
}

// stack shares the height between the rows of letters and the arcs above and below them.
func (d *drawing) stack() {
	em := d.Ruler.Em
	d.rowPitch = max(18, em*1.55)
	if d.ofTable {
		d.rowPitch = max(18, em*tableLeading)
	}
	if d.Ruler.staggered {
		d.rowPitch += em * 1.2
	}
	head := 4.0
	if d.bars {
		head += barRoom
	}
	d.numbered = !d.bars && !d.shared && em > 0
	if d.numbered {
		head += d.numberEm() + 2
	}
	band := head + float64(d.rows)*d.rowPitch + 4

	edge := float64(legendRoom)
	if d.tiny() {
		edge = 0
	}
	spare := d.Size.Y - 2*edge - band
	share := 0.5
	switch {
	case d.above && d.below:
		share = 0.45
	case d.above:
		share = 0.7
	case d.below:
		share = 0.25
	}
	d.roomAbove = spare*share - 6
	d.roomBelow = spare*(1-share) - 8
	d.top = edge + spare*share
	d.bottom = d.top + band
	d.firstRow = d.top + head
}

func (d *drawing) numberEm() float64 { return scene.Clamp(d.Ruler.Em*0.48, 10, 16) }

func (l *layout) rowMiddle(row int) float64 { return l.firstRow + (float64(row)+0.5)*l.rowPitch }

// cell is the centre of a letter's place in a row.
func (d *drawing) cell(row, i int) scene.Point {
	y := d.rowMiddle(row)
	if d.Ruler.staggered {
		y += (float64(i%2) - 0.5) * d.Ruler.Em * 1.2
	}
	return scene.Pt(d.Ruler.X(i), y)
}

// half is half the size of a letter's place.
func (d *drawing) half() scene.Point {
	width := d.Ruler.Pitch * 0.47
	if d.Ruler.staggered {
		width *= 2
	}
	if d.Ruler.Em == 0 {
		return scene.Pt(max(width, 2.5), 7)
	}
	return scene.Pt(min(width, d.Ruler.Em*(d.letterWidth/2+0.22)), d.Ruler.Em*0.7)
}

func (d *drawing) inView(i int) bool { return i >= d.first && i <= d.last }

func (d *drawing) findFocus() {
	d.focused = map[int]bool{}
	d.focusedCurves = map[int32]bool{}
	for i, l := range d.letters {
		if slices.Contains(d.Focus.Positions, i) || slices.Contains(d.Focus.Elements, l.Element) {
			d.focused[i] = true
			if d.curve != nil {
				d.focusedCurves[d.curve[i]] = true
			}
		}
	}
}

// share centres a table and a word on the stage, one over the other. The word takes the spare height, up to a limit.
func (d *drawing) share(tableHeight, tallestWord float64) (top, wordHeight float64) {
	wordHeight = min(d.Size.Y-tableHeight, tallestWord)
	return (d.Size.Y - tableHeight - wordHeight) / 2, wordHeight
}

// inBand draws in a horizontal band as if that were the whole stage.
func (d *drawing) inBand(top, height float64, draw func()) {
	d.within(scene.Pt(d.Size.X, height), scene.Placement{Origin: scene.Pt(0, top), Scale: 1}, draw)
}

// within draws as if the stage had another size, and places the result on the real one.
func (d *drawing) within(size scene.Point, at scene.Placement, draw func()) {
	before, wholeSize := d.Picture, d.Size
	d.Scene = nil
	d.Ruler = Ruler{}
	d.Size = size
	draw()
	d.Size = wholeSize
	d.Scene = before.Scene.Place(d.Scene, at, scene.Rect{}, 0)
	for i := len(before.Spots); i < len(d.Spots); i++ {
		d.Spots[i].Rect = at.Rect(d.Spots[i].Rect)
	}
	for i := len(before.SquareSpots); i < len(d.SquareSpots); i++ {
		d.SquareSpots[i].Rect = at.Rect(d.SquareSpots[i].Rect)
	}
}
