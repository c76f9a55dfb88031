package stage

import (
	"cmp"
	"slices"

	"meander/core"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// A glyph is how one position of a row looks. Nothing is drawn for the zero value.
type glyph struct {
	span     typeset.Span
	letter   *core.Letter // what pointing at it means, if anything
	key      scene.Key    // zero for the row's role and the position
	dim      bool
	spent    bool // it has cancelled
	guess    bool // it is only pencilled in
	outlined bool // it is a blank to fill in
	// These shade the glyph's place. The first that is set wins.
	lit, alarmed, changed bool
	// These become the item's Route, Late, Lag, Exit and Swing.
	route            []scene.Point
	late             bool
	lag, exit, swing float64
}

// blank stands for a letter that is not known yet.
func blank(outlined bool) glyph {
	return glyph{span: typeset.Span{Base: "?"}, dim: true, outlined: outlined}
}

func (d *drawing) letter(l core.Letter) glyph { return glyph{span: d.story.Letter(l), letter: &l} }

// plain returns the glyph of one of the plan's letters.
func (d *drawing) plain(i int) glyph { return d.letter(d.letters[i]) }

// wordRow draws the first row, under the numbers of its positions.
func (d *drawing) wordRow(name typeset.Text, at func(i int) glyph) {
	d.numbers()
	d.row(0, name, roleLetter, at)
}

// row draws the part of a row that is in view, and its name in the margin.
func (d *drawing) row(row int, name typeset.Text, role int32, at func(i int) glyph) {
	d.rowName(name, 4*int(role)+row, d.rowMiddle(row))
	d.letterRow(row, role, at)
}

// letterRow is row without the name. A row that is too crowded even for dots becomes a line.
func (d *drawing) letterRow(row int, role int32, at func(i int) glyph) {
	if r := d.Ruler; r.Pitch < 4 {
		d.add(roleBaseline, row, segment(layerLetter, scene.Pt(r.Left, d.rowMiddle(row)), scene.Pt(r.Right-r.Left, 0), d.Theme.Muted, 1.5))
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
		i := d.first + k
		g.key = cmp.Or(g.key, key(role, i))
		isNew := role == roleLetter && len(d.New) == d.Ruler.Count && d.New[i]
		isOffered := g.letter != nil && row == 0 && slices.Contains(d.Focus.Partners, i)
		g.lit = g.lit || isNew || isOffered
		if g.span.Base != "" {
			d.put(g, row, i, size)
		}
	}
}

func (d *drawing) rowName(name typeset.Text, index int, middle float64) {
	em := min(max(d.Ruler.Em*0.7, 13), 20, (d.Ruler.Left-4)/max(name.Width(), 1))
	right := max(d.Ruler.Left, d.Ruler.X(0)-d.Ruler.Pitch/2) - 2
	if d.Ruler.staggered {
		right -= d.Ruler.Pitch / 2
		em = min(em, (right-2)/name.Width())
	} else if !d.narrow() {
		right -= min(12, max(0, d.Ruler.Left-6-name.Width()*em))
	}
	d.add(roleRowName, index, label(name, baseline(scene.Pt(right, middle), em), em, 1, d.Theme.Muted))
}

// put draws one glyph in its place, with its outline, its shade and its ring.
func (d *drawing) put(g glyph, row, i int, em float64) {
	centre := d.cell(row, i)
	t := d.Theme
	box := scene.Item{Layer: layerArc, At: centre, Size: d.half(), Radius: min(7, d.half().X*0.5)}
	shade := box
	switch {
	case g.lit:
		shade.Fill = t.Lit
	case g.alarmed:
		shade.Fill = d.alarm()
	case g.changed:
		shade.Fill = t.Lit.Mix(t.Paper, 0.4)
	}
	if g.outlined || g.guess && shade.Fill.A == 0 && em >= smallestEm {
		outline := box
		if g.outlined {
			outline.Size = box.Size.Mul(0.82)
		}
		outline.Stroke = t.Muted.Mix(t.Paper, 0.6)
		outline.Weight = 1
		d.add(roleRing, 4*i+row, outline)
	}
	if shade.Fill.A != 0 {
		d.add(roleShade, 4*i+row, shade)
	}
	isAtFocus := d.focused[i] && row == 0 || slices.Contains(d.Focus.Positions, i)
	if g.letter != nil && (isAtFocus || slices.Contains(d.Focus.Elements, g.letter.Element)) {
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
		it = dot(layerLetter, centre, 1.5, t.Toned(g.span.Tone, it.Fill))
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

// numbers writes the positions over the first row, counting from 1, if the picture needs them and has room.
// Where they would touch, it writes every second, fifth or tenth.
func (d *drawing) numbers() {
	if !d.numbered || !d.Numbered && !d.ofTable && d.story.FillingAt(d.beat) == nil {
		return
	}
	width := of("%", d.last+1).Width() * d.numberEm()
	every := 10
	for _, n := range []int{5, 2, 1} {
		if float64(n)*d.Ruler.Pitch >= width+5 {
			every = n
		}
	}
	for i := d.first; i <= d.last; i++ {
		if x := d.Ruler.X(i); (i+1)%every == 0 && x+width/2 < d.Size.X {
			d.add(roleNumber, i, label(of("%", i+1), scene.Pt(x, d.firstRow-3), d.numberEm(), 0.5, d.Theme.Muted))
		}
	}
}

// A part is a named stretch of the first row, ending before a position.
type part struct {
	name typeset.Text
	end  int
}

// parts names each part on a bar over its letters.
func (d *drawing) parts(parts ...part) {
	start := 0
	r := d.Ruler
	for k, p := range parts {
		left := max(r.Left, r.X(start)-r.Pitch/2) + 2
		right := min(r.Right, r.X(p.end)-r.Pitch/2) - 2
		start = p.end
		if left >= right {
			continue
		}
		centre := scene.Pt((left+right)/2, d.top+4+barRoom/2)
		d.add(roleBar, k, scene.Item{At: centre, Size: scene.Pt((right-left)/2, barRoom/2-1), Radius: 6, Fill: d.Theme.Rule.Mix(d.Theme.Paper, 0.55)})
		if em := min(17, (right-left-4)/p.name.Width()); em >= smallestEm {
			d.add(roleBarLabel, k, label(p.name, baseline(centre, em*0.85), em, 0.5, d.Theme.Ink))
		}
	}
}

func (d *drawing) empty() {
	d.add(roleLegend, 3, label(of("$g$ is the empty word"), d.Size.Mul(0.5), min(28, d.Size.X/14), 0.5, d.Theme.Muted))
}
