package figure_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"meander/internal/link"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
)

func countPictures(tex string) int { return strings.Count(tex, `\begin{tikzpicture}`) }

func TestEveryStepOfThePapersExampleIsLegibleOnASlideAndOnPaper(t *testing.T) {
	f := paperAt(t, link.Place{Step: "shortest"})
	for f.Step = story.Opening; ; f.Step = f.Story.Next(f.Step) {
		least := float64(figure.LeastOnSlide)
		if name := f.Story.Name(f.Step); name == "pair" || name == "goal" { // These two fall short, as docs/embedding.md says.
			least = 8
		}
		if _, letters := f.Slide("", figure.BeamerRoom); letters < least {
			t.Errorf("on a slide, %s has letters of %.1f pt", f.Story.Name(f.Step), letters)
		}
		if _, letters := f.Handout("", 345); letters < figure.LeastOnPaper {
			t.Errorf("on paper, %s has letters of %.1f pt", f.Story.Name(f.Step), letters)
		}
		if f.Story.Next(f.Step) == f.Step {
			break
		}
	}
}

func TestASlideHasTheLineWithoutTheArgumentOrThePanel(t *testing.T) {
	f := paperAt(t, link.Place{Step: "loops.4"})
	slide, _ := f.Slide("", figure.BeamerRoom)
	sheet := f.TikZ("")
	for _, part := range []string{"Algorithm", "Rule 1", "red,245;green,246;blue,248"} {
		if strings.Contains(slide, part) || !strings.Contains(sheet, part) {
			t.Errorf("%q should be on the sheet, and not on the slide", part)
		}
	}
	if !strings.Contains(slide, "From ") {
		t.Error("the slide lacks its line")
	}
}

func TestAFrameHoldsWhatTheFigureShows(t *testing.T) {
	pushed := paperAt(t, link.Place{Pushing: true})
	run := pushed.Subject.(figure.Pushes).Run
	for range 2 {
		push, _ := run.Hint()
		run = run.After(push)
	}
	pushed.Subject = figure.Pushes{Run: run}
	for name, c := range map[string]struct {
		figure   figure.Figure
		pictures int
	}{
		"a chapter":       {paperAt(t, link.Place{Step: "loops.4"}), 15},
		"a stretch":       {paperAt(t, link.Place{Step: "loops.2", To: "loops.6"}), 5},
		"across chapters": {paperAt(t, link.Place{Step: "loops.14", To: "result.2"}), 4},
		"two pushes":      {pushed, 3},
		"the verdict":     {paperAt(t, link.Place{Step: "loops.4", Show: "verdict"}), 1},
	} {
		if tex, err := c.figure.Beamer(""); err != nil || countPictures(tex) != c.pictures {
			t.Errorf("%s has %d pictures, and not %d: %v", name, countPictures(tex), c.pictures, err)
		}
	}
}

func TestASheetHasWhatItsWordsSpeakOf(t *testing.T) {
	f := paperAt(t, link.Place{Step: "loops.4"})
	plain := f.TikZ("")
	for _, part := range []string{"Rule 3", "behind}"} {
		if !strings.Contains(plain, part) {
			t.Errorf("the sheet lacks %q", part)
		}
	}
	if goal := paperAt(t, link.Place{Step: "goal"}); !strings.Contains(goal.TikZ(""), "The paper writes") {
		t.Error("the sheet lacks the argument's symbols")
	}
	for pane, part := range map[string]string{"algorithm": "The walk", "conjugates": "conjugate", "extension": `{\pi}_{1}`, "squares": "This table spells"} {
		f.Pane = pane
		if !strings.Contains(f.TikZ(""), part) || strings.Contains(plain, part) {
			t.Errorf("the pane %s should bring %q", pane, part)
		}
	}
}

func TestACharacterThatTeXLacksShrinksNoLineOfANote(t *testing.T) {
	f := paperAt(t, link.Place{})
	f.NoCaption, f.NoBoard = true, true
	f.Note = strings.Repeat("жук and ", 12)
	scales := map[string]bool{}
	for line := range strings.Lines(f.TikZ("")) {
		if strings.Contains(line, "U+0436") {
			scales[strings.Split(line, ",")[1]] = true
			if n := strings.Count(line, "U+"); n > 9 {
				t.Errorf("a line of %d code points runs off the sheet", n)
			}
		}
	}
	if len(scales) != 1 {
		t.Error("the note's lines have the scales", scales)
	}
}

func TestAFrameDefinesEachPictureThatItShows(t *testing.T) {
	tex, err := paperAt(t, link.Place{Step: "theorem"}).Beamer("")
	if err != nil {
		t.Fatal(err)
	}
	definitions, frame, _ := strings.Cut(tex, `\begin{frame}`)
	name := regexp.MustCompile(`\\csname meander\S*?\\endcsname`)
	if defined, shown := name.FindAllString(definitions, -1), name.FindAllString(frame, -1); len(shown) != 3 || !slices.Equal(defined, shown) {
		t.Error(defined, shown)
	}
}
