package story

import (
	"math/big"
	"slices"

	"meander/core"
	"meander/internal/proof/typeset"
)

// Fails reports whether a letter is at the level that shows the word is not symmetric.
func (s *Story) Fails(i int) bool {
	return s.Decision.Verdict == core.NotSymmetric && s.Levels[i] == s.Levels[s.Decision.Position]
}

// Weight is what a letter adds to the sum at the failing level.
func (s *Story) Weight(i int) *big.Int {
	if !s.Fails(i) {
		return new(big.Int)
	}
	return s.Decision.Weights.Sum(s.Problem.Word[i : i+1])
}

// SumBefore adds up the weights at the failing level, left of a position.
func (s *Story) SumBefore(end int) *big.Int {
	sum := new(big.Int)
	for _, i := range s.Weighted {
		if i < end {
			sum.Add(sum, s.Weight(i))
		}
	}
	return sum
}

func number(n *big.Int) typeset.Span { return typeset.Name(n.String()) }

// zero is what a square weighs.
func (s *Story) zero() typeset.Text {
	if m := s.Decision.Modulus; m.Sign() != 0 {
		return of("a multiple of %", number(m))
	}
	return of("0")
}

func (s *Story) notSymmetric() typeset.Text {
	return of("The word is in both kernels, but is not symmetric. At each level of a symmetric word, the weights on the board add up to %. This one adds up to % at the lit level.",
		s.zero(), number(s.SumBefore(len(s.Levels))))
}

func (s *Story) weighCaption(b Beat) typeset.Text {
	i := s.Weighted[b.Index]
	intro := ""
	if b.Index == 0 {
		intro = "Beyond the paper: each letter steps up a level, and each inverse down. Add the board’s weights along the lit level. "
	}
	letter := s.Letter(s.Problem.Word[i])
	if !s.Fails(i) {
		return of("%The letter % has a weight, but at another level, so it does not count.", intro, letter)
	}
	return of("%{intro}The letter %{letter} counts %{weight}, which brings the sum to %{sum}.",
		with{"intro": intro, "letter": letter, "weight": number(s.Weight(i)), "sum": number(s.SumBefore(i + 1))})
}

func (s *Story) weighed() typeset.Text {
	why := of("The weights are chosen so that each square’s corners, with signs $+ - + -$, add up to %.", s.zero())
	if s.collapsed() {
		why = of("Each square in this block has collapsed to a line or a point, so its weights cancel in pairs.")
	}
	return of("%{why} Its letters share a level, so each level of a symmetric word adds up to %{zero}. This one adds up to %{sum}.",
		with{"why": why, "zero": s.zero(), "sum": number(s.SumBefore(len(s.Levels)))})
}

// collapsed reports whether no two rows of the weighted block share two columns.
func (s *Story) collapsed() bool {
	row := s.Grid.Row(s.Problem.Word[s.Weighted[0]].Element)
	met := map[[2]int]int{}
	blocks := s.Grid.Blocks()
	for _, r := range blocks[slices.IndexFunc(blocks, func(b core.Block) bool { return slices.Contains(b.Rows, row) })].Rows {
		for _, a := range s.Problem.F[r] {
			for _, b := range s.Problem.F[r] {
				columns := [2]int{s.Grid.Column(a), s.Grid.Column(b)}
				if other, seen := met[columns]; seen && other != r && columns[0] != columns[1] {
					return false
				}
				met[columns] = r
			}
		}
	}
	return true
}

func balanced() typeset.Text {
	return of("Beyond the paper: each letter steps up a level, and each inverse down. At every level of this word, the letters cancel out or add up to whole squares. That is enough to make it symmetric.")
}
