package core

import "slices"

// A Square is one index of Definition 2.8: f(A) = f(B), f(D) = f(C),
// h(A) = h(D) and h(B) = h(C). Corners may coincide.
type Square struct {
	A, B, C, D Element
	Sign       int8 // the exponent δ that all four corners take
}

// A Quadruple is a symmetric quadruple, listed square by square.
type Quadruple []Square

// Parts returns g_a, g_b, g_c and g_d.
func (q Quadruple) Parts() (a, b, c, d Word) {
	for _, s := range q {
		a = append(a, Letter{s.A, s.Sign})
		b = append(b, Letter{s.B, s.Sign})
		c = append(c, Letter{s.C, s.Sign})
		d = append(d, Letter{s.D, s.Sign})
	}
	return a, b, c, d
}

// Word returns the symmetric path g_a g_b⁻¹ g_c g_d⁻¹, unreduced.
func (q Quadruple) Word() Word {
	a, b, c, d := q.Parts()
	return slices.Concat(a, b.Inverse(), c, d.Inverse())
}

// Inverse returns a quadruple for the inverse path. Together with Conjugate
// and Times, it is Lemma 2.9.
func (q Quadruple) Inverse() Quadruple {
	inverse := make(Quadruple, len(q))
	for i, s := range q {
		inverse[i] = Square{s.D, s.C, s.B, s.A, s.Sign}
	}
	return inverse
}

// Conjugate returns a quadruple for u g u⁻¹, where g is q's path.
func (q Quadruple) Conjugate(u Word) Quadruple {
	conjugate := make(Quadruple, 0, len(u)+len(q))
	for _, l := range u {
		conjugate = append(conjugate, Square{l.Element, l.Element, l.Element, l.Element, l.Sign})
	}
	return append(conjugate, q...)
}

// Times returns a quadruple for the product of q's path and r's.
func (q Quadruple) Times(r Quadruple) Quadruple {
	product := slices.Clone(q)
	for _, s := range slices.Backward(q) {
		product = append(product, Square{s.B, s.B, s.C, s.C, -s.Sign})
	}
	_, _, c, d := q.Parts()
	return append(product, r.Conjugate(append(c, d.Inverse()...))...)
}

// Spelling returns the quadruple that spells the problem's word letter by letter, if there is one.
func Spelling(p Problem) (Quadruple, bool) {
	w := p.Word
	n := len(p.Word) / 4
	q := make(Quadruple, n)
	for k := range q {
		q[k] = Square{w[k].Element, w[2*n-1-k].Element, w[2*n+k].Element, w[4*n-1-k].Element, w[k].Sign}
	}
	if !slices.Equal(q.Word(), w) || Check(p, q) != nil {
		return nil, false
	}
	return q, true
}
