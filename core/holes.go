package core

import (
	"math"
	"math/big"
	"slices"

	"meander/core/internal/lattice"
)

// fillBlocks returns each block's filling. It is nil for a block that is full, or too large.
func (g *Grid) fillBlocks() []*filling {
	fillings := make([]*filling, len(g.blocks))
	tree := g.spanningForest()
	for i, b := range g.blocks {
		if b.Missing > 0 && !b.tooLarge() {
			fillings[i] = newFilling(g, b, tree)
		}
	}
	return fillings
}

// holes returns the invariant factors of the board's cycles modulo its squares,
// or nil if a block is too large. The claim that a block has a hole, or has
// none, has passed a blockChecker.
func (g *Grid) holes(p Problem) ([]*big.Int, error) {
	orders := []*big.Int{}
	if g.Commute() {
		return orders, nil
	}
	checker, err := newBlockChecker(p)
	if err != nil {
		return nil, err
	}
	for i, b := range g.blocks {
		if b.Missing == 0 {
			continue
		}
		f := g.fillings()[i]
		if f == nil {
			return nil, nil
		}
		prove := func(cycle Word) levelProof { return g.proveCycle(signedSum(cycle)) }
		if err := checker.check(f.cells[0], len(f.quotient.Factors) > 0, prove); err != nil {
			return nil, err
		}
		for _, factor := range f.quotient.Factors {
			orders = append(orders, factor.Order)
		}
	}
	return lattice.Invariants(orders), nil
}

// FailingWord returns a word that is in both kernels and is not symmetric: a
// shortest tour round one of the board's first few holes. It is nil if no hole is known.
// The word has passed CheckFailingLevel, and it would panic rather than return one that has not.
func (g *Grid) FailingWord() (shortest Word) {
	const mostHoles = 4
	var weights Weights
	var modulus *big.Int
	tried := 0
	for i, f := range g.fillings() {
		for k := 0; f != nil && k < len(f.quotient.Factors) && tried < mostHoles; k++ {
			tried++
			factor := &f.quotient.Factors[k]
			holeWeights := f.weights(factor)
			if w := f.shortestTour(g.blocks[i].Columns, holeWeights, factor.Order); shortest == nil || len(w) < len(shortest) {
				shortest = w
				weights = holeWeights
				modulus = factor.Order
			}
		}
	}
	if shortest == nil {
		return nil
	}
	p := Problem{Names: make([]string, len(g.row)), F: g.f, H: g.h, Word: shortest}
	if err := CheckFailingLevel(p, weights, modulus, 0); err != nil {
		panic(unsound(err))
	}
	return shortest
}

// HoleTour returns a shortest tour round one hole, counted from 0, as a word that is in both
// kernels and is not symmetric. It is nil if no such hole is known. The work grows with the index.
func (g *Grid) HoleTour(index int) Word {
	for i, f := range g.fillings() {
		switch {
		case f == nil || index < 0:
		case index < len(f.quotient.Factors):
			return f.holeTour(index, g.blocks[i].Columns)
		default:
			index -= len(f.quotient.Factors)
		}
	}
	return nil
}

// holeTour gives each hole its own tour. One tour can have a weight for several holes, so after finding
// a hole's tour, it changes the weights of the later holes until that tour weighs nothing for them.
func (f *filling) holeTour(index int, columns []int) (tour Word) {
	factors := f.quotient.Factors[:index+1]
	weights := make([]Weights, len(factors))
	for k := range factors {
		weights[k] = f.weights(&factors[k])
	}
	for k, factor := range factors {
		tour = f.shortestTour(columns, weights[k], factor.Order)
		for later := k + 1; later <= index; later++ {
			if factor.Order.Sign() == 0 && factors[later].Order.Sign() == 0 {
				weights[later] = zeroOn(tour, weights[later], weights[k])
			}
		}
	}
	return tour
}

// zeroOn returns a combination of two weightings under which a word weighs 0. It must not weigh 0 under the pivot.
func zeroOn(w Word, weights, pivot Weights) Weights {
	scale, pivotScale := pivot.Sum(w), weights.Sum(w)
	if pivotScale.Sign() == 0 {
		return weights
	}
	combined := Weights{}
	for e, weight := range weights {
		combined[e] = new(big.Int).Mul(weight, scale)
	}
	for e, weight := range pivot {
		if combined[e] == nil {
			combined[e] = new(big.Int)
		}
		combined[e].Sub(combined[e], new(big.Int).Mul(weight, pivotScale))
	}
	return combined
}

// shortestTour returns a shortest closed walk in the block whose weights do not cancel.
func (f *filling) shortestTour(columns []int, weights Weights, modulus *big.Int) (shortest Word) {
	for _, column := range columns {
		if w := f.tourFrom(len(f.grid.f)+column, weights, modulus); shortest == nil || len(w) < len(shortest) {
			shortest = w
		}
	}
	return shortest
}

// tourFrom returns a shortest closed walk from a column whose weights do not cancel.
func (f *filling) tourFrom(root int, weights Weights, modulus *big.Int) Word {
	g := f.grid
	t := newForest(f.grid)
	t.grow(root)
	// An element of the tree weighs the height of its row less that of its column.
	height := make([]big.Int, len(t.parentEdge))
	for _, v := range t.order[1:] {
		step := Letter{t.parentEdge[v], 1}
		if v >= len(g.f) {
			step.Sign = -1
		}
		height[v].Add(&height[g.otherEnd(step.Element, v)], weights.Sum(Word{step}))
	}
	closing := Element(-1)
	length := math.MaxInt
	for _, e := range f.cells {
		row, column := g.ends(e)
		if n := t.depth[row] + t.depth[column]; n < length {
			gap := weights.Sum(Word{{e, 1}})
			gap.Sub(gap, &height[row])
			gap.Add(gap, &height[column])
			if !divides(modulus, gap) {
				closing = e
				length = n
			}
		}
	}
	row, column := g.ends(closing)
	return alternate(slices.Concat(t.path(root, row), []Element{closing}, t.path(column, root)))
}

// divides reports whether n is 0 modulo m, where 0 is no modulus.
func divides(m, n *big.Int) bool {
	return n.Sign() == 0 || m.Sign() != 0 && new(big.Int).Rem(n, m).Sign() == 0
}
