package story

import (
	"math/big"
	"slices"

	"meander/core"
	"meander/internal/text/typeset"
)

// A Reason is a way to see that a word is not symmetric. The page gives the simplest that is enough.
type Reason int

const (
	NoReason   Reason = iota
	ByCounting        // an element of no whole rectangle occurs more or less often than its inverse
	ByWeights         // the weights cancel on every square, but not along the whole word
	ByLevels          // they cancel along the whole word, but not on one of its levels
)

// mostCounted is the most elements for which counting is tried.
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

// ReasonAt returns the reason to give at a step. The chapter Result has a step for each letter with a weight, so it argues
// by counting only if all the weight is on one element. The other chapters do so whenever an element can be counted.
func (s *Story) ReasonAt(step Step) Reason {
	if s.Counted != None && step.Chapter != Result {
		return ByCounting
	}
	return s.reason
}

func (s *Story) countedCaption() typeset.Text {
	bySign := map[int8]int{}
	for _, l := range s.Problem.Word {
		if l.Element == s.Counted {
			bySign[l.Sign]++
		}
	}
	e := s.Element(s.Counted)
	mate := s.Element(s.rowMate(s.Counted))
	return of("No whole rectangle has a corner at %{e}. So any square through it has no height or no width, like %{flat}, which spells %{spelt}. "+
		"A symmetric word must then have as many %{e} as %{inverse}. This word has %{plain} of the one and %{inverses} of the other.", with{
		"e": e, "inverse": e.Signed(-1), "plain": bySign[1], "inverses": bySign[-1],
		"flat": of("%{e}, %{m}, %{m}, %{e}", with{"e": e, "m": mate}), "spelt": of("% % % %", e, mate.Signed(-1), mate, e.Signed(-1)),
	})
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

// CountsInSum reports whether letter i counts towards the sum that shows that the word is not symmetric.
// Every letter does, unless the reason is ByLevels.
func (s *Story) CountsInSum(i int) bool {
	return s.reason != NoReason && (s.reason != ByLevels || s.Levels[i] == s.Levels[s.Decision.Position])
}

// Weight returns what letter i adds to that sum.
func (s *Story) Weight(i int) *big.Int {
	if !s.CountsInSum(i) {
		return new(big.Int)
	}
	if s.reason == ByCounting && s.Problem.Word[i].Element == s.Counted {
		return big.NewInt(int64(s.Problem.Word[i].Sign))
	}
	return s.Decision.Weights.Sum(s.Problem.Word[i : i+1])
}

// SumBefore returns that sum for the letters left of a position.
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

// squareWeight says what the corners of any square add up to.
func (s *Story) squareWeight() typeset.Text {
	if m := s.Decision.Modulus; m.Sign() != 0 {
		return of("a multiple of %", number(m))
	}
	return of("0")
}

func (s *Story) weighCaption(b Beat) typeset.Text {
	i := s.Weighted[b.Index]
	intro := ""
	if b.Index == 0 && s.reason == ByLevels {
		intro = s.levelPicture() + " We add the weights along the lit level. "
	}
	letter := s.Letter(s.Problem.Word[i])
	if !s.CountsInSum(i) {
		return of("%The letter % has a weight, but at another level, so it does not count.", intro, letter)
	}
	return of("%The letter % counts %, which brings the sum to %.", intro, letter, number(s.Weight(i)), number(s.SumBefore(i+1)))
}

func (s *Story) weighedCaption() typeset.Text {
	if s.reason == ByCounting {
		return s.countedCaption()
	}
	why := of("The weights are chosen so that each square’s corners, with signs $+ - + -$, add up to %.", s.squareWeight())
	if s.allSquaresFlat() {
		why = of("Each square in this block is flat, so its weights cancel in pairs.")
	}
	subject := "So a symmetric word"
	if s.reason == ByLevels {
		subject = "Its letters share a level, so each level of a symmetric word"
	}
	return of("% % adds up to %. This one adds up to %.", why, subject, s.squareWeight(), number(s.SumBefore(len(s.Levels))))
}

// allSquaresFlat reports whether no two rows of the weighted block share two columns.
func (s *Story) allSquaresFlat() bool {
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
