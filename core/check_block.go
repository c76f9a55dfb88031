package core

// This file checks the claim that a block has a hole, or has none. Like the other
// checkers, it uses nothing of the grid. It walks out from one column, and each
// element that joins a row and a column already met closes a cycle. Those cycles
// are a basis, so there is a hole exactly when one of them is not made of squares.

import (
	"errors"
	"math/big"
	"slices"
)

// A blockChecker holds the tables that all blocks share, so that checking a
// block takes no longer when the rest of the board grows.
type blockChecker struct {
	problem Problem
	f, h    []int32
	// These hold the way from the block's first column to each row and column met, and nil for the others.
	toRow, toColumn []Word
	met             []bool    // by element
	rest            []big.Int // for checkSum
}

func newBlockChecker(p Problem) (*blockChecker, error) {
	f, h, err := p.functions()
	if err != nil {
		return nil, err
	}
	return &blockChecker{
		problem: p, f: f, h: h,
		toRow: make([]Word, len(p.F)), toColumn: make([]Word, len(p.H)),
		met: make([]bool, len(f)), rest: make([]big.Int, len(f)),
	}, nil
}

// check checks the claim about the block of an element, by checking the proof that
// it is given for each cycle of a basis. It must be called only once for a block.
func (c *blockChecker) check(start Element, hole bool, prove func(cycle Word) levelProof) error {
	elements, closing := c.walk(start)
	for _, e := range closing {
		cycle := slices.Concat(c.toColumn[c.h[e]], Word{{e, 1}}, c.toRow[c.f[e]].Inverse())
		proof := prove(cycle)
		if proof.weights != nil && hole {
			return checkFailingSum(elements, c.f, c.h, cycle, proof.weights, proof.modulus)
		}
		if err := checkSum(c.f, c.h, cycle, proof.terms, c.rest); err != nil {
			return err
		}
	}
	if hole {
		return errors.New("every cycle of the block is a combination of squares")
	}
	return nil
}

// walk returns all the elements of a block, and those among them that close a cycle.
func (c *blockChecker) walk(start Element) (elements, closing []Element) {
	c.toColumn[c.h[start]] = Word{}
	for queue := slices.Clone(c.problem.H[c.h[start]]); len(queue) > 0; queue = queue[1:] {
		e := queue[0]
		if c.met[e] {
			continue
		}
		c.met[e] = true
		elements = append(elements, e)
		row, column := c.f[e], c.h[e]
		switch {
		case c.toRow[row] == nil:
			c.toRow[row] = slices.Concat(c.toColumn[column], Word{{e, 1}})
			queue = append(queue, c.problem.F[row]...)
		case c.toColumn[column] == nil:
			c.toColumn[column] = slices.Concat(c.toRow[row], Word{{e, -1}})
			queue = append(queue, c.problem.H[column]...)
		default:
			closing = append(closing, e)
		}
	}
	return elements, closing
}
