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

// levels adds up the weights that show the word is not symmetric, under a picture of its levels if it takes those.
func (d *drawing) levels() {
	s := d.s
	w := d.s.Problem.Word
	reached := len(w) - 1
	rows := 1
	if d.b.Move == story.Weigh {
		reached = s.Weighted[d.b.Index]
	}
	if s.Decision.Verdict == core.NotSymmetric {
		rows = 3
	}
	needsLevels := s.Decision.Verdict != core.NotSymmetric || s.ReasonAt(d.b.Step) == story.ByLevels
	d.lay(plan{letters: w, rows: rows, above: needsLevels})
	if needsLevels {
		d.levelPicture(max(d.top-d.roomAbove, d.top-220), d.top-4, reached)
	}
	d.numbers()
	d.row(0, of("$g$"), roleLetter, func(i int) glyph {
		g := d.plain(i)
		g.dim = rows > 1 && !s.Fails(i)
		if i == reached && d.b.Move == story.Weigh {
			g.shade = d.Theme.Lit
		}
		return g
	})
	if rows > 1 {
		d.weights(1, reached)
		d.sums(2, reached)
	}
}

// reasonAtAGlance shows the word with its arcs, and between them the simplest reason why it is not symmetric.
func (d *drawing) reasonAtAGlance() {
	s := d.s
	w := s.Problem.Word
	reason := s.ReasonAt(d.b.Step)
	rows := 2
	if reason == story.ByLevels {
		rows = 3
		if d.Size.Y >= 400 {
			rows = 4
		}
	}
	d.lay(plan{letters: w, rows: rows, above: true, below: true})
	d.arcs(d.upper(s.WordByH), all(normal))
	d.arcs(d.lower(s.PairF), all(normal))
	if reason == story.ByLevels {
		d.levelPicture(d.firstRow+d.rowPitch+2, d.firstRow+float64(rows-1)*d.rowPitch-2, len(w))
	}
	d.numbers()
	d.row(0, of("$g$"), roleLetter, d.plain)
	if reason != story.ByCounting {
		d.weights(rows-1, len(w))
		return
	}
	d.row(1, of("count"), roleWeight, func(i int) glyph {
		if w[i].Element != s.Counted {
			return glyph{}
		}
		return glyph{span: typeset.Numeral(strconv.Itoa(int(w[i].Sign))), shade: d.Theme.Lit}
	})
}

// levelPicture draws the levels between two heights of the stage.
func (d *drawing) levelPicture(top, bottom float64, reached int) {
	d.rowName(of("level"), rolePath*4, (top+bottom)/2)
	if d.s.LevelsAreHeights() {
		d.path(top, bottom, reached)
	} else {
		d.lanes(top, bottom, reached)
	}
}

// lanes gives each level a line, and each letter a dot on its own. With several blocks, two
// letters at one height can be at different levels, so a path would mislead.
func (d *drawing) lanes(top, bottom float64, reached int) {
	s := d.s
	t := d.Theme
	levels := slices.Compact(slices.Sorted(slices.Values(s.Levels)))
	gap := min(40, (bottom-top)/float64(len(levels)))
	y := func(level int32) float64 {
		lane, _ := slices.BinarySearch(levels, level)
		return (top+bottom)/2 + gap*(float64(len(levels)-1)/2-float64(lane))
	}
	left := d.Ruler.X(d.first) - d.Ruler.Pitch/2 + 3
	right := d.Ruler.X(d.last) + d.Ruler.Pitch/2
	if i := s.Decision.Position; s.Fails(i) {
		d.add(roleLevel, -1, scene.Item{At: scene.Pt((left+right)/2, y(s.Levels[i])), Size: scene.Pt((right-left)/2, gap/2), Radius: 3, Fill: t.Lit.Mix(t.Paper, 0.35)})
	}
	for lane := 0; lane < len(levels) && gap >= 4; lane++ {
		d.add(roleLevel, lane, scene.Item{Shape: scene.Line, At: scene.Pt(left, y(levels[lane])), Size: scene.Pt(right-left, 0), Stroke: t.Rule, Weight: 1})
	}
	radius := scene.Clamp(min(gap, d.Ruler.Pitch)*0.3, 1, 5)
	for i := d.first; i <= d.last; i += int(math.Ceil(2 / d.Ruler.Pitch)) {
		dot := scene.Item{Layer: layerArc, At: scene.Pt(d.Ruler.X(i), y(s.Levels[i])), Size: scene.Pt(radius, radius), Radius: radius, Fill: t.Muted}
		if s.Fails(i) && i <= reached {
			dot.Fill = t.Ink
		}
		d.add(rolePath, i, dot)
	}
}

// path draws a step up for each letter and down for each inverse, between two heights of the stage.
func (d *drawing) path(top, bottom float64, reached int) {
	s := d.s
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
	if i := s.Decision.Position; s.Fails(i) {
		d.add(roleLevel, -1, scene.Item{At: scene.Pt(left+right, at(i).Y+at(i+1).Y).Mul(0.5), Size: scene.Pt((right-left)/2, max(1.5, unit/2)), Radius: 3, Fill: t.Lit.Mix(t.Paper, 0.35)})
	}
	for h := low; h <= high && unit >= 6; h++ {
		y := at(0).Y - unit*float64(h)
		d.add(roleLevel, h-low, scene.Item{Shape: scene.Line, At: scene.Pt(left, y), Size: scene.Pt(right-left, 0), Stroke: t.Rule, Weight: 1})
	}
	stride := int(math.Ceil(2 / r.Pitch))
	for i := d.first; i <= d.last; i += stride {
		it := scene.Item{Shape: scene.Line, Layer: layerArc, At: at(i), Size: at(min(i+stride, d.last+1)).Sub(at(i)), Stroke: t.Muted, Weight: d.weight}
		if s.Fails(i) && i <= reached {
			it.Stroke = t.Ink
			it.Weight = 1.7 * d.weight
		}
		d.add(rolePath, i, it)
	}
}

func (d *drawing) weights(row, reached int) {
	name := of("weight")
	if d.s.ReasonAt(d.b.Step) == story.ByCounting {
		name = of("count")
	}
	d.row(row, name, roleWeight, func(i int) (g glyph) {
		if weight := d.s.Weight(i); d.s.Fails(i) {
			g = glyph{span: typeset.Numeral(weight.String()), dim: weight.Sign() == 0}
			if !g.dim && i <= reached {
				g.shade = d.Theme.Lit
			}
		}
		return g
	})
}

func (d *drawing) sums(row, reached int) {
	sum := d.s.SumBefore(d.first)
	d.row(row, of("sum"), roleSum, func(i int) (g glyph) {
		sum.Add(sum, d.s.Weight(i))
		if i == reached || i < reached && d.s.Fails(i) {
			g = glyph{span: typeset.Numeral(sum.String()), dim: i < reached, route: []scene.Point{d.cell(row-1, i)}}
		}
		if i == reached && d.b.Move != story.Weigh {
			g.shade = d.alarm()
		}
		return g
	})
}
