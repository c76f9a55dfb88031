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
	for i := len(w); i >= 0 && len(w) <= 2*mostReadable; i-- {
		if dropped := slices.Delete(slices.Clone(w), i, min(i+1, len(w))); usable(dropped, g) {
			return withWord(p, dropped, Stretched)
		}
		for k := range 2 * len(p.Names) {
			// A word in a kernel has an even length, so only one of changing and adding can help.
			letter := core.Word{{Element: core.Element(k / 2), Sign: int8(1 - 2*(k%2))}}
			if mended := slices.Concat(w[:i], letter, w[min(len(w), i+1-len(w)%2):]); usable(mended, g) {
				return withWord(p, mended.Reduce(), Stretched)
			}
		}
	}
	return replace(p, g, Replaced, nil)
}

// Safe lists the rows and the columns, a new one included, to which an element
// can move and leave the word in both kernels.
func Safe(p core.Problem, g *core.Grid, e core.Element) [2][]int {
	return [2][]int{safeLines(p.Word, e, len(p.F), g.Row), safeLines(p.Word, e, len(p.H), g.Column)}
}

// safeLines tries an element in each of count rows or columns, and in a new one.
// It lists those that leave the word's image trivial.
func safeLines(w core.Word, e core.Element, count int, fibre func(core.Element) int) (safe []int) {
	for line := range count + 1 {
		afterMove := func(other core.Element) int {
			if other == e {
				return line
			}
			return fibre(other)
		}
		if cancels(w, afterMove) {
			safe = append(safe, line)
		}
	}
	return safe
}
