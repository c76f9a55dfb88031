// Package core rewrites a word in the kernels of two maps between free groups
// as a symmetric quadruple, following F. Renaud, arXiv:2103.04793. Rewrite is
// the paper's method. Decide goes beyond it, and needs no hypothesis.
//
// Names and statement numbers are the paper's. Positions count from 0 here and
// from 1 there, so the paper's o(i) = 2n+1−i reads 2n−1−i.
package core

// An Element is a member of the set A, numbered from 0.
type Element int32

// A Letter is an element or its inverse.
type Letter struct {
	Element Element
	Sign    int8 // +1 or −1
}

// Inverse returns the letter with the opposite sign.
func (l Letter) Inverse() Letter { return Letter{l.Element, -l.Sign} }

// A Word is a sequence of letters. It need not be reduced.
type Word []Letter

// Inverse returns the word read backwards with opposite signs.
func (w Word) Inverse() Word {
	inverse := make(Word, len(w))
	for i, l := range w {
		inverse[len(w)-1-i] = l.Inverse()
	}
	return inverse
}

// Reduce returns the word's normal form in the free group.
func (w Word) Reduce() Word {
	reduced := Word{}
	for _, l := range w {
		if top := len(reduced) - 1; top >= 0 && reduced[top] == l.Inverse() {
			reduced = reduced[:top]
		} else {
			reduced = append(reduced, l)
		}
	}
	return reduced
}
