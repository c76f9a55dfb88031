//go:build exports

package main

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/examples"
	"meander/internal/testing/gen"
)

// These tests need pdflatex and GAP. EXPORTS_DIR keeps the PDFs, to be looked at.

func problems() map[string]string {
	all := map[string]string{
		"awkward": `title: 100% <b>"x"</b> & $\alpha_{1}^2$ ~ #1 \end{tikzpicture} é ж ^^M \` + `
f: α β12' | Ω z''  | end fi 7 | é ж E
h: α z'' | β12' Ω | end é | fi ж | 7 E
word: α β12'^-1 Ω z''^-1 end fi^-1 ж é^-1 7 E^-1 E 7^-1`,
		"quoted":        quotedNames,
		"quoted-images": quotedNames + ` "-1"`,
		"empty":         "f:\nh:\nword:",
		"long":          notation.Format(gen.Long(20, 10_000)),
	}
	for _, e := range examples.All() {
		all[e.Name] = e.Text
	}
	return all
}

func output(t *testing.T, problem string, args ...string) string {
	out, errs, status := meander(problem, append(args, "-")...)
	if status != 0 {
		t.Fatal(errs)
	}
	return out
}

func TestLaTeXCompilesAndFits(t *testing.T) {
	dir := cmp.Or(os.Getenv("EXPORTS_DIR"), t.TempDir())
	for name, problem := range problems() {
		tex := "\\documentclass{article}\n\\usepackage{tikz}\n\\begin{document}\n" + output(t, problem, "rewrite", "--format", "latex")
		tex += output(t, problem, "decide", "--format", "latex")
		for _, step := range []string{"overview", "word", "kernel-f", "pair", "kernel-h", "copy", "loops.4", "result", "shortest"} {
			tex += "\n\\noindent\n" + output(t, problem, "figure", "--format", "tikz", "--step", step)
		}
		writeFile(t, dir, name+".tex", tex+"\\end{document}\n")
		pdflatex(t, dir, name)
	}
}

func gap(t *testing.T, program string) (last string) {
	cmd := exec.Command("gap", "-q", "-A", "--quitonbreak")
	cmd.Stdin = strings.NewReader(program)
	out, err := cmd.CombinedOutput()
	if err != nil || strings.Contains(string(out), "Syntax") {
		t.Fatalf("%v\n%.1500s", err, out)
	}
	lines := strings.Fields(string(out))
	return lines[len(lines)-1]
}

func TestGAPConfirmsTheEvidence(t *testing.T) {
	for name, problem := range problems() {
		for _, command := range []string{"rewrite", "decide"} {
			if last := gap(t, output(t, problem, command, "--format", "gap")); last != "true" {
				t.Errorf("%s %s: GAP ends with %s", command, name, last)
			}
		}
	}
}

func TestGAPPrintsEachLetterApart(t *testing.T) {
	const problem = `f: x y "x*y" "x^-1" "\n"` + "\nh: x\nword: " + `x y "x*y"^-1 "x^-1" "\n"`
	program := output(t, problem, "rewrite", "--format", "gap")
	if last := gap(t, program+`meander.show("g", meander.word, meander.letters);`); last != `x*y*(x*y)^-1*(x^-1)*(\n)` {
		t.Error(last)
	}
}

func TestTheGAPRecipe(t *testing.T) {
	doc, err := os.ReadFile("../../docs/teaching.md")
	if err != nil {
		t.Fatal(err)
	}
	blocks := regexp.MustCompile("(?s)```gap\n(.*?)```").FindAllStringSubmatch(string(doc), -1)
	recipe, permutations := blocks[0][1], blocks[1][1]
	_, rest, _ := strings.Cut(permutations, "\n")
	presented := func(relators string) string {
		return `F := FreeGroup("r", "s");; G := F / ParseRelators(F, "` + relators + `");; SetReducedMultiplication(G); r := G.1;; s := G.2;;` + "\n" + rest
	}
	t.Chdir(t.TempDir())
	for group, c := range map[string]struct{ program, f, h string }{
		"D4":            {permutations, "(1,2,3,4) (1,3)(2,4) (1,4,3,2) 1", "(1,3) (1,3)(2,4) (2,4) 1"},
		"D4, presented": {presented("r^4, s^2, (rs)^2"), "1 r r^-1 r^2", "1 r^2 s s*r^2"},
		"Q8":            {presented("r^4, r^2 = s^2, rsr = s"), "1 r r^-1 r^2", "1 r^2 s s^-1"},
	} {
		gap(t, recipe+c.program+`Print("done");`)
		text, _ := os.ReadFile("group.txt")
		read, err := notation.Parse(string(text), notation.PageLimits())
		p := read.Problem
		if err != nil || len(read.Notes) > 0 || len(p.Names) != 8 || len(p.F) != 2 || len(p.H) != 2 || len(p.Word) != 4 {
			t.Fatalf("%s: %v %v\n%s", group, err, read.Notes, text)
		}
		for kernel, fibres := range map[string]core.Fibres{c.f: p.F, c.h: p.H} {
			var names []string
			for _, e := range fibres[0] {
				names = append(names, p.Names[e])
			}
			if slices.Sort(names); strings.Join(names, " ") != kernel {
				t.Errorf("%s: the first fibre is %s, and not %s", group, names, kernel)
			}
		}
		if report := output(t, string(text), "decide"); !strings.Contains(report, "verdict: symmetric") {
			t.Errorf("%s: %s", group, report)
		}
	}
}

func TestGAPKeepsTheUsersVariables(t *testing.T) {
	program := output(t, "#example=square", "rewrite", "--format", "gap")
	const before, after = `known := 0;; known := NamesUserGVars();;`, `Print(Difference(NamesUserGVars(), known) = ["meander"], "\n");`
	if last := gap(t, before+"\n"+program+after); last != "true" {
		t.Error("the program sets more than one global")
	}
}

func TestGAPRejectsFalseEvidence(t *testing.T) {
	for _, c := range [][3]string{{"square", "squares := [[1,", "squares := [[2,"}, {"hexagon", "weight := [1", "weight := [0"}} {
		program := output(t, "#example="+c[0], "rewrite", "--format", "gap")
		if last := gap(t, strings.Replace(program, c[1], c[2], 1)); last != "false" {
			t.Errorf("%s: GAP ends with %s", c[0], last)
		}
	}
}

func TestGAPChecksLevels(t *testing.T) {
	// The projective word's square, at so many levels that no quadruple is built.
	const tall = "#example=projective&w=((a1/a0*b0/b7*d7/d1)^2*a0)^150*a0^-150"
	for _, c := range [][3]string{
		{tall, "terms := [[", "terms := [[1,2,2,2,1,1],["},
		{"#example=projective", "modulus := 2", "modulus := 0"},
		{"#example=levels", "weight := [", "weight := 0*["},
	} {
		program := output(t, c[0], "decide", "--format", "gap")
		if honest, forged := gap(t, program), gap(t, strings.Replace(program, c[1], c[2], 1)); honest != "true" || forged != "false" {
			t.Errorf("%s: GAP ends with %s, and with %s on a forgery", c[0], honest, forged)
		}
	}
}

// gapHoles works from the definition. The cycles are a direct summand of the
// edges, so the torsion is that of all edges modulo squares.
const gapHoles = `holes := function(f, h)
  local n, unit, squares, ends, d, a, b, c, e, factors;
  n := Length(f); unit := IdentityMat(n); squares := [0 * unit[1]];
  for a in [1..n] do for b in Positions(f, f[a]) do for c in Positions(h, h[b]) do for e in Positions(f, f[c]) do
    if h[e] = h[a] then AddSet(squares, unit[a] - unit[b] + unit[c] - unit[e]); fi;
  od; od; od; od;
  ends := List([1..n], e -> Concatenation(unit[f[e]], unit[h[e]]));
  d := SmithNormalFormIntegerMat(squares);
  factors := Filtered(List([1..Minimum(n, Length(d))], i -> d[i][i]), x -> x <> 0);
  return Concatenation(Filtered(factors, x -> x <> 1), 0 * [1..n - RankMat(ends) - Length(factors)]);
end;;
agree := true;;
`

func TestGAPAgreesOnTheHoles(t *testing.T) {
	projective, _ := examples.Named("projective")
	boards := []core.Problem{projective.Problem, gen.Band(12, 3), gen.Band(7, 4), twisted(3), twisted(2, 3), twisted(2, 4)}
	for seed := range 60 {
		boards = append(boards, rapid.Custom(gen.Rings).Example(seed))
	}
	program, kinds := gapHoles, map[string]bool{}
	for _, p := range boards {
		d, err := core.Decide(p)
		if err != nil {
			t.Fatal(err)
		}
		var f, h []int
		for e := range core.Element(len(p.Names)) {
			f, h = append(f, d.Grid.Row(e)+1), append(h, d.Grid.Column(e)+1)
		}
		list := func(v any) string { return strings.ReplaceAll(fmt.Sprint(v), " ", ",") }
		program += fmt.Sprintf("agree := agree and holes(%s, %s) = %s;;\n", list(f), list(h), list(d.Holes))
		kinds[list(d.Holes)] = true
	}
	if last := gap(t, program+`Print(agree, "\n");`); last != "true" || !kinds["[]"] || !kinds["[0,0]"] || !kinds["[6]"] || !kinds["[2,4]"] {
		t.Error(last, kinds)
	}
}

// twisted has a block for each order: a disc of triangles whose rim winds that
// many times round a circle. Its rows are the vertices, and its columns the triangles.
func twisted(orders ...int) core.Problem {
	var cells [][2]int
	for block, order := range orders {
		first, n := 100*block, 3*order
		for i := range n {
			rim, nextRim, ring, nextRing, centre := i%3, (i+1)%3, 3+i, 3+(i+1)%n, 3+n
			for k, triangle := range [][3]int{{rim, nextRim, ring}, {nextRim, ring, nextRing}, {ring, nextRing, centre}} {
				for _, vertex := range triangle {
					cells = append(cells, [2]int{first + vertex, first + 3*i + k})
				}
			}
		}
	}
	return gen.FromCells(cells)
}

func TestGAPGetsThroughItsLongestWord(t *testing.T) {
	if last := gap(t, output(t, "f: a b | c d\nh: a d | b c\nword: (a/b c/d)^250000", "rewrite", "--format", "gap")); last != "true" {
		t.Error("GAP ends with", last)
	}
}

func TestLaTeXGetsThroughItsLargestOutputs(t *testing.T) {
	dir := t.TempDir()
	answer := output(t, "f: a b | c d\nh: a d | b c\nword: (a/b c/d)^50000", "rewrite", "--format", "latex")
	writeFile(t, dir, "long.tex", "\\documentclass{article}\\begin{document}\n"+answer+"\\end{document}\n")
	pdflatex(t, dir, "long")
	frame := output(t, "#example=paper&w=(a1/b1.u2/a6)^10", "figure", "--format", "beamer", "--step", "copy")
	writeFile(t, dir, "frame.tex", "\\documentclass{beamer}\\usepackage{tikz}\\begin{document}\n"+frame+"\\end{document}\n")
	if pdflatex(t, dir, "frame"); len(frame) < 1_700_000 {
		t.Error("the frame should be near its limit:", len(frame))
	}
}
