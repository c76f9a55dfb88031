package prose_test

import (
	"strings"
	"testing"

	"meander/internal/lesson/prose"
)

func TestWhatIsCutOrNotUnderstoodIsNamedAndItsNeighbourIsNot(t *testing.T) {
	manyMacros := func(n int) string {
		var definitions, uses string
		for i := range n {
			name := `\m` + strings.Repeat("x", i+1)
			definitions += `\def` + name + "{a}\n"
			uses += name + " "
		}
		return definitions + "\n$" + strings.TrimSpace(uses) + "$"
	}
	for _, c := range []struct{ named, neighbour, want string }{
		{"a\n\n# H[^1]\n\n[^1]: b", "a\n\nH[^1]\n\n[^1]: b", "a footnote to a heading (line 3)"},
		{"[42]{.answer}", "[42]{.f}", "a span that is marked as an answer (line 1)"},
		{"a    b\n---- ----\n1    2", "a\n\n--------\n\n- - -\n\nb", "a table that is not a pipe table (line 2)"},
		{"+---+\n| a |\n+---+", "| a |\n|---|\n| 1 |", "a table that is not a pipe table (line 1)"},
		{"$a" + strings.Repeat("+a", 1000) + "$", "$a" + strings.Repeat("+a", 900) + "$", "a formula that does not end within 2000 bytes (line 1)"},
		{manyMacros(41), manyMacros(40), "a formula with more than 40 macros (line 43)"},
		{"a\n\n# Key {.hidden}\n\nb\n", "a\n\n# Key {.shown}\n\nb\n", "a hidden section (lines 3–5)"},
		{"```{r include=FALSE}\n```\na", "```r\n```\na", "a chunk of code that is not included (lines 1–2)"},
		{":::{note}\n:class: dropdown\n\na\n:::", ":::{note}\na\n:::", "another folded box (line 1)"},
	} {
		if got := strings.Join(read(t, c.named).Remarks.Sentences(), " "); !strings.Contains(got, c.want) {
			t.Errorf("%.40q: got %q, want %q", c.named, got, c.want)
		}
		if got := read(t, c.neighbour).Remarks.Sentences(); got != nil {
			t.Errorf("%.40q: %q", c.neighbour, got)
		}
	}
}

func TestAFootnoteIsFoldedExactlyWhenItsMarkIs(t *testing.T) {
	for box, isFolded := range map[string]bool{"solution": true, "theorem": false} {
		doc := read(t, "::: "+box+"\nSee^[FOOTNOTE].\n:::\n\nAFTER")
		said := ""
		for _, part := range doc.Parts {
			said += part.(prose.Passage).Text.String()
		}
		markup := doc.Parts[0].(prose.Passage).HTML
		if strings.Contains(said, "FOOTNOTE") == isFolded || !strings.Contains(said, "AFTER") || strings.HasSuffix(markup, "FOOTNOTE</p></div></details>") != isFolded {
			t.Errorf("%s says %q and shows %s", box, said, markup)
		}
	}
}

func TestRarerMarksAreSetAsPandocSetsThem(t *testing.T) {
	for markdown, want := range map[string]string{
		"<a@example.org>":        `href="mailto:a@example.org"`,
		"> a\n>\n> ***\n>\n> b":  "<p>a</p><hr><p>b</p>",
		"a\n(b) c":               "<p>a (b) c</p>",
		"2^3 and [open":          "<p>2^3 and [open</p>",
		"a[^1]\n\n[^1]: # Title": "<p>Title</p>",
	} {
		if got := html(t, markdown); !strings.Contains(got, want) {
			t.Errorf("%q gives %s, want %s", markdown, got, want)
		}
	}
	const want = `\def\Ker{\operatorname*{Ker}}\Ker f`
	if formulas := read(t, "\\DeclareMathOperator*{\\Ker}{Ker}\n\n$\\Ker f$").Formulas; len(formulas) != 1 || formulas[0].TeX != want {
		t.Error(formulas)
	}
}

func TestTwoPricesDoNotHideTheListBetweenThem(t *testing.T) {
	for _, markdown := range []string{"It is $5\n- or US$6", "It is $5\n- or $6"} {
		if got := html(t, markdown); !strings.Contains(got, "<li>") {
			t.Errorf("%q gives %s", markdown, got)
		}
	}
}

func TestAnIndentedFenceIsCodeAndOpensNoBox(t *testing.T) {
	for _, line := range []string{"::: theorem", "(a) first"} {
		if got := html(t, "a\n\n    "+line+"\n\nb"); !strings.Contains(got, `<pre translate="no">`+line) {
			t.Errorf("%q gives %s", line, got)
		}
		if got := html(t, "a\n    "+line); got != "<p>a "+line+"</p>" {
			t.Errorf("%q under a paragraph gives %s", line, got)
		}
	}
}

func TestAPriceInALongParagraphIsNoUnclosedFormula(t *testing.T) {
	filler := strings.Repeat(" and more", 250)
	for opening, isFormula := range map[string]bool{"$5": false, "$ 5": false, "$x": true, `\( 5`: true} {
		if got := read(t, "It is "+opening+filler).Remarks.Sentences(); strings.Contains(strings.Join(got, ""), "does not end") != isFormula {
			t.Errorf("%s: %q", opening, got)
		}
	}
}
