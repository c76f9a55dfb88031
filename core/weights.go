package core

// This file looks for weights that rule out a whole word, when the paper's method
// has stuck. The weights are the unknowns of a linear system, which says that
// a − b + c − d is 0 on every square. We solve it over the rationals, and look
// for a solution under which the word's signed sum is not 0.
//
//	a b .
//	. c d
//	q . p
//
// This board has no square on two rows and two columns, so any weights will do.
// Give a the weight 1, and the rest 0. The word a b⁻¹ c d⁻¹ p q⁻¹ is in both
// kernels, but its sum is 1, so it is not symmetric.

import (
	"maps"
	"math/big"
	"slices"
)

// MaxWeightBlock is the most occupied cells that a block may have for weights to be
// sought in it. A cell counts once, however many elements it holds.
const MaxWeightBlock = 400

// Weights are integers on A, zero where absent. If w(a) − w(b) + w(c) − w(d)
// is 0 on every square, then every symmetric path has signed sum 0, and so a
// word with another sum is no symmetric path. This goes beyond the paper.
type Weights map[Element]*big.Int

// Sum adds up the weights of a word's letters, with their signs.
func (w Weights) Sum(word Word) *big.Int {
	sum := new(big.Int)
	for _, l := range word {
		if weight := w[l.Element]; weight != nil && l.Sign > 0 {
			sum.Add(sum, weight)
		} else if weight != nil {
			sum.Sub(sum, weight)
		}
	}
	return sum
}

// findWeights looks, block by block, for weights that rule out a word in both
// kernels. Failing that, it reports whether it passed over a block as too large.
func findWeights(g *Grid, word Word) (weights Weights, unsearched bool) {
	// A square may have two corners in one cell, so a cell has one weight.
	// Each cell is known by its first element.
	exponent := make([]int64, len(g.row))
	for _, l := range word {
		exponent[g.Cell(g.Row(l.Element), g.Column(l.Element))[0]] += int64(l.Sign)
	}
	for i, b := range g.blocks {
		if b.Missing == 0 {
			continue
		}
		var cells []Element
		for _, r := range b.Rows {
			cells = append(cells, slices.DeleteFunc(slices.Clone(g.f[r]), func(e Element) bool { return !g.leads(e) })...)
		}
		if !slices.ContainsFunc(cells, func(e Element) bool { return exponent[e] != 0 }) {
			continue
		}
		if b.tooLarge() {
			unsearched = true
			continue
		}
		if len(g.fillings()[i].quotient.Factors) == 0 {
			continue // without a hole there are no such weights, and this is the quick way to know
		}
		if found := solveBlock(g, b, cells, exponent); found != nil {
			return found, false
		}
	}
	return nil, unsearched
}

// solveBlock keeps each cell's weight as a form in some free unknowns, and
// lets each square eliminate one of them. If the word's sum still depends on an
// unknown, that unknown gives the weights. Otherwise it returns nil.
func solveBlock(g *Grid, b Block, cells []Element, exponent []int64) Weights {
	weight := startingWeights(g, cells)
	for i, upper := range b.Rows {
		for _, lower := range b.Rows[i+1:] {
			// Two rows differ by the same amount in every column that meets both.
			var first form
			for _, e := range g.f[upper] {
				below := g.Cell(lower, g.Column(e))
				if below == nil || !g.leads(e) {
					continue
				}
				if first == nil {
					first = form{e: big.NewRat(1, 1), below[0]: big.NewRat(-1, 1)}
					continue
				}
				square := form{e: big.NewRat(-1, 1), below[0]: big.NewRat(1, 1)}
				maps.Copy(square, first)
				eliminate(weight, square.at(weight))
			}
		}
	}
	word := form{}
	for _, e := range cells {
		word[e] = big.NewRat(exponent[e], 1)
	}
	sum := word.at(weight)
	for _, unknown := range cells {
		if sum[unknown] != nil {
			return integerWeights(g, weight, unknown, sum[unknown].Sign())
		}
	}
	return nil
}

// startingWeights gives 0 to a spanning tree of the block, and an unknown to
// each other cell. This loses nothing: adding a constant to a row or a column
// changes neither a square's sum nor that of a word in both kernels.
func startingWeights(g *Grid, cells []Element) map[Element]form {
	parent := map[int]int{} // a union-find over rows r and columns −1−c
	root := func(v int) int {
		for next, ok := parent[v]; ok; next, ok = parent[v] {
			v = next
		}
		return v
	}
	weight := map[Element]form{}
	for _, e := range slices.Backward(cells) {
		weight[e] = form{}
		r, c := root(g.Row(e)), root(-1-g.Column(e))
		if r != c { // e joins two trees
			parent[r] = c
		} else {
			weight[e][e] = big.NewRat(1, 1)
		}
	}
	return weight
}

// integerWeights sets one unknown, and the others to 0, so as to clear all
// denominators and make the word's sum positive.
func integerWeights(g *Grid, weight map[Element]form, unknown Element, sign int) Weights {
	scale := big.NewInt(1)
	for _, f := range weight {
		if c := f[unknown]; c != nil {
			common := new(big.Int).GCD(nil, nil, scale, c.Denom())
			scale.Quo(scale, common)
			scale.Mul(scale, c.Denom())
		}
	}
	scale.Mul(scale, big.NewInt(int64(sign)))
	weights := Weights{}
	for cell, f := range weight {
		if c := f[unknown]; c != nil {
			for _, e := range g.Cell(g.Row(cell), g.Column(cell)) {
				w := new(big.Int).Mul(c.Num(), scale)
				weights[e] = w.Quo(w, c.Denom())
			}
		}
	}
	return weights
}
