package figure_test

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"meander/core/notation"
	"meander/internal/lesson"
	"meander/internal/render/figure"
)

// stopOpenedBy describes the stop of a lesson that a link or an SVG opens.
func stopOpenedBy(t *testing.T, file string) (description, svg string) {
	opened, err := figure.Open([]byte(file), limits)
	if err != nil {
		t.Fatal(err)
	}
	f, err := figure.FromLink(opened.Link)
	if err != nil || f.LessonPlace.Lesson == nil {
		t.Fatal("no lesson opens:", err)
	}
	if f.LessonPlace.Lesson == lesson.BuiltIn() { // whose stops keep their subjects, and not their problems
		return f.LessonPlace.Stop().Label, f.SVG()
	}
	stops := f.LessonPlace.Lesson.Stops
	if last := len(stops) - 1; stops[last].Report { // The summary comes after all that was released.
		stops = stops[:last]
	}
	return fmt.Sprintf("stop %d of %d, asks %q, note %q: %s",
		f.LessonPlace.Index+1, len(stops), f.LessonPlace.Stop().Ask, f.Note, notation.Link(f.Story.Problem)), f.SVG()
}

// Each line has a link to a lesson, to practice or to an exercise, and what the release that wrote it opened.
func TestReleasedLessonsOpenAtTheSameStop(t *testing.T) {
	lines := strings.Split(strings.TrimSpace(readFile(t, "testdata/v1.2/lessons.tsv")), "\n")
	for i, line := range lines {
		t.Run(fmt.Sprint("line ", i+1), func(t *testing.T) {
			link, want, _ := strings.Cut(line, "\t")
			want = cmp.Or(map[string]string{"#v=1&lesson=1": "rows", "#v=1&lesson=7": "names"}[link], want)
			got, svg := stopOpenedBy(t, link)
			if got != want {
				t.Errorf("the link opens\n%s\nand not\n%s", got, want)
			}
			if got, _ := stopOpenedBy(t, svg); got != want {
				t.Errorf("its figure opens\n%s\nand not\n%s", got, want)
			}
		})
	}
}

// Each line of stops.tsv is a stop of some release's lesson.md, as release 9356321 read it.
func TestEachReleasesLessonFileHasTheSameStops(t *testing.T) {
	var got strings.Builder
	for _, name := range []string{"testdata/v1.2/lesson.md", "testdata/v1.3/lesson.md"} {
		opened, err := figure.Open([]byte(readFile(t, name)), limits)
		place, linkErr := lesson.PlaceIn(opened.Link)
		if err := cmp.Or(err, linkErr); err != nil {
			t.Fatal(err)
		}
		for _, s := range slices.DeleteFunc(place.Lesson.Stops, func(s lesson.Stop) bool { return s.Report }) {
			fmt.Fprintf(&got, "%s\t%s\t%s\t%s\t%s%s\t%d\t%s\n", name, s.Name, s.Label, s.Title, s.Task, s.Ask, len(s.Problem.Word), s.Prompt.Text)
		}
	}
	if want := readFile(t, "testdata/v1.3/stops.tsv"); got.String() != want {
		t.Errorf("the stops are\n%s\nand not\n%s", &got, want)
	}
}
