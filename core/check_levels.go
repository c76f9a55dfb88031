package core

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
)

// These checkers, like those of check.go, use nothing of the grid or of the search.

// levelsOf numbers each letter's level from the definition. It fails if the word is not in both kernels.
func levelsOf(p Problem) (f, h, levels []int32, err error) {
	if f, h, err = p.functions(); err != nil {
		return nil, nil, nil, err
	}
	if !cancelsUnder(f, p.Word) || !cancelsUnder(h, p.Word) {
		return nil, nil, nil, errors.New("the word is not in both kernels")
	}
	blocks := newPartition(len(f))
	for _, fibre := range slices.Concat(p.F, p.H) {
		for _, e := range fibre {
			blocks.join(int(e), int(fibre[0]))
		}
	}
	// The reduced image of the letters so far, with a number for each of its prefixes.
	type prefix struct{ number, last int32 }
	image := []prefix{{}}
	numbers := map[prefix]int32{}
	for _, l := range p.Word {
		before := image[len(image)-1]
		letter := int32(blocks.find(int(l.Element))+1) * int32(l.Sign)
		if before.last == -letter {
			image = image[:len(image)-1]
		} else {
			key := prefix{before.number, letter}
			if numbers[key] == 0 {
				numbers[key] = int32(len(numbers) + 1)
			}
			image = append(image, prefix{numbers[key], letter})
		}
		if l.Sign < 0 {
			before = image[len(image)-1]
		}
		levels = append(levels, before.number)
	}
	return f, h, levels, nil
}

func cancelsUnder(f []int32, w Word) bool {
	var stack []int32
	for _, l := range w {
		if letter := (f[l.Element] + 1) * int32(l.Sign); len(stack) > 0 && stack[len(stack)-1] == -letter {
			stack = stack[:len(stack)-1]
		} else {
			stack = append(stack, letter)
		}
	}
	return len(stack) == 0
}

// A partition holds each number's way to the one that stands for its class.
type partition []int

func newPartition(n int) partition {
	p := make(partition, n)
	for i := range p {
		p[i] = i
	}
	return p
}

func (p partition) find(i int) int {
	for p[i] != i {
		p[i] = p[p[i]]
		i = p[i]
	}
	return i
}

func (p partition) join(i, j int) { p[p.find(i)] = p.find(j) }

// CheckLevels reports whether the levels prove the problem's word symmetric: it
// is in both kernels, and each level's letters add up to the squares given for it.
func CheckLevels(p Problem, given []Level) error {
	f, h, levels, err := levelsOf(p)
	if err != nil {
		return err
	}
	letters := make([]Word, len(levels)+1)
	terms := make([][]Term, len(levels)+1)
	for i, level := range levels {
		letters[level] = append(letters[level], p.Word[i])
	}
	for _, l := range given {
		if l.Position < 0 || l.Position >= len(levels) {
			return fmt.Errorf("the word has no letter %d", l.Position+1)
		}
		terms[levels[l.Position]] = append(terms[levels[l.Position]], l.Terms...)
	}
	rest := make([]big.Int, len(f))
	for level := range letters {
		if err := checkSum(f, h, letters[level], terms[level], rest); err != nil {
			return err
		}
	}
	return nil
}

// checkSum reports whether some letters add up to some squares. If so, it leaves rest as it found it: all 0.
func checkSum(f, h []int32, letters Word, terms []Term, rest []big.Int) error {
	var touched []Element
	var sign big.Int
	for _, l := range letters {
		rest[l.Element].Add(&rest[l.Element], sign.SetInt64(int64(l.Sign)))
		touched = append(touched, l.Element)
	}
	for _, t := range terms {
		if t.Times == nil || min(t.A, t.B, t.C, t.D) < 0 || int(max(t.A, t.B, t.C, t.D)) >= len(f) ||
			f[t.A] != f[t.B] || f[t.D] != f[t.C] || h[t.A] != h[t.D] || h[t.B] != h[t.C] {
			return errors.New("a term is not a multiple of a square")
		}
		rest[t.A].Sub(&rest[t.A], t.Times)
		rest[t.B].Add(&rest[t.B], t.Times)
		rest[t.C].Sub(&rest[t.C], t.Times)
		rest[t.D].Add(&rest[t.D], t.Times)
		touched = append(touched, t.A, t.B, t.C, t.D)
	}
	if slices.ContainsFunc(touched, func(e Element) bool { return rest[e].Sign() != 0 }) {
		return errors.New("a level's letters do not add up to its squares")
	}
	return nil
}

// CheckFailingLevel reports whether weights prove the problem's word not
// symmetric, though it is in both kernels. Modulo the modulus, where 0 is none,
// every square must weigh 0, and the letters at the level of a position must not.
func CheckFailingLevel(p Problem, w Weights, modulus *big.Int, position int) error {
	f, h, levels, err := levelsOf(p)
	if err != nil {
		return err
	}
	if modulus == nil || position < 0 || position >= len(levels) {
		return errors.New("a modulus and the position of a letter are needed")
	}
	var letters Word
	for i, level := range levels {
		if level == levels[position] {
			letters = append(letters, p.Word[i])
		}
	}
	return checkFailingSum(slices.Concat(p.F...), f, h, letters, w, modulus)
}

// checkFailingSum reports whether, modulo the modulus, the letters do not weigh 0
// though every square does, in the blocks that have the given elements.
func checkFailingSum(elements []Element, f, h []int32, letters Word, w Weights, modulus *big.Int) error {
	vanishes := func(word Word) bool {
		sum := w.Sum(word)
		if modulus.Sign() != 0 {
			sum.Mod(sum, modulus)
		}
		return sum.Sign() == 0
	}
	if vanishes(letters) {
		return errors.New("the level's weights sum to 0")
	}
	return checkSquares(elements, f, h, vanishes)
}
