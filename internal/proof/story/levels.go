package story

import (
	"math/big"

	"meander/internal/text/typeset"
)

// Fails reports whether a letter counts towards the sum that shows the word is not symmetric. All do, unless that takes levels.
func (s *Story) Fails(i int) bool {
	return s.reason != NoReason && (s.reason != ByLevels || s.Levels[i] == s.Levels[s.Decision.Position])
}

// Weight is what a letter adds to the sum that fails.
func (s *Story) Weight(i int) *big.Int {
	if !s.Fails(i) {
		return new(big.Int)
	}
	if s.reason == ByCounting && s.Problem.Word[i].Element == s.Counted {
		return big.NewInt(int64(s.Problem.Word[i].Sign))
	}
	return s.Decision.Weights.Sum(s.Problem.Word[i : i+1])
}

// SumBefore adds up the weights that count, left of a position.
func (s *Story) SumBefore(end int) *big.Int {
	sum := new(big.Int)
	for _, i := range s.Weighted {
		if i < end {
			sum.Add(sum, s.Weight(i))
		}
	}
	return sum
}

func number(n *big.Int) typeset.Span { return typeset.Numeral(n.String()) }

// zero is what a square weighs.
func (s *Story) zero() typeset.Text {
	if m := s.Decision.Modulus; m.Sign() != 0 {
		return of("a multiple of %", number(m))
	}
	return of("0")
}

func (s *Story) notSymmetric() typeset.Text {
	sums := with{"zero": s.zero(), "sum": number(s.SumBefore(len(s.Levels))), "picture": s.levelPicture()}
	switch s.ReasonAt(Opening) {
	case ByCounting:
		return s.countedCaption()
	case ByWeights:
		return of("See the numbers on the board. Round any square, with signs $+ - + -$, these weights add up to %{zero}, so a symmetric word’s do too. This word’s add up to %{sum}: it is not symmetric.", sums)
	}
	return of("%{picture} At each level of a symmetric word, the weights written on the board add up to %{zero}. Here the lit level gives %{sum}.", sums)
}

func (s *Story) weighCaption(b Beat) typeset.Text {
	i := s.Weighted[b.Index]
	intro := ""
	if b.Index == 0 && s.reason == ByLevels {
		intro = s.levelPicture() + " We add the weights along the lit level. "
	}
	letter := s.Letter(s.Problem.Word[i])
	if !s.Fails(i) {
		return of("%The letter % has a weight, but at another level, so it does not count.", intro, letter)
	}
	return of("%{intro}The letter %{letter} counts %{weight}, which brings the sum to %{sum}.",
		with{"intro": intro, "letter": letter, "weight": number(s.Weight(i)), "sum": number(s.SumBefore(i + 1))})
}

func (s *Story) weighed() typeset.Text {
	if s.reason == ByCounting {
		return s.countedCaption()
	}
	why := of("The weights are chosen so that each square’s corners, with signs $+ - + -$, add up to %.", s.zero())
	if s.collapsed() {
		why = of("Each square in this block is flat, so its weights cancel in pairs.")
	}
	if s.reason == ByWeights {
		return of("%{why} So a symmetric word adds up to %{zero}. This one adds up to %{sum}.",
			with{"why": why, "zero": s.zero(), "sum": number(s.SumBefore(len(s.Levels)))})
	}
	return of("%{why} Its letters share a level, so each level of a symmetric word adds up to %{zero}. This one adds up to %{sum}.",
		with{"why": why, "zero": s.zero(), "sum": number(s.SumBefore(len(s.Levels)))})
}

// collapsed reports whether no two rows of the weighted block share two columns.
func (s *Story) collapsed() bool {
	row := s.Grid.Row(s.Problem.Word[s.Weighted[0]].Element)
	met := map[[2]int]int{}
	for _, r := range s.BlockOfRow(row).Rows {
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

func (s *Story) balanced() typeset.Text {
	return of("% At every level, the letters cancel out or add up to whole squares, which is enough to make it symmetric.", s.levelPicture())
}
