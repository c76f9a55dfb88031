package story_test

import (
	"testing"

	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/testing/gen"
)

func TestOnlyAGivenLabelThatClashesIsSetAsASubscript(t *testing.T) {
	for _, c := range []struct {
		rows, columns []string
		want          [4]string // the two rows and the two columns, as base|subscript
	}{
		{nil, nil, [4]string{"f|1", "f|2", "h|1", "h|2"}},
		{[]string{"p", "q"}, []string{"r", "s"}, [4]string{"p|", "q|", "r|", "s|"}},
		{[]string{"p", "q"}, []string{"p", "s"}, [4]string{"f|p", "f|q", "h|p", "h|s"}},
		{[]string{"a", ""}, nil, [4]string{"f|a", "f|2", "h|1", "h|2"}},
	} {
		p := gen.FromCells([][2]int{{0, 0}, {0, 1}, {1, 1}, {1, 0}})
		p.Names = []string{"a", "b", "c", "d"}
		p.RowLabels = c.rows
		p.ColumnLabels = c.columns
		s := tell(t, p)
		for k, want := range c.want {
			if span := s.Fibre(axis.Both[k/2], k%2); span.Base+"|"+span.Sub != want {
				t.Errorf("rows %q and columns %q: got %+v, want %s", c.rows, c.columns, span, want)
			}
		}
	}
}

func TestOnlyALongWordLosesItsTours(t *testing.T) {
	for letters, isDrawn := range map[int]bool{160: true, 400: false} {
		s := tell(t, gen.Long(8, letters))
		m := tour.New(s.Problem.Word, s.PairF, s.WordByH)
		if legs := len(story.StrokesOf(m)); isDrawn && legs != len(m.Word) || !isDrawn && legs != 0 {
			t.Errorf("%d letters have %d legs", len(m.Word), legs)
		}
	}
}
