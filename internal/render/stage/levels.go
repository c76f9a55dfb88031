package stage

import (
	"math"
	"slices"
	"strconv"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// levels adds up the weights that show that the word is not symmetric. If the argument uses levels, it draws them above.
func (d *drawing) levels() {
	s := d.story
	reached := len(s.Problem.Word) - 1
	if d.beat.Move == story.Weigh {
		reached = s.Weighted[d.beat.Index]
	}
	hasWeights := s.Decision.Verdict == core.NotSymmetric
	needsLevels := !hasWeights || s.ReasonAt(d.beat.Step) == story.ByLevels
	rows := 1
	if hasWeights {
		rows = 3
	}
	d.lay(plan{letters: s.Problem.Word, rows: rows, above: needsLevels})
	if needsLevels {
		d.levelPicture(max(d.top-d.roomAbove, d.top-220), d.top-4, reached)
	}
	d.wordRow(of("$g$"), func(i int) glyph {
		g := d.plain(i)
		g.dim = hasWeights && !s.CountsInSum(i)
		g.lit = i == reached && d.beat.Move == story.Weigh
		return g
	})
	if hasWeights {
		d.weights(1, reached)
		d.sums(2, reached)
	}
}

// reasonAtAGlance shows the word with its arcs, and between them the simplest reason why it is not symmetric.
func (d *drawing) reasonAtAGlance() {
	s := d.story
	w := s.Problem.Word
	reason := s.ReasonAt(d.beat.Step)
	rows := 2
	if reason == story.ByLevels {
		rows = 3
		if d.Size.Y >= 400 {
			rows = 4
		}
	}
	d.lay(plan{letters: w, rows: rows, above: true, below: true})
	d.bothSides(s.WordByH, s.PairF, all(normal))
	if reason == story.ByLevels {
		d.levelPicture(d.firstRow+d.rowPitch+2, d.firstRow+float64(rows-1)*d.rowPitch-2, len(w))
	}
	d.wordRow(of("$g$"), d.plain)
	if reason != story.ByCounting {
		d.weights(rows-1, len(w))
		return
	}
	d.row(1, of("count"), roleWeight, func(i int) glyph {
		if w[i].Element != s.Counted {
			return glyph{}
		}
		return glyph{span: typeset.Numeral(strconv.Itoa(int(w[i].Sign))), lit: true}
	})
}

// levelPicture draws the levels between two heights of the stage.
func (d *drawing) levelPicture(top, bottom float64, reached int) {
	d.rowName(of("level"), 4*int(rolePath), (top+bottom)/2)
	if d.story.LevelsAreHeights() {
		d.path(top, bottom, reached)
	} else {
		d.lanes(top, bottom, reached)
	}
}

// failingLevel lights the band in which the level that fails lies.
func (d *drawing) failingLevel(left, right, middle, halfHeight float64) {
	lit := d.Theme.Lit.Mix(d.Theme.Paper, 0.35)
	d.add(roleLevel, -1, scene.Item{At: scene.Pt((left+right)/2, middle), Size: scene.Pt((right-left)/2, halfHeight), Radius: 3, Fill: lit})
}

// lanes gives each level a line, and each letter a dot on its own. With several blocks, two
// letters at one height can be at different levels, so a path would mislead.
func (d *drawing) lanes(top, bottom float64, reached int) {
	s := d.story
	t := d.Theme
	levels := slices.Compact(slices.Sorted(slices.Values(s.Levels)))
	gap := min(40, (bottom-top)/float64(len(levels)))
	y := func(level int32) float64 {
		lane, _ := slices.BinarySearch(levels, level)
		return (top+bottom)/2 + gap*(float64(len(levels)-1)/2-float64(lane))
	}
	left := d.Ruler.X(d.first) - d.Ruler.Pitch/2 + 3
	right := d.Ruler.X(d.last) + d.Ruler.Pitch/2
	if i := s.Decision.Position; s.CountsInSum(i) {
		d.failingLevel(left, right, y(s.Levels[i]), gap/2)
	}
	for lane := 0; lane < len(levels) && gap >= 4; lane++ {
		d.add(roleLevel, lane, segment(layerRibbon, scene.Pt(left, y(levels[lane])), scene.Pt(right-left, 0), t.Rule, 1))
	}
	radius := scene.Clamp(min(gap, d.Ruler.Pitch)*0.3, 1, 5)
	for i := d.first; i <= d.last; i += int(math.Ceil(2 / d.Ruler.Pitch)) {
		it := dot(layerArc, scene.Pt(d.Ruler.X(i), y(s.Levels[i])), radius, t.Muted)
		if s.CountsInSum(i) && i <= reached {
			it.Fill = t.Ink
		}
		d.add(rolePath, i, it)
	}
}

// path draws a step up for each letter and down for each inverse, between two heights of the stage.
func (d *drawing) path(top, bottom float64, reached int) {
	s := d.story
	t := d.Theme
	r := d.Ruler
	heights := make([]int, len(d.letters)+1)
	for i, l := range d.letters {
		heights[i+1] = heights[i] + int(l.Sign)
	}
	low, high := slices.Min(heights), slices.Max(heights)
	unit := min(64, (bottom-top)/float64(high-low))
	at := func(i int) scene.Point {
		return scene.Pt(max(r.X(i)-r.Pitch/2, r.X(d.first)-r.Pitch/2+3), (top+bottom)/2+unit*(float64(low+high)/2-float64(heights[i])))
	}
	left, right := at(d.first).X, at(d.last+1).X
	if i := s.Decision.Position; s.CountsInSum(i) {
		d.failingLevel(left, right, (at(i).Y+at(i+1).Y)/2, max(1.5, unit/2))
	}
	for h := low; h <= high && unit >= 6; h++ {
		d.add(roleLevel, h-low, segment(layerRibbon, scene.Pt(left, at(0).Y-unit*float64(h)), scene.Pt(right-left, 0), t.Rule, 1))
	}
	stride := int(math.Ceil(2 / r.Pitch))
	for i := d.first; i <= d.last; i += stride {
		it := segment(layerArc, at(i), at(min(i+stride, d.last+1)).Sub(at(i)), t.Muted, d.weight)
		if s.CountsInSum(i) && i <= reached {
			it.Stroke = t.Ink
			it.Weight = 1.7 * d.weight
		}
		d.add(rolePath, i, it)
	}
}

// weights writes the weight of each letter that counts, and lights those up to the position reached.
func (d *drawing) weights(row, reached int) {
	name := of("weight")
	if d.story.ReasonAt(d.beat.Step) == story.ByCounting {
		name = of("count")
	}
	d.row(row, name, roleWeight, func(i int) (g glyph) {
		if weight := d.story.Weight(i); d.story.CountsInSum(i) {
			g = glyph{span: typeset.Numeral(weight.String()), dim: weight.Sign() == 0}
			g.lit = !g.dim && i <= reached
		}
		return g
	})
}

// sums writes the running total of the weights, up to the position reached.
func (d *drawing) sums(row, reached int) {
	sum := d.story.SumBefore(d.first)
	d.row(row, of("sum"), roleSum, func(i int) (g glyph) {
		sum.Add(sum, d.story.Weight(i))
		if i == reached || i < reached && d.story.CountsInSum(i) {
			g = glyph{span: typeset.Numeral(sum.String()), dim: i < reached, route: []scene.Point{d.cell(row-1, i)}}
		}
		g.alarmed = i == reached && d.beat.Move != story.Weigh
		return g
	})
}
