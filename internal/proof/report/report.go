// Package report writes a verdict and its evidence as text, JSON, LaTeX or GAP.
package report

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/label"
	"meander/internal/text/typeset"
)

// A Report is a problem and the result of rewriting it.
type Report struct {
	Problem core.Problem
	*core.Result
	decision *core.Decision // if the report is of one
}

// Rewritten reports the result of the paper's method.
func Rewritten(p core.Problem, r *core.Result) Report { return Report{Problem: p, Result: r} }

// Decided reports a decision, given the result that it was made from.
func Decided(p core.Problem, r *core.Result, d *core.Decision) Report {
	decided := *r
	decided.Verdict = d.Verdict
	decided.Squares = d.Squares
	decided.Weights = d.Weights
	return Report{p, &decided, d}
}

// weighted lists the elements whose weight is not 0, in order.
func (r Report) weighted() []core.Element {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(r.Weights)), func(e core.Element) bool { return r.Weights[e].Sign() == 0 })
}

// images returns the reduced images under f and h, as words over the fibres' labels.
func (r Report) images() (words [2]core.Word, labels [2][]string) {
	p := r.Problem
	words = [2]core.Word{r.PairF.Survivors(p.Word), r.Grid.PairH(p.Word).Survivors(p.Word)}
	for k, fibre := range []func(core.Element) int{r.Grid.Row, r.Grid.Column} {
		for i, l := range words[k] {
			words[k][i].Element = core.Element(fibre(l.Element))
		}
	}
	return words, label.Fibres(r.Problem)
}

// stuck returns the positions in x of the curve that stuck, from 1, and the
// labels of the row and the column of its missing corner.
func (r Report) stuck() (curve []int, row, column string) {
	for l := r.Stuck.M; len(curve) == 0 || l != r.Stuck.M; l = int(r.PairH[r.Opposite(l)]) {
		curve = append(curve, l+1, r.Opposite(l)+1)
	}
	labels := label.Fibres(r.Problem)
	i, j := r.StuckCorner()
	return curve, labels[0][i], labels[1][j]
}

func (r Report) parts() [4]core.Word {
	a, b, c, d := r.Squares.Parts()
	return [4]core.Word{a, b, c, d}
}

// Text writes the report for a person at a terminal.
func (r Report) Text() string {
	var b strings.Builder
	line := func(key string, value any) { fmt.Fprintf(&b, "%s: %v\n", key, value) }
	spell := func(w core.Word, names []string) string {
		if len(w) == 0 {
			return "∅"
		}
		return notation.FormatWord(w, names)
	}
	names := r.Problem.Names
	name := func(e core.Element) string { return label.Typed(names[e]) }
	board := notation.Format(core.Problem{Names: names, F: r.Problem.F, H: r.Problem.H, Word: r.Problem.Word})
	b.WriteString(board[:strings.LastIndex(board, "word:")])
	line("verdict", r.Verdict)
	line("commute", r.Grid.Commute())
	if r.decision != nil {
		line("holes", r.holes())
	}
	if failing := r.failing(); failing != nil {
		line("a word that fails", spell(failing, names))
	}
	line("word", spell(r.Problem.Word, names))
	switch {
	case r.byLevels():
		for _, level := range r.decision.Levels {
			line("level of letter "+strconv.Itoa(level.Position+1), combination(level, name))
		}
		b.WriteString(levelsSuffice + "\n")
	case r.Verdict == core.NotInKernels:
		words, labels := r.images()
		line("image under f", spell(words[0], labels[0]))
		line("image under h", spell(words[1], labels[1]))
	case r.Verdict == core.Symmetric:
		if r.decision != nil {
			line("squares", r.count())
		}
		for k, part := range r.parts() {
			line("g_"+"abcd"[k:k+1], spell(part, names))
		}
		b.WriteString("The word equals g_a g_b^-1 g_c g_d^-1. This has been checked against Definition 2.8.\n")
	case r.Verdict == core.NotSymmetric:
		for _, e := range r.weighted() {
			line("weight of "+name(e), r.Weights[e])
		}
		if d := r.decision; d != nil {
			line("modulus", d.Modulus)
			line("sum at the level of letter "+strconv.Itoa(d.Position+1), r.levelSum())
			fmt.Fprintf(&b, "Other elements weigh 0. Every square has a - b + c - d = 0%s, and so does each level of a symmetric word.\n", r.modulo(" mod %v"))
			break
		}
		line("sum along the word", r.Weights.Sum(r.Problem.Word))
		b.WriteString("Other elements weigh 0. Every square has a - b + c - d = 0, so every symmetric word sums to 0.\n")
	default:
		curve, row, column := r.stuck()
		line("x", spell(r.X, names))
		line("stuck curve, as positions in x", strings.Trim(fmt.Sprint(curve), "[]"))
		line("missing corner", "row "+label.Typed(row)+", column "+label.Typed(column))
		b.WriteString(r.unsettled() + "\n")
		if r.decision == nil {
			b.WriteString("That is as far as the paper's method goes: try meander decide.\n")
		}
	}
	return typeset.InOrder(b.String())
}

func (r Report) unsettled() string {
	if r.Unsearched || r.decision != nil {
		return fmt.Sprintf("This settles nothing. Weights are sought only in blocks of up to %d occupied cells, and a block here has more.", core.MaxWeightBlock)
	}
	return "This settles nothing: no weights rule the word out, and it may still be symmetric."
}

// The longest words whose reports GAP and pdfTeX are known to get through.
const (
	mostForGAP   = 1_000_000
	mostForLaTeX = 200_000
)

// Write writes the report as text, json, gap or latex. It refuses a word too long for the program that would read it.
func (r Report) Write(format string) (string, error) {
	write := r.Text
	most := math.MaxInt
	switch format {
	case "json":
		write = r.JSON
	case "gap":
		write = r.GAP
		most = mostForGAP
	case "latex":
		write = r.LaTeX
		most = mostForLaTeX
	}
	if n := len(r.Problem.Word); n > most {
		return "", fmt.Errorf("the word has %s letters, past the limit of %s for the format %s: text and json have no such limit", typeset.Number(n), typeset.Number(most), format)
	}
	return write(), nil
}
