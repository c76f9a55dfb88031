package editor

import (
	"cmp"
	"hash/fnv"
	"maps"
	"math/rand/v2"
	"slices"

	"meander/core"
	"meander/core/notation"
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

// The ways.
const (
	Kept      Way = iota // it is still in both kernels
	Stretched            // some of its letters were replaced
	Respelt              // one letter was changed, added or left out
	Shortened            // it would have grown too long, so this is a shorter one
	Replaced             // nothing was left of it, so this is a new one
	Lost                 // the board has no such word
)

// Followed is a problem whose word is in both kernels and does not cancel, unless it is Lost.
type Followed struct {
	Problem core.Problem
	Way     Way
	Why     error // with Lost
	// StandIns holds the word that took each replaced element's place, if the word was mended in that way.
	StandIns map[core.Element]core.Word
	// Origins gives each letter's position in the old word, or −1 for a new letter. It is nil if the word is the same.
	Origins []int
}

// mostReadable is the length past which a word is not allowed to grow.
const mostReadable = 30

// grid is for problems that a reader or an edit made, which are well formed.
func grid(p core.Problem) *core.Grid {
	g, err := core.NewGrid(p)
	if err != nil {
		panic(err)
	}
	return g
}

// cancels reports whether a word's image is trivial.
func cancels(w core.Word, fibre func(core.Element) int) bool {
	image := make(core.Word, len(w))
	for i, l := range w {
		image[i] = core.Letter{Element: core.Element(fibre(l.Element)), Sign: l.Sign}
	}
	return len(image.Reduce()) == 0
}

// InKernels reports whether a problem's word is in both kernels.
func InKernels(p core.Problem) bool {
	g := grid(p)
	return cancels(p.Word, g.Row) && cancels(p.Word, g.Column)
}

// usable reports whether a word is in both kernels and does not itself cancel.
func usable(w core.Word, g *core.Grid) bool {
	return cancels(w, g.Row) && cancels(w, g.Column) && len(w.Reduce()) > 0
}

// Follow carries a word across a change of f and h, in which some elements may
// be known to have moved. The same change always gives the same word.
func Follow(before, after core.Problem, moved ...core.Element) Followed {
	there, back := alongRows(after)
	return back.onto(after, follow(there.board(before), there.board(after), true, there.elements(moved)))
}

// follow tries both kinds of stand-in, first those that keep the moved element or first those that need not.
func follow(before, after core.Problem, keepElement bool, moved []core.Element) Followed {
	g := grid(after)
	if usable(after.Word, g) {
		return Followed{Problem: after}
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
			f := withWord(after, w, way)
			f.StandIns = standIns
			f.Origins = origins
			return f
		}
	}
	return replace(after, g, way, moved)
}

func withWord(p core.Problem, w core.Word, way Way) Followed {
	p.Word = w
	p.Choices = core.Choices{}
	return Followed{Problem: p, Way: way, Origins: slices.Repeat([]int{-1}, len(w))}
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

// MakeUpWord gives a board a short word in both kernels, or the empty word if it has no other. The same board always gets the same word.
func MakeUpWord(p core.Problem) core.Problem {
	p.Word = nil
	return replace(p, grid(p), Replaced, nil).Problem
}

// IsMadeUp reports whether a problem's word is the one that MakeUpWord gives its board, and so is nobody's own.
func IsMadeUp(p core.Problem) bool { return slices.Equal(p.Word, MakeUpWord(p).Word) }

// replace draws a new word. It tries a few times to get one that holds an element that moved.
func replace(p core.Problem, g *core.Grid, way Way, moved []core.Element) Followed {
	seed := fnv.New64()
	_, _ = seed.Write([]byte(notation.Format(p))) // a hash takes any bytes
	random := rand.New(rand.NewPCG(seed.Sum64(), 1))
	for tries := 3; ; tries-- {
		w, err := newWord(p, g, random, 12)
		if err != nil {
			return Followed{Problem: p, Way: Lost, Why: err}
		}
		if tries == 0 || slices.ContainsFunc(w, func(l core.Letter) bool { return slices.Contains(moved, l.Element) }) {
			return withWord(p, w, way)
		}
	}
}
