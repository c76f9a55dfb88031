package stage

import (
	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/typeset"
	"meander/internal/render/scene"
)

// testPair draws the paper's picture of one call: the way h, f, h from y_j to
// y_o(j) gives the way f, h, h through z.
func (d *drawing) testPair(step core.Step) {
	s := d.s
	j, o := step.J, d.s.Opposite(step.J)
	name := func(l core.Letter) typeset.Text { return typeset.Text{s.Element(l.Element)} }
	here, there := name(s.Y(j, d.b.Index-1)), name(s.Y(o, d.b.Index-1))
	z := of("?")
	if step.Kind == core.Replace {
		z = typeset.Text{s.Element(step.Z)}
	}
	nodes := []typeset.Text{here, name(s.X[j]), name(s.X[o]), there, of("gives"), here, z, name(s.X[o]), there}
	// What a node shares with the next, if anything.
	links := map[int]axis.Axis{0: axis.Columns, 1: axis.Rows, 2: axis.Columns, 5: axis.Rows, 6: axis.Columns, 7: axis.Columns}
	slot := 0.0
	for _, node := range nodes {
		slot = max(slot, node.Width()+0.5, 1.9)
	}
	width := d.Size.X - 20
	y := d.Size.Y - legendRoom - 17
	if d.Size.X >= 740 {
		width = d.Size.X - 420
		y = d.Size.Y - 28
	}
	title := of("The hypothesis:")
	lead := title.Width() + 0.4
	em := min(19, width/(lead+slot*float64(len(nodes))))
	centre := d.Size.X/2 + lead*em/2
	if em >= smallestEm {
		d.add(roleChain, -1, label(title, baseline(scene.Pt(centre-4.5*slot*em-0.4*em, y), em), em, 1, d.Theme.Muted))
	}
	for k := 0; k < len(nodes) && em >= smallestEm; k++ {
		at := scene.Pt(centre+float64(k-4)*slot*em, y)
		d.add(roleChain, 32*d.b.Index+k, label(nodes[k], baseline(at, em), em, 0.5, d.Theme.Ink))
		if k == 6 {
			d.add(roleChain, 32*d.b.Index+9, scene.Item{At: at, Size: scene.Pt((slot-0.5)*em/2, em*0.62), Radius: 4, Fill: d.Theme.Lit})
		}
		by, linked := links[k]
		if !linked {
			continue
		}
		way := 1.0
		if by == axis.Columns {
			way = -1
		}
		d.add(roleChain, 32*d.b.Index+10+k, scene.Item{Shape: scene.Arc, Layer: layerArc, Stroke: d.Theme.Toned(by.Tone(), d.Theme.Ink), Weight: 1.5, Dashed: way < 0,
			At: at.Add(scene.Pt(slot*em/2, way*em*0.7)), Size: scene.Pt(slot*em/2-2, way*10), Growth: scene.FromLeft})
	}
}
