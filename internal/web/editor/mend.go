package editor

import (
	"slices"

	"meander/core"
)

// Mend returns a word in both kernels that is near a broken one. It follows from
// the last board on which the word was whole, if there is one; otherwise it tries
// changing, adding or dropping one letter.
func Mend(p core.Problem, whole *core.Problem) Followed {
	if whole != nil {
		return Follow(*whole, p)
	}
	g := grid(p)
	w := p.Word
	for i := len(w); i >= 0 && len(w) <= 2*readable; i-- {
		if dropped := slices.Delete(slices.Clone(w), i, min(i+1, len(w))); serves(dropped, g) {
			return withWord(p, dropped, Stretched)
		}
		for k := range 2 * len(p.Names) {
			// A word in a kernel has an even length, so only one of changing and adding can help.
			letter := core.Word{{Element: core.Element(k / 2), Sign: int8(1 - 2*(k%2))}}
			if mended := slices.Concat(w[:i], letter, w[min(len(w), i+1-len(w)%2):]); serves(mended, g) {
				return withWord(p, mended.Reduce(), Stretched)
			}
		}
	}
	return replace(p, g, Replaced, nil)
}

// Safe lists the rows and the columns, a new one included, to which an element
// can move and leave the word in both kernels.
func Safe(p core.Problem, g *core.Grid, e core.Element) (safe [2][]int) {
	for k, fibre := range []func(core.Element) int{g.Row, g.Column} {
		for line := range len([]core.Fibres{p.F, p.H}[k]) + 1 {
			if cancels(p.Word, func(other core.Element) int {
				if other == e {
					return line
				}
				return fibre(other)
			}) {
				safe[k] = append(safe[k], line)
			}
		}
	}
	return safe
}
