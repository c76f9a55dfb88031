package editor_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/axis"
	"meander/internal/proof/editor"
	"meander/internal/testing/gen"
)

func parse(t *testing.T, text string) core.Problem {
	doc, err := notation.Parse(text, notation.PageLimits())
	if err != nil {
		t.Fatal(err)
	}
	return doc.Problem
}

func TestEdits(t *testing.T) {
	const before = "f: a b | c\nh: a | b c\nword: a b^-1 c\n"
	p := parse(t, before)
	sure := func(p core.Problem, _ error) core.Problem { return p }
	for want, got := range map[string]core.Problem{
		"f: b | c a\nh: b c a\nword: a b^-1 c\n":           editor.Move(p, 0, axis.Cell{Row: 1, Column: 1}),
		"f: a b c\nh: a | b c\nword: a b^-1 c\n":           editor.Move(p, 2, axis.Cell{Row: 0, Column: editor.Keep}),
		"f: a b | c\nh: a | c | b\nword: a b^-1 c\n":       editor.Move(p, 1, axis.Cell{Row: editor.Keep, Column: 2}),
		"f: b | c\nh: b c\nword: b^-1 c\n":                 editor.Delete(p, 0),
		"f: α1 b | c\nh: α1 | b c\nword: α1 b^-1 c\n":      sure(editor.Rename(p, 0, `\alpha_1`)),
		"f: a b | c | d\nh: a | b c | d\nword: a b^-1 c\n": sure(editor.Add(p, "d")),
		"f: a b | c z1\nh: a z1 | b c\nword: a b^-1 c\n":   sure(editor.Complete(p, gen.Grid(p))),
	} {
		if notation.Format(got) != want || notation.Format(p) != before {
			t.Errorf("got\n%swant\n%s", notation.Format(got), want)
		}
	}
	for _, name := range []string{"b", "", "<b>", "a b"} {
		if _, err := editor.Rename(p, 0, name); err == nil {
			t.Errorf("accepted %q", name)
		}
	}
	if _, err := editor.Add(gen.Long(20, 0), "x"); err == nil || !strings.Contains(err.Error(), "400") {
		t.Error(err)
	}
}

func TestNewWordIsInBothKernelsOrSaysWhyNot(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	gen.Check(t, func(t *rapid.T) {
		p := gen.Board(t, true)
		word, err := editor.NewWord(p, gen.Grid(p), random)
		if injective := len(p.F) == len(p.Names) || len(p.H) == len(p.Names); injective != (err != nil) {
			t.Fatal(err)
		} else if injective {
			return
		}
		p.Word = word
		if r, err := core.Rewrite(p); err != nil || r.Verdict == core.NotInKernels || len(word.Reduce()) == 0 || len(word) > 14 {
			t.Fatal(notation.Format(p))
		}
	})
}

func TestCompletingMakesThemCommute(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		p := gen.Board(t, true)
		if full, err := editor.Complete(p, gen.Grid(p)); err != nil || !gen.Grid(full).Commute() || len(gen.Grid(full).Blocks()) != len(gen.Grid(p).Blocks()) {
			t.Fatal(err)
		}
	})
}

func TestOfferedCornersAlwaysMakeASquare(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		p := gen.Board(t, true)
		var c []core.Element
		for range 4 {
			c = append(c, rapid.SampledFrom(editor.NextCorners(p, gen.Grid(p), c)).Draw(t, "corner"))
		}
		q := core.Quadruple{{A: c[0], B: c[1], C: c[2], D: c[3], Sign: 1}}
		if p.Word = q.Word(); core.Check(p, q) != nil {
			t.Fatal(c)
		}
	})
}
