package editor

import (
	"errors"
	"hash/fnv"
	"math/rand/v2"
	"slices"

	"meander/core"
	"meander/core/notation"
)

// MakeUpWord gives a board a short word in both kernels, or the empty word if it has no other. The same board always gets the same word.
func MakeUpWord(p core.Problem) core.Problem {
	p.Word = nil
	return replace(p, grid(p), Replaced, nil).Problem
}

// IsMadeUp reports whether a problem's word is the one that MakeUpWord gives its board, rather than one that was typed.
func IsMadeUp(p core.Problem) bool { return slices.Equal(p.Word, MakeUpWord(p).Word) }

// replace draws a new word, from a seed that depends only on the problem. It tries four times for one that holds a moved element.
func replace(p core.Problem, g *core.Grid, way Way, moved []core.Element) Outcome {
	seed := fnv.New64()
	_, _ = seed.Write([]byte(notation.Format(p))) // Writing to a hash never fails.
	random := rand.New(rand.NewPCG(seed.Sum64(), 1))
	for tries := 3; ; tries-- {
		w, err := newWord(p, g, random, 12)
		if err != nil {
			return Outcome{Problem: p, Way: Lost, Why: err}
		}
		if tries == 0 || slices.ContainsFunc(w, func(l core.Letter) bool { return slices.Contains(moved, l.Element) }) {
			return Outcome{Problem: withWord(p, w), Way: way, Origins: slices.Repeat([]int{-1}, len(w))}
		}
	}
}

// NewWord returns a short random word that lies in both kernels and does not
// cancel to nothing. It differs from the problem's word if it can.
func NewWord(p core.Problem, g *core.Grid, random *rand.Rand) (core.Word, error) {
	return newWord(p, g, random, 200)
}

// newWord tries to draw a meander of each length some number of times, from a random length down to the shortest.
func newWord(p core.Problem, g *core.Grid, random *rand.Rand, tries int) (core.Word, error) {
	// Two non-trivial normal subgroups of a free group always meet, so these
	// are the only cases without such a word.
	if len(p.F) == len(p.Names) {
		return nil, errors.New("no two elements share a row, so the kernel of f holds only the empty word: drag two into one row")
	}
	if len(p.H) == len(p.Names) {
		return nil, errors.New("no two elements share a column, so the kernel of h holds only the empty word: drag two into one column")
	}
	for n := 4 + random.IntN(4); n > 0; n-- {
		for range tries {
			if w := meander(p, g, n, random); w != nil && !slices.Equal(w, p.Word) {
				return w, nil
			}
		}
	}
	// The commutator of a word from each kernel lies in both. It is trivial only
	// if the two words are equal or inverse, and then each lies in both itself.
	u, v := quotient(p.F, random), quotient(p.H, random)
	if w := slices.Concat(u.Inverse(), v.Inverse(), u, v).Reduce(); len(w) > 0 {
		return w, nil
	}
	return u, nil
}

// quotient returns a b⁻¹ for two elements of one fibre.
func quotient(f core.Fibres, random *rand.Rand) core.Word {
	fibre := pick(slices.DeleteFunc(slices.Clone(f), func(fibre []core.Element) bool { return len(fibre) < 2 }), random)
	order := random.Perm(len(fibre))
	return core.Word{{Element: fibre[order[0]], Sign: 1}, {Element: fibre[order[1]], Sign: -1}}
}

func pick[T any](items []T, random *rand.Rand) T { return items[random.IntN(len(items))] }

// meander tries to make a reduced word of 2n letters that mirrors itself under
// f and cancels under h. It draws the upper arcs at random, then fills each
// curve by walking along rows and columns in turn. It returns nil on a failure.
func meander(p core.Problem, g *core.Grid, n int, random *rand.Rand) core.Word {
	upper := randomArcs(n, random)
	w := make(core.Word, 2*n)
	for m := range w {
		for tries := 0; w[m].Sign == 0; tries++ {
			if tries == 50 {
				return nil
			}
			fillCurve(p, g, w, upper, m, random)
		}
	}
	return w
}

// randomArcs returns the partner of each position, for n arcs that do not cross.
func randomArcs(n int, random *rand.Rand) []int {
	partner := make([]int, 2*n)
	var open []int
	for i := range partner {
		// These odds of closing an arc make every pairing equally likely.
		r := len(open)
		k := len(partner) - i // positions still to pair
		if random.IntN(2*k*(r+1)) < r*(k+r+2) {
			left := open[r-1]
			open = open[:r-1]
			partner[i], partner[left] = left, i
		} else {
			open = append(open, i)
		}
	}
	return partner
}

// fillCurve writes the letters of the curve through m, so that none cancels with a neighbour. If it fails, it writes none.
func fillCurve(p core.Problem, g *core.Grid, w core.Word, upper []int, m int, random *rand.Rand) {
	var written []int
	write := func(i int, among []core.Element, sign int8) bool {
		for try := 0; try < 8 && len(among) > 0; try++ {
			l := core.Letter{Element: pick(among, random), Sign: sign}
			if (i == 0 || w[i-1] != l.Inverse()) && (i == len(w)-1 || w[i+1] != l.Inverse()) {
				w[i] = l
				written = append(written, i)
				return true
			}
		}
		return false
	}
	sign := int8(1 - 2*random.IntN(2))
	i := m
	ok := write(m, pick(p.F, random), sign)
	for ok {
		o := len(w) - 1 - i
		row := g.Row(w[i].Element)
		if upper[o] == m {
			if write(o, g.Cell(row, g.Column(w[m].Element)), -sign) {
				return
			}
			break
		}
		i = upper[o]
		ok = write(o, p.F[row], -sign) && write(i, p.H[g.Column(w[o].Element)], sign)
	}
	for _, i := range written {
		w[i] = core.Letter{}
	}
}
