package paper_test

import (
	"strings"
	"testing"

	"meander/core"
	"meander/internal/proof/paper"
	"meander/internal/proof/story"
)

func TestEachStatementHoldsOnlyItsOwnSteps(t *testing.T) {
	want := map[string]string{ // the first step, the opening one and the last
		"1":    "overview overview overview",
		"2.3":  "pair pair pair",
		"2.4":  "pair pair pair",
		"2.5":  "kernel-f.1 kernel-f kernel-f",
		"2.6":  "pair.1 pair.2 pair.2",
		"2.8":  "theorem.2 theorem.2 theorem.2",
		"2.9":  "theorem.2 theorem.2 theorem.2",
		"2.10": "theorem theorem theorem",
		"2.11": "loops.1 loops.1 loops",
		"2.12": "loops.4 loops.4 loops.4",
	}
	empty := story.Must(core.Problem{})
	for _, st := range paper.All {
		s := story.Must(st.Example().Problem)
		first, opening, last := st.Steps(s)
		if got := strings.Join([]string{s.Name(first), s.Name(opening), s.Name(last)}, " "); got != want[st.Number] {
			t.Errorf("%s has the steps %s", st.Name, got)
		}
		if !st.Holds(s, first) || !st.Holds(s, last) || st.Holds(s, s.Next(last)) || first != story.Opening && st.Holds(s, s.Previous(first)) {
			t.Errorf("%s holds the wrong steps", st.Name)
		}
		if st.Suits(empty) {
			t.Errorf("%s suits an empty board", st.Name)
		}
	}
}
