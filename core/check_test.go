package core_test

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"meander/core"
	"meander/internal/testing/gen"
)

func TestCheckRejectsCorruptedQuadruples(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		p := gen.Board(t, false)
		p.Word = gen.KernelWord(t, p)
		q := trace(t, p).Squares
		if len(q) == 0 || len(p.Names) == 1 {
			return
		}
		// Changing one corner changes an exponent sum, so the product must differ.
		s := &q[rapid.IntRange(0, len(q)-1).Draw(t, "square")]
		corner := rapid.SampledFrom([]*core.Element{&s.A, &s.B, &s.C, &s.D}).Draw(t, "corner")
		*corner = (*corner + core.Element(rapid.IntRange(1, len(p.Names)-1).Draw(t, "shift"))) % core.Element(len(p.Names))
		if core.Check(p, q) == nil {
			t.Fatal("accepted")
		}
	})
}

func TestCheckAsksForSquaresAndNotJustTheProduct(t *testing.T) {
	hexagon := parse(t, "f: a b | c | d\nh: a d | b c\nword: a b^-1 c d^-1")
	for _, q := range []core.Quadruple{
		{{A: 0, B: 1, C: 2, D: 3, Sign: 1}}, // spells the word, but c and d share no row
		{{A: 0, B: 1, C: 2, D: 9, Sign: 1}},
		{{A: 0, B: 0, C: 0, D: 0, Sign: 0}},
		{},
	} {
		if core.Check(hexagon, q) == nil {
			t.Errorf("accepted %v", q)
		}
	}
}

func TestHexagonWeights(t *testing.T) {
	p, _ := load(t, "hexagon.txt")
	if w := trace(t, p).Weights; len(w) != 1 || w[0].Int64() != 1 {
		t.Errorf("got %v, want weight 1 on a", w)
	}
	square, _ := load(t, "square.txt")
	if core.CheckWeights(square, core.Weights{0: big.NewInt(1)}) == nil || core.CheckWeights(p, core.Weights{}) == nil {
		t.Error("accepted weights that prove nothing")
	}
}

func balanced(p core.Problem, w core.Weights) bool {
	g := gen.Grid(p)
	for _, a := range slices.Concat(p.F...) {
		for _, b := range p.F[g.Row(a)] {
			for _, d := range p.H[g.Column(a)] {
				for _, c := range g.Cell(g.Row(d), g.Column(b)) {
					if w.Sum(core.Quadruple{{A: a, B: b, C: c, D: d, Sign: 1}}.Word()).Sign() != 0 {
						return false
					}
				}
			}
		}
	}
	return true
}

// ring is a cycle through n rows and n columns, with the word that goes round it.
func ring(n int, extra ...[2]int) core.Problem {
	var cells [][2]int
	var w core.Word
	for i := range n {
		cells = append(cells, [2]int{i, i}, [2]int{i, (i + 1) % n})
		w = append(w, core.Letter{Element: core.Element(2 * i), Sign: 1}, core.Letter{Element: core.Element(2*i + 1), Sign: -1})
	}
	p := gen.FromCells(append(cells, extra...))
	p.Word = w
	return p
}

func TestEvidenceWithoutTheHypothesis(t *testing.T) {
	seen := map[core.Verdict]int{}
	gen.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(3, 6).Draw(t, "n")
		cell := rapid.Custom(func(t *rapid.T) [2]int {
			return [2]int{rapid.IntRange(0, n).Draw(t, "row"), rapid.IntRange(0, n).Draw(t, "column")}
		})
		p := ring(n, rapid.SliceOfN(cell, 0, 10).Draw(t, "extra")...)
		p.Word = append(p.Word, gen.KernelWord(t, p)...)
		r := trace(t, p)
		seen[r.Verdict]++
		switch {
		case r.Verdict == core.NotSymmetric && (!balanced(p, r.Weights) || r.Weights.Sum(p.Word).Sign() == 0),
			r.Verdict == core.Symmetric && core.Check(p, r.Squares) != nil,
			r.Verdict != core.Symmetric && !r.Grid.Missing(r.Stuck.Row, r.Grid.Column(r.X[r.Opposite(r.Stuck.J)].Element)):
			t.Fatal("bad evidence for", r.Verdict)
		}
	})
	if seen[core.Symmetric] == 0 || seen[core.NotSymmetric] == 0 || seen[core.Undecided] == 0 {
		t.Error("a verdict was never tested:", seen)
	}
}

func TestCheckWeightsAgreesWithEverySquare(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		p, w := gen.Board(t, true), core.Weights{}
		p.Word = gen.Word(t, p, 3)
		for _, l := range append(gen.Word(t, p, 2), p.Word...) {
			w[l.Element] = big.NewInt(int64(l.Sign))
		}
		if (core.CheckWeights(p, w) == nil) != (balanced(p, w) && w.Sum(p.Word).Sign() != 0) {
			t.Fatal("they disagree")
		}
	})
}

func TestWordsBuiltFromSquaresAreNeverRuledOut(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		p := gen.Board(t, true)
		p.Word = gen.Squares(t, p).Times(gen.Squares(t, p)).Word().Reduce()
		if v := trace(t, p).Verdict; v != core.Symmetric && v != core.Undecided {
			t.Fatal(v)
		}
	})
}

func TestWeightsAreSoughtUpToTheLimit(t *testing.T) {
	if r := trace(t, ring(200)); r.Verdict != core.NotSymmetric {
		t.Error("400 elements:", r.Verdict)
	}
	if r := trace(t, ring(201)); r.Verdict != core.Undecided || !r.Unsearched {
		t.Error("402 elements:", r.Verdict)
	}
}
