package core_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"meander/core"
	"meander/core/notation"
	"meander/internal/testing/gen"
)

func parse(t testing.TB, text string) core.Problem {
	doc, err := notation.Parse(text, notation.CommandLimits())
	if err != nil {
		t.Fatal(err)
	}
	return doc.Problem
}

func load(t testing.TB, name string) (core.Problem, string) {
	data, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return parse(t, string(data)), string(data)
}

func trace(t interface{ Fatal(...any) }, p core.Problem) *core.Result {
	r, err := core.Trace(p)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestPaperExample(t *testing.T) {
	p, _ := load(t, "paper.txt")
	r := trace(t, p)
	var arcs, walk, calls string
	for i, j := range r.PairH {
		if i < int(j) {
			arcs += fmt.Sprintf("(%d,%d)", i+1, j+1)
		}
	}
	seen := map[int]bool{}
	for _, s := range r.Steps {
		if s.Kind == core.Start {
			walk += "|"
		}
		if !seen[s.J] {
			seen[s.J] = true
			walk += fmt.Sprintf(" %d %d", s.J+1, r.Opposite(s.J)+1)
		}
		if s.Kind == core.Keep {
			calls += fmt.Sprintf("(%d) keep ", s.J+1)
		}
		if s.Kind == core.Replace {
			calls += fmt.Sprintf("(%d) y%d=%s ", s.J+1, r.Opposite(s.J)+1, p.Names[s.Z])
		}
	}
	_, _, c, d := r.Squares.Parts()
	got := []string{arcs, walk, calls, notation.FormatWord(c, p.Names), notation.FormatWord(d, p.Names)}
	want := []string{
		"(1,6)(2,3)(4,5)(7,14)(8,9)(10,13)(11,12)",
		"| 7 8 9 6 1 14| 2 13 10 5 4 11 12 3",
		"(7) keep (9) y6=z (2) y13=b2 (10) y5=z'' (4) y11=w ",
		"a7 b2 w^-1 w b2^-1 b7^-1 b7",
		"z a2 a2^-1 z'' z''^-1 z^-1 a7",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestCasesGiveTheVerdictInTheirFirstComment(t *testing.T) {
	for _, name := range []string{"corner.txt", "hexagon.txt", "one-kernel.txt", "paper.txt", "square.txt"} {
		p, text := load(t, name)
		if got, want := trace(t, p).Verdict, strings.Trim(strings.Fields(text)[1], ",:"); string(got) != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}

func equalInGroup(a, b core.Word) bool { return slices.Equal(a.Reduce(), b.Reduce()) }

func TestTheorem(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		p := gen.Board(t, false)
		p.Word = gen.KernelWord(t, p)
		r := trace(t, p)
		if r.Verdict != core.Symmetric || core.Check(p, r.Squares) != nil || !equalInGroup(r.Squares.Word(), p.Word) {
			t.Fatalf("%s for\n%s", r.Verdict, notation.Format(p))
		}
		if plain, err := core.Rewrite(p); err != nil || !slices.Equal(plain.Squares, r.Squares) || plain.Steps != nil {
			t.Fatal("Rewrite and Trace differ", err)
		}
	})
}

func image(w core.Word, fibre func(core.Element) int) core.Word {
	var out core.Word
	for _, l := range w {
		out = append(out, core.Letter{Element: core.Element(fibre(l.Element)), Sign: l.Sign})
	}
	return out
}

func TestSurvivorsSpellTheImage(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		p := gen.Board(t, true)
		p.Word = gen.Word(t, p, 8)
		r := trace(t, p)
		f, h := image(p.Word, r.Grid.Row).Reduce(), image(p.Word, r.Grid.Column).Reduce()
		if !slices.Equal(f, image(r.PairF.Survivors(p.Word), r.Grid.Row)) ||
			!slices.Equal(h, image(r.Grid.PairH(p.Word).Survivors(p.Word), r.Grid.Column)) ||
			(r.Verdict == core.NotInKernels) != (len(f)+len(h) > 0) {
			t.Fatal(notation.Format(p))
		}
	})
}

func TestEveryAllowedChoiceChecks(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		p := gen.Board(t, false)
		if p.Word = gen.KernelWord(t, p); len(p.Word) == 0 {
			return
		}
		r := trace(t, p)
		choose := func(w core.Word, partners func(core.Word, int) []int) (int, int, []core.Arc) {
			i := rapid.IntRange(0, len(w)-1).Draw(t, "letter")
			j := rapid.SampledFrom(partners(w, i)).Draw(t, "partner")
			return i, j, []core.Arc{{Left: min(i, j), Right: max(i, j)}}
		}
		i, j, arcs := choose(p.Word, r.Grid.PartnersF)
		p.Choices.PairF = arcs
		if r = trace(t, p); int(r.PairF[i]) != j {
			t.Fatal("the arc for f was not honoured")
		}
		i, j, p.Choices.PairH = choose(r.X, r.Grid.PartnersH)
		p.Choices.Starts = rapid.SliceOfN(rapid.IntRange(0, len(r.X)-1), 1, 4).Draw(t, "starts")
		r = trace(t, p)
		for _, s := range r.Steps {
			if s.Kind == core.Replace {
				z := rapid.SampledFrom(r.Grid.Cell(s.Row, r.Grid.Column(s.Z))).Draw(t, "z")
				p.Choices.Corners = append(p.Choices.Corners, core.Corner{Position: r.Opposite(s.J), Element: z})
			}
		}
		r = trace(t, p)
		if int(r.PairH[i]) != j || r.Steps[0].M != p.Choices.Starts[0] || !slices.Equal(r.Choices.Corners, p.Choices.Corners) {
			t.Fatal("a choice was not honoured")
		}
		if err := core.Check(p, r.Squares); err != nil {
			t.Fatal(err)
		}
	})
}

func TestOnlyOfferedPartnersAreHonoured(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		p := gen.Board(t, false)
		if p.Word = gen.KernelWord(t, p); len(p.Word) == 0 {
			return
		}
		g, w := gen.Grid(p), p.Word
		i := rapid.IntRange(0, len(w)-2).Draw(t, "i")
		for j := i + 1; j < len(w); j++ {
			possible := w[i].Sign != w[j].Sign && g.Row(w[i].Element) == g.Row(w[j].Element) && len(image(w[i+1:j], g.Row).Reduce()) == 0
			p.Choices.PairF = []core.Arc{{Left: i, Right: j}}
			r := trace(t, p)
			if slices.Contains(g.PartnersF(w, i), j) != possible || (r.Choices.Len() == 1) != possible || r.Verdict != core.Symmetric {
				t.Fatalf("letters %d and %d", i, j)
			}
		}
	})
}

func TestLemma24(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		p := gen.Board(t, true)
		p.Word = gen.KernelWord(t, p)
		r := trace(t, p)
		var product core.Word
		for _, c := range r.Conjugates() {
			if len(image(c.Core[:], r.Grid.Row).Reduce()) != 0 {
				t.Fatal("a core spans two rows")
			}
			product = slices.Concat(product, c.By, c.Core[:], c.By.Inverse())
		}
		if !equalInGroup(product, p.Word) {
			t.Fatal(notation.Format(p))
		}
	})
}

func TestLemma29(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		p := gen.Board(t, true)
		q, r, u := gen.Squares(t, p), gen.Squares(t, p), gen.Word(t, p, 4)
		check := func(name string, w core.Word, squares core.Quadruple) {
			p.Word = w
			if err := core.Check(p, squares); err != nil {
				t.Fatal(name, err)
			}
		}
		check("inverse", q.Word().Inverse(), q.Inverse())
		check("conjugate", slices.Concat(u, q.Word(), u.Inverse()), q.Conjugate(u))
		check("product", slices.Concat(q.Word(), r.Word()), q.Times(r))
	})
}

func TestMalformedProblemsAreRefused(t *testing.T) {
	one := core.Fibres{{0}}
	for name, p := range map[string]core.Problem{
		"no fibre":    {Names: []string{"a"}, F: one},
		"empty fibre": {Names: []string{"a"}, F: one, H: core.Fibres{{0}, {}}},
		"twice":       {Names: []string{"a"}, F: core.Fibres{{0, 0}}, H: one},
		"no sign":     {Names: []string{"a"}, F: one, H: one, Word: core.Word{{}}},
		"stranger":    {Names: []string{"a"}, F: one, H: one, Word: core.Word{{Element: 1, Sign: 1}}},
	} {
		if _, err := core.Rewrite(p); err == nil {
			t.Errorf("%s: accepted", name)
		}
	}
}

func BenchmarkRewrite(b *testing.B) {
	for _, letters := range []int{100_000, 1_000_000} {
		p := gen.Long(8, letters)
		b.Run(fmt.Sprint(letters), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if r, err := core.Rewrite(p); err != nil || r.Verdict != core.Symmetric {
					b.Fatal(err)
				}
			}
		})
	}
}
