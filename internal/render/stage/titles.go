package stage

import (
	"meander/internal/proof/axis"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// A part is a named stretch of the first row, ending before a position.
type part struct {
	name typeset.Text
	end  int
}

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

func (d *drawing) empty() {
	d.add(roleLegend, 3, label(of("$g$ is the empty word"), d.Size.Mul(0.5), min(28, d.Size.X/14), 0.5, d.Theme.Muted))
}
