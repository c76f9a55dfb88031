//go:build exports

package main

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"meander/core/notation"
	"meander/internal/gen"
	"meander/internal/proof/examples"
)

// These tests need pdflatex and GAP. EXPORTS_DIR keeps the PDFs, to be looked at.

func problems() map[string]string {
	all := map[string]string{
		"awkward": `title: 100% <b>"x"</b> & $\alpha_{1}^2$ ~ #1 \end{tikzpicture} é ж ^^M \` + `
f: α β12' | Ω z''  | end fi 7 | é ж E
h: α z'' | β12' Ω | end é | fi ж | 7 E
word: α β12'^-1 Ω z''^-1 end fi^-1 ж é^-1 7 E^-1 E 7^-1`,
		"empty": "f:\nh:\nword:",
		"long":  notation.Format(gen.Long(8, 2000)),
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
		for _, step := range []string{"overview", "word", "kernel-f", "pair", "kernel-h", "copy", "loops.4", "result"} {
			tex += "\n\\noindent\n" + output(t, problem, "figure", "--format", "tikz", "--step", step)
		}
		file := filepath.Join(dir, name+".tex")
		if err := os.WriteFile(file, []byte(tex+"\\end{document}\n"), 0o644); err != nil {
			t.Fatal(err)
		}
		out, err := exec.Command("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "-output-directory", dir, file).CombinedOutput()
		log, _ := os.ReadFile(filepath.Join(dir, name+".log")) // if it is missing, so is the run
		if err != nil || strings.Contains(string(log), `Overfull \hbox`) || strings.Contains(string(log), "Missing character") {
			t.Errorf("%s: %v\n%s", name, err, out[max(0, len(out)-1500):])
		}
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
		if last := gap(t, output(t, problem, "rewrite", "--format", "gap")); last != "true" {
			t.Errorf("%s: GAP ends with %s", name, last)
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
