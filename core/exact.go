package core

// This file finds a shortest quadruple for a short word, or proves a lower bound.
//
// It tries every sketch (see sketch.go) of n squares, depth first, for one n after
// another. So the first quadruple that it finds is a shortest, and each n that it
// finishes raises the lower bound by one. Of the 4n corners, L spell the word and
// the rest cancel in pairs, with one unknown for each pair. The search therefore grows
// with 4n − L, and hardly at all with the board.

const (
	exactWork    = 500_000 // corners and cells tried
	longestExact = 64      // letters

	// On a board of up to 3×3, the search goes on to four squares whatever the work.
	smallBoard  = 3
	sureSquares = 4
)

// An exactSearch is that search in progress.
type exactSearch struct {
	word     Word
	least    *int // no quadruple has fewer squares; the search raises it
	toBeat   int
	sketcher sketcher
	solver   *solver
	openings []opening // still to try with *least squares
	stack    []sketch
}

// newExactSearch takes a reduced, non-empty word in both kernels.
func newExactSearch(g *Grid, w Word, least *int, toBeat int) *exactSearch {
	s := &exactSearch{word: w, least: least, toBeat: toBeat, solver: newSolver(g)}
	s.sketcher = sketcher{grid: g, keep: func(next *sketch) { s.stack = append(s.stack, *next) }}
	return s
}

func (s *exactSearch) spent() int { return s.sketcher.work + s.solver.work }

// step tries one sketch.
func (s *exactSearch) step() (found Quadruple, done bool) {
	g := s.sketcher.grid
	sure := *s.least <= sureSquares && max(len(g.f), len(g.h)) <= smallBoard
	switch {
	case s.solver.gaveUp || s.spent() > exactWork && !sure:
		return nil, true
	case len(s.stack) > 0:
		return s.tryTop()
	case len(s.openings) > 0:
		s.stack = append(s.stack, newSketch(s.word, s.openings[0]))
		s.openings = s.openings[1:]
		return nil, false
	case s.sketcher.mostSquares == *s.least:
		*s.least++ // every sketch of that many squares has failed
	}
	unknowns := (4**s.least - len(s.word)) / 2
	if *s.least >= s.toBeat || unknowns > mostUnknowns {
		return nil, true
	}
	s.sketcher.mostSquares = *s.least
	s.sketcher.mostUnknowns = unknowns
	s.openings = openings(g, s.word, 2**s.least, unknowns)
	return nil, false
}

// tryTop replaces the top of the stack by its extensions, or solves it if it is finished.
func (s *exactSearch) tryTop() (found Quadruple, done bool) {
	top := &s.stack[len(s.stack)-1]
	s.stack = s.stack[:len(s.stack)-1]
	if !top.finished() {
		s.sketcher.extend(top)
		return nil, false
	}
	s.solver.startStep()
	if elements, ok := s.solver.solve(&top.unknowns); ok {
		return top.quadruple(elements), true
	}
	return nil, false
}
