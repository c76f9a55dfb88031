package report

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"meander/core"
)

// This file words what a decision has and the paper's method has not.

const levelsSuffice = "The letters at each level add up to these squares, or to 0, so the word is symmetric. No quadruple was built, since it would be too long."

// byLevels reports whether the evidence for a symmetric word is its levels.
func (r Report) byLevels() bool {
	return r.decision != nil && r.Verdict == core.Symmetric && r.Squares == nil
}

func (r Report) holes() string {
	switch holes := r.decision.Holes; {
	case holes == nil:
		return fmt.Sprintf("not sought, since a block with missing corners has more than %d occupied cells", core.MaxWeightBlock)
	case len(holes) == 0:
		return "none, so every word in both kernels is symmetric"
	}
	var groups []string
	for _, order := range r.decision.Holes {
		groups = append(groups, strings.TrimSuffix("Z/"+order.String(), "/0"))
	}
	return strings.Join(groups, " + ")
}

// failing is a word in both kernels that is not symmetric. It is nil unless the report is of a decision, and a hole is known.
func (r Report) failing() core.Word {
	if r.decision == nil {
		return nil
	}
	return r.Grid.FailingWord()
}

func (r Report) count() string {
	if r.decision.Fewest {
		return strconv.Itoa(len(r.Squares)) + ", the fewest possible"
	}
	return strconv.Itoa(len(r.Squares)) + ", the fewest found, though not proved the fewest possible"
}

// modulo formats the modulus, if there is one.
func (r Report) modulo(format string) string {
	if r.decision.Modulus.Sign() == 0 {
		return ""
	}
	return fmt.Sprintf(format, r.decision.Modulus)
}

// levelSum adds up the weights at the level that fails.
func (r Report) levelSum() *big.Int {
	var letters core.Word
	levels := r.Grid.Levels(r.Problem.Word)
	for i, level := range levels {
		if level == levels[r.decision.Position] {
			letters = append(letters, r.Problem.Word[i])
		}
	}
	return r.Weights.Sum(letters)
}

// combination writes a level's squares, as in +2 (a, b, c, d) -1 (p, q, r, s).
func combination(level core.Level, name func(core.Element) string) string {
	var terms []string
	for _, t := range level.Terms {
		terms = append(terms, fmt.Sprintf("%+d (%s, %s, %s, %s)", t.Times, name(t.A), name(t.B), name(t.C), name(t.D)))
	}
	return strings.Join(terms, " ")
}
