package board

import (
	"math"
	"slices"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/render/scene"
)

// Options say how to draw the board.
type Options struct {
	Theme  *scene.Theme
	Window scene.Rect // the part in view
	Light  story.Spotlight
	// Editable adds the two +, which a figure has no use for.
	Editable bool
	Offered  []core.Element // if not nil, the only elements that can be picked
	Held     *Hold
}

// A Hold is an element on its way to another place.
type Hold struct {
	Element core.Element
	Target  *Cell        // where it would land
	At      *scene.Point // where it is being carried
}

const (
	roleBand int32 = 1 + iota
	roleRule
	roleBlock
	roleMissing
	roleLink
	roleChip
	roleName
	roleGhost
	roleWeight
	roleCover
	roleLabel
	roleTarget
	roleSquare
)

const (
	layerGrid int8 = iota
	layerLink
	layerChip
	layerWeight
	layerCover
	layerHeld int8 = 60 // over the stage too
)

type drawing struct {
	*Layout
	Options
	scene       scene.Scene
	first, last Cell
	grid        scene.Rect // the part of the grid in view
}

// Draw draws the part of the board that is in view.
func (l *Layout) Draw(o Options) scene.Scene {
	d := &drawing{Layout: l, Options: o}
	d.first, d.last = l.Visible(o.Window)
	d.grid = l.Rect(d.first).Join(l.Rect(d.last))
	if len(l.Chips) > 0 {
		d.bands()
		d.rules()
		d.blocks()
		d.squares()
		d.links()
		d.chips()
	}
	d.labels()
	return d.scene
}

func (d *drawing) add(role int32, index int, it scene.Item) {
	it.Key = scene.Key{Role: role, Index: int32(index)}
	d.scene = append(d.scene, it)
}

func box(r scene.Rect, layer int8, radius float64, fill scene.Color) scene.Item {
	return scene.Item{Layer: layer, At: r.Centre(), Size: r.Size().Mul(0.5), Radius: radius, Fill: fill}
}

func outline(r scene.Rect, layer int8, radius float64, stroke scene.Color, weight float64) scene.Item {
	it := box(r, layer, radius, scene.Color{})
	it.Stroke, it.Weight = stroke, weight
	return it
}

func text(s typeset.Span, centre scene.Point, em float64, layer int8, fill scene.Color) scene.Item {
	return scene.Item{Shape: scene.Label, Layer: layer, Text: typeset.Text{s}, At: centre.Add(scene.Pt(0, 0.25*em)), Em: em, Align: 0.5, Fill: fill}
}

// bands tints the row and the column in play.
func (d *drawing) bands() {
	at := Cell{d.Light.Row, d.Light.Column}
	if d.Held != nil && d.Held.Target != nil {
		at = *d.Held.Target
	}
	tint := func(c scene.Color) scene.Color { c.A = 30; return c }
	if r := d.grid; at.Row >= d.first.Row && at.Row <= d.last.Row {
		r.Min.Y, r.Max.Y = d.ys[at.Row], d.ys[at.Row+1]
		d.add(roleBand, 0, box(r, layerGrid, 0, tint(d.Theme.F)))
	}
	if r := d.grid; at.Column >= d.first.Column && at.Column <= d.last.Column {
		r.Min.X, r.Max.X = d.xs[at.Column], d.xs[at.Column+1]
		d.add(roleBand, 1, box(r, layerGrid, 0, tint(d.Theme.H)))
	}
}

func (d *drawing) rules() {
	rule := func(index int, at, size scene.Point) {
		d.add(roleRule, index, scene.Item{Shape: scene.Line, At: at, Size: size, Stroke: d.Theme.Rule, Weight: 1})
	}
	for r := d.first.Row; r <= d.last.Row+1; r++ {
		rule(2*r, scene.Pt(d.grid.Min.X, d.ys[r]), scene.Pt(d.grid.Size().X, 0))
	}
	for c := d.first.Column; c <= d.last.Column+1; c++ {
		rule(2*c+1, scene.Pt(d.xs[c], d.grid.Min.Y), scene.Pt(0, d.grid.Size().Y))
	}
}

// runs cuts increasing numbers into stretches without gaps, and keeps those that meet a range.
func runs(numbers []int, low, high int) (stretches [][2]int) {
	for _, n := range numbers {
		if last := len(stretches) - 1; last >= 0 && stretches[last][1] == n-1 {
			stretches[last][1] = n
		} else {
			stretches = append(stretches, [2]int{n, n})
		}
	}
	return slices.DeleteFunc(stretches, func(s [2]int) bool { return s[1] < low || s[0] > high })
}

// blocks outlines each block, in pieces if its rows or columns are not
// neighbours, and marks its missing corners.
func (d *drawing) blocks() {
	t := d.Theme
	for _, b := range d.story.Grid.Blocks() {
		for _, rows := range runs(b.Rows, d.first.Row, d.last.Row) {
			for _, columns := range runs(b.Columns, d.first.Column, d.last.Column) {
				r := d.Rect(Cell{rows[0], columns[0]}).Join(d.Rect(Cell{rows[1], columns[1]})).Meet(d.Window.Grow(slot))
				d.add(roleBlock, rows[0]<<12|columns[0], outline(r, layerLink, 4, t.Muted, 1.2*t.Weight))
			}
		}
	}
	for _, c := range d.Missing(d.Window) {
		at, index := d.Rect(c).Centre(), 2*(c.Row<<12|c.Column)
		mark, ink := box(scene.Around(at, scene.Pt(11, 11)), layerChip, 11, t.Bad.Mix(t.Panel, 0.88)), t.Bad
		if d.Light.Missing && c == (Cell{d.Light.Row, d.Light.Column}) {
			mark, ink = box(scene.Around(at, scene.Pt(15, 15)), layerChip, 15, t.Bad), t.Paper
		}
		d.add(roleMissing, index, mark)
		d.add(roleMissing, index+1, text(typeset.Span{Base: "?"}, at.Add(scene.Pt(0, 1.2)), 16, layerChip, ink))
	}
}

// squares shades each square, so that those which overlap are darker. A flat one is a strip.
func (d *drawing) squares() {
	for k, q := range d.Light.Squares {
		a, c := d.Chips[q.A].Centre(), d.Chips[q.C].Centre()
		half := scene.Pt(max(7, math.Abs(a.X-c.X)/2), max(7, math.Abs(a.Y-c.Y)/2))
		shade := d.Theme.Lit
		shade.A = 120
		d.add(roleSquare, k, box(scene.Around(a.Add(c).Mul(0.5), half), layerGrid, 2, shade))
	}
}

func (d *drawing) links() {
	for k, link := range d.Light.Links {
		from, to := d.Chips[link.A].Centre(), d.Chips[link.B].Centre()
		if link.A != link.B {
			d.add(roleLink, k, scene.Item{Shape: scene.Line, Layer: layerLink, At: from, Size: to.Sub(from),
				Stroke: d.Theme.Toned(link.By, d.Theme.Ink), Weight: 3 * d.Theme.Weight, Dashed: link.By == typeset.H})
		}
	}
}

func (d *drawing) chips() {
	t := d.Theme
	for i, r := range d.Chips {
		e, radius := core.Element(i), r.Size().Y/2
		held := d.Held != nil && d.Held.Element == e
		if !held && r.Meet(d.Window).Empty() {
			continue
		}
		chip := box(r, layerChip, radius, t.Paper)
		chip.Stroke, chip.Weight = t.Rule.Mix(t.Muted, 0.35), t.Weight
		name := text(d.story.Element(e), r.Centre(), chipEm, layerChip, t.Ink)
		if held || slices.Contains(d.Light.Elements, e) {
			chip.Stroke, chip.Weight = t.Ink, 1.9*t.Weight
		} else if d.Offered != nil && !slices.Contains(d.Offered, e) {
			chip.Fade, name.Fade = t.Faint, t.Faint
		}
		if held || e == d.Light.New || slices.Contains(d.Offered, e) && len(d.Offered) < len(d.Chips) {
			chip.Fill = t.Lit
		}
		if held && d.Held.At != nil {
			d.add(roleGhost, 0, outline(r, layerChip, radius, t.Rule.Mix(t.Muted, 0.35), 1))
			chip.At, name.At = *d.Held.At, name.At.Add(d.Held.At.Sub(r.Centre()))
			chip.Layer, name.Layer, chip.Instant, name.Instant = layerHeld, layerHeld, true, true
		}
		d.add(roleChip, i, chip)
		d.add(roleName, i, name)
		d.weight(e, r)
	}
}

// weight puts an element's weight, unless it is 0, on its shoulder.
func (d *drawing) weight(e core.Element, chip scene.Rect) {
	w := d.story.Decision.Weights[e]
	if w == nil || w.Sign() == 0 {
		return
	}
	number, at := typeset.Name(w.String()), scene.Pt(chip.Max.X-3, chip.Min.Y+1)
	badge := box(scene.Around(at, scene.Pt(max(6.5, number.Width()*5.5+2), 6.5)), layerWeight, 6.5, d.Theme.Ink)
	d.add(roleWeight, 2*int(e), badge)
	d.add(roleWeight, 2*int(e)+1, text(number, at.Add(scene.Pt(0, 0.9)), 11, layerWeight, d.Theme.Paper))
}

// stuck returns a cell's place, with the labels held in view.
func (d *drawing) stuck(c Cell) scene.Rect {
	var shift scene.Point
	if c.Row == Labels {
		shift.Y = max(0, d.Window.Min.Y)
	}
	if c.Column == Labels {
		shift.X = max(0, d.Window.Min.X)
	}
	return scene.Placement{Origin: shift, Scale: 1}.Rect(d.Rect(c))
}

func (d *drawing) labels() {
	t, end, corner := d.Theme, d.Last(), d.stuck(Cell{Labels, Labels})
	if corner.Min.Y > 0 {
		d.add(roleCover, 0, box(scene.Rect{Min: d.Window.Min.Sub(scene.Pt(2, 2)), Max: scene.Pt(d.Window.Max.X, corner.Max.Y)}, layerCover, 0, t.Panel))
	}
	if corner.Min.X > 0 {
		d.add(roleCover, 1, box(scene.Rect{Min: d.Window.Min.Sub(scene.Pt(2, 2)), Max: scene.Pt(corner.Max.X, d.Window.Max.Y)}, layerCover, 0, t.Panel))
	}
	if d.Held != nil && d.Held.Target != nil {
		target := outline(d.stuck(*d.Held.Target).Grow(-1), layerCover, 6, t.Ink, 2)
		target.Fill = scene.Color{R: t.Lit.R, G: t.Lit.G, B: t.Lit.B, A: 110}
		d.add(roleTarget, 0, target)
	}
	put := func(c Cell, by typeset.Tone, i int, plus bool) {
		span, em := typeset.Span{Base: "+", Tone: by}, 24.0
		if !plus {
			span, em = d.story.Fibre(by, i), chipEm
		}
		if at := d.stuck(c).Centre(); (!plus || d.Editable) && at.Sub(corner.Max).X*at.Sub(corner.Max).Y < 0 {
			d.add(roleLabel, 2*i+int(by-typeset.F), text(span, at, em, layerCover, t.Ink))
		}
	}
	for r := d.first.Row; r <= d.last.Row+1; r++ {
		put(Cell{r, Labels}, typeset.F, r, r == end.Row)
	}
	for c := d.first.Column; c <= d.last.Column+1; c++ {
		put(Cell{Labels, c}, typeset.H, c, c == end.Column)
	}
}
