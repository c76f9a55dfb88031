package core

// This file searches for a short quadruple that spells a given word.
//
// A quadruple is a list of squares (a, b, c, d), each with a sign δ. On the
// board a square has two rows and two columns, which may coincide:
//
//	a b
//	d c
//
// The letters a^δ of all the squares make the word g_a, and likewise for b, c
// and d. The quadruple spells g_a g_b⁻¹ g_c g_d⁻¹. So cut the word into halves
// U V, where U is to be g_a g_b⁻¹ and V is to be g_c g_d⁻¹. The first square
// gives the outermost letters of both halves, and leaves the other squares to spell
//
//	a^−δ U b^δ   and   c^−δ V d^δ.
//
// That is the same problem again, and it is solved when both halves are empty.
// On the board above, the word a b a⁻¹ b⁻¹ c d c⁻¹ d⁻¹ goes like this:
//
//	square taken          U             V
//	                      a b a⁻¹ b⁻¹   c d c⁻¹ d⁻¹
//	(a, b, c, d), δ = 1   b a⁻¹         d c⁻¹
//	(b, a, d, c), δ = 1   empty         empty
//
// There are too many lists of squares to try them all, so this is a beam
// search. The beam holds a few states, all with the same number of squares
// taken. Each round lists the moves that do not lengthen those states, and the
// moves that leave the shortest halves make the next beam. The search may miss
// a quadruple, so its failure proves nothing. It counts work and not time, so
// its answer is the same on every run.

import (
	"maps"
	"slices"
)

const (
	searchWork    = 6_000_000 // no round starts after this much work; trying a square costs 1
	widestBeam    = 500       // states
	mostFreeLines = 32        // the rows or columns tried for a side of a square that may lie anywhere
	movesPerPlace = 8         // moves kept for each place in the beam, since many lead to the same state
)

// A search is a beam search in progress. Call step until it is done.
type search struct {
	grid   *Grid
	width  int             // the most states in the beam
	toBeat int             // only a quadruple with fewer squares is of use
	powers []uint64        // for hashing halves
	seen   map[uint64]bool // the hashes of the states admitted so far
	work   int

	depth      int // the squares that each state of the beam has taken
	beam       []*state
	expanded   int            // how many states of the beam have had their moves listed
	moves      map[int][]move // those moves, by score; a lower score is better
	candidates []move         // the best moves in order, while the next beam is filled from them
}

// A state is the two halves that are still to be spelt, and the squares that led there.
type state struct {
	u, v  half
	taken *takenSquare // the latest, or nil at the start
}

// A takenSquare is a link in a list of squares, latest first. States share their earlier links.
type takenSquare struct {
	square Square
	before *takenSquare
}

// A move is a square that a state could take. Most moves are dropped, so the
// state that it leads to is only hashed, and is not built until it is admitted.
type move struct {
	from   *state
	square Square
	hash   uint64
}

// corners are the elements a, b, c and d of a square, clockwise from the upper left.
type corners [4]Element

const (
	upperLeft = iota
	upperRight
	lowerRight
	lowerLeft
)

// A cellAt is the place of a cell on the board.
type cellAt struct{ row, column int }

// newSearch takes a reduced, non-empty word in both kernels. The first beam
// has a state for each cut of the word, as far as there is room.
func newSearch(g *Grid, w Word, toBeat int) *search {
	s := &search{grid: g, toBeat: toBeat, seen: map[uint64]bool{}, moves: map[int][]move{}}
	// The width shares the work among len(w)/2 rounds, so a long word gets a narrow beam.
	workPerState := 40 + len(w)/16
	s.width = min(widestBeam, 2*searchWork/(len(w)*workPerState))
	if s.width == 0 {
		return s // the word is too long, and the first step gives up
	}
	s.powers = powersOfBase(len(w) + 4)
	cuts := kernelCuts(g, w)
	for _, cut := range cuts[:min(len(cuts), s.width)] {
		s.beam = append(s.beam, &state{u: newHalf(w[:cut], s.powers), v: newHalf(w[cut:], s.powers)})
	}
	return s
}

// kernelCuts lists the places where w may be cut, the nearest to its middle
// first. Since a and b share a row, U must be in the kernel of f, which means
// that no arc of the pairing by f passes over the cut.
func kernelCuts(g *Grid, w Word) []int {
	partner := function(g.row).pair(w, nil)
	cuts := []int{0}
	for cut := 0; cut < len(w); {
		cut = int(partner[cut]) + 1
		cuts = append(cuts, cut)
	}
	longerHalf := func(cut int) int { return max(cut, len(w)-cut) }
	slices.SortStableFunc(cuts, func(i, j int) int { return longerHalf(i) - longerHalf(j) })
	return cuts
}

func (s *search) spent() int { return s.work }

// step does one small piece of a round. A round expands each state of the
// beam, ranks the moves, and admits the best to a new beam. When step reports
// that it is done, found is nil if the search failed.
func (s *search) step() (found Quadruple, done bool) {
	switch {
	case len(s.candidates) > 0:
		return s.admitCandidate()
	case s.expanded < len(s.beam):
		s.expand(s.beam[s.expanded])
		s.expanded++
	case len(s.moves) == 0 || s.work > searchWork:
		return nil, true
	default:
		s.startNextBeam()
	}
	return nil, false
}

// startNextBeam empties the beam, and lines up the best moves to refill it.
func (s *search) startNextBeam() {
	for _, score := range slices.Sorted(maps.Keys(s.moves)) {
		if len(s.candidates) < movesPerPlace*s.width {
			s.candidates = append(s.candidates, s.moves[score]...)
		}
	}
	clear(s.moves)
	s.beam = nil
	s.expanded = 0
	s.depth++
}

// admitCandidate makes the best move left, and adds its state to the beam
// unless that was seen before. A state with nothing left to spell ends the search.
func (s *search) admitCandidate() (found Quadruple, done bool) {
	m := s.candidates[0]
	s.candidates = s.candidates[1:]
	s.work++
	if s.seen[m.hash] {
		return nil, false
	}
	q := m.square
	to := &state{
		u:     m.from.u.after(q.A, q.B, q.Sign, s.powers),
		v:     m.from.v.after(q.C, q.D, q.Sign, s.powers),
		taken: &takenSquare{square: q, before: m.from.taken},
	}
	if to.length() == 0 {
		return to.taken.list(), true
	}
	s.seen[m.hash] = true
	s.work += 4 + to.length()/16 // for copying the halves
	s.beam = append(s.beam, to)
	if len(s.beam) == s.width {
		s.candidates = nil
	}
	return nil, false
}

// length counts the letters that are still to be spelt.
func (st *state) length() int { return len(st.u.word) + len(st.v.word) }

// list returns the squares up to this one, earliest first.
func (t *takenSquare) list() (q Quadruple) {
	for link := t; link != nil; link = link.before {
		q = append(q, link.square)
	}
	slices.Reverse(q)
	return q
}

// expand lists the moves from a state.
//
// A square puts a letter at each of the four ends of U and V. That letter
// either cancels the one that is there, or makes the half longer. For a given
// sign at most one element cancels at each end, so those elements are the
// corners that we want, and each move is built around one of them.
func (s *search) expand(from *state) {
	for _, sign := range [2]int8{1, -1} {
		a, b := from.u.cancellers(sign)
		c, d := from.v.cancellers(sign)
		wanted := corners{a, b, c, d}
		for corner, e := range wanted {
			if e != noElement {
				s.expandCorner(from, sign, wanted, corner)
			}
		}
	}
}

// expandCorner tries the squares that have the wanted element in one corner,
// and may leave the state no longer. They are of four kinds. In
// three of them a second corner cancels too, which pays for the two that may not. Each
// such pair is tried from its earlier corner only.
func (s *search) expandCorner(from *state, sign int8, wanted corners, corner int) {
	g := s.grid
	row, column := g.Row(wanted[corner]), g.Column(wanted[corner])
	tryOpposite := func(otherRow, otherColumn int) {
		s.try(from, sign, wanted, squareCells(corner, cellAt{row, column}, cellAt{otherRow, otherColumn}))
	}
	// These are the wanted elements of the later corners, as seen from this one.
	diagonal := noElement
	beside := noElement
	below := noElement
	otherHalf := from.u
	switch corner {
	case upperLeft:
		diagonal = wanted[lowerRight]
		beside = wanted[upperRight]
		below = wanted[lowerLeft]
		otherHalf = from.v
	case upperRight:
		diagonal = wanted[lowerLeft]
		below = wanted[lowerRight]
		otherHalf = from.v
	case lowerRight:
		beside = wanted[lowerLeft]
	}

	// Two diagonal corners fix both rows and both columns.
	if diagonal != noElement {
		tryOpposite(g.Row(diagonal), g.Column(diagonal))
	}
	for _, e := range firstFew(g.h[column]) {
		// Two corners in one row fix both columns, and the other row is free.
		if beside != noElement && g.Row(beside) == row {
			tryOpposite(g.Row(e), g.Column(beside))
		}
		// If the other half is empty, it stays so when its two corners are
		// equal. The square then has one column, and the other row is free.
		if len(otherHalf.word) == 0 {
			tryOpposite(g.Row(e), column)
		}
	}
	// Two corners in one column fix both rows, and the other column is free.
	if below != noElement && g.Column(below) == column {
		for _, e := range firstFew(g.f[row]) {
			tryOpposite(g.Row(below), g.Column(e))
		}
	}
}

func firstFew(fibre []Element) []Element { return fibre[:min(len(fibre), mostFreeLines)] }

// squareCells returns a square's four cells, given that of one corner and that of the opposite corner.
func squareCells(corner int, at, opposite cellAt) [4]cellAt {
	upper, lower := at.row, opposite.row
	if corner == lowerLeft || corner == lowerRight {
		upper, lower = lower, upper
	}
	left, right := at.column, opposite.column
	if corner == upperRight || corner == lowerRight {
		left, right = right, left
	}
	return [4]cellAt{{upper, left}, {upper, right}, {lower, right}, {lower, left}}
}

// try records the square on four cells as a move, if it exists and is of use.
// From each cell it takes the wanted element if that is there, and otherwise the first.
func (s *search) try(from *state, sign int8, wanted corners, cells [4]cellAt) {
	g := s.grid
	s.work++
	chosen := wanted
	for corner, at := range cells {
		if e := wanted[corner]; e != noElement && g.Row(e) == at.row && g.Column(e) == at.column {
			continue
		}
		cell := g.Cell(at.row, at.column)
		if cell == nil {
			return // a missing corner
		}
		chosen[corner] = cell[0]
	}
	q := Square{chosen[upperLeft], chosen[upperRight], chosen[lowerRight], chosen[lowerLeft], sign}
	u := from.u.measureAfter(q.A, q.B, sign, s.powers)
	v := from.v.measureAfter(q.C, q.D, sign, s.powers)
	length := u.length + v.length
	// A square shortens each half by two letters at most, so at least this many must follow.
	squaresToCome := max(u.length, v.length) / 2
	if length > from.length() || s.depth+1+squaresToCome >= s.toBeat {
		return
	}
	// Of two states of one length, the score prefers that with the more even halves.
	score := length + squaresToCome
	const mixer = 0x9e3779b97f4a7c15 // so that exchanging the halves changes the hash
	s.moves[score] = append(s.moves[score], move{from: from, square: q, hash: u.hash*mixer + v.hash})
}
