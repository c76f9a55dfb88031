package panes_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"meander/core"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
	"meander/internal/web/panes"
)

var tag = regexp.MustCompile(`(<[^>]*>)+`)

// spoken returns the cells of a table in order, with a space between each and the next.
func spoken(s *story.Story, t *story.Table) string {
	return strings.TrimSpace(tag.ReplaceAllString(panes.TableHTML(s, t), " "))
}

func TestAScreenReaderIsGivenTheTableLineByLine(t *testing.T) {
	example, _ := examples.Named("square")
	s := story.Must(example.Problem)
	table := story.NewTable(core.Quadruple{{A: 0, B: 1, C: 2, D: 3, Sign: 1}, {A: 1, B: 0, C: story.None, D: 2, Sign: -1}})
	const caption = "The table of squares. Each column is one square. "
	if got, want := spoken(s, table), caption+"Line 1 2 g a a b −1 g b b a −1 g c c blank g d d c −1"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	table.Lines[0].Note = typeset.Of("cancels")
	if got := spoken(s, table); !strings.Contains(got, "2 Value g a a b −1 cancels g b") {
		t.Error(got)
	}

	long := story.NewTable(slices.Repeat(table.Squares[:1], 200))
	for lit, want := range map[int]string{story.None: "1 to 60 of 200. Line 1 2 ", 100: "71 to 130 of 200. Line 71 72 ", 199: "141 to 200 of 200. Line 141 "} {
		long.Lit = lit
		if got := spoken(s, long); !strings.HasPrefix(got, caption+"These are squares "+want) {
			t.Errorf("with square %d lit: %.110s", lit, got)
		}
	}
}
