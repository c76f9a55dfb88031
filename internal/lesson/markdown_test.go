package lesson_test

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"io"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"meander/internal/lesson"
)

func lecture(t testing.TB) string {
	data, err := os.ReadFile("../../cmd/meander/testdata/lecture.md")
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func unpacked(t *testing.T, course string) string {
	packed, err := base64.RawURLEncoding.DecodeString(strings.ReplaceAll(course, ".", "_"))
	text, inflateErr := io.ReadAll(flate.NewReader(bytes.NewReader(packed)))
	if err != nil || inflateErr != nil {
		t.Fatal(err, inflateErr)
	}
	return string(text)
}

func TestALectureHasItsSectionsAndHidesItsNotes(t *testing.T) {
	// An older link holds the file as it was written.
	l, err := unpack(lesson.Pack(lecture(t)))
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	everything := unpacked(t, lesson.Place{Lesson: l}.Link().Packed)
	for _, stop := range l.Stops {
		names = append(names, stop.Name+" "+stop.Title)
		everything += stop.Text.HTML + stop.After.HTML
	}
	if want := []string{"0.1 Aims", "1 The group Z/6Z", "2 The theorem", "3 A vote", "3.1 For next week", "summary How it went"}; !slices.Equal(names, want) || len(l.Sections) != 5 {
		t.Error(names)
	}
	for _, hidden := range []string{"Do not say", "Count the letter", "exam\n", "example=tour", "<!--", ":::"} {
		if strings.Contains(everything, hidden) {
			t.Errorf("%q gets through", hidden)
		}
	}
}

// withBlocks turns each line BLOCK NAME into a block of that example, with the line's own indentation.
func withBlocks(text string) string {
	return regexp.MustCompile(`(?m)^(.*)BLOCK (\w+)$`).ReplaceAllString(text, "$1```{.meander}\n$1#example=$2\n$1```") + "\n\n```meander\n#example=corner\n```\n"
}

// In these, what is hidden is marked SECRET.
var awkward = []string{
	"- An item:\n\n    BLOCK z6\n\n- Another\n\n  BLOCK tour",
	"1. One\n\n   - Inner\n\n     BLOCK z6\n\n2. Two\n\n    BLOCK tour",
	"(a) One\n\n    BLOCK z6\n\n(b) Two\n(c) Three\n\n    BLOCK tour",
	"i.  One\n\n    BLOCK z6",
	"Term\n\n:   Its meaning\n\n    BLOCK z6",
	"> Quoted\n>\n> BLOCK z6",
	"Code:\n\n    BLOCK z6",
	"````markdown\nBLOCK z6\n````",
	"~~~\n<!--\n~~~\n\nBLOCK z6\n\n`-->`",
	"Say `<!--` here.\n\nBLOCK z6\n\nAnd `-->` there.",
	"::: {.callout-note}\nBLOCK z6\n:::",
	":::: columns\n::: column\nBLOCK z6\n:::\n::::",
	"::: notes\nSECRET\n\n::: inner\nBLOCK z6\n:::\n\nSECRET\n:::\n\nBLOCK tour",
	"::: {#mine .notes}\n```\n:::\n```\nSECRET\n:::",
	"- An item\n\n  ::: notes\n  SECRET\n  :::\n\n  BLOCK z6",
	"<!-- SECRET\nBLOCK z6\n-->\n\nBLOCK tour",
	"Words <!-- SECRET\n\nBLOCK z6\n\nSECRET --> more words.\n\nBLOCK tour",
	"<!-- SECRET -->\nBLOCK z6",
	"A <!-- SECRET ` --> b ` c <!-- SECRET $ --> d$.",
	"<!-- SECRET\n```\n-->\n\nBLOCK z6",
	"<!-- SECRET\n::: notes\n-->\n\nBLOCK z6",
	"# Title <!-- SECRET -->\n\n- a <!-- SECRET\n  SECRET -->\n- b",
	"<div>\nBLOCK z6\n</div>",
	"<div class=\"notes\">\n<div>SECRET</div>\n\nBLOCK z6\n\nSECRET\n</div>",
	"\\begin{comment}\nSECRET\n\nBLOCK z6\n\\end{comment}",
	"[//]: # (SECRET)\n\nBLOCK z6",
	"---\ntitle: Week 1 # SECRET\nanswers: SECRET\n---\n\nRight before\nBLOCK z6",
	"```{.meander fig-cap=\"The `z6` board\"}\n#example=z6\n```",
	"$$\na\n+ b\n$$\n\nBLOCK z6",
}

func TestNothingHiddenReachesALink(t *testing.T) {
	for _, text := range awkward {
		l, err := lesson.Parse(withBlocks(text))
		if err != nil {
			t.Errorf("%q: %v", text, err)
		} else if public := unpacked(t, l.Link().Packed); strings.Contains(public, "SECRET") {
			t.Errorf("%q gives %q", text, public)
		}
	}
}

func TestWhatIsHiddenMustBeClosed(t *testing.T) {
	for text, want := range map[string]string{
		"<!-- a\nb -->\nOne\n\nTwo <!-- SECRET":   "5:1: this comment is never closed",
		"---\nlang: en\n---\n\n::: notes\nSECRET": "5:1: these notes are never closed",
		"<!--\n\n-->\n```meander\nf: <\n```":      "5:4: ",
	} {
		if _, err := lesson.Parse(withBlocks(text)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestProseAfterABlockStaysWithItsStop(t *testing.T) {
	l, err := lesson.Parse(withBlocks("# Part\n## One\nBefore.\n\nBLOCK z6\n\nAfter.\n\n## Empty\n# Next\n"))
	if err != nil || len(l.Stops) != 3 || l.Stops[0].After.HTML != "<p>After.</p>" || !l.Stops[1].WordsOnly || len(l.Sections) != 2 {
		t.Errorf("%v, %+v", err, l)
	}
}
