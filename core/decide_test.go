package core_test

import (
	"fmt"
	"maps"
	"math/big"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"meander/core"
	"meander/internal/proof/examples"
	"meander/internal/testing/gen"
)

type failer interface{ Fatal(...any) }

func decide(t failer, p core.Problem) *core.Decision {
	d, err := core.Decide(p)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func TestEveryCaseIsDecidedAsItsFirstCommentSays(t *testing.T) {
	files, _ := filepath.Glob("testdata/*.txt")
	for _, file := range files {
		p, text := load(t, filepath.Base(file))
		comment := strings.ToLower(strings.Replace(text, "Not s", "not-s", 1))
		if got := decide(t, p).Verdict; !strings.HasPrefix(comment, "# "+string(got)) {
			t.Errorf("%s: %s", file, got)
		}
	}
	if len(files) != 10 {
		t.Error("cases are missing:", files)
	}
}

func TestTheProjectivePlaneHasAHoleOfOrderTwo(t *testing.T) {
	p, _ := load(t, "projective.txt")
	if d := decide(t, p); fmt.Sprint(d.Holes, d.Modulus) != "[2] 2" {
		t.Error(d.Holes, d.Modulus)
	}
	p.Word = slices.Concat(p.Word, p.Word)
	if d := decide(t, p); d.Verdict != core.Symmetric || core.Check(p, d.Squares) != nil {
		t.Error("the square of the word is", d.Verdict)
	}
}

func TestNothingIsUndecidedAndRewriteIsNeverContradicted(t *testing.T) {
	seen := map[[2]core.Verdict]int{}
	gen.Check(t, func(t *rapid.T) {
		p := gen.Rings(t)
		p.Word = gen.Tangle(t, p)
		r, d := trace(t, p), decide(t, p)
		seen[[2]core.Verdict{r.Verdict, d.Verdict}]++
		switch {
		case d.Verdict != r.Verdict && r.Verdict != core.Undecided:
			t.Fatal("Rewrite says", r.Verdict, "and Decide", d.Verdict)
		case d.Verdict == core.Symmetric:
			if err := core.Check(p, d.Squares); err != nil || r.Stuck == nil && len(d.Squares) > len(r.Squares) {
				t.Fatal("a poor quadruple:", err)
			}
		case d.Verdict != core.NotSymmetric || len(d.Holes) == 0:
			t.Fatal(d.Verdict, d.Holes)
		}
	})
	if t.Log(seen); len(seen) != 4 {
		t.Error("a kind of word never came up:", seen)
	}
}

func TestTheConstructionNeedsNoSearch(t *testing.T) {
	built := 0
	gen.Check(t, func(t *rapid.T) {
		p := gen.Rings(t)
		if p.Word = gen.Tangle(t, p); rapid.Bool().Draw(t, "full") {
			p = gen.Board(t, false)
			p.Word = slices.Concat(gen.KernelWord(t, p), gen.Tangle(t, p))
		}
		g := gen.Grid(p)
		q, levels, err := core.Construct(p, g)
		if r := trace(t, p); err != nil || q == nil && (levels != nil || r.Verdict == core.Symmetric) {
			t.Fatal("nothing was built:", err)
		}
		if q != nil {
			if built++; core.Check(p, q) != nil {
				t.Fatal(core.Check(p, q))
			}
		}
	})
	if built < 200 {
		t.Error("too few were built:", built)
	}
}

func TestAWordFailsExactlyWhenThereIsAHole(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		p := gen.Rings(t)
		p.Word = gen.Grid(p).FailingWord()
		if d := decide(t, p); (d.Verdict == core.NotSymmetric) != (len(d.Holes) > 0) || len(p.Word.Reduce()) != len(p.Word) {
			t.Fatal(d.Verdict, d.Holes, p.Word)
		}
	})
	if p, _ := load(t, "projective.txt"); len(gen.Grid(p).FailingWord()) != 6 {
		t.Error("no cycle is shorter than six, and the case's own word is one")
	}
}

func TestCheckLevelsRejectsCorruptedEvidence(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		p := gen.Board(t, true)
		p.Word = gen.Squares(t, p).Word()
		_, levels, _ := core.Construct(p, gen.Grid(p))
		if len(levels) == 0 {
			return
		}
		k := rapid.IntRange(0, len(levels)-1).Draw(t, "level")
		term := &levels[k].Terms[0]
		switch rapid.IntRange(0, 3).Draw(t, "fault") {
		case 0:
			term.Times = new(big.Int).Add(term.Times, big.NewInt(1))
		case 1:
			term.A = (term.A + 1) % core.Element(len(p.Names))
		case 2:
			levels[k].Position = len(p.Word)
		default:
			levels = slices.Delete(levels, k, k+1)
		}
		if core.CheckLevels(p, levels) == nil {
			t.Fatal("accepted")
		}
	})
	for _, name := range []string{"levels.txt", "one-kernel.txt"} {
		if p, _ := load(t, name); core.CheckLevels(p, nil) == nil {
			t.Error("accepted", name)
		}
	}
}

func TestCheckFailingLevelRejectsCorruptedEvidence(t *testing.T) {
	p, _ := load(t, "projective.txt")
	d := decide(t, p)
	for e := range core.Element(len(p.Names)) {
		w := maps.Clone(d.Weights)
		w[e] = new(big.Int).Add(w.Sum(core.Word{{Element: e, Sign: 1}}), big.NewInt(1))
		if core.CheckFailingLevel(p, w, d.Modulus, d.Position) == nil {
			t.Error("accepted another weight for", p.Names[e])
		}
	}
	for _, modulus := range []int64{0, 1, 4} {
		if core.CheckFailingLevel(p, d.Weights, big.NewInt(modulus), d.Position) == nil {
			t.Error("accepted the modulus", modulus)
		}
	}
	p, _ = load(t, "one-level.txt")
	for position := range len(p.Word) + 1 {
		if core.CheckFailingLevel(p, core.Weights{0: big.NewInt(1)}, new(big.Int), position) == nil {
			t.Error("accepted position", position)
		}
	}
}

// roundTheBand goes round a band's hole and back at one level, some number of times.
func roundTheBand(p core.Problem, letters int) core.Problem {
	tour, shift := gen.Grid(p).FailingWord(), core.Word{{Element: 0, Sign: 1}, {Element: 45, Sign: -1}}
	once := slices.Concat(tour, shift, tour.Inverse(), shift.Inverse())
	p.Word = slices.Repeat(once, max(1, letters/len(once)))
	return p
}

func TestOnlyALargeBlockLeavesAWordUndecided(t *testing.T) {
	for n, want := range map[int]string{200: "not-symmetric [0]", 201: "undecided []"} {
		if d := decide(t, ring(n)); fmt.Sprint(d.Verdict, " ", d.Holes) != want || (d.Holes == nil) != (n == 201) {
			t.Error(n, d.Verdict, d.Holes)
		}
	}
}

func TestLevelsStandInForAHugeQuadruple(t *testing.T) {
	p := roundTheBand(gen.Band(40, 10), 100_000)
	if d := decide(t, p); d.Verdict != core.Symmetric || d.Squares != nil || core.CheckLevels(p, d.Levels) != nil {
		t.Error(d.Verdict, len(d.Squares))
	}
}

func TestTheExamplesGetShortAnswers(t *testing.T) {
	for name, want := range map[string]string{"square": "1 true", "commutator": "2 true", "z6": "3 true", "choices": "2 true", "corner": "2 true"} {
		e, _ := examples.Named(name)
		if d := decide(t, e.Problem); fmt.Sprint(len(d.Squares), d.Fewest) != want {
			t.Errorf("%s: %d squares, fewest: %t", name, len(d.Squares), d.Fewest)
		}
	}
	p := gen.Long(5, 60)
	if first := decide(t, p); len(first.Squares) >= 60 || !slices.Equal(first.Squares, decide(t, p).Squares) {
		t.Error("the search should shorten a long answer, and repeat itself:", len(first.Squares))
	}
}

// BenchmarkVerdict is the verdict alone, on a 400-element block with a hole, for a word on which the paper's method sticks.
func BenchmarkVerdict(b *testing.B) {
	for _, letters := range []int{100, 100_000, 1_000_000} {
		p := roundTheBand(gen.Band(40, 10), letters)
		b.Run(strconv.Itoa(letters), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				r, err := core.Rewrite(p)
				if err != nil || r.Stuck == nil {
					b.Fatal("the method should stick:", err)
				}
				if _, err := core.NewDecider(p, r); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

// repeatBlock makes a board of many copies of a board. The word stays in the first.
func repeatBlock(block core.Problem, copies int) core.Problem {
	g := gen.Grid(block)
	var cells [][2]int
	for k := range copies {
		for e := range core.Element(len(block.Names)) {
			cells = append(cells, [2]int{k*len(block.F) + g.Row(e), k*len(block.H) + g.Column(e)})
		}
	}
	p := gen.FromCells(cells)
	p.Word = block.Word
	return p
}

func TestEachBlockAddsItsHoles(t *testing.T) {
	p, _ := load(t, "projective.txt")
	if got := fmt.Sprint(decide(t, repeatBlock(p, 3)).Holes, decide(t, repeatBlock(ring(3), 2)).Holes); got != "[2 2 2] [0 0]" {
		t.Error(got)
	}
}

func TestACrowdedCellCountsOnceTowardsTheLimit(t *testing.T) {
	p := ring(3, make([][2]int, 5000)...)
	if d := decide(t, p); fmt.Sprint(trace(t, p).Verdict, " ", d.Verdict, " ", d.Holes) != "not-symmetric not-symmetric [0]" {
		t.Error(d.Verdict, d.Holes)
	}
}

// BenchmarkBlocks decides a word on a board of many blocks with missing corners: without a hole, with one, and with one of order 2.
func BenchmarkBlocks(b *testing.B) {
	corner := gen.FromCells([][2]int{{0, 0}, {0, 1}, {1, 1}})
	projective, _ := load(b, "projective.txt")
	for kind, block := range []core.Problem{corner, ring(3), projective} {
		for _, elements := range []int{10_000, 100_000} {
			p := repeatBlock(block, elements/len(block.Names))
			b.Run(fmt.Sprintf("%s/%d", []string{"corner", "hexagon", "projective"}[kind], elements), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					decide(b, p)
				}
			})
		}
	}
}
