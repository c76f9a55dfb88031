package editor

import (
	"slices"

	"meander/core"
)

// Mend returns a word in both kernels that is near a broken one. It follows from
// the last board on which the word was whole, if there is one; otherwise it tries
// changing, adding or dropping one letter, and then looks for such a board.
func Mend(p core.Problem, whole *core.Problem, moved ...core.Element) Followed {
	there, back := alongRows(p)
	if whole != nil {
		whole = new(there.board(*whole))
	}
	return back.onto(p, mend(there.board(p), whole, there.elements(moved)...))
}

func mend(p core.Problem, whole *core.Problem, moved ...core.Element) Followed {
	if whole != nil {
		return withWholeStandIns(p.Word, follow(*whole, p, false, moved))
	}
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
	if e, board, found := oneMoveAway(p, g); found {
		return mend(p, &board, e)
	}
	return replace(p, g, Replaced, nil)
}

// oneMoveAway finds an element of a broken word, and another place for it in which the word would be whole.
func oneMoveAway(p core.Problem, g *core.Grid) (core.Element, core.Problem, bool) {
	tried := map[core.Element]bool{}
	for _, l := range p.Word {
		if tried[l.Element] {
			continue
		}
		tried[l.Element] = true
		if safe := Safe(p, g, l.Element); safe[0] != nil && safe[1] != nil {
			return l.Element, Move(p, l.Element, Target{safe[0][0], safe[1][0]}), true
		}
	}
	return 0, p, false
}

// IsNewWord reports whether nothing of the old word was kept.
func (f Followed) IsNewWord() bool {
	return f.Way != Lost && f.Way != Kept && f.Way != Respelt && len(f.StandIns) == 0
}

// byOneLetter is for a word that differs from the problem's in one place.
func byOneLetter(p core.Problem, w core.Word) Followed {
	f := withWord(p, w, Respelt)
	for i := 0; i < min(len(w), len(p.Word)) && w[i] == p.Word[i]; i++ {
		f.Origins[i] = i
	}
	for i, j := len(w)-1, len(p.Word)-1; min(i, j) >= 0 && f.Origins[i] < 0 && w[i] == p.Word[j]; i, j = i-1, j-1 {
		f.Origins[i] = j
	}
	return f
}

// withWholeStandIns leaves a short mended word unreduced, so that the reader can find each stand-in in it.
func withWholeStandIns(old core.Word, f Followed) Followed {
	if f.StandIns == nil {
		return f
	}
	if w, origins := substitute(old, f.StandIns); len(w) <= mostReadable {
		f.Problem.Word = w
		f.Origins = origins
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
		if cancels(w, afterMove) {
			safe = append(safe, line)
		}
	}
	return safe
}
