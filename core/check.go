package core

import (
	"errors"
	"fmt"
	"slices"
)

// The checkers work from the definitions. They read the problem's fibres and
// word, and use none of the grid, the pairings or the loops.

// Check reports whether q is a symmetric quadruple for the problem's word, by
// Definition 2.8: each entry is a square, and g_a g_b⁻¹ g_c g_d⁻¹ equals the
// word in the free group.
func Check(p Problem, q Quadruple) error {
	f, h, err := p.functions()
	if err != nil {
		return err
	}
	inA := func(e Element) bool { return e >= 0 && int(e) < len(f) }
	for i := range q {
		s := &q[i]
		if !inA(s.A) || !inA(s.B) || !inA(s.C) || !inA(s.D) || !isSign(s.Sign) {
			return fmt.Errorf("entry %d is not four elements and a sign", i+1)
		}
		if f[s.A] != f[s.B] || f[s.D] != f[s.C] || h[s.A] != h[s.D] || h[s.B] != h[s.C] {
			return fmt.Errorf("entry %d is not a square", i+1)
		}
	}

	// Reduce g⁻¹ g_a g_b⁻¹ g_c g_d⁻¹, with each letter as a signed number.
	stack := make([]int32, 0, 2*len(q))
	multiply := func(e Element, sign int8) {
		letter := (int32(e) + 1) * int32(sign)
		if top := len(stack) - 1; top >= 0 && stack[top] == -letter {
			stack = stack[:top]
		} else {
			stack = append(stack, letter)
		}
	}
	for i := len(p.Word) - 1; i >= 0; i-- {
		multiply(p.Word[i].Element, -p.Word[i].Sign)
	}
	for i := range q {
		multiply(q[i].A, q[i].Sign)
	}
	for i := len(q) - 1; i >= 0; i-- {
		multiply(q[i].B, -q[i].Sign)
	}
	for i := range q {
		multiply(q[i].C, q[i].Sign)
	}
	for i := len(q) - 1; i >= 0; i-- {
		multiply(q[i].D, -q[i].Sign)
	}
	if len(stack) > 0 {
		return errors.New("the squares spell another element of the free group")
	}
	return nil
}

// CheckWeights reports whether w proves the problem's word not symmetric:
// every square sums to 0, and the word does not.
func CheckWeights(p Problem, w Weights) error {
	f, h, err := p.functions()
	if err != nil {
		return err
	}
	if w.Sum(p.Word).Sign() == 0 {
		return errors.New("the word's weights sum to 0")
	}
	return checkSquares(slices.Concat(p.F...), f, h, func(word Word) bool { return w.Sum(word).Sign() == 0 })
}

// checkSquares reports whether a sum of weights vanishes on every square of some blocks, given all their elements.
func checkSquares(elements []Element, f, h []int32, vanishes func(Word) bool) error {
	unbalanced := errors.New("a square's weights do not sum to 0")

	// The square (a, b, a, a) asks that a and b weigh the same if they agree
	// under f and h. After that, one element can stand for each such pair of values.
	standsFor := map[[2]int32]Element{}
	inRow, inColumn := map[int32][]Element{}, map[int32][]Element{}
	for _, e := range elements {
		if first, seen := standsFor[[2]int32{f[e], h[e]}]; !seen {
			standsFor[[2]int32{f[e], h[e]}] = e
			inRow[f[e]] = append(inRow[f[e]], e)
			inColumn[h[e]] = append(inColumn[h[e]], e)
		} else if !vanishes(Word{{e, 1}, {first, -1}}) {
			return unbalanced
		}
	}
	// A square with any weight can be turned so that its corner a has one.
	for values, a := range standsFor {
		if vanishes(Word{{a, 1}}) {
			continue
		}
		for _, b := range inRow[values[0]] {
			for _, d := range inColumn[values[1]] {
				c, exists := standsFor[[2]int32{f[d], h[b]}]
				if exists && !vanishes(Word{{a, 1}, {b, -1}, {c, 1}, {d, -1}}) {
					return unbalanced
				}
			}
		}
	}
	return nil
}

// functions returns f and h as tables, if the problem is well formed.
func (p Problem) functions() (f, h []int32, err error) {
	f, errF := p.F.index(len(p.Names))
	h, errH := p.H.index(len(p.Names))
	return f, h, errors.Join(errF, errH, p.Word.validate(len(p.Names)))
}
