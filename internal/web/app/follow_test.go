package app_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"meander/core/notation"
	"meander/internal/proof/axis"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/web/app"
	"meander/internal/web/document"
	"meander/internal/web/view"
)

// move takes an element to the cell of another, by two taps.
func move(a *app.App, name, onto string) {
	a.Activate(chip(name))
	a.Activate(chip(onto))
}

func expectStep(t *testing.T, a *app.App, want string) {
	t.Helper()
	if v := look(a); v.Story.Name(v.Step) != want {
		t.Fatalf("at %s, want %s", v.Story.Name(v.Step), want)
	}
}

func reloaded(a *app.App) *app.App {
	address, _ := a.Address()
	return open(address)
}

func TestTakingZAwayShowsWhereTheMethodStops(t *testing.T) {
	a := open("example=paper&step=loops.4")
	a.Activate(chip("z"))
	a.Nudge(-1, 1)
	const stops = "The word still cancels both ways, but the hypothesis now fails. From 9 to 6 the walk would stop: a6, b6 and b7 have no fourth corner in row f3 and column h1."
	expect(t, look(a).Caption.String(), "Suppose that you let go here. "+stops)
	expect(t, look(a).Rectangle.Labels[3].String(), "nothing")
	do(a, "drop", "")
	expectStep(t, a, "loops.2")
	expect(t, look(a).Caption.String(), "z moved to another row and another column. "+stops)
	expect(t, look(a).Argument.Heading.String(), "Here the proof needs the hypothesis")
	do(a, "undo", "")
	expectStep(t, a, "loops.4")
}

func TestADropThatKeepsBothKernelsKeepsTheStepOrGoesBackToTheStop(t *testing.T) {
	r := rand.New(rand.NewPCG(36, 1))
	kept, wentBack := 0, 0
	for i := range 600 {
		a := open("example=" + []string{"paper", "nested", "choices", "z6"}[i%4])
		a.Scrub(0.1 + 0.9*r.Float64())
		before, old := look(a).Step, a.Story()
		aimAtRandom(a, r)
		held := look(a).Caption.String()
		do(a, "drop", "")
		v := look(a)
		s := v.Story
		stop, stops := s.Stop()
		switch {
		case !s.InKernels():
			expectStep(t, a, "overview")
			continue
		case stops && stop.Before(before) && v.Step == stop:
			wentBack++
		case v.Step == s.Clamp(before) || before == old.End(before.Chapter) && v.Step == s.End(before.Chapter) || !s.Reaches(before.Chapter):
			kept++
		default:
			t.Fatalf("from %v to %v, on\n%s", before, v.Step, a.Text())
		}
		line := s.Caption(v.Step).String()
		if v.Step != story.Opening && s != old && (!strings.HasSuffix(v.Caption.String(), line) || !strings.HasSuffix(held, line)) {
			t.Fatalf("%q and %q should end in %q", held, v.Caption, line)
		}
	}
	if kept < 50 || wentBack < 3 {
		t.Error(kept, wentBack)
	}
}

func TestMendAndUndoReturnToTheChapter(t *testing.T) {
	a := open("example=paper&step=loops.4")
	move(a, "a1", "u2")
	expectStep(t, a, "overview")
	do(a, "undo", "")
	expectStep(t, a, "loops.4")
	move(a, "a1", "u2")
	do(a, "mend", "")
	expectStep(t, a, "loops.1")
	expect(t, look(a).Caption.String(), "The arcs of a1 need")

	a = open("example=paper&step=loops.4")
	move(a, "a1", "u2")
	do(a, "next", "")
	do(a, "back", "")
	do(a, "undo", "")
	expectStep(t, a, "overview") // The reader has moved on.
}

func TestMendGivesTheSameWordAfterAReload(t *testing.T) {
	r := rand.New(rand.NewPCG(36, 2))
	for i := range 200 {
		a := open("example=" + []string{"paper", "tour", "z6", "choices"}[i%4])
		for range 1 + i%3 {
			aimAtRandom(a, r)
			do(a, "drop", "")
		}
		again := reloaded(a)
		lead := look(a).Aside.Lead
		do(a, "mend", "")
		if do(again, "mend", ""); again.Text() != a.Text() {
			t.Fatalf("got\n%s\nand not\n%s", again.Text(), a.Text())
		}
		if isNew := strings.Contains(look(a).Caption.String(), "this is a new one"); lead != nil && isNew != strings.HasPrefix(lead.Label.String(), "Replace") {
			t.Fatalf("the button said %q, and then: %s", lead.Label, look(a).Caption)
		}
	}
}

func TestMendKeepsMostOfAWordFromAnOlderLink(t *testing.T) {
	a := open("f=b;c,d,a&h=d;b,c,a&w=a/b.c/d.a/b.c/d")
	if do(a, "mend", ""); look(a).Aside.Lead != nil || !strings.Contains(look(a).Caption.String(), "so it becomes") {
		t.Error(look(a).Caption)
	}
}

func TestEvidenceCancelsDownToTheWord(t *testing.T) {
	for _, name := range []string{"square", "paper", "commutator", "z6", "corner", "one-level"} {
		a := open("example=" + name)
		a.Story().FinishSearch()
		do(a, "why-verdict", "")
		look(a)
		var lowest []scene.Item
		for _, it := range a.Advance(0).Scene {
			if isLetter := len(it.Text) == 1 && it.Text[0].Point != "" && it.At.X > screen.Stage.Min.X; !isLetter {
				continue
			} else if len(lowest) == 0 || it.At.Y > lowest[0].At.Y+15 {
				lowest = []scene.Item{it}
			} else if it.At.Y > lowest[0].At.Y-15 {
				lowest = append(lowest, it)
			}
		}
		var letters []string
		for _, it := range lowest {
			letters = append(letters, it.Text.String())
		}
		p := a.Story().Problem
		if got, want := strings.Join(letters, " "), notation.FormatWord(p.Word.Reduce(), p.Names); got != want && !a.Display.Illegible() {
			t.Errorf("%s: the last line is %s, and not %s", name, got, want)
		}
	}
}

func TestNoNameStandsForTwoThings(t *testing.T) {
	for _, e := range examples.All() {
		s := open("example=" + e.Name).Story()
		names := slices.Clone(s.Problem.Names)
		for _, by := range axis.Both {
			for line := range by.Fibres(s.Problem) {
				names = append(names, s.Fibre(by, line).Key())
			}
		}
		if len(slices.Compact(slices.Sorted(slices.Values(names)))) != len(names) {
			t.Error(e.Name, names)
		}
	}
}

func click(a *app.App, cells ...string) {
	for _, cell := range cells {
		a.Activate(view.Handle{Kind: view.Cell, Name: cell})
	}
}

func pressedCells(a *app.App) (cells []string) {
	look(a)
	for _, c := range a.Controls().Board {
		if c.Pressed && c.Handle.Kind == view.Cell {
			cells = append(cells, c.Handle.Name)
		}
	}
	return cells
}

func TestTheGridStaysUntilTheReaderIsDone(t *testing.T) {
	a := open("")
	do(a, "example", app.OwnProblem)
	if !look(a).HidesStatus {
		t.Error("an empty grid has a verdict")
	}
	click(a, "1:1", "1:3", "3:1", "3:3")
	for name, interrupt := range map[string]func(){
		"undo":   func() { click(a, "2:2"); do(a, "undo", "") },
		"typing": func() { a.Type(document.WordField, "p q^-1 s r^-1 p p^-1") },
		"why":    func() { do(a, "why-verdict", ""); do(a, "cancel", "") },
		"steps":  func() { do(a, "next", ""); do(a, "back", "") },
		"reload": func() { a = reloaded(a) },
	} {
		if interrupt(); !slices.Equal(pressedCells(a), []string{"1:1", "1:3", "3:1", "3:3"}) {
			t.Errorf("after %s: %v", name, pressedCells(a))
		}
	}
	click(a, "2:2", "1:1")
	expect(t, a.Text(), "f: p q | t | r s\nh: p r | t | q s\nword: p q^-1 s r^-1 p p^-1\n")
	expect(t, look(a).Notice.Text.String(), "Your word uses the element")
	do(a, "dismiss", "")
	do(a, "cancel", "")
	if pressedCells(a) != nil {
		t.Error("the grid outlasts Done")
	}
	accept(t, a, look(a).Aside, "Click cells")
	if len(pressedCells(a)) != 5 {
		t.Error(pressedCells(a))
	}
}

func TestRowsAndColumnsAreRenamedAndDeleted(t *testing.T) {
	a := openSquare()
	if err := a.Name("fibre h:2", "red"); err != nil {
		t.Fatal(err)
	}
	if err := a.Name("fibre h:1", "red"); err == nil {
		t.Error("two columns have one label")
	}
	expect(t, reloaded(a).Text(), "columns: ? red\n")
	a.Activate(view.FibreHandle(axis.Rows, 0))
	accept(t, a, look(a).Aside, "Delete")
	expect(t, a.Text(), "f: c d\nh: d | c\ncolumns: ? red\nword: c d^-1\n")
	expect(t, look(a).Notice.Text.String(), "Deleted row f1 with its 2 elements, and 2 letters")
}

func TestUndoTakesAwayTheMarkEdited(t *testing.T) {
	for name, edit := range map[string]func(*app.App){
		"a drop": func(a *app.App) { move(a, "a", "c") },
		"a word": func(a *app.App) { a.Type(document.WordField, "a b^-1") },
		"a word that ends in a mistake": func(a *app.App) {
			a.Type(document.WordField, "a b")
			a.Type(document.WordField, "a b^")
			a.Document.StopTyping()
		},
		"the text": func(a *app.App) { a.Type(document.TextField, a.Text()+" a") },
	} {
		a := open("example=square")
		edit(a)
		expect(t, look(a).Title, "(edited)")
		if do(a, "undo", ""); look(a).Title != "One square" || look(a).Example != "square" {
			t.Errorf("after %s: %s", name, look(a).Title)
		}
	}
}
