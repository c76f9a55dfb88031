package stage

import (
	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// Filled is x over a y that a student is filling in.
type Filled struct {
	Y  []core.Element // with story.None for a blank
	At int            // the position that is filled next
}

func (f Filled) draw(d *drawing) {
	s := d.s
	d.b = s.Beat(s.End(story.Copy))
	d.lay(plan{letters: s.X, rows: 2, above: true, below: true})
	d.numbers()
	d.ruledBy(func(i int) core.Element { return f.Y[i] }, func(axis.Axis, int, int) look { return normal })
	d.row(0, of("$x$"), roleLetter, d.plain)
	d.row(1, of("$y$"), roleY, func(i int) glyph {
		g := glyph{span: typeset.Span{Base: "?"}, dim: true, guess: true, letter: &s.X[i], key: scene.Key{Role: roleBlank, Index: int32(i)}}
		if f.Y[i] != story.None {
			g = d.letter(core.Letter{Element: f.Y[i], Sign: -s.X[i].Sign})
			g.key = scene.Key{Role: roleY, Index: int32(2 * i)}
		}
		if i == f.At {
			g.shade = d.Theme.Lit
		} else if f.Y[i] != story.None && s.Grid.Column(f.Y[i]) != s.Grid.Column(s.X[i].Element) {
			g.shade = d.alarm()
		}
		return g
	})
}
