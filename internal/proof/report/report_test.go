package report_test

import (
	"strings"
	"testing"

	"meander/core"
	"meander/internal/proof/examples"
	"meander/internal/proof/report"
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
