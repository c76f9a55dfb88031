package core

// The search in search.go weighs many more moves than it makes, so it must judge
// a move without copying a word. A move changes a word only at its two ends, and
// this file keeps a hash that follows such a change in constant time.
//
// With B for the base, the letters l₀ l₁ l₂ hash to l₀ + l₁B + l₂B², modulo 2⁶⁴.
// To drop l₀, subtract it and divide by B. To put a letter in front, multiply by
// B and add it. At the far end, add or subtract one term. If two states collide,
// the search skips one of them, which cannot make an answer wrong.

// A half is U or V of a search: a reduced word that changes only at its ends.
type half struct {
	word Word
	hash uint64
}

// The base is odd, so it has an inverse modulo 2⁶⁴.
const (
	hashBase    = 0x5851f42d4c957f2d
	hashInverse = 0xc097ef87329e28a5
)

// noElement stands at an end of a half where nothing would cancel.
const noElement Element = -1

// powersOfBase returns the first n powers of hashBase.
func powersOfBase(n int) []uint64 {
	powers := []uint64{1}
	for len(powers) < n {
		powers = append(powers, powers[len(powers)-1]*hashBase)
	}
	return powers
}

// digit gives each letter a number of its own, which is never 0.
func digit(l Letter) uint64 { return uint64(4*int(l.Element) + 2 + int(l.Sign)) }

func newHalf(w Word, powers []uint64) half {
	h := half{word: w}
	for i, l := range w {
		h.hash += digit(l) * powers[i]
	}
	return h
}

// cancellers returns the x and y that would cancel in x^−δ · word · y^δ. Either may be noElement.
func (h half) cancellers(sign int8) (x, y Element) {
	x, y = noElement, noElement
	if n := len(h.word); n > 0 && h.word[0].Sign == sign {
		x = h.word[0].Element
	}
	if n := len(h.word); n > 0 && h.word[n-1].Sign == -sign {
		y = h.word[n-1].Element
	}
	return x, y
}

// A measure is what the search needs to know of a half in order to rank it.
type measure struct {
	length int
	hash   uint64
}

// measureAfter measures x^−δ · word · y^δ without building it. The word is in
// the kernel of f, so its length is even, and its two ends are never one letter.
func (h half) measureAfter(x, y Element, sign int8, powers []uint64) measure {
	if len(h.word) == 0 && x == y {
		return measure{} // the two new letters cancel each other
	}
	m := measure{len(h.word), h.hash}
	first, last := h.cancellers(sign)
	if x == first {
		m.length--
		m.hash = (m.hash - digit(h.word[0])) * hashInverse
	} else {
		m.length++
		m.hash = m.hash*hashBase + digit(Letter{x, -sign})
	}
	if y == last {
		m.length--
		m.hash -= digit(Letter{y, -sign}) * powers[m.length]
	} else {
		m.hash += digit(Letter{y, sign}) * powers[m.length]
		m.length++
	}
	return m
}

// after returns x^−δ · word · y^δ, reduced.
func (h half) after(x, y Element, sign int8, powers []uint64) half {
	m := h.measureAfter(x, y, sign, powers)
	if m.length == 0 {
		return half{}
	}
	w := make(Word, 0, len(h.word)+2)
	first, last := h.cancellers(sign)
	if x == first {
		w = append(w, h.word[1:]...)
	} else {
		w = append(w, Letter{x, -sign})
		w = append(w, h.word...)
	}
	if y == last {
		w = w[:len(w)-1]
	} else {
		w = append(w, Letter{y, sign})
	}
	return half{w, m.hash}
}
