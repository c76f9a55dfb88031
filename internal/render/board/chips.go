package board

import (
	"slices"

	"meander/core"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

func (d *drawing) chips() {
	t := d.Theme
	for i, r := range d.Chips {
		e := core.Element(i)
		radius := r.Size().Y / 2
		held := d.Held != nil && d.Held.Element == e
		if !held && r.Meet(d.Window).Empty() {
			continue
		}
		if d.Vacant != nil && d.Vacant[e] {
			d.add(roleName, i, text(typeset.Span{Base: "+"}, r.Centre(), chipEm, layerChip, t.Muted.Mix(t.Panel, 0.3)))
			continue
		}
		chip := box(r, layerChip, radius, t.Paper)
		chip.Stroke = t.Muted
		chip.Weight = t.Weight
		name := text(d.story.Element(e), r.Centre(), chipEm, layerChip, t.Ink)
		if _, used := slices.BinarySearch(d.Light.Used, e); !used && d.Light.Used != nil && !held && !slices.Contains(d.Light.Elements, e) {
			chip.Fill = t.Panel
			chip.Stroke = t.Muted.Mix(t.Panel, 0.78)
			name.Fill = t.Muted.Mix(t.Panel, 0.25*t.Faint)
		}
		if curve, tinted := d.Light.Curve[e]; tinted {
			chip.Fill = t.Curves[int(curve)%len(t.Curves)]
		}
		if held || slices.Contains(d.Light.Elements, e) {
			chip.Stroke = t.Ink
			chip.Weight = 1.9 * t.Weight
		} else if d.Offered != nil && !slices.Contains(d.Offered, e) {
			chip.Fade = t.Faint
			name.Fade = t.Faint
		}
		if held || e == d.Light.New || slices.Contains(d.Offered, e) && len(d.Offered) < len(d.Chips) {
			chip.Fill = t.Lit
		}
		if slices.Contains(d.Light.Pointed, e) {
			chip.Fill = t.Lit
			chip.Stroke = t.Ink
			chip.Weight = 2.8 * t.Weight
			name.Fill = t.Ink
		}
		if held && d.Held.At != nil {
			d.add(roleGhost, 0, outline(r, layerChip, radius, t.Rule.Mix(t.Muted, 0.35), 1))
			chip.At = *d.Held.At
			name.At = name.At.Add(d.Held.At.Sub(r.Centre()))
			chip.Layer = layerHeld
			name.Layer = layerHeld
			chip.Instant = true
			name.Instant = true
		}
		d.add(roleChip, i, chip)
		d.add(roleName, i, name)
		d.weight(e, r)
	}
}

// weight puts an element's weight, unless it is 0, on its shoulder.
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
