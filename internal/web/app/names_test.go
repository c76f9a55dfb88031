package app_test

import (
	"strings"
	"testing"

	"meander/internal/web/document"
)

const quotedSquare = `f: "a:b,(" "<b>:" | "#r^2" "-1"
h: "a:b,(" "-1" | "<b>:" "#r^2"
rows: "i^2" i
word: "a:b,(" "<b>:"^-1 "#r^2" "-1"^-1
`

func TestRenameOpensWithASpellingThatReadsBack(t *testing.T) {
	a := openSquare()
	a.Type(document.TextField, quotedSquare)
	for _, what := range []string{"<b>:", "-1", "fibre f:1"} {
		_, spelling := a.RenameDialog(what)
		if err := a.Name(what, spelling); err != nil || !strings.HasPrefix(spelling, `"`) || a.Text() != quotedSquare {
			t.Error(spelling, err, a.Text())
		}
	}
	a.Type(document.WordField, document.OneLine(`"#r^2" # a comment`+"\n"+`"x*y"`))
	accept(t, a, look(a).Mistakes[document.WordField].Message, "Add x*y as an element")
	expect(t, a.Text(), `word: "#r^2" "x*y"`)
}

func TestALinkHoldsPushesOfQuotedNames(t *testing.T) {
	a := openSquare()
	a.Type(document.TextField, quotedSquare)
	b := open(a.Link().String() + `&push=1&pushes=f1:"-1":"%23r^2"`)
	if again := open(b.Link().String()); again.Pushed() != b.Pushed() || b.Pushed() == a.Pushed() {
		t.Error(again.Pushed(), look(b).Notice.Text)
	}
}

func TestALessonHoldsWorkOnQuotedNames(t *testing.T) {
	a := openSquare()
	if err := a.Load("```{.meander task=square}\n" + quotedSquare + "```\n"); err != nil || look(a).Notice.Text != nil {
		t.Fatal(err, look(a).Notice.Text)
	}
	a.Activate(chip("<b>:"))
	address, _ := a.Address()
	expect(t, look(open(address)).Aside.Text.String(), "opposite <b>:.")
}
