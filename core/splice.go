package core

// This file spells a word by shrinking it to nothing, one square at a time.
//
// To splice a square into a word is to replace one letter by the way round the
// square's other three corners. On the board
//
//	a b
//	d c
//
// the word p a s becomes p d c⁻¹ b s. The old word is p (a b⁻¹ c d⁻¹) p⁻¹ times the
// new one, and that factor has a pure quadruple (see pure.go): four squares, conjugated
// by p. Pure quadruples multiply by concatenation, so a list of splices that
// ends in the empty word gives a quadruple. The other way round, b c⁻¹ d, does as well.
//
// We always splice into the shortest word met so far, and among those into the one
// that has cost fewest squares. Letters that cancel round the ends of a word are
// moved into p, so they do not count. Not every symmetric word can be shrunk in
// this way, so failure proves nothing.
//
// Splicing seldom matters: docs/mathematics.md has the count. It stays because a released
// answer depends on it. Without it, testdata/six-letters.txt takes 5,261 squares and not 95.

import (
	"container/heap"
	"slices"
)

const (
	spliceWork     = 1_500_000 // letters written
	longestSpliced = 200       // letters
	spliceOverhead = 16        // the work of trying a square, apart from its letters
)

// A splice is a word that is left to spell, as outer · word · outer⁻¹, and the way to it.
type splice struct {
	outer, word Word
	before      *splice   // nil at the start
	by          Word      // the conjugator of the piece that was taken off
	piece       Quadruple // pure
	cost        int       // squares so far, without those that undo the last conjugator
}

// A splicing is that search in progress.
type splicing struct {
	grid     *Grid
	cells    cellLists
	queue    spliceQueue
	seen     map[uint64]bool // hashes of words
	current  *splice
	position int // the next letter of current to replace
	work     int
}

// newSplicing takes a reduced, non-empty word in both kernels.
func newSplicing(g *Grid, w Word) *splicing {
	start := &splice{}
	start.outer, start.word = splitConjugator(w)
	return &splicing{grid: g, cells: cellLists{}, seen: map[uint64]bool{}, current: start}
}

// splitConjugator writes a reduced word as outer · inner · outer⁻¹, with inner as short as can be.
func splitConjugator(w Word) (outer, inner Word) {
	n := 0
	for 2*n < len(w) && w[n] == w[len(w)-1-n].Inverse() {
		n++
	}
	return w[:n], w[n : len(w)-n]
}

func (s *splicing) spent() int { return s.work }

// step tries the squares at one letter, or takes the next word from the queue.
func (s *splicing) step() (found Quadruple, done bool) {
	switch {
	case len(s.current.word) == 0:
		return s.current.quadruple(), true
	case s.position < len(s.current.word):
		s.spliceAt(s.position)
		s.position++
	case len(s.queue) == 0:
		return nil, true
	default:
		s.current, _ = heap.Pop(&s.queue).(*splice)
		s.position = 0
	}
	return nil, s.work > spliceWork
}

// spliceAt tries the squares with a letter as their corner a. The other corners are
// the first of their cells, so one that lies in a's own cell just changes a to that.
func (s *splicing) spliceAt(i int) {
	const mostLines = 12 // tried for each of the square's other row and column
	g := s.grid
	l := s.current.word[i]
	row, column := g.ends(l.Element)
	inRow, inColumn := s.cells.in(g, row), s.cells.in(g, column)
	if first := g.Cell(row, g.Column(l.Element))[0]; first != l.Element {
		s.try(i, Square{l.Element, first, first, first, l.Sign}, false)
	}
	// A detour should start and end along the lines on which the word passes through the letter.
	w := s.current.word
	before, after := w[(i+len(w)-1)%len(w)], w[(i+1)%len(w)]
	f, h := function(g.row), function(g.col)
	fitsStraight := h.cancels(before, l) || f.cancels(l, after)
	fitsMirrored := f.cancels(before, l) || h.cancels(l, after)
	for _, b := range inRow[:min(len(inRow), mostLines)] {
		for _, d := range inColumn[:min(len(inColumn), mostLines)] {
			s.work++
			cell := g.Cell(g.Row(d), g.Column(b))
			if cell == nil || g.Column(b) == g.Column(d) || g.Row(b) == g.Row(d) {
				continue
			}
			q := Square{l.Element, b, cell[0], d, l.Sign}
			if fitsStraight || !fitsMirrored {
				s.try(i, q, false)
			}
			if fitsMirrored || !fitsStraight {
				s.try(i, q, true)
			}
		}
	}
}

// cyclicHash is the same for all rotations of a word: it adds up a hash of each three
// letters in a row. If two words collide one is skipped, which cannot make an answer wrong.
func cyclicHash(w Word) (sum uint64) {
	for i := range w {
		var hash uint64
		for k := range 3 {
			hash = (hash + digit(w[(i+k)%len(w)])) * hashBase
			hash ^= hash >> 32
		}
		sum += hash
	}
	return sum
}

// try queues the word with the letter at i replaced by d c⁻¹ b, or if mirrored by b c⁻¹ d.
func (s *splicing) try(i int, q Square, mirrored bool) {
	from := s.current
	s.work += spliceOverhead + len(from.word) + len(from.outer)
	detour := Word{{q.D, q.Sign}, {q.C, -q.Sign}, {q.B, q.Sign}}
	if mirrored {
		slices.Reverse(detour)
	}
	outer, word := splitConjugator(slices.Concat(from.word[:i], detour, from.word[i+1:]).Reduce())
	if len(word) > longestSpliced {
		return
	}
	hash := cyclicHash(word)
	if s.seen[hash] {
		return
	}
	s.seen[hash] = true
	s.work += 4 * spliceOverhead
	to := &splice{
		outer:  slices.Concat(from.outer, outer).Reduce(),
		word:   word,
		before: from,
		by:     slices.Concat(from.outer, from.word[:i]).Reduce(),
		piece:  pureSquare(q),
	}
	if mirrored {
		to.piece[1], to.piece[3] = to.piece[3], to.piece[1]
	}
	to.cost = from.cost + len(slices.Concat(from.by.Inverse(), to.by).Reduce()) + len(to.piece)
	heap.Push(&s.queue, to)
}

// quadruple joins the pieces that were taken off on the way to a splice.
func (s *splice) quadruple() Quadruple {
	if s.before == nil {
		return Quadruple{}
	}
	return s.before.quadruple().thenConjugate(s.by, s.piece)
}

// A spliceQueue is a heap, with the shortest word on top.
type spliceQueue []*splice

func (q spliceQueue) Len() int      { return len(q) }
func (q spliceQueue) Swap(i, j int) { q[i], q[j] = q[j], q[i] }

func (q spliceQueue) Less(i, j int) bool {
	if len(q[i].word) != len(q[j].word) {
		return len(q[i].word) < len(q[j].word)
	}
	return q[i].cost < q[j].cost
}

func (q *spliceQueue) Push(x any) {
	s, _ := x.(*splice)
	*q = append(*q, s)
}

func (q *spliceQueue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
