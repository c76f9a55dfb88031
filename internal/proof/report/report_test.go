package report_test

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"meander/core"
	"meander/internal/proof/editor"
	"meander/internal/proof/examples"
	"meander/internal/proof/report"
	"meander/internal/testing/gen"
)

func TestEachVerdictIsWrittenWithItsOwnEvidence(t *testing.T) {
	for _, c := range []struct {
		example string
		decide  bool
		gap     string
		latex   string
	}{
		{"first-figure", false, "Print(not meander.inboth", "is not in both kernels"},
		{"square", false, "meander.parts :=", "g_d = "},
		{"hexagon", false, "Sum(meander.word, ", "= 0$ on every square,\nwhile the signed weights of $g$"},
		{"levels", false, "Undecided", "The method needs an element"},
		{"projective", true, "meander.vanishes :=", `= 0 \pmod{2}$ on every square`},
	} {
		e, _ := examples.Named(c.example)
		result, _ := core.Rewrite(e.Problem)
		r := report.Rewritten(e.Problem, result)
		if c.decide {
			decision, _ := core.Decide(e.Problem)
			r = report.Decided(e.Problem, result, decision)
		}
		for format, want := range map[string]string{"gap": c.gap, "latex": c.latex} {
			if got, err := r.Write(format); err != nil || !strings.Contains(got, want) {
				t.Errorf("%s as %s lacks %q: %s, %v", c.example, format, want, got, err)
			}
		}
		if _, err := r.Write("yaml"); err == nil {
			t.Error("an unknown format was written")
		}
	}
}

func TestLevelsAreWrittenWhereNoQuadrupleWasBuilt(t *testing.T) {
	e, _ := examples.Named("square")
	result, _ := core.Rewrite(e.Problem)
	level := core.Level{Position: 0, Terms: []core.Term{{A: 0, B: 1, C: 2, D: 3, Times: big.NewInt(1)}}}
	decision := &core.Decision{Verdict: core.Symmetric, Grid: result.Grid, Levels: []core.Level{level}}
	if err := core.CheckLevels(e.Problem, decision.Levels); err != nil {
		t.Fatal(err)
	}
	for format, want := range map[string]string{
		"text":  "level of letter 1: +1 (a, b, c, d)\n",
		"json":  `"levels": [{"position": 1, "squares": [{"a": "a", "b": "b", "c": "c", "d": "d", "times": 1}]}]`,
		"latex": "Level of letter 1: $+1 (a, b, c, d)$",
		"gap":   "meander.terms := [[1,2,3,4,1,1]];;",
	} {
		if got, err := report.Decided(e.Problem, result, decision).Write(format); err != nil || !strings.Contains(got, want) {
			t.Errorf("%s lacks %q: %s, %v", format, want, got, err)
		}
	}
}

func TestAnUndecidedWordSaysThatItsBlockIsTooLarge(t *testing.T) {
	p := gen.Ring(201)
	result, _ := core.Rewrite(p)
	decision, _ := core.Decide(p)
	for _, r := range []report.Report{report.Rewritten(p, result), report.Decided(p, result, decision)} {
		if got := r.Text(); !strings.Contains(got, "verdict: undecided") || !strings.Contains(got, "only in blocks of up to 400 occupied cells") {
			t.Error(got[len(got)-300:])
		}
	}
	if got := report.Decided(p, result, decision).Text(); !strings.Contains(got, "holes: not sought") {
		t.Error("holes that were not sought are said to be none")
	}
}

func TestABlankCornerIsNullInJSON(t *testing.T) {
	const want = `[{"a": "p", "b": "q", "c": null, "d": "p", "sign": -1}]`
	if got := report.SquaresJSON(core.Quadruple{{A: 0, B: 1, C: -1, D: 0, Sign: -1}}, []string{"p", "q"}); got != want {
		t.Error(got)
	}
}

// The sum is worked out again from the definition of a level, as a reader of the report would do it.
func TestThePrintedSumIsThatOfTheFailingLevel(t *testing.T) {
	for _, name := range []string{"hexagon", "levels", "projective"} {
		e, _ := examples.Named(name)
		p := e.Problem
		result, _ := core.Rewrite(p)
		decision, _ := core.Decide(p)
		if decision.Verdict != core.NotSymmetric {
			t.Fatal(name, "is", decision.Verdict)
		}
		blockOfRow := map[int]int{}
		for number, block := range result.Grid.Blocks() {
			for _, row := range block.Rows {
				blockOfRow[row] = number
			}
		}
		inBlocks := editor.Image(p.Word, func(e core.Element) int { return blockOfRow[result.Grid.Row(e)] })
		levelOf := func(i int) core.Word {
			if p.Word[i].Sign < 0 {
				i++
			}
			return inBlocks[:i].Reduce()
		}
		sum := new(big.Int)
		for i := range p.Word {
			if slices.Equal(levelOf(i), levelOf(decision.Position)) {
				sum.Add(sum, decision.Weights.Sum(p.Word[i:i+1]))
			}
		}
		for format, words := range map[string]string{"text": "level of letter %d: %v\n", "latex": "level of letter %d sum to $%v$"} {
			want := fmt.Sprintf(words, decision.Position+1, sum)
			if got, _ := report.Decided(p, result, decision).Write(format); sum.Sign() == 0 || !strings.Contains(got, want) {
				t.Errorf("%s as %s lacks %q: %s", name, format, want, got)
			}
		}
	}
}
