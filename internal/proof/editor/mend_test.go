package editor_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/axis"
	"meander/internal/proof/editor"
	"meander/internal/proof/examples"
	"meander/internal/testing/gen"
)

// sound reports whether a drag ended as promised: with a non-trivial word in both
// kernels, or with a reason that is true.
func sound(before core.Problem, f editor.Outcome) bool {
	p := f.Problem
	if f.Way == editor.Lost {
		return f.Why != nil && (len(p.F) == len(p.Names) || len(p.H) == len(p.Names))
	}
	r, err := core.Rewrite(p)
	return err == nil && r.Verdict != core.NotInKernels && len(p.Word.Reduce()) > 0 && len(p.Word) <= max(30, len(before.Word))
}

func TestEveryDragOnEveryExampleLeavesAWord(t *testing.T) {
	ways := map[editor.Way]int{}
	for _, example := range examples.All() {
		p := example.Problem
		for e := range core.Element(len(p.Names)) {
			for cell := range (len(p.F) + 2) * (len(p.H) + 2) {
				to := axis.Cell{Row: cell%(len(p.F)+2) - 1, Column: cell/(len(p.F)+2) - 1}
				moved := editor.Move(p, e, to)
				f := editor.Follow(p, moved, e)
				if ways[f.Way]++; !sound(p, f) || (f.Way == editor.Kept) != editor.InKernels(moved) {
					t.Fatalf("%s: %s to %v: %v", example.Name, p.Names[e], to, f)
				}
			}
		}
	}
	if t.Log(ways); ways[editor.Stretched] < 2*ways[editor.Replaced] || ways[editor.Shortened] == 0 {
		t.Error("most words should stretch, and some be shortened:", ways)
	}
}

func TestRunsOfFiftyDrags(t *testing.T) {
	random, lost := rand.New(rand.NewPCG(5, 0)), 0
	for run := range 12 * len(examples.All()) {
		p := examples.All()[run%len(examples.All())].Problem
		for range 50 {
			e := core.Element(random.IntN(len(p.Names)))
			f := editor.Follow(p, editor.Move(p, e, axis.Cell{Row: random.IntN(len(p.F) + 1), Column: random.IntN(len(p.H) + 1)}), e)
			if !sound(p, f) {
				t.Fatalf("from\n%sto %v", notation.Format(p), f)
			}
			if p = f.Problem; f.Way == editor.Lost {
				lost++
			}
		}
	}
	if lost == 0 {
		t.Error("no board without a word came up")
	}
}

func TestLettersThatCanStayDo(t *testing.T) {
	example, _ := examples.Named("tour")
	p := example.Problem
	f := editor.Follow(p, editor.Move(p, 0, axis.Cell{Row: 1, Column: 2}), 0)
	if got, want := notation.FormatWord(f.Problem.Word, p.Names), "c a^-1 p b^-1 q r^-1 w u^-1"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestMendTriesOneLetter(t *testing.T) {
	example, _ := examples.Named("square")
	for _, typo := range []string{"a b^-1 c", "a b^-1 c a^-1", "a b^-1 c d^-1 b"} {
		doc, _ := notation.ParseWord(typo, example.Problem, notation.PageLimits())
		if f := editor.Mend(doc.Problem, nil); !slices.Equal(f.Problem.Word, example.Problem.Word) {
			t.Errorf("%s: %v", typo, f)
		}
	}
}

func TestSafeCellsAreThoseThatKeepTheWord(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		p := gen.Board(t, true)
		p.Word = gen.KernelWord(t, p)
		e := rapid.SampledFrom(slices.Concat(p.F...)).Draw(t, "element")
		to := axis.Cell{Row: rapid.IntRange(0, len(p.F)).Draw(t, "row"), Column: rapid.IntRange(0, len(p.H)).Draw(t, "column")}
		safe := editor.Safe(p, gen.Grid(p), e)
		if lit := slices.Contains(safe[0], to.Row) && slices.Contains(safe[1], to.Column); lit != editor.InKernels(editor.Move(p, e, to)) {
			t.Fatal(safe, to)
		}
	})
}
