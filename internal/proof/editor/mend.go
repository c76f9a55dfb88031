package editor

import (
	"slices"

	"meander/core"
)

// Mend returns a word in both kernels that is near a broken one. whole is the last board on which the word was in
// both kernels, or nil, and moved lists the elements that have moved since then.
func Mend(p core.Problem, whole *core.Problem, moved ...core.Element) Followed {
	return inRowOrder(p, func(n numbering) Followed {
		if whole == nil {
			return guessMend(n.board(p))
		}
		return mendFrom(n.board(*whole), n.board(p), n.elements(moved)...)
	})
}

// mendFrom follows the word from a board on which it was in both kernels. It leaves a short result unreduced, so
// that the reader can find each stand-in in it.
func mendFrom(whole, p core.Problem, moved ...core.Element) Followed {
	f := follow(whole, p, false, moved)
	if w, origins := substitute(p.Word, f.StandIns); f.StandIns != nil && len(w) <= mostReadable {
		f.Problem.Word = w
		f.Origins = origins
	}
	return f
}

// guessMend tries dropping, changing or adding one letter. Then it looks for a board, one move away, on which the
// word is in both kernels. If all that fails, it draws a new word.
func guessMend(p core.Problem) Followed {
	g := grid(p)
	w := p.Word
	if len(w) > 2*mostReadable {
		return replace(p, g, Replaced, nil)
	}
	for i := range slices.Backward(w) {
		if dropped := slices.Delete(slices.Clone(w), i, i+1); usable(dropped, g) {
			return byOneLetter(p, dropped)
		}
	}
	for i := len(w); i >= 0; i-- {
		for k := range 2 * len(p.Names) {
			// A word in a kernel has an even length, so only one of changing and adding can help.
			letter := core.Word{{Element: core.Element(k / 2), Sign: int8(1 - 2*(k%2))}}
			if mended := slices.Concat(w[:i], letter, w[min(len(w), i+1-len(w)%2):]); usable(mended, g) {
				return byOneLetter(p, mended)
			}
		}
	}
	for _, l := range w {
		if safe := Safe(p, g, l.Element); safe[0] != nil && safe[1] != nil {
			return mendFrom(Move(p, l.Element, Target{safe[0][0], safe[1][0]}), p, l.Element)
		}
	}
	return replace(p, g, Replaced, nil)
}

// IsNewWord reports whether nothing of the old word was kept.
func (f Followed) IsNewWord() bool {
	return f.Way != Lost && f.Way != Kept && f.Way != Respelt && len(f.StandIns) == 0
}

// byOneLetter gives a problem a word that differs from its own in one place. The letters on either side keep their origins.
func byOneLetter(p core.Problem, w core.Word) Followed {
	f := Followed{Problem: withWord(p, w), Way: Respelt, Origins: slices.Repeat([]int{-1}, len(w))}
	for i := 0; i < min(len(w), len(p.Word)) && w[i] == p.Word[i]; i++ {
		f.Origins[i] = i
	}
	for i, j := len(w)-1, len(p.Word)-1; min(i, j) >= 0 && f.Origins[i] < 0 && w[i] == p.Word[j]; i, j = i-1, j-1 {
		f.Origins[i] = j
	}
	return f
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
		if Cancels(w, afterMove) {
			safe = append(safe, line)
		}
	}
	return safe
}
