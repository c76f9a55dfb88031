package core

// This file multiplies quadruples by concatenation, and makes the pure ones for
// which that also multiplies their words.
//
// Concatenating two lists of squares multiplies each of the four parts. It does
// not as a rule multiply the words g_a g_b⁻¹ g_c g_d⁻¹. But call a quadruple pure
// if its parts reduce to (u, 1, 1, 1). Its word is u, so pure quadruples for u and
// v concatenate to one for u v.
//
// A push gives a pure quadruple. On the board
//
//	a b
//	d c
//
// push a b⁻¹ down to d c⁻¹. The squares (a, a, d, d) and (b, a, d, c)⁻¹ have the
// parts (a b⁻¹, 1, 1, d c⁻¹). Follow them by squares with the parts
// (c d⁻¹, 1, 1, c d⁻¹), and the whole has the parts (a b⁻¹ c d⁻¹, 1, 1, 1).

import "slices"

// undone is q's inverse as a word in its squares: they come last first, with
// opposite signs. Each part becomes its inverse.
func (q Quadruple) undone() Quadruple {
	inverse := make(Quadruple, len(q))
	for i, s := range q {
		s.Sign = -s.Sign
		inverse[len(q)-1-i] = s
	}
	return inverse
}

// then appends r in place, and cancels each square that meets its own inverse.
func (q Quadruple) then(r Quadruple) Quadruple {
	for _, s := range r {
		if last := len(q) - 1; last >= 0 && q[last] == (Square{s.A, s.B, s.C, s.D, -s.Sign}) {
			q = q[:last]
		} else {
			q = append(q, s)
		}
	}
	return q
}

// thenConjugate appends a pure quadruple for by · r · by⁻¹, where r is pure.
func (q Quadruple) thenConjugate(by Word, r Quadruple) Quadruple {
	if len(r) == 0 {
		return q
	}
	around := Quadruple{}.Conjugate(by)
	return q.then(around).then(r).then(around.undone())
}

// pureSquare is a pure quadruple for the word that one square spells.
func pureSquare(s Square) Quadruple {
	return Quadruple{s, {s.B, s.B, s.C, s.C, -s.Sign}, {s.C, s.C, s.C, s.C, s.Sign}, {s.D, s.C, s.C, s.D, -s.Sign}}
}

// Reduce returns a quadruple for the same path without the squares that plainly
// add nothing: those beside their own inverse, and last ones with a = b and c = d.
func (q Quadruple) Reduce() Quadruple {
	q = Quadruple{}.then(q)
	for n := len(q); n > 0 && q[n-1].A == q[n-1].B && q[n-1].C == q[n-1].D; n-- {
		q = q[:n-1]
	}
	return q
}

// alongRows has the parts (w, 1, 1, moved). The two words have the same signs and
// columns, and the arcs pair both by f. With moved = w it is the F(w) of docs/mathematics.md.
//
// Both ends of an arc get the same b and the same c, from its left end. So g_b
// and g_c cancel along the arcs.
func alongRows(w, moved Word, arcs Pairing) Quadruple {
	q := make(Quadruple, len(w))
	for k, l := range w {
		left := min(k, int(arcs[k]))
		q[k] = Square{l.Element, w[left].Element, moved[left].Element, moved[k].Element, l.Sign}
	}
	return q
}

// alongColumns is alongRows with f and h exchanged. Its parts are (w, moved, 1, 1).
func alongColumns(w, moved Word, arcs Pairing) Quadruple {
	q := alongRows(w, moved, arcs)
	for k := range q {
		q[k].B, q[k].D = q[k].D, q[k].B
	}
	return q
}

// PushRows returns a quadruple for w pushed⁻¹. The arcs must pair both words by
// f, and each letter must have kept its sign and its column. All parts but g_a
// cancel, so the quadruples of successive pushes multiply by concatenation.
func PushRows(w, pushed Word, arcs Pairing) Quadruple {
	return slices.Concat(alongRows(w, pushed, arcs), alongRows(pushed, pushed, arcs).undone())
}

// PushColumns is PushRows for arcs by h, and letters that have kept their rows.
func PushColumns(w, pushed Word, arcs Pairing) Quadruple {
	return slices.Concat(alongColumns(w, pushed, arcs), alongColumns(pushed, pushed, arcs).undone())
}
