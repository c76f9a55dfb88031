package lesson_test

import (
	"strings"
	"testing"

	"meander/internal/lesson"
	"meander/internal/lesson/exercise"
)

func block(attributes, link string) string {
	return "# Stop\n\n```{.meander " + attributes + "}\n" + link + "\n```\n"
}

// refusal returns what an author is told about a lesson, or "" if it has no mistake.
func refusal(source string) string {
	l, err := lesson.Parse(source)
	if err == nil {
		err = l.Check()
	}
	if err != nil {
		return err.Error()
	}
	return ""
}

func TestEachTaskAndExerciseSaysWhatItsProblemLacks(t *testing.T) {
	const (
		square, nested, paper = "#example=square", "#example=nested", "#example=paper"
		outside, holed        = "#example=first-figure", "#example=hexagon"
		cancelling, empty     = square + "&w=a/a", square + "&w="
	)
	for _, c := range []struct{ attributes, suits, lacks, want string }{
		{"task=break", square, paper, "once round a square"},
		{"task=square", square, holed, "at least two rows"},
		{"task=build", "#example=tour", square, "at least three rows"},
		{"task=trace", holed, outside, "a word in both kernels"},
		{"task=fold", nested, square, "blue arcs are nested"},
		{"task=fold", nested, outside, "blue arcs are nested"},
		{"task=slide", square + "&pushes=f1:d:c", square, "a link with pushes"},
		{"task=slide", square + "&pushes=f1:d:c", square + "&pushes=h1:b:c", "the last is of a blue leg"},
		{"task=land", paper + "&step=loops.4", paper + "&step=loops.1", "TestPair fetches a corner"},
		{"task=walk", nested, paper, "that is one curve"},
		{"task=walk", nested, square, "a nested word"},
		{"task=walk", nested, nested + "&w=p/q", "a nested word"},
		{"task=walk", nested, nested + "&w=p/p", "at least four letters"},
		{"task=walk", nested, nested + "&f=p,q,r,k;s,t,u;v,w,z&h=p,s,v,k;q,t,w;r,u,z", "one element in each cell"},
		{"task=swap", square + "&w=a.b/a/b.c.d/c/d", square, "a table of two squares"},
		{"task=push", square, holed, "no missing corner"},
		{"task=stick", holed, square, "a corner of flat squares only"},
		{"task=watch", "#example=tour", paper, "pushes into one row"},
		{"ask=pair", outside, empty, "the word is empty"},
		{"ask=table", square, holed, "not symmetric"},
		{"ask=table", square, cancelling, "its table is empty"},
		{"ask=rules", nested, outside, "not in both kernels"},
		{"ask=rules", nested, holed, "lacks a corner"},
		{"ask=rules", nested, cancelling, "y is empty"},
		{"ask=rules", square + "&w=(a/b.c/d)^2", square + "&w=(a/b.c/d)^3", "y would have 24 letters, past the limit of 16"},
	} {
		if got := refusal(block(c.attributes, c.suits)); got != "" {
			t.Errorf("%s on %s: %s", c.attributes, c.suits, got)
		}
		if got := refusal(block(c.attributes, c.lacks)); !strings.HasPrefix(got, "3:1: ") || !strings.Contains(got, c.want) {
			t.Errorf("%s on %s: got %q, want %q", c.attributes, c.lacks, got, c.want)
		}
	}
}

func TestABlocksMistakeIsNamedWithItsLine(t *testing.T) {
	for source, want := range map[string]string{
		block("task=dance", "#example=square"):         `3:1: there is no task "dance"`,
		block("task=push ask=pair", "#example=square"): "3:1: a block takes ask or task, but not both",
		block("task=push", "#example=square&ask=pair"): "3:1: a block takes ask or task, but not both",
		block("table=yes", "#example=square"):          `3:1: table is true or false, not "yes"`,
		block("paper=2.7", "#example=square"):          `3:1: the paper has no statement "2.7"`,
		block("paper=2.7", ""):                         `3:1: the paper has no statement "2.7"`,
		block("", "#lesson=2"):                         "4:1: a stop needs a link to a problem",
		block("", "#example=square&lesson=2"):          "4:1: a stop needs a link to a problem",
		"# Only words\n":                               "1:1: the lesson has no stop",
	} {
		if got := refusal(source); !strings.HasPrefix(got, want) {
			t.Errorf("%q: got %q, want %q", source, got, want)
		}
	}
}

func TestABlockTakesWhatItLacksFromItsStatementOrItsLink(t *testing.T) {
	first := func(source string) lesson.Stop {
		l, err := lesson.Parse(source)
		if err != nil {
			t.Fatal(err)
		}
		return l.Stops[0]
	}
	if stop := first(block("paper=2.6", "")); stop.Problem.Title != "One square" || stop.Place.Paper != "2.6" {
		t.Error(stop.Problem.Title, stop.Place)
	}
	if stop := first(block("paper=2.6", "#example=tour")); stop.Problem.Title != "A rook's tour" {
		t.Error("the statement's example replaced the author's:", stop.Problem.Title)
	}
	for attributes, want := range map[string]exercise.Kind{"": exercise.Pair, "ask=table": exercise.Table} {
		if stop := first(block(attributes, "#example=square&ask=pair")); stop.Ask != want {
			t.Errorf("%q asks %q", attributes, stop.Ask)
		}
	}
}
