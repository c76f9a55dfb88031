package board

import (
	"cmp"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// chips draws each element as its name on a rounded box.
func (d *drawing) chips() {
	t := d.Theme
	for i, r := range d.Chips {
		e := core.Element(i)
		radius := r.Size().Y / 2
		held := d.Held != nil && *d.Held == e
		if !held && r.Meet(d.Window).Empty() {
			continue
		}
		if d.Vacant != nil && d.Vacant[e] {
			d.add(roleName, i, text(typeset.Span{Base: "+"}, r.Centre(), chipEm, layerChip, t.Muted.Mix(t.Panel, 0.3)))
			continue
		}
		chip := outlined(box(r, layerChip, radius, t.Paper), t.Muted, t.Weight)
		name := text(d.story.Element(e), r.Centre(), chipEm, layerChip, t.Ink)
		ringed := held || slices.Contains(d.Light.Elements, e)
		if _, used := slices.BinarySearch(d.Light.Used, e); !used && d.Light.Used != nil && !ringed {
			chip.Fill = t.Panel
			chip.Stroke = t.Muted.Mix(t.Panel, 0.78)
			name.Fill = t.Muted.Mix(t.Panel, 0.25*t.Faint)
		}
		if curve, tinted := d.Light.Curve[e]; tinted {
			chip.Fill = t.Curves[int(curve)%len(t.Curves)]
		}
		if ringed {
			chip = outlined(chip, t.Ink, 1.9*t.Weight)
		} else if d.Offered != nil && !slices.Contains(d.Offered, e) {
			chip.Fade, name.Fade = t.Faint, t.Faint
		}
		if held || e == d.Light.New || slices.Contains(d.Offered, e) && len(d.Offered) < len(d.Chips) {
			chip.Fill = t.Lit
		}
		if slices.Contains(d.Light.Pointed, e) {
			chip = outlined(chip, t.Ink, 2.8*t.Weight)
			chip.Fill = t.Lit
			name.Fill = t.Ink
		}
		if held && d.Pointer != nil {
			d.add(roleGhost, 0, outlined(box(r, layerChip, radius, scene.Color{}), t.Rule.Mix(t.Muted, 0.35), 1))
			chip.At = *d.Pointer
			name.At = name.At.Add(d.Pointer.Sub(r.Centre()))
			chip.Layer, name.Layer = layerHeld, layerHeld
			chip.Instant, name.Instant = true, true
		}
		d.add(roleChip, i, chip)
		d.add(roleName, i, name)
		d.weight(e, r)
	}
}

// weight puts an element's weight, unless it is 0, on a badge at the top right of its chip.
func (d *drawing) weight(e core.Element, chip scene.Rect) {
	w := d.Light.Weights[e]
	if w == nil || w.Sign() == 0 || d.Pushing != nil {
		return
	}
	number := typeset.Numeral(w.String())
	at := scene.Pt(chip.Max.X-3, chip.Min.Y+1)
	badge := box(scene.Around(at, scene.Pt(max(6.5, number.Width()*5.5+2), 6.5)), layerWeight, 6.5, d.Theme.Ink)
	d.add(roleWeight, 2*int(e), badge)
	d.add(roleWeight, 2*int(e)+1, text(number, at.Add(scene.Pt(0, 0.9)), 11, layerWeight, d.Theme.Paper))
}

// labels draws the names of the rows and the columns. On a scrolled board, they lie on covers that hide the grid.
func (d *drawing) labels() {
	t := d.Theme
	corner := d.Place(axis.Cell{Row: Labels, Column: Labels}, d.Window)
	coverMin := d.Window.Min.Sub(scene.Pt(2, 2))
	if corner.Min.Y > 0 {
		d.add(roleCover, 0, box(scene.Rect{Min: coverMin, Max: scene.Pt(d.Window.Max.X, corner.Max.Y)}, layerCover, 0, t.Panel))
	}
	if corner.Min.X > 0 {
		d.add(roleCover, 1, box(scene.Rect{Min: coverMin, Max: scene.Pt(corner.Max.X, d.Window.Max.Y)}, layerCover, 0, t.Panel))
	}
	if d.Target != nil {
		target := box(d.Place(*d.Target, d.Window).Grow(-1), layerCover, 6, translucent(t.Lit, 110))
		d.add(roleTarget, 0, outlined(target, t.Ink, 2))
	}
	for _, by := range axis.Both {
		for i := d.first.Line(by); i <= d.last.Line(by)+1; i++ {
			d.label(by, i, corner)
		}
	}
}

// label draws the name of one row or column, or the + after the last. It leaves out one that has scrolled under the corner.
func (d *drawing) label(by axis.Axis, i int, corner scene.Rect) {
	span, em := typeset.Span{Base: "+", Tone: by.Tone()}, 24.0
	isPlus := i == d.Last().Line(by)
	if !isPlus {
		span, em = d.story.Fibre(by, i), chipEm
	}
	at := d.Place(Label(by, i), d.Window).Centre()
	offset := at.Sub(corner.Max)
	if d.Merging != nil && *d.Merging == Label(by, i) {
		d.carryLabel(span, 2*i+int(by), *cmp.Or(d.Pointer, &at))
	} else if (!isPlus || d.Editable) && offset.X*offset.Y < 0 {
		d.add(roleLabel, 2*i+int(by), text(span, at, em, layerCover, d.Theme.Ink))
	}
}

func (d *drawing) carryLabel(span typeset.Span, index int, at scene.Point) {
	pill := box(scene.Around(at, scene.Pt(max(chipRadius, span.Width()*chipEm/2+4), 13)), layerHeld, 8, d.Theme.Lit)
	name := text(span, at, chipEm, layerHeld, d.Theme.Ink)
	pill.Instant = d.Pointer != nil
	name.Instant = d.Pointer != nil
	d.add(roleGhost, 1, pill)
	d.add(roleLabel, index, name)
}
