package core

// symmetricPair is Proposition 2.6. For a word with the complete pairing p by
// f, it returns x = g_a g_b⁻¹, in which letters i and o(i) share a row.
//
// A word that mirrors itself is its own x, unless the pairing was chosen to
// be another. Otherwise g_a is the word, and g_b repeats each arc's left
// letter at both of its ends, so that g_b cancels.
func symmetricPair(f function, w Word, p Pairing, chosen bool) Word {
	mirrors := true
	for i, o := 0, len(w)-1; i < o && mirrors; i, o = i+1, o-1 {
		mirrors = f.cancels(w[i], w[o]) && (!chosen || int(p[i]) == o)
	}
	if mirrors {
		return w
	}
	x := make(Word, 2*len(w))
	copy(x, w)
	for k, l := range w {
		x[len(x)-1-k] = Letter{w[min(k, int(p[k]))].Element, -l.Sign}
	}
	return x
}

// A Conjugate is the word By · Core · By⁻¹.
type Conjugate struct {
	By   Word
	Core [2]Letter
}

// Conjugates is Lemma 2.4. It returns the factors, from left to right, of a
// product equal to the word. Factor k from the right has the first k−1
// letters of g_a as By, and a_k^δ b_k^−δ as Core. There are none when the
// word is outside the kernel of f.
func (r *Result) Conjugates() []Conjugate {
	n := len(r.X) / 2
	factors := make([]Conjugate, n)
	for k := range n {
		factors[n-1-k] = Conjugate{r.X[:k:k], [2]Letter{r.X[k], r.X[r.Opposite(k)]}}
	}
	return factors
}
