package stage

import (
	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/render/scene"
)

func (d *drawing) result() {
	switch s, move := d.s, d.b.Move; {
	case move == story.Unsettled:
		d.stuck()
	case move == story.Weigh || move == story.Balanced:
		d.levels(false)
	case move == story.Match || move == story.Vanish:
		d.cancellation()
	case move == story.Square:
		d.fourParts(s.Squares, d.b.Index, d.joined)
	case move == story.Join || move == story.FourParts:
		d.fourParts(s.Squares, story.None, d.joined)
	case move == story.ShortSquare:
		d.fourParts(s.Short(), d.b.Index, d.plain)
	case len(s.Short()) > 0:
		d.fourParts(s.Short(), story.None, d.plain)
	case s.Stuck != nil:
		d.levels(false)
	default:
		d.meander(s.Overview, story.None)
	}
	if move := d.b.Move; move == story.FourParts || move == story.ShortParts || move == story.Weighed {
		d.headline()
	}
}

// joined is a letter of the proof's result, which is x and then y backwards.
func (d *drawing) joined(i int) glyph {
	if n := len(d.s.X); i >= n {
		return d.y(2*n-1-i, len(d.s.Steps))
	}
	return d.plain(i)
}

// fourParts shows g_a g_b⁻¹ g_c g_d⁻¹, and may bring out one square.
func (d *drawing) fourParts(q core.Quadruple, lit int, letter func(int) glyph) {
	n := len(q)
	end := 4*n - 1
	d.lay(plan{letters: q.Word(), rows: 1, above: true, below: true, bars: true})
	square := func(i int) int { i = min(i, end-i); return min(i, 2*n-1-i) }
	if len(d.Focus.Positions) == 1 && d.Focus.Positions[0] <= end { // pointing at a letter brings out its square
		k := square(d.Focus.Positions[0])
		for _, i := range []int{k, 2*n - 1 - k, 2*n + k, end - k} {
			d.focused[i] = true
		}
	}
	lookOf := func(left, _ int) look {
		if lit == story.None {
			return normal
		} else if square(left) == lit {
			return bold
		}
		return faint
	}
	d.arcs(d.family(roleWide, typeset.H, func(i int) int { return end - i }), lookOf)
	d.arcs(d.family(roleLower, typeset.F, func(i int) int { return i/(2*n)*4*n + 2*n - 1 - i }), lookOf)
	d.fourBars(n)
	d.row(0, of("$g =$"), roleLetter, func(i int) glyph {
		g := letter(i)
		g.dim = g.dim || lookOf(i, i) == faint
		if square(i) == lit {
			g.shade = d.Theme.Lit
		}
		return g
	})
}

// goal shows the four parts while the last two are blank.
func (d *drawing) goal() {
	q := make(core.Quadruple, len(d.s.X)/2)
	for k := range q {
		a, b := d.s.X[k], d.s.X[d.s.Opposite(k)]
		q[k] = core.Square{A: a.Element, B: b.Element, C: b.Element, D: a.Element, Sign: a.Sign}
	}
	d.fourParts(q, story.None, func(i int) glyph {
		if i < len(d.s.X) {
			return d.plain(i)
		}
		g := blank(2*len(d.s.X) - 1 - i)
		g.shade = d.Theme.Lit.Mix(d.Theme.Paper, 0.45)
		return g
	})
}

// blank stands for y_i before it has a value.
func blank(i int) glyph {
	return glyph{span: typeset.Span{Base: "?"}, dim: true, key: scene.Key{Role: roleBlank, Index: int32(i)}}
}

func (d *drawing) fourBars(n int) {
	d.parts(part{of("$g_a$"), n}, part{of("$g_b^{-1}$"), 2 * n}, part{of("$g_c$"), 3 * n}, part{of("$g_d^{-1}$"), 4 * n})
}

// cancellation shows that all after the word's own letters cancels.
func (d *drawing) cancellation() {
	s := d.s
	own := len(d.s.Problem.Word)
	end := 2*len(d.s.X) - 1
	d.lay(plan{letters: s.Squares.Word(), rows: 1, above: true, below: true, bars: true})
	d.row(0, of("$g =$"), roleLetter, func(i int) glyph {
		if d.b.Move == story.Vanish && i >= own {
			return glyph{}
		}
		return d.joined(i)
	})
	if d.b.Move == story.Vanish {
		d.parts(part{of("$g$"), own})
		return
	}
	d.parts(part{of("$g$"), own}, part{of("added"), end + 1})
	d.arcs(d.family(roleGrey, typeset.Plain, func(i int) int {
		if i < own {
			return story.None
		} else if i < len(s.X) {
			return s.Opposite(int(s.PairF[s.Opposite(i)]))
		}
		return end - s.P(end-i)
	}), all(normal))
}
