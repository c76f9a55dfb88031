package core_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"meander/core"
	"meander/internal/testing/gen"
)

// everySquare lists the squares of a board from the definition, with both signs.
func everySquare(p core.Problem) (all []core.Square) {
	g := gen.Grid(p)
	for a := range core.Element(len(p.Names)) {
		for _, b := range p.F[g.Row(a)] {
			for _, d := range p.H[g.Column(a)] {
				for _, c := range g.Cell(g.Row(d), g.Column(b)) {
					all = append(all, core.Square{A: a, B: b, C: c, D: d, Sign: 1}, core.Square{A: a, B: b, C: c, D: d, Sign: -1})
				}
			}
		}
	}
	return all
}

func key(w core.Word) string {
	bytes := make([]byte, len(w))
	for i, l := range w {
		bytes[i] = byte(4*int(l.Element) + 1 + int(l.Sign))
	}
	return string(bytes)
}

// enumerate spells every list of up to some number of squares. It returns the
// reduced words in the order met, and the fewest squares for each by its key.
func enumerate(p core.Problem, most int) (words []core.Word, fewest map[string]int) {
	squares := everySquare(p)
	fewest = map[string]int{}
	var extend func(q core.Quadruple, n int)
	extend = func(q core.Quadruple, n int) {
		if len(q) < n {
			for _, s := range squares {
				extend(append(q, s), n)
			}
			return
		}
		w := q.Word().Reduce()
		if _, seen := fewest[key(w)]; !seen {
			fewest[key(w)] = n
			words = append(words, w)
		}
	}
	for n := range most + 1 {
		extend(make(core.Quadruple, 0, n), n)
	}
	return words, fewest
}

func TestFewestAgreesWithPlainEnumeration(t *testing.T) {
	for name, board := range map[string]struct {
		cells [][2]int
		most  int
	}{
		"full":       {[][2]int{{0, 0}, {0, 1}, {1, 0}, {1, 1}}, 3},
		"corner":     {[][2]int{{0, 0}, {0, 1}, {1, 1}}, 4},
		"crowded":    {[][2]int{{0, 0}, {0, 0}, {0, 1}, {1, 1}}, 3},
		"hexagon":    {[][2]int{{0, 0}, {0, 1}, {1, 1}, {1, 2}, {2, 2}, {2, 0}}, 3},
		"two blocks": {[][2]int{{0, 0}, {0, 1}, {1, 2}, {2, 2}}, 4},
		"seven":      {[][2]int{{0, 0}, {0, 1}, {1, 0}, {1, 1}, {1, 2}, {2, 1}, {2, 2}}, 2},
	} {
		p := gen.FromCells(board.cells)
		words, fewest := enumerate(p, board.most)
		// The shortest words are where most cancels, so they are all tried, and then a sample of the rest.
		slices.SortStableFunc(words, func(a, b core.Word) int { return len(a) - len(b) })
		for i := 0; i < len(words); i += 1 + i/300 {
			p.Word = words[i]
			if d, want := decide(t, p), fewest[key(p.Word)]; len(d.Squares) != want || !d.Fewest {
				t.Fatalf("%s, %v: %d squares, fewest: %t, want %d", name, p.Word, len(d.Squares), d.Fewest, want)
			}
		}
	}
}

func TestFourSquaresOnASmallBoardAreAlwaysFound(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 3))
	for range 1000 {
		cells := [][2]int{{0, 0}}
		for range 2 + random.IntN(12) {
			cells = append(cells, [2]int{random.IntN(3), random.IntN(3)})
		}
		p := gen.FromCells(cells)
		squares := everySquare(p)
		q := make(core.Quadruple, 4)
		for k := range q {
			q[k] = squares[random.IntN(len(squares))]
		}
		p.Word = q.Word().Reduce()
		if d := decide(t, p); len(d.Squares) > 4 || !d.Fewest {
			t.Fatal(cells, p.Word, len(d.Squares), d.Fewest)
		}
	}
}

func TestAConjugateOfOneSquareTakesTwo(t *testing.T) {
	p := parse(t, "f: a b | c d\nh: a d | b c\nword: c^-1 d^-1 c b^-1 a c")
	if d := decide(t, p); len(d.Squares) != 2 || !d.Fewest {
		t.Error(len(d.Squares), d.Fewest)
	}
}

func TestWordsThatStopTheBeamStillGetShortAnswers(t *testing.T) {
	for name, most := range map[string]int{"six-letters.txt": 95, "planted.txt": 46} {
		p, _ := load(t, name)
		if d := decide(t, p); len(d.Squares) > most || core.Check(p, d.Squares) != nil || d.Fewest || d.Levels != nil {
			t.Errorf("%s: %d squares, fewest: %t", name, len(d.Squares), d.Fewest)
		}
	}
}

// BenchmarkWork reports the longest single call of Work, and the time for a whole search. The
// search is the same on every run, so each call counts at its quickest: a busy machine then adds little.
func BenchmarkWork(b *testing.B) {
	six, _ := load(b, "six-letters.txt")
	planted, _ := load(b, "planted.txt")
	for _, p := range []core.Problem{six, roundTheBand(gen.Band(40, 10), 30), planted, gen.Long(5, 400)} {
		b.Run(fmt.Sprint(len(p.Word)), func(b *testing.B) {
			var quickest []time.Duration // by call
			for b.Loop() {
				d, err := core.NewDecider(p, trace(b, p))
				for call := 0; err == nil && !d.Done(); call++ {
					start := time.Now()
					err = d.Work()
					took := time.Since(start)
					if call == len(quickest) {
						quickest = append(quickest, took)
					}
					quickest[call] = min(quickest[call], took)
				}
				if err != nil {
					b.Fatal(err)
				}
			}
			var total time.Duration
			for _, took := range quickest {
				total += took
			}
			b.ReportMetric(slices.Max(quickest).Seconds()*1000, "longest-ms")
			b.ReportMetric(total.Seconds()*1000, "total-ms")
		})
	}
}
