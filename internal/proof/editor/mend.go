package editor

import (
	"cmp"
	"maps"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
)

// When the board changes, the word may leave a kernel. To bring it back, each
// old row and column is matched with a new one, and each element is replaced by a
// short word whose images are the matches of its old row and its old column. The
// images of the whole word are then the old ones, relabelled, so they still cancel.
// Say e moves to another row, and leaves b in its old row and c in its column,
// with a in the row of c and the column of b. Then b a⁻¹ c has e's old images and
// can stand in for it. If this gives no usable word, a new one is drawn.

// A Way is how a word came through a change of the board.
type Way int

const (
	Kept      Way = iota // it is still in both kernels
	Stretched            // some of its letters were replaced
	Respelt              // one letter was changed, added or left out
	Shortened            // it would have grown too long, so this is a shorter one
	Replaced             // nothing was left of it, so this is a new one
	Lost                 // every word in both kernels cancels on this board
)

// An Outcome is the result of a mend. Unless its Way is Lost, its word is in both kernels and does not itself cancel.
type Outcome struct {
	Problem core.Problem
	Way     Way
	Why     error // the reason, if the Way is Lost
	// StandIns holds the word that took each replaced element's place, if the word was mended in that way.
	StandIns map[core.Element]core.Word
	// Origins gives each letter's position in the old word, or −1 for a new letter. It is nil if the word is the same.
	Origins []int
}

// mostReadable is the length past which a word is not allowed to grow.
const mostReadable = 30

// Follow carries a word across a change of f and h, in which some elements may
// be known to have moved. The same change always gives the same word.
func Follow(before, after core.Problem, moved ...core.Element) Outcome {
	return inRowOrder(after, func(n numbering) Outcome { return follow(n.board(before), n.board(after), true, n.elements(moved)) })
}

// follow tries stand-ins that keep each replaced element, and stand-ins that need not. keepElement says which come first.
func follow(before, after core.Problem, keepElement bool, moved []core.Element) Outcome {
	g := grid(after)
	if usable(after.Word, g) {
		return Outcome{Problem: after}
	}
	way := Replaced
	rows := successors(before.F, after.F, g.Row, moved)
	columns := successors(before.H, after.H, g.Column, moved)
	old := grid(before)
	// A word that keeps the moved elements shows the edit best. One without them is often shorter.
	for _, throughElement := range []bool{keepElement, !keepElement} {
		standIns := map[core.Element]core.Word{}
		for _, l := range after.Word {
			e := l.Element
			if _, known := standIns[e]; !known {
				standIns[e] = standIn(g, e, rows[old.Row(e)], columns[old.Column(e)], throughElement)
			}
		}
		maps.DeleteFunc(standIns, func(e core.Element, w core.Word) bool { return slices.Equal(w, core.Word{{Element: e, Sign: 1}}) })
		w, origins := reduced(substitute(after.Word, standIns))
		switch {
		case !usable(w, g):
			continue
		case len(w) > max(mostReadable, len(after.Word)):
			way = Shortened
		default:
			if way != Shortened {
				way = Stretched
			}
			return Outcome{Problem: withWord(after, w), Way: way, StandIns: standIns, Origins: origins}
		}
	}
	return replace(after, g, way, moved)
}

// withWord changes a problem's word, and drops the choices that were made for the old one.
func withWord(p core.Problem, w core.Word) core.Problem {
	p.Word = w
	p.Choices = core.Choices{}
	return p
}

// successors says which new fibre each old one has become: that which holds
// most of the elements that stayed, and of those the smallest. Any such map
// keeps a trivial image trivial.
func successors(old, now core.Fibres, fibre func(core.Element) int, moved []core.Element) []int {
	next := make([]int, len(old))
	for i, members := range old {
		votes := map[int]int{}
		next[i] = fibre(members[0])
		for _, e := range members {
			if !slices.Contains(moved, e) {
				votes[fibre(e)]++
			}
			to := fibre(e)
			best := next[i]
			moreVotes := votes[to] - votes[best]
			smaller := len(now[best]) - len(now[to])
			earlier := best - to
			if cmp.Or(moreVotes, smaller, earlier) > 0 {
				next[i] = to
			}
		}
	}
	return next
}

// standIn returns a word with the images that e used to have, or nil if there is
// none. With throughElement, the word goes out to e's new place and back, so that
// e is still one of its letters.
func standIn(g *core.Grid, e core.Element, row, column int, throughElement bool) core.Word {
	zigzag := func(row, column int) core.Word {
		if row == g.Row(e) && column == g.Column(e) {
			return core.Word{{Element: e, Sign: 1}}
		}
		return g.Zigzag(row, column)
	}
	if !throughElement {
		return zigzag(row, column)
	}
	out, back := zigzag(row, g.Column(e)), zigzag(g.Row(e), column)
	if out == nil || back == nil {
		return nil
	}
	return slices.Concat(out, core.Word{{Element: e, Sign: -1}}, back).Reduce()
}

// substitute returns the word with some elements replaced, and where each of its letters was before, or −1.
// It returns nil if a stand-in is nil.
func substitute(w core.Word, standIns map[core.Element]core.Word) (out core.Word, origins []int) {
	for i, l := range w {
		part, replaced := standIns[l.Element]
		origin := -1
		switch {
		case !replaced:
			part, origin = core.Word{l}, i
		case part == nil:
			return nil, nil
		case l.Sign < 0:
			part = part.Inverse()
		}
		out = append(out, part...)
		origins = append(origins, slices.Repeat([]int{origin}, len(part))...)
	}
	return out, origins
}

// reduced cancels a word, and keeps the origins of the letters that are left.
func reduced(w core.Word, origins []int) (left core.Word, theirs []int) {
	for i, partner := range w.Pairing() {
		if partner < 0 {
			left = append(left, w[i])
			theirs = append(theirs, origins[i])
		}
	}
	return left, theirs
}

// Mend returns a word in both kernels that is near a broken one. whole is the last board on which the word was in
// both kernels, or nil, and moved lists the elements that have moved since then.
func Mend(p core.Problem, whole *core.Problem, moved ...core.Element) Outcome {
	return inRowOrder(p, func(n numbering) Outcome {
		if whole == nil {
			return guessMend(n.board(p))
		}
		return mendFrom(n.board(*whole), n.board(p), n.elements(moved)...)
	})
}

// mendFrom follows the word from a board on which it was in both kernels. It leaves a short result unreduced, so
// that the reader can find each stand-in in it.
func mendFrom(whole, p core.Problem, moved ...core.Element) Outcome {
	f := follow(whole, p, false, moved)
	if w, origins := substitute(p.Word, f.StandIns); f.StandIns != nil && len(w) <= mostReadable {
		f.Problem.Word = w
		f.Origins = origins
	}
	return f
}

// guessMend tries dropping, changing or adding one letter. Then it looks for a board, one move away, on which the
// word is in both kernels. If all that fails, it draws a new word.
func guessMend(p core.Problem) Outcome {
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
			return mendFrom(Move(p, l.Element, axis.Cell{Row: safe[0][0], Column: safe[1][0]}), p, l.Element)
		}
	}
	return replace(p, g, Replaced, nil)
}

// IsNewWord reports whether nothing of the old word was kept.
func (f Outcome) IsNewWord() bool {
	return f.Way != Lost && f.Way != Kept && f.Way != Respelt && len(f.StandIns) == 0
}

// byOneLetter gives a problem a word that differs from its own in one place. The letters on either side keep their origins.
func byOneLetter(p core.Problem, w core.Word) Outcome {
	f := Outcome{Problem: withWord(p, w), Way: Respelt, Origins: slices.Repeat([]int{-1}, len(w))}
	for i := 0; i < min(len(w), len(p.Word)) && w[i] == p.Word[i]; i++ {
		f.Origins[i] = i
	}
	for i, j := len(w)-1, len(p.Word)-1; min(i, j) >= 0 && f.Origins[i] < 0 && w[i] == p.Word[j]; i, j = i-1, j-1 {
		f.Origins[i] = j
	}
	return f
}

// usable reports whether a word is in both kernels and does not itself cancel.
func usable(w core.Word, g *core.Grid) bool {
	return Cancels(w, g.Row) && Cancels(w, g.Column) && len(w.Reduce()) > 0
}
