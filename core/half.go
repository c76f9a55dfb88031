package core

// A half is U or V of a search: a reduced word that changes only at its ends.
// Its hash is a polynomial in its letters, so a change can be judged without
// copying the word. A collision costs the search a state, and nothing else.
type half struct {
	word Word
	hash uint64
}

// The base is odd, so it has an inverse modulo 2⁶⁴.
const (
	hashBase    = 0x5851f42d4c957f2d
	hashInverse = 0xc097ef87329e28a5
)

func powersOfBase(n int) []uint64 {
	powers := []uint64{1}
	for len(powers) < n {
		powers = append(powers, powers[len(powers)-1]*hashBase)
	}
	return powers
}

func digit(l Letter) uint64 { return uint64(4*int(l.Element) + 2 + int(l.Sign)) }

func newHalf(w Word, powers []uint64) half {
	h := half{word: w}
	for i, l := range w {
		h.hash += digit(l) * powers[i]
	}
	return h
}

// ends returns the x and y that would cancel in x^−δ · word · y^δ, or −1 for none.
func (h half) ends(sign int8) (x, y Element) {
	x = -1
	y = -1
	if n := len(h.word); n > 0 && h.word[0].Sign == sign {
		x = h.word[0].Element
	}
	if n := len(h.word); n > 0 && h.word[n-1].Sign == -sign {
		y = h.word[n-1].Element
	}
	return x, y
}

type outcome struct {
	length int
	hash   uint64
}

// foresee measures x^−δ · word · y^δ. The word has an even length, being in the kernel of f.
func (h half) foresee(x, y Element, sign int8, powers []uint64) outcome {
	if len(h.word) == 0 && x == y {
		return outcome{}
	}
	o := outcome{len(h.word), h.hash}
	first, last := h.ends(sign)
	if x == first {
		o = outcome{o.length - 1, (o.hash - digit(h.word[0])) * hashInverse}
	} else {
		o = outcome{o.length + 1, o.hash*hashBase + digit(Letter{x, -sign})}
	}
	if y == last {
		return outcome{o.length - 1, o.hash - digit(Letter{y, -sign})*powers[o.length-1]}
	}
	return outcome{o.length + 1, o.hash + digit(Letter{y, sign})*powers[o.length]}
}

// after returns x^−δ · word · y^δ.
func (h half) after(x, y Element, sign int8, powers []uint64) half {
	o := h.foresee(x, y, sign, powers)
	if o.length == 0 {
		return half{}
	}
	w := make(Word, 0, len(h.word)+2)
	first, last := h.ends(sign)
	if x == first {
		w = append(w, h.word[1:]...)
	} else {
		w = append(append(w, Letter{x, -sign}), h.word...)
	}
	if y == last {
		return half{w[:len(w)-1], o.hash}
	}
	return half{append(w, Letter{y, sign}), o.hash}
}
