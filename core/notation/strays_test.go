package notation_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"meander/core"
	"meander/core/notation"
	"meander/internal/testing/gen"
)

var (
	strays = []string{" etc ", " fibres ", " and ", "|", ";", ",", "&", "\t", "\n", "(", ")", "[", "]", "{", "}"}
	// pieces matches what a stray is put between: a name, a sign or a space.
	pieces = regexp.MustCompile(`\\?\w+|->|:=|\^-1|:-:|\\\\|(?s:.)`)
)

// isCanonical reports whether a text is just what one of the forms writes for a problem, whatever its spaces and margins.
func isCanonical(text string, p core.Problem) bool {
	return slices.ContainsFunc(boardForms, func(form boardForm) bool { return skeleton(form.textOf(p)) == skeleton(text) })
}

// margins matches the space at the ends of lines, and the lines that only lay out columns.
var margins = regexp.MustCompile(`\s*(\{c+\})?\n([|: -]+\n)?\s*`)

func skeleton(text string) string {
	return strings.ReplaceAll(margins.ReplaceAllString(text, "\n"), " ", "")
}

func TestAStrayGivesTheSameProblemANoteOrARefusal(t *testing.T) {
	for _, form := range boardForms {
		t.Run(form.name, func(t *testing.T) {
			gen.Check(t, func(t *rapid.T) {
				p := gen.Board(t, true)
				p.Word = append(gen.Word(t, p, 3), core.Letter{Sign: 1})
				good := pieces.FindAllString(form.textOf(p), -1)
				place := rapid.IntRange(0, len(good)).Draw(t, "place")
				text := strings.Join(slices.Insert(good, place, rapid.SampledFrom(strays).Draw(t, "stray")), "")
				doc, err := notation.Parse(text, page)
				if err == nil && len(doc.Notes) == 0 && essence(doc.Problem) != essence(p) && !isCanonical(text, doc.Problem) {
					t.Fatalf("%s\nis silently read as\n%s", text, essence(doc.Problem))
				}
			})
		})
	}
}
