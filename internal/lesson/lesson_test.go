package lesson_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"meander/core"
	"meander/internal/lesson"
	"meander/internal/lesson/prose"
	"meander/internal/link"
	"meander/internal/proof/story"
)

func stopCalled(t *testing.T, name string) lesson.Stop {
	place, err := lesson.BuiltIn().Find(name)
	if err != nil {
		t.Fatal(err)
	}
	return place.Stop()
}

func TestHelpAndTheLessonStateTheTheoremAlike(t *testing.T) {
	if inLesson := stopCalled(t, "theorem").Text.Text.String(); !strings.Contains(inLesson, story.Statement().String()) {
		t.Errorf("Help has %q, and the lesson %q", story.Statement(), inLesson)
	}
}

func TestTheLessonsBoardsAreAsItsWordsSay(t *testing.T) {
	if formulas := lesson.BuiltIn().Formulas; formulas != nil {
		t.Error("its first words could not show before the program, for the sake of", formulas)
	}
	for _, stop := range lesson.BuiltIn().Stops {
		s, _ := story.New(stop.Problem)
		holed := stop.Label == "hypothesis"
		if (s.Decision.Verdict == core.Symmetric) == holed || s.Grid.Commute() == holed || holed && s.Problem.Names[s.Counted] != "p" {
			t.Errorf("%s: %s", stop.Label, s.Decision.Verdict)
		}
		// Print shows a stop's link, so that must be the picture that the words after it speak of.
		if run := stop.Pushes(s); (stop.Task == lesson.Push || stop.Label == "proof") && (run == nil || run.Left() != 0) {
			t.Errorf("%s: its pushes do not finish the word", stop.Label)
		}
	}
}

const fence = "```"

var sample = strings.ReplaceAll(`# Kernels

## A square
Read *only* the rows of $a b^-1$.

FENCE{.meander ask="pair"}
f: a b | c d
h: a d | b c
word: a b^-1 c d^-1
FENCE

## The key step
FENCEgap
## not a heading
FENCE

~~~ meander
#| step: loops.4
#example=paper
~~~
That is all.
`, "FENCE", fence)

func outline(l *lesson.Lesson) (text string) {
	for _, stop := range l.Stops {
		text += fmt.Sprintf("%s|%s|%s|%s|%d\n", stop.Title, prose.Join(stop.Text, stop.After).Text, stop.Ask, stop.Place.Step, len(stop.Problem.Word))
	}
	return l.Title + "\n" + text
}

func TestFilesReadAlikeHoweverTheyWereSaved(t *testing.T) {
	want := "Kernels\nA square|Read only the rows of a b^-1.|pair||4\nThe key step|## not a heading That is all.||loops.4|14\nHow it went||||0\n"
	for name, source := range map[string]string{
		"plain":           sample,
		"CRLF and a mark": "\ufeff" + strings.ReplaceAll(sample, "\n", "\r\n"),
		"front matter":    strings.Replace(sample, "# Kernels", "---\ntitle: \"Kernels\"\nauthor: x\n---", 1),
		"underlined":      strings.Replace(sample, "## A square", "A square\n--------", 1),
	} {
		l, err := unpack(lesson.Pack(source))
		if err != nil || !lesson.IsLesson(source) || l.Check() != nil || outline(l) != want {
			t.Errorf("%s: %v\n%s", name, err, outline(l))
		}
	}
	if err := lesson.BuiltIn().Check(); err != nil {
		t.Error(err)
	}
}

func TestAMistakeNamesItsLine(t *testing.T) {
	for change, want := range map[[2]string]string{
		{"c d^-1", "c x^-1"}:         "9:16: x is not an element",
		{"ask=", "aks="}:             `6:1: "aks" is not an attribute`,
		{`"pair"`, "repair"}:         "6:1: the exercise \"repair\" cannot be set, because the word is in both kernels already",
		{`ask="pair"`, "task=stick"}: "6:1: the task \"stick\" needs",
		{"loops.4", "lops.4"}:        "17:1: there is no such step",
		{"=paper", "=peper"}:         "18:1: the link names an example",
		{"~~~\nThat", "That"}:        "17:1: this block is never closed",
	} {
		l, err := lesson.Parse(strings.Replace(sample, change[0], change[1], 1))
		if err == nil {
			err = l.Check()
		}
		if err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: %v", change, err)
		}
	}
}

func TestATaskIsRefusedOnABoardThatDoesNotSuitIt(t *testing.T) {
	for board, suited := range map[string]string{
		"f: a b | c d\nh: a d | b c":                         "square walk push",
		"f: a b x | c d\nh: a d x | b c":                     "square push", // two elements in one cell
		"f: a b | c d | x\nh: a d | b c | x":                 "push",        // two blocks
		"f: a b | c d | x\nh: a d x | b c":                   "",            // a missing corner
		"f: a b y | c d | x\nh: a d x y | b c":               "",            // that, with as many elements as cells
		"f: a b p | d c q | r s t\nh: a d r | b c s | p q t": "square build walk push",
	} {
		for _, task := range []string{"square", "build", "walk", "push"} {
			l, err := lesson.Parse(fence + "{.meander task=" + task + "}\n" + board + "\nword: b^-1 c d^-1 a\n" + fence)
			if err != nil {
				t.Fatal(err)
			}
			if err := l.Check(); (err == nil) != strings.Contains(suited, task) {
				t.Errorf("%s on %q: %v", task, board, err)
			}
		}
	}
}

func TestLessonsPastTheLimitsAreRefused(t *testing.T) {
	block := fence + "meander\n#example=square\n" + fence + "\n"
	packed := lesson.Pack(sample)
	for link, want := range map[string]string{
		lesson.Pack(strings.Repeat(block, 51)):           "limit of 50",
		lesson.Pack(block + strings.Repeat(" ", 20<<20)): "limit of 64 KB",
		packed[:len(packed)-9]:                           "cut short",
	} {
		if _, err := unpack(link); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	if _, err := lesson.Parse(strings.Repeat(block, 50)); err != nil {
		t.Error(err)
	}
}

// ownTags matches all the markup that a passage may hold.
var ownTags = regexp.MustCompile(`</?(p|br|hr|em|strong|code|pre|ul|ol|li|div|blockquote|span|i|sub|sup|a|table|tr|th|td|details|summary|header)` +
	`( (class|translate|value|target|rel|data-(marker|name|formula|align))="[^"<>]*"| href="(?i:https?://|mailto:)[^"<>]*")*>`)

func FuzzLesson(f *testing.F) {
	f.Add(sample)
	f.Add(lesson.Source)
	f.Add(lecture(f))
	for _, text := range awkward {
		f.Add(withBlocks(text))
	}
	f.Fuzz(func(t *testing.T, source string) {
		_, _ = unpack(source)
		l, err := lesson.Parse(source)
		if err != nil {
			return
		}
		for _, stop := range l.Stops {
			all := prose.Join(stop.Heading, stop.Text, stop.Prompt, stop.After)
			if strange := ownTags.ReplaceAllString(all.HTML+all.Speech, ""); strings.ContainsAny(strange, "<>") {
				t.Fatal(all.HTML)
			}
			all.Text.Wrap(20)
			all.Text.TeX()
		}
		if again, err := unpack(l.Link().Packed); err != nil || len(again.Stops) != len(l.Stops) {
			t.Fatal("its link is another lesson:", err)
		}
	})
}

func unpack(course string) (*lesson.Lesson, error) {
	place, err := lesson.PlaceIn(link.Link{Lesson: link.Lesson{Packed: course}})
	return place.Lesson, err
}
