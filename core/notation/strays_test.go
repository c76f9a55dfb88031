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

// isCanonical reports whether each line of a text is one that some form writes for a problem.
func isCanonical(text string, p core.Problem) bool {
	var written []string
	for _, form := range boardForms {
		written = append(written, skeleton(form.textOf(p))...)
	}
	return !slices.ContainsFunc(skeleton(text), func(line string) bool { return !slices.Contains(written, line) })
}

var (
	// layout matches what only frames a line or lays out columns.
	layout = regexp.MustCompile(`(?m)\{c+\}|^[|:\s-]+|[|\s]+$`)
	gaps   = regexp.MustCompile(` *([|&,;\t]) *`)
)

// skeleton returns a text's lines without their layout. A grid may have any separator of cells.
func skeleton(text string) []string {
	text = strings.NewReplacer("f =", "f:", "h =", "h:").Replace(text)
	text = gaps.ReplaceAllString(layout.ReplaceAllString(text, ""), "$1")
	if strings.HasPrefix(text, "board") {
		text = strings.NewReplacer("&", "|", "\t", "|").Replace(text)
	}
	return strings.Split(text, "\n")
}

func TestAStrayGivesTheSameProblemANoteOrARefusal(t *testing.T) {
	for _, form := range boardForms {
		t.Run(form.name, func(t *testing.T) {
			gen.Check(t, func(t *rapid.T) {
				p := gen.Board(t, true)
				if len(p.F) == 1 && strings.Contains(form.name, "grid") {
					t.Skip("a separator in a lone row makes another grid that is as good")
				}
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
