package story

import (
	"math/big"
	"slices"

	"meander/core"
	"meander/internal/text/typeset"
)

// A Reason is a way to see that a word is not symmetric. The page gives the simplest that is enough.
type Reason int

// The reasons, from the simplest.
const (
	NoReason   Reason = iota
	ByCounting        // one element is a corner of no full square, and outnumbers its inverse or is outnumbered
	ByWeights         // the whole word has a weight, though no square has
	ByLevels          // only the letters of one level have
)

// mostCounted bounds the elements for which counting is tried.
const mostCounted = 12

// findReason chooses the reason for the decision's weights, and looks for an element that can simply be counted.
func (s *Story) findReason() {
	s.Counted = None
	if s.Decision.Verdict != core.NotSymmetric {
		return
	}
	s.reason = ByLevels
	total := s.Decision.Weights.Sum(s.Problem.Word)
	if m := s.Decision.Modulus; m.Sign() != 0 {
		total.Mod(total, m)
	}
	if total.Sign() == 0 {
		return
	}
	s.reason = ByWeights
	first := s.Problem.Word[s.Weighted[0]].Element
	for _, e := range append([]core.Element{first}, s.Used[:min(len(s.Used), mostCounted)]...) {
		if core.CheckWeights(s.Problem, core.Weights{e: big.NewInt(1)}) == nil {
			s.Counted = e
			break
		}
	}
	isAnother := func(i int) bool { return s.Problem.Word[i].Element != first }
	if s.Counted == first && !slices.ContainsFunc(s.Weighted, isAnother) {
		s.reason = ByCounting
	}
}

// ReasonAt returns the reason to give at a step. Result has a step for each letter with a weight, so it
// counts only where the weights are on one element. The overview counts wherever that is enough.
func (s *Story) ReasonAt(step Step) Reason {
	if s.Counted != None && step.Chapter != Result {
		return ByCounting
	}
	return s.reason
}

// counts says how often the counted element and its inverse occur, left of a position.
func (s *Story) counts(end int) (plain, inverse int) {
	for _, l := range s.Problem.Word[:end] {
		if l.Element == s.Counted && l.Sign > 0 {
			plain++
		} else if l.Element == s.Counted {
			inverse++
		}
	}
	return plain, inverse
}

func (s *Story) countedCaption() typeset.Text {
	plain, inverse := s.counts(len(s.Problem.Word))
	e := s.Element(s.Counted)
	mate := s.Element(s.rowMate(s.Counted))
	return of("No whole rectangle has a corner at %{e}. So any square through it has no height or no width, like %{flat}, which spells %{spelt}. "+
		"A symmetric word must then have as many %{e} as %{inverse}. This word has %{plain} of the one and %{inverses} of the other.", with{
		"e": e, "inverse": e.Signed(-1), "plain": plain, "inverses": inverse,
		"flat": of("%{e}, %{m}, %{m}, %{e}", with{"e": e, "m": mate}), "spelt": of("% % % %", e, mate.Signed(-1), mate, e.Signed(-1)),
	})
}

// rowMate returns another element of the same row, if there is one.
func (s *Story) rowMate(e core.Element) core.Element {
	row := s.Problem.F[s.Grid.Row(e)]
	return row[(slices.Index(row, e)+1)%len(row)]
}

// LevelsAreHeights reports whether the word keeps to one block, so that its levels lie one above another.
func (s *Story) LevelsAreHeights() bool {
	block := s.BlockOfRow(s.Grid.Row(s.Used[0]))
	return !slices.ContainsFunc(s.Used, func(e core.Element) bool { return !slices.Contains(block.Rows, s.Grid.Row(e)) })
}

// levelPicture says what the stage's picture of levels shows.
func (s *Story) levelPicture() string {
	if s.LevelsAreHeights() {
		return "The path steps up a level at each letter, and down at each inverse."
	}
	return "Letters share a line, or level, if the blocks before them cancel to the same word."
}
