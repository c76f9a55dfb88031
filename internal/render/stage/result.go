package stage

import (
	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
)

func (d *drawing) result() {
	if d.s.Verdict == core.Symmetric {
		d.fourParts()
	} else {
		d.overview()
	}
}

// fourParts shows g_a g_b⁻¹ g_c g_d⁻¹, which is x and then y backwards.
func (d *drawing) fourParts() {
	s, n, move := d.s, len(d.s.Squares), d.b.Move
	own, end := len(s.Problem.Word), 4*n-1
	d.lay(plan{letters: s.Squares.Word(), rows: 1, above: true, below: true, bars: true})
	square := func(i int) int { i = min(i, end-i); return min(i, s.Opposite(i)) }
	if len(d.Focus.Positions) == 1 && d.Focus.Positions[0] <= end { // pointing at a letter brings out its square
		k := square(d.Focus.Positions[0])
		for _, i := range []int{k, 2*n - 1 - k, 2*n + k, end - k} {
			d.focused[i] = true
		}
	}
	inPlay := func(i int) bool { return move != story.Square || square(i) == d.b.Index }

	if move == story.Match || move == story.Vanish {
		d.cancellation(own, end)
	} else {
		lookOf := func(left, _ int) look {
			if move != story.Square {
				return normal
			} else if inPlay(left) {
				return bold
			}
			return faint
		}
		d.arcs(d.family(roleWide, typeset.H, func(i int) int { return end - i }), lookOf)
		d.arcs(d.family(roleLower, typeset.F, func(i int) int { return i/(2*n)*4*n + s.Opposite(i) }), lookOf)
		d.parts(part{of("$g_a$"), n}, part{of("$g_b^{-1}$"), 2 * n}, part{of("$g_c$"), 3 * n}, part{of("$g_d^{-1}$"), 4 * n})
	}
	d.row(0, of("$g =$"), roleLetter, func(i int) glyph {
		g := d.plain(i)
		if i >= 2*n {
			g = d.y(end-i, len(s.Steps))
		}
		if g.dim = !inPlay(i); move == story.Square && !g.dim {
			g.shade = d.Theme.Lit
		}
		if move == story.Vanish && i >= own {
			return glyph{}
		}
		return g
	})
	if move == story.FourParts {
		d.headline()
	}
}

// cancellation shows that all after the word's own letters cancels.
func (d *drawing) cancellation(own, end int) {
	s := d.s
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
