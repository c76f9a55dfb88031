// Package report writes a verdict and its evidence as text, JSON, LaTeX or GAP.
package report

import (
	"fmt"
	"maps"
	"math"
	"math/big"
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
	decision *core.Decision // or nil, if the report is of the paper's method alone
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

// unsettled says why a word on which the method stuck has no verdict.
func (r Report) unsettled() string {
	if r.Unsearched || r.decision != nil {
		return fmt.Sprintf("This settles nothing. Weights are sought only in blocks of up to %d occupied cells, and a block here has more.", core.MaxWeightBlock)
	}
	return "This settles nothing: no weights rule the word out, and it may still be symmetric."
}

// formats gives each format's writer. The limits are the longest words that GAP and pdfTeX are known to get through.
var formats = map[string]struct {
	write       func(Report) string
	mostLetters int
}{
	"text":  {Report.Text, math.MaxInt},
	"json":  {Report.JSON, math.MaxInt},
	"gap":   {Report.GAP, 1_000_000},
	"latex": {Report.LaTeX, 200_000},
}

// Write writes the report as text, json, gap or latex. It refuses a word too long for the program that would read it.
func (r Report) Write(format string) (string, error) {
	f, known := formats[format]
	if !known {
		return "", fmt.Errorf("there is no format %q", format)
	}
	if n := len(r.Problem.Word); n > f.mostLetters {
		return "", fmt.Errorf("the word has %s letters, past the limit of %s for the format %s: text and json have no such limit",
			typeset.Number(n), typeset.Number(f.mostLetters), format)
	}
	return f.write(r), nil
}

const levelsSuffice = "The letters at each level add up to these squares, or to 0, so the word is symmetric. No quadruple was built, since it would be too long."

// byLevels reports whether the evidence for a symmetric word is its levels.
func (r Report) byLevels() bool {
	return r.decision != nil && r.Verdict == core.Symmetric && r.Squares == nil
}

// holes names the group of the board's holes, as in Z + Z/2.
func (r Report) holes() string {
	switch holes := r.decision.Holes; {
	case holes == nil:
		return fmt.Sprintf("not sought, since a block with missing corners has more than %d occupied cells", core.MaxWeightBlock)
	case len(holes) == 0:
		return "none, so every word in both kernels is symmetric"
	}
	var groups []string
	for _, order := range r.decision.Holes {
		groups = append(groups, strings.TrimSuffix("Z/"+order.String(), "/0"))
	}
	return strings.Join(groups, " + ")
}

// failing returns a word in both kernels that is not symmetric. It is nil unless the report is of a decision, and a hole is known.
func (r Report) failing() core.Word {
	if r.decision == nil {
		return nil
	}
	return r.Grid.FailingWord()
}

// count says how many squares a decision has, and whether fewer could do.
func (r Report) count() string {
	if r.decision.Fewest {
		return strconv.Itoa(len(r.Squares)) + ", the fewest possible"
	}
	return strconv.Itoa(len(r.Squares)) + ", the fewest found, though not proved the fewest possible"
}

// modulo formats the modulus, or returns nothing if there is none.
func (r Report) modulo(format string) string {
	if r.decision == nil || r.decision.Modulus.Sign() == 0 {
		return ""
	}
	return fmt.Sprintf(format, r.decision.Modulus)
}

// levelSum adds up the weights at the level that fails.
func (r Report) levelSum() *big.Int {
	var letters core.Word
	levels := r.Grid.Levels(r.Problem.Word)
	for i, level := range levels {
		if level == levels[r.decision.Position] {
			letters = append(letters, r.Problem.Word[i])
		}
	}
	return r.Weights.Sum(letters)
}

// combination writes a level's squares, as in +2 (a, b, c, d) -1 (p, q, r, s).
func combination(level core.Level, name func(core.Element) string) string {
	var terms []string
	for _, t := range level.Terms {
		terms = append(terms, fmt.Sprintf("%+d (%s, %s, %s, %s)", t.Times, name(t.A), name(t.B), name(t.C), name(t.D)))
	}
	return strings.Join(terms, " ")
}
