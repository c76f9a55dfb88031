package document

import (
	"testing"

	"meander/internal/link"
	"meander/internal/testing/gen"
)

func TestHistoryIsBounded(t *testing.T) {
	for letters, want := range map[int]int{0: 500, 10_000: 86} {
		s := state{Work: link.Work{Problem: link.InFull(gen.Long(8, letters))}}
		h := history{now: s}
		for range 600 {
			h.push(s)
		}
		if len(h.past) != want {
			t.Errorf("%d letters: %d steps", letters, len(h.past))
		}
	}
}
