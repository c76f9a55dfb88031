package stage

import (
	"meander/internal/proof/tour"
	"meander/internal/render/scene"
)

// brokenGap is the share of a broken arc that is missing from its middle.
const brokenGap = 0.14

// broken shows the word as it was, with the arcs that a drop breaks parted in the middle.
func (d *drawing) broken(legs []tour.Leg) {
	s := d.s
	d.lay(plan{letters: s.Problem.Word, rows: 1, above: true, below: true})
	isBroken := map[tour.Leg]bool{}
	ends := map[int]bool{}
	for _, leg := range legs {
		isBroken[leg] = true
		ends[leg.Left], ends[leg.Right] = true, true
	}
	for _, f := range []family{d.upper(s.WordByH), d.lower(s.PairF)} {
		first := len(d.Scene)
		d.arcs(f, func(left, right int) look {
			if isBroken[tour.Leg{By: f.by, Left: left, Right: right}] {
				return wrong
			}
			return normal
		})
		for i := range d.Scene[first:] {
			if it := d.Scene[first+i]; it.Shape == scene.Arc && it.Stroke == d.Theme.Bad {
				d.Scene[first+i].CutRight = 0.5 + brokenGap/2
				it.CutLeft = 0.5 + brokenGap/2
				it.Growth = scene.Fade
				d.add(roleBrokenHalf, 2*int(it.Key.Index)+int(f.by), it)
			}
		}
	}
	d.numbers()
	d.row(0, of("$g$"), roleLetter, func(i int) glyph {
		g := d.plain(i)
		if ends[i] {
			g.shade = d.alarm()
		}
		return g
	})
}
