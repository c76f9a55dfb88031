package figure_test

import (
	"strings"
	"testing"

	"meander/internal/proof/paper"
	"meander/internal/render/figure"
)

func fromFragment(t *testing.T, fragment string) figure.Figure {
	t.Helper()
	r, err := figure.Read(fragment, limits)
	if err != nil {
		t.Fatal(err)
	}
	f, err := figure.FromLink(r.Link)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestEachStatementHasAFigureThatNamesItAndComesBack(t *testing.T) {
	for _, statement := range paper.All {
		f := fromFragment(t, "#paper="+statement.Number)
		if !strings.Contains(f.Words().Argument.Source, statement.Name) || f.Notice != nil {
			t.Errorf("%s is called %q, with the notice %q", statement.Name, f.Words().Argument.Source, f.Notice)
		}
		if again := fromFragment(t, f.SVG()); again.SVG() != f.SVG() {
			t.Errorf("the SVG of %s opens another figure", statement.Name)
		}
	}
}

func TestAStatementUsesTheLinksProblemIfThatSuits(t *testing.T) {
	if f := fromFragment(t, "#example=commutator&paper=2.6"); f.Story.Problem.Title != "A commutator" || f.Notice != nil {
		t.Error(f.Story.Problem.Title, f.Notice)
	}
	f := fromFragment(t, "#example=nested&paper=2.6")
	if f.Story.IsNested() || !strings.Contains(f.Notice.String(), "is not nested, so it is shown on the example “One square”") {
		t.Error(f.Story.Problem.Title, f.Notice)
	}
	if _, err := figure.Read("#paper=2.7", limits); err == nil || !strings.Contains(err.Error(), "2.6, 2.8") {
		t.Error(err)
	}
}

func TestTheFirstFigureIsObservation25(t *testing.T) {
	f := fromFragment(t, "#example=first-figure")
	if said := f.Description(); !strings.Contains(said, "Observation 2.5") || strings.Contains(said, "column") {
		t.Error(said)
	}
	if overview := fromFragment(t, "#example=first-figure&step=overview"); overview.Statement != nil || overview.Link().Place.Step != "overview" {
		t.Error(overview.Link())
	}
}
