package stage

import (
	"slices"

	"meander/core"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// A glyph is how one position of a row looks.
type glyph struct {
	span     typeset.Span // nothing is drawn for an empty one
	letter   *core.Letter // what pointing at it means, if anything
	dim      bool
	spent    bool        // it has cancelled
	shade    scene.Color // behind it
	key      scene.Key   // if not the row's role and the position
	route    []scene.Point
	late     bool    // it arrives once the rest of the picture is in place
	lag      float64 // how long it then waits its turn, from 0 to 1
	exit     float64 // how far right it moves as it leaves
	swing    float64
	guess    bool // it is only pencilled in
	outlined bool // it is a blank to fill in
}

func (d *drawing) letter(l core.Letter) glyph { return glyph{span: d.s.Letter(l), letter: &l} }

// plain draws the first row's letters as they are.
func (d *drawing) plain(i int) glyph { return d.letter(d.letters[i]) }

// row draws the part of a row that is in view, and its name in the margin.
func (d *drawing) row(row int, name typeset.Text, role int32, at func(i int) glyph) {
	middle := d.firstRow + (float64(row)+0.5)*d.rowPitch
	d.rowName(name, role*4+int32(row), middle)
	d.letterRow(row, role, at)
}

// letterRow is row without the name.
func (d *drawing) letterRow(row int, role int32, at func(i int) glyph) {
	middle := d.firstRow + (float64(row)+0.5)*d.rowPitch
	if d.Ruler.Pitch < 4 {
		d.add(roleBaseline, row, scene.Item{Shape: scene.Line, Layer: layerLetter, Stroke: d.Theme.Muted, Weight: 1.5,
			At: scene.Pt(d.Ruler.Left, middle), Size: scene.Pt(d.Ruler.Right-d.Ruler.Left, 0)})
		return
	}
	var glyphs []glyph
	widest := 1.0
	for i := d.first; i <= d.last; i++ {
		glyphs = append(glyphs, at(i))
		widest = max(widest, glyphs[i-d.first].span.Width())
	}
	size := d.Ruler.Em * min(1, d.letterWidth/widest)
	if !d.Ruler.staggered {
		size = min(d.Ruler.Em, d.Ruler.Pitch*0.9/widest)
	}
	for k, g := range glyphs {
		if g.key.Role == 0 {
			g.key = scene.Key{Role: role, Index: int32(d.first + k)}
		}
		if role == roleLetter && len(d.New) == d.Ruler.Count && d.New[d.first+k] {
			g.shade = d.Theme.Lit
		}
		if g.span.Base != "" {
			d.put(g, row, d.first+k, size)
		}
	}
}

func (d *drawing) rowName(name typeset.Text, index int32, middle float64) {
	em := min(max(d.Ruler.Em*0.7, 13), 20, (d.Ruler.Left-4)/max(name.Width(), 1))
	right := max(d.Ruler.Left, d.Ruler.X(0)-d.Ruler.Pitch/2) - 2
	if d.Ruler.staggered {
		right -= d.Ruler.Pitch / 2
		em = min(em, (right-2)/name.Width())
	} else if !d.narrow() {
		right -= min(12, max(0, d.Ruler.Left-6-name.Width()*em))
	}
	d.add(roleRowName, int(index), label(name, baseline(scene.Pt(right, middle), em), em, 1, d.Theme.Muted))

}

func label(t typeset.Text, at scene.Point, em, align float64, fill scene.Color) scene.Item {
	return scene.Item{Shape: scene.Label, Layer: layerLetter, Text: t, At: at, Em: em, Align: align, Fill: fill}
}

func (d *drawing) put(g glyph, row, i int, em float64) {
	centre := d.cell(row, i)
	t := d.Theme
	box := scene.Item{Layer: layerArc, At: centre, Size: d.half(), Radius: min(7, d.half().X*0.5)}
	if g.letter != nil && row == 0 && slices.Contains(d.Focus.Partners, i) {
		g.shade = t.Lit
	}
	if g.outlined || g.guess && g.shade.A == 0 && em >= smallestEm {
		outline := box
		if g.outlined {
			outline.Size = box.Size.Mul(0.82)
		}
		outline.Stroke = t.Muted.Mix(t.Paper, 0.6)
		outline.Weight = 1
		d.add(roleRing, 4*i+row, outline)
	}
	if g.shade.A != 0 {
		shade := box
		shade.Fill = g.shade
		d.add(roleShade, 4*i+row, shade)
	}
	if g.letter != nil && (d.focused[i] && row == 0 || slices.Contains(d.Focus.Positions, i) || slices.Contains(d.Focus.Elements, g.letter.Element)) {
		box.Stroke = t.Ink
		box.Weight = 1.5 * t.Weight
		box.Layer = layerBoldArc
		d.add(roleRing, 4*i+row, box)
		g.dim = false
	}
	it := label(typeset.Text{g.span}, baseline(centre, em), em, 0.5, t.Ink)
	if g.dim || g.guess {
		it.Fill = t.Muted.Mix(t.Paper, t.Faint*0.25)
	}
	if em < smallestEm*0.8 {
		it = scene.Item{Layer: layerLetter, At: centre, Size: scene.Pt(1.5, 1.5), Radius: 1.5, Fill: t.Toned(g.span.Tone, it.Fill)}
	} else if g.letter != nil {
		d.Spots = append(d.Spots, Spot{Rect: scene.Around(centre, d.half()), Position: i, Letter: *g.letter})
	}
	it.Swing = g.swing
	it.Late = g.late
	it.Lag = g.lag
	it.Exit = scene.Pt(g.exit, 0)
	if g.spent {
		it.Fade = t.Faint
	}
	for _, p := range g.route {
		it.Route = append(it.Route, baseline(p, em))
	}
	d.add(g.key.Role, int(g.key.Index), it)
}

// numbers writes the positions over the first row, counting from 1. Where
// they would touch, it writes every second, fifth or tenth.
func (d *drawing) numbers() {
	if !d.Numbered && !d.ofTable && d.s.FillingAt(d.b) == nil {
		return
	}
	width := of("%", d.last+1).Width() * d.numberEm()
	every := 10
	for _, n := range []int{5, 2, 1} {
		if float64(n)*d.Ruler.Pitch >= width+5 {
			every = n
		}
	}
	for i := d.first; d.numbered && i <= d.last; i++ {
		if x := d.Ruler.X(i); (i+1)%every == 0 && x+width/2 < d.Size.X {
			d.add(roleNumber, i, label(of("%", i+1), scene.Pt(x, d.firstRow-3), d.numberEm(), 0.5, d.Theme.Muted))
		}
	}
}
