package figure_test

import (
	"strings"
	"testing"

	"meander/internal/link"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/testing/gen"
)

func titleOf(svg string) string {
	_, title, _ := strings.Cut(svg, "<title>")
	title, _, _ = strings.Cut(title, "</title>")
	return title
}

func TestAnSVGHasItsProblemsTitleUnlessItSetsAnExercise(t *testing.T) {
	if got := titleOf(fromFragment(t, "#example=square").SVG()); got != "One square" {
		t.Errorf("a step has the title %q", got)
	}
	f := fromFragment(t, "#example=square&ask=pair")
	want := f.LessonPlace.Stop().Title
	// The page shows an exercise that is under way as Worked.
	for _, subject := range []figure.Subject{f.Subject, figure.Worked{Content: f.Content(), Words: f.Words()}} {
		f.Subject = subject
		if got := titleOf(f.SVG()); got != want || got == "One square" {
			t.Errorf("%T has the title %q, and not %q", subject, got, want)
		}
	}
}

func TestANoteIsShownUnderItsLabel(t *testing.T) {
	if got := figure.NoteText("Look here.").String(); got != "Author’s note: Look here." || figure.NoteText("") != nil {
		t.Errorf("a note reads %q, and no note reads %q", got, figure.NoteText(""))
	}
	if figure.CheckNote(strings.Repeat("é", 1000)) != nil || figure.CheckNote(strings.Repeat("e", 1001)) == nil {
		t.Error("the limit on a note is not 1000 characters")
	}
}

// The frame's comment holds the link to its first step.
func TestOnlyAStatementsOwnStepsAreShownForIt(t *testing.T) {
	f := fromFragment(t, "#example=commutator&paper=2.6")
	f.From, f.To = f.Step, f.Step
	if tex, err := f.Beamer(""); err != nil || !strings.Contains(tex, "paper=2.6") {
		t.Error("the statement's own step has lost it:", err)
	}
	f.From = fromFragment(t, "#example=commutator&step=word").Step
	f.To = f.From
	if tex, err := f.Beamer(""); err != nil || strings.Contains(tex, "paper=2.6") {
		t.Error("a step outside the statement has kept it:", err)
	}
}

func TestSVGForTakesTheLayoutThatSuitsTheBox(t *testing.T) {
	f := paperAt(t, link.Place{Step: "loops.4"})
	if f.SVGFor(scene.Pt(2000, 500)) != f.SVG() || f.SVGFor(scene.Pt(500, 2000)) == f.SVG() {
		t.Error("a wide box should get the wide layout, and a tall box the stacked one")
	}
}

func TestEachSubjectComesBackFromItsLink(t *testing.T) {
	for _, keys := range []string{
		"hexagon&hole=1", "hexagon&show=hypothesis", "square&show=verdict", "projective&hole=1&show=twice",
		"tour&push=1&pushes=f3:b:c", "tour&push=1&show=hint", "tour&push=1&pushes=f3:b:c&show=product",
	} {
		f := fromFragment(t, "#example="+keys)
		if got := f.Link().String(); f.Subject == nil || got != "v=1&example="+keys {
			t.Errorf("%s shows %T, whose link is %s", keys, f.Subject, got)
		}
	}
}

// The page's limit on elements keeps every block small enough to decide. The command and the package render have no such limit.
func TestAnUndecidedWordIsNeverGivenAVerdict(t *testing.T) {
	l := link.To(gen.Ring(201))
	for _, place := range []link.Place{{}, {Show: "verdict"}, {Step: "result"}} {
		l.Place = place
		f, err := figure.FromLink(l)
		if err != nil {
			t.Fatal(err)
		}
		if svg := f.SVG(); !strings.Contains(svg, "That settles nothing, and Meander can decide only in blocks of up to 400") ||
			!strings.Contains(svg, `stroke="`+f.Theme.Bad.Hex()) || !strings.HasPrefix(f.Story.Headline().String(), "Meander cannot decide") {
			t.Errorf("%+v: %s", place, f.Description())
		}
	}
	l.Question = "decide"
	if _, err := figure.FromLink(l); err == nil {
		t.Error("an exercise is set that has no known answer")
	}
}
