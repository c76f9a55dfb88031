package core

// This file applies the criterion of docs/mathematics.md: a word in both kernels
// is symmetric exactly when its letters at each level add up to an integer
// combination of squares.
//
// With one block, think of the word as a walk that goes up at each letter and
// down at each inverse. A letter's level is the height of the lower end of its step:
//
//	letter   a  b  c⁻¹  d⁻¹
//	level    0  1  1    0
//
// Here level 0 adds up to a − d, and level 1 to b − c. Cancelling a letter with
// its neighbour changes no sum, since the two share a level. For a word in both
// kernels each sum is a cycle: it adds up to 0 in every row and column. In a full
// block every cycle is made of squares, and filling.go deals with the other blocks.

import (
	"cmp"
	"iter"
	"math/big"
	"slices"
)

// A Term is a multiple of a square, which counts as A − B + C − D.
type Term struct {
	A, B, C, D Element
	Times      *big.Int
}

// A Level says that the signed sum of the letters at one level is a combination
// of squares. A level whose sum is 0 needs none.
type Level struct {
	Position int // of a letter at that level
	Terms    []Term
}

// byBlock maps each element to its block.
func (g *Grid) byBlock() function {
	blocks := make(function, len(g.row))
	for e, row := range g.row {
		blocks[e] = int32(g.blockOf[row])
	}
	return blocks
}

// Levels numbers the level of each letter, equal levels alike. A letter's level
// is the image, in the free group on the blocks, of the letters before it. A
// negative letter includes itself. With one block, levels are heights.
func (g *Grid) Levels(w Word) []int32 {
	walk := g.byBlock().prefixes(w)
	for i, l := range w {
		if l.Sign < 0 {
			walk[i] = walk[i+1]
		}
	}
	return walk[:len(w)]
}

// eachLevel yields the letters of each level, with the position of the first.
// The letters are valid only until the next level is yielded.
func (g *Grid) eachLevel(w Word) iter.Seq2[int, Word] {
	levels := g.Levels(w)
	// Each level is a linked list of positions. They count from 1 here, so that 0 ends a list.
	first := make([]int32, len(w)+1) // by level
	next := make([]int32, len(w))    // by position
	for i, level := range slices.Backward(levels) {
		next[i] = first[level]
		first[level] = int32(i + 1)
	}
	return func(yield func(int, Word) bool) {
		var letters Word
		for i, level := range levels {
			if int(first[level]) != i+1 {
				continue
			}
			letters = letters[:0]
			for at := first[level]; at > 0; at = next[at-1] {
				letters = append(letters, w[at-1])
			}
			if !yield(i, letters) {
				return
			}
		}
	}
}

// A multiple is one term of a signed sum of elements.
type multiple struct {
	element Element
	times   int64
}

// signedSum adds up the signs of each element of w, in order of first appearance.
func signedSum(w Word) (sum []multiple) {
	at := map[Element]int{}
	for _, l := range w {
		i, seen := at[l.Element]
		if !seen {
			i = len(sum)
			at[l.Element] = len(sum)
			sum = append(sum, multiple{element: l.Element})
		}
		sum[i].times += int64(l.Sign)
	}
	return sum
}

// collect adds up the multiples of each element, drops zeros, and sorts by block.
func (g *Grid) collect(sum []multiple) (collected []multiple) {
	slices.SortFunc(sum, func(a, b multiple) int {
		return cmp.Or(g.blockOf[g.row[a.element]]-g.blockOf[g.row[b.element]], int(a.element-b.element))
	})
	for _, m := range sum {
		if last := len(collected) - 1; last >= 0 && collected[last].element == m.element {
			collected[last].times += m.times
		} else {
			collected = append(collected, m)
		}
	}
	return slices.DeleteFunc(collected, func(m multiple) bool { return m.times == 0 })
}

// A levelProof settles a cycle: it is these terms, or else these weights show that it is no such sum.
type levelProof struct {
	terms     []Term
	weights   Weights
	modulus   *big.Int
	unsettled bool // part of it lies in a block that is too large
}

// proveCycle settles a cycle, one block at a time. It overwrites its argument.
func (g *Grid) proveCycle(cycle []multiple) (proof levelProof) {
	// The square (e, first, first, first) counts as e − first, so it moves e to the first element of its cell.
	for i, m := range cycle {
		first := g.Cell(g.Row(m.element), g.Column(m.element))[0]
		if first != m.element && m.times != 0 {
			proof.terms = append(proof.terms, Term{m.element, first, first, first, big.NewInt(m.times)})
			cycle[i].element = first
		}
	}
	cycle = g.collect(cycle)
	for len(cycle) > 0 {
		block := g.blockOf[g.row[cycle[0].element]]
		n := 1 // the terms that lie in this block
		for n < len(cycle) && g.blockOf[g.row[cycle[n].element]] == block {
			n++
		}
		if f := g.fillings()[block]; f != nil {
			terms, obstacle := f.solve(cycle[:n])
			if obstacle != nil {
				return levelProof{weights: f.weights(obstacle), modulus: obstacle.Order}
			}
			proof.terms = append(proof.terms, terms...)
		} else if g.blocks[block].Missing == 0 {
			proof.terms = append(proof.terms, g.squaresThroughHub(cycle[:n])...)
		} else {
			proof.unsettled = true
		}
		cycle = cycle[n:]
	}
	return proof
}

// squaresThroughHub writes a cycle of a full block with squares that share one
// corner, the hub. Each clears a cell outside the hub's row and column. What is
// left lies in that row and column, which hold no cycle but 0.
func (g *Grid) squaresThroughHub(cycle []multiple) (terms []Term) {
	hub := cycle[0].element
	for _, m := range cycle {
		if row, column := g.Row(m.element), g.Column(m.element); row != g.Row(hub) && column != g.Column(hub) {
			terms = append(terms, Term{m.element, g.Cell(row, g.Column(hub))[0], hub, g.Cell(g.Row(hub), column)[0], big.NewInt(m.times)})
		}
	}
	return terms
}
