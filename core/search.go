package core

import (
	"maps"
	"slices"
)

// A search looks for a short quadruple. Cut the word as U V, where U is to be
// g_a g_b⁻¹ and V is to be g_c g_d⁻¹. Taking (a, b, c, d) with sign δ as the next
// square leaves a^−δ U b^δ and c^−δ V d^δ, and the aim is to leave nothing. At
// each depth it keeps the shortest few states. It counts work and not time, so its answers repeat.
type search struct {
	grid   *Grid
	width  int // of the beam
	beat   int // only a quadruple with fewer squares is of use
	powers []uint64
	seen   map[uint64]bool
	work   int

	depth   int
	beam    []*state
	next    int            // the first state of the beam not yet expanded
	moves   map[int][]move // from the beam, by the score of where they lead
	waiting []move         // the same in order, while the next beam is chosen from them
}

const (
	searchWork = 6_000_000
	widestBeam = 500
	widestTurn = 32 // the most rows or columns tried for one move
)

type state struct {
	u, v half
	path *choice
}

// A choice is a square, and those chosen before it.
type choice struct {
	square Square
	before *choice
}

type move struct {
	from   *state
	square Square
	hash   uint64
}

// newSearch takes a reduced word in both kernels.
func newSearch(g *Grid, w Word, beat int) *search {
	s := &search{grid: g, beat: beat, seen: map[uint64]bool{}, moves: map[int][]move{}}
	s.width = min(widestBeam, 2*searchWork/(len(w)*(40+len(w)/16)))
	if s.width == 0 {
		return s
	}
	s.powers = powersOfBase(len(w) + 4)
	cuts := []int{0}
	arcs := function(g.row).pair(w, nil)
	for end := 0; end < len(w); {
		end = int(arcs[end]) + 1
		cuts = append(cuts, end)
	}
	slices.SortStableFunc(cuts, func(i, j int) int { return max(i, len(w)-i) - max(j, len(w)-j) })
	for _, cut := range cuts[:min(len(cuts), s.width)] {
		s.beam = append(s.beam, &state{u: newHalf(w[:cut], s.powers), v: newHalf(w[cut:], s.powers)})
	}
	return s
}

// step expands one state, or admits one to the next beam.
func (s *search) step() (found Quadruple, done bool) {
	switch {
	case len(s.waiting) > 0:
		return s.admit()
	case s.next < len(s.beam):
		s.expand(s.beam[s.next])
		s.next++
	case len(s.moves) == 0 || s.work > searchWork:
		return nil, true
	default:
		for _, score := range slices.Sorted(maps.Keys(s.moves)) {
			if len(s.waiting) < 8*s.width {
				s.waiting = append(s.waiting, s.moves[score]...)
			}
		}
		clear(s.moves)
		s.beam = nil
		s.next = 0
		s.depth++
	}
	return nil, false
}

func (s *search) admit() (found Quadruple, done bool) {
	m := s.waiting[0]
	s.waiting = s.waiting[1:]
	s.work++
	if s.seen[m.hash] {
		return nil, false
	}
	q := m.square
	to := &state{m.from.u.after(q.A, q.B, q.Sign, s.powers), m.from.v.after(q.C, q.D, q.Sign, s.powers), &choice{q, m.from.path}}
	length := len(to.u.word) + len(to.v.word)
	if length == 0 {
		for c := to.path; c != nil; c = c.before {
			found = append(found, c.square)
		}
		slices.Reverse(found)
		return found, true
	}
	s.seen[m.hash] = true
	s.work += 4 + length/16
	s.beam = append(s.beam, to)
	if len(s.beam) == s.width {
		s.waiting = nil
	}
	return nil, false
}

// expand tries the squares that do not lengthen the state. Two corners of such
// a square cancel at the four ends, or else one does and the other half is empty.
func (s *search) expand(from *state) {
	g := s.grid
	for _, sign := range [2]int8{1, -1} {
		a, b := from.u.ends(sign)
		c, d := from.v.ends(sign)
		try := func(upper, lower, left, right int) {
			s.try(from, [4]Element{a, b, c, d}, sign, upper, lower, left, right)
		}
		// From one cancelling corner, the opposite row or column is free, or is that of another.
		for k, e := range [4]Element{a, b, c, d} {
			if e < 0 {
				continue
			}
			through := func(row, column int) {
				upper := g.Row(e)
				lower := row
				left := g.Column(e)
				right := column
				if k >= 2 {
					upper, lower = lower, upper
				}
				if k == 1 || k == 2 {
					left, right = right, left
				}
				try(upper, lower, left, right)
			}
			inRow := [4]Element{b, a, d, c}[k]
			opposite := [4]Element{c, d, a, b}[k]
			inColumn := [4]Element{d, c, b, a}[k]
			if opposite >= 0 && k < 2 {
				through(g.Row(opposite), g.Column(opposite))
			}
			otherEmpty := len([2]half{from.v, from.u}[k/2].word) == 0
			for _, turn := range few(g.h[g.Column(e)]) {
				if inRow >= 0 && k%2 == 0 && g.Row(inRow) == g.Row(e) {
					through(g.Row(turn), g.Column(inRow))
				}
				if otherEmpty {
					through(g.Row(turn), g.Column(e))
				}
			}
			if inColumn >= 0 && k < 2 && g.Column(inColumn) == g.Column(e) {
				for _, turn := range few(g.f[g.Row(e)]) {
					through(g.Row(inColumn), g.Column(turn))
				}
			}
		}
	}
}

func few(fibre []Element) []Element { return fibre[:min(len(fibre), widestTurn)] }

// try takes the square on two rows and two columns. In each cell it prefers the element that cancels.
func (s *search) try(from *state, cancelling [4]Element, sign int8, upper, lower, left, right int) {
	g := s.grid
	corners := cancelling
	s.work++
	for k, at := range [4][2]int{{upper, left}, {upper, right}, {lower, right}, {lower, left}} {
		if e := corners[k]; e >= 0 && g.Row(e) == at[0] && g.Column(e) == at[1] {
			continue
		}
		cell := g.Cell(at[0], at[1])
		if cell == nil {
			return
		}
		corners[k] = cell[0]
	}
	u := from.u.foresee(corners[0], corners[1], sign, s.powers)
	v := from.v.foresee(corners[2], corners[3], sign, s.powers)
	// A square shortens each half by two letters at most.
	if longer := max(u.length, v.length); u.length+v.length <= len(from.u.word)+len(from.v.word) && s.depth+1+longer/2 < s.beat {
		score := u.length + v.length + longer/2
		s.moves[score] = append(s.moves[score], move{from, Square{corners[0], corners[1], corners[2], corners[3], sign}, u.hash*0x9e3779b97f4a7c15 + v.hash})
	}
}
