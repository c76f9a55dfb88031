package app_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"meander/internal/lesson"
	"meander/internal/lesson/prose"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/web/action"
	"meander/internal/web/app"
	"meander/internal/web/display"
	"meander/internal/web/document"
	"meander/internal/web/view"
)

const square = "f: a b | c d\nh: a d | b c\nword: a b^-1 c d^-1\n"

var screen = display.Screen{
	Board: scene.Rect{Max: scene.Pt(380, 340)},
	Stage: scene.Rect{Min: scene.Pt(390, 0), Max: scene.Pt(1280, 520)},
}

func open(fragment string) *app.App {
	a := app.New(fragment, rand.New(rand.NewPCG(1, 2)))
	a.Display.SetScreen(screen)
	look(a)
	return a
}

// do presses a control with these attributes.
func do(a *app.App, name, arg string) { a.Do(action.Action{Name: name, Arg: arg}) }

func chip(name string) view.Handle { return view.Handle{Kind: view.Element, Name: name} }

func openSquare() *app.App { return open("f=a,b|c,d&h=a,d|b,c&w=aBcD") }

// look lets any motion finish.
func look(a *app.App) view.View {
	for a.Advance(5000).Moving && !a.Player.Playing() {
	}
	return a.View()
}

// said is the caption or, in a lesson, the text and the question.
func said(v view.View) string {
	if v.LessonColumn != nil {
		return prose.Join(v.LessonColumn.Text, v.LessonColumn.Question).Text.String()
	}
	return v.Caption.String()
}

func centre(a *app.App, name string) scene.Point {
	for _, c := range a.Controls().Board {
		if c.Handle == chip(name) {
			return c.Rect.Centre()
		}
	}
	panic(name)
}

func expect(t *testing.T, got, want string) {
	t.Helper()
	if !strings.Contains(got, want) {
		t.Errorf("got %q, want %q in it", got, want)
	}
}

// accept presses the offer with a label.
func accept(t *testing.T, a *app.App, n view.Message, label string) {
	t.Helper()
	for _, o := range n.Offers {
		if strings.HasPrefix(o.Label.String(), label) {
			a.Do(o.Action)
			return
		}
	}
	t.Fatalf("no offer %q in %v", label, n)
}

func TestDragTargets(t *testing.T) {
	// Each is so many cells from a, which is in the first.
	for offset, want := range map[scene.Point]string{
		{X: 1, Y: 1}:  "f: b | c d a\nh: d | b c a\n",
		{X: -1, Y: 1}: "f: b | c d a\nh: a d | b c\n",
		{X: 1, Y: -1}: "f: a b | c d\nh: d | b c a\n",
		{X: -1, Y: 2}: "f: b | c d | a\nh: a d | b c\n",
		{X: 2, Y: -1}: "f: a b | c d\nh: d | b c | a\n",
		{X: 9, Y: 0}:  square,
	} {
		a := openSquare()
		from := centre(a, "a")
		to := from.Add(offset.Mul(centre(a, "b").X - from.X))
		a.Grab(chip("a"))
		a.Drag(to)
		if v := look(a); a.Text() != square || centre(a, "a") != from || v.Story != a.Story() || (a.Content().Story == a.Story()) != (want == square) {
			t.Errorf("%v: the preview should change the stage, and nothing else", offset)
		}
		a.Release()
		expect(t, a.Text(), want)
		do(a, "undo", "")
		expect(t, a.Text(), square)
	}
}

func TestARunOfKeystrokesIsOneUndo(t *testing.T) {
	a := openSquare()
	for _, text := range []string{"a", "a ", "a (", "a (b)^2"} {
		a.Type(document.WordField, text)
	}
	v := look(a)
	expect(t, v.Fields[document.WordField]+v.Fields[document.TextField], "a (b)^2f: a b | c d\nh: a d | b c\nword: a b b\n")
	do(a, "undo", "")
	if v := look(a); v.Fields[document.TextField] != square || v.Fields[document.WordField] != "a b^-1 c d^-1" || v.CanUndo {
		t.Error(v.Fields)
	}
}

func TestMistakesKeepTheTextAndThePicture(t *testing.T) {
	for field, text := range []string{"a x^-1", "f(a) = 0\nh: a\nword: a x^-1"} {
		a := openSquare()
		a.Type(document.Field(field), text)
		address, _ := a.Address()
		a = open(address)
		m := look(a).Mistakes[field]
		if a.Text() != square || look(a).Fields[field] != text || m.Place != "x" || m.After != "^-1" {
			t.Errorf("after a reload: %+v", m)
		}
		accept(t, a, m.Message, "Add x")
		expect(t, a.Text(), "word: a x^-1\n")
	}
	a := open("f=red,blue&h=red&w=")
	a.Type(document.WordField, "red bleu^2")
	accept(t, a, look(a).Mistakes[document.WordField].Message, "Use blue")
	expect(t, a.Text(), "word: red blue blue\n")
}

func TestADamagedLinkIsKeptToMend(t *testing.T) {
	a := open("v=1&f=a,b&h=a,b&w=a*b^")
	v := look(a)
	if _, ok := a.Address(); ok || !v.Unread || len(a.Advance(0).Scene) > 0 {
		t.Error("another problem has taken the link's place")
	}
	expect(t, v.Notice.Text.String(), "The exponent is missing")
	a.Type(document.TextField, v.Fields[document.TextField][:len(v.Fields[document.TextField])-1]+"-1")
	expect(t, a.Text(), "word: a b^-1")
}

func TestChoicesAreSavedAndFallBack(t *testing.T) {
	a := open("example=choices&step=kernel-h")
	accept(t, a, look(a).Aside, "Choose another")
	accept(t, a, look(a).Aside, "letter 8")
	expect(t, a.Text(), "pair-h: 1-8\n")
	do(a, "step", "loops.2")
	accept(t, a, look(a).Aside, "Take p")
	expect(t, a.Text(), "corners: 5=p\n")
	do(a, "delete", "c")
	if strings.Contains(a.Text(), "pair-h") {
		t.Error(a.Text())
	}
	expect(t, look(a).Notice.Text.String(), "could no longer be made")
	do(a, "undo", "")
	expect(t, a.Text(), "pair-h: 1-8\ncorners: 5=p\n")

	a = open("example=paper&step=loops.1")
	accept(t, a, look(a).Aside, "Walk curve 2 first")
	expect(t, look(a).Caption.String(), "at position 2,")
	expect(t, a.Text(), "loops: 2\n")
}

func TestPlayEndsOnTheResultAndThenRests(t *testing.T) {
	a := open("example=paper&play=1")
	for frames := 0; a.View().Playing && frames < 3000; frames++ {
		a.Advance(400)
	}
	look(a)
	if f := a.Advance(400); f.Changed || f.Moving || a.Player.Wait() > 0 || !strings.HasSuffix(a.Link().String(), "step=result") {
		t.Error(a.Link().String(), f.Changed)
	}
}

func TestOtherMessages(t *testing.T) {
	a := open("f=a|b&h=a,b&w=")
	do(a, "new-word", "")
	expect(t, look(a).Notice.Text.String(), "No two elements share a row")
	expect(t, look(open("f=字,b&h=b&w=字")).Notice.Text.String(), "U+5B57")
	expect(t, look(open("v=2&example=paper")).Notice.Text.String(), "needs a newer Meander")
	expect(t, look(open("example=nothing")).Notice.Text.String(), "there are square, ")
	expect(t, look(open("example=square&w=[a,b]")).Notes.Text.String(), "as in GAP")
	expect(t, document.OneLine("a*b^-\\\r\n1 # note\n*c\n"), "a*b^-1  *c")
}

func TestTheWordFollowsOnlyIfAsked(t *testing.T) {
	for fragment, want := range map[string]bool{"": false, "lesson=1": false, "example=z6&follow=1": true} {
		a := open(fragment)
		for _, step := range [][2]string{{"lesson", "0"}, {"new-word", ""}, {"example", "tour"}} {
			if do(a, step[0], step[1]); look(a).Follows != want {
				t.Errorf("%q, after %s", fragment, step[0])
			}
		}
	}
}

func TestASwapReplacesTheDropAndOneUndoTakesBackAll(t *testing.T) {
	a := open("example=tour&follow=1")
	before := a.Text()
	a.Activate(chip("a"))
	a.Activate(chip("r"))
	accept(t, a, look(a).Aside, "Swap with r")
	if expect(t, a.Text(), "f: r b c | p q a | u v w\n"); !a.Story().InKernels() {
		t.Error(a.Text())
	}
	do(a, "undo", "")
	expect(t, a.Text(), before)
}

func TestMendGoesBackToTheLastWholeWord(t *testing.T) {
	a := open("example=tour")
	a.Activate(chip("a"))
	a.Activate(chip("r"))
	a.Do(look(a).Aside.Lead.Action)
	expect(t, a.Text(), "word: b q^-1 p b^-1 q r^-1 w u^-1\n")
}

// The clock here is the one that the test hands to Advance.
func TestPlayWaitsForEachNewArgumentAndSaysHowLongItTakes(t *testing.T) {
	a := open("example=paper")
	promise := look(a).Aside.Text.String()
	total := 0.0
	spent := map[story.Step]float64{}
	var order []story.Step
	for do(a, "play", ""); a.Player.Playing(); total += 20 {
		a.Advance(20)
		spent[a.Player.Step()] += 20
		order = slices.Compact(append(order, a.Player.Step()))
	}
	expect(t, promise, fmt.Sprintf("about %.0f minutes", total/60_000))
	read := map[*story.Argument]bool{}
	for k, step := range order[:len(order)-1] {
		argument := a.Story().Words(step).Argument
		words := float64(len(strings.Fields(argument.Text().String())))
		isTooQuick := !read[argument] && spent[step] < 200*words // That would be 300 words a minute.
		if isTooQuick || order[k+1] != a.Story().Next(step) {
			t.Errorf("%s gets %.0f ms for %.0f words, and leads to %v", a.Story().Name(step), spent[step], words, order[k+1])
		}
		read[argument] = true
	}
	if repeat := spent[story.Step{Chapter: story.Copy, K: 5}]; repeat > 1000 || len(read) < 14 {
		t.Error(repeat, len(read))
	}
}

func TestAScreenReaderHearsEachArgumentOnce(t *testing.T) {
	a := open("example=paper&step=theorem")
	do(a, "next", "")
	expect(t, look(a).Speech, "Cancel by rows (Observation 2.5)")
	do(a, "next", "")
	if speech := look(a).Speech; strings.TrimSpace(speech) != "a 7 and b 7 inverse are both in row f 3." {
		t.Error(speech)
	}
}

func TestAnEditedExampleSaysSo(t *testing.T) {
	a := open("example=paper")
	a.Activate(chip("z"))
	a.Activate(chip("a6"))
	expect(t, look(a).Title+"\n"+a.Text(), "The paper's example (edited)\ntitle: The paper's example (edited)\n")
	if do(a, "undo", ""); look(a).Title != "The paper's example" {
		t.Error(look(a).Title)
	}
}

func TestTheLessonGivesTheReadersProblemBack(t *testing.T) {
	a := open("f=a,b|c,d&h=a,d|b,c&w=aBcD&step=loops.2")
	do(a, "lesson", "1")
	for range 4 {
		if do(a, "show-me", ""); !look(a).LessonColumn.Done {
			t.Error("Show me does not finish stop", a.Stop())
		}
		do(a, "next", "")
	}
	address, _ := a.Address()
	for _, a := range []*app.App{a, open(address)} {
		expect(t, a.Link().String(), "v=1&lesson=3")
		if do(a, "lesson", "0"); a.Text() != square || !strings.HasSuffix(a.Link().String(), "step=loops.2") {
			t.Error(a.Link().String())
		}
	}
	expect(t, look(open("lesson=8")).Notice.Text.String(), "from 1 to 7")
}

func TestRandomGesturesInTheLessonKeepEachStopWhole(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 7))
	for k, stop := range lesson.BuiltIn().Stops {
		a := open("lesson=" + stop.Name)
		for range 150 {
			if a.Stop() != k+1 {
				a = open("lesson=" + stop.Name)
			}
			gesture(a, r)
			if f, v := a.Advance(300), a.View(); len(f.Scene) == 0 || a.Stop() > 0 && said(v) == "" {
				t.Fatalf("stop %d has gone blank", a.Stop())
			}
		}
	}
}

func TestTheLastRoundIsOneAction(t *testing.T) {
	a := open("v=1&f=a,b,c;d&h=d;b,c;a&w=b^-1*c/a.c/b.c/b.a&push=1")
	v := look(a)
	for range 20 {
		if v.Aside.Lead != nil {
			break
		}
		do(a, "take-hint", "")
		v = look(a)
	}
	if slices.ContainsFunc(a.Controls().Board, func(c view.Control) bool { return c.Handle.Kind == view.Leg }) {
		t.Error("the rings are still there")
	}
	a.Do(v.Aside.Lead.Action)
	expect(t, look(a).Caption.String(), "The word has gone: ")
}

func TestMixedPushesShowEachTableAndTheirProduct(t *testing.T) {
	a := open("example=tour&push=1&pushes=f3:b:c,h1:b:v")
	expect(t, look(a).Caption.String(), "table 2 of 2")
	accept(t, a, look(a).Aside, "Table 1")
	expect(t, look(a).Caption.String(), "table 1 of 2")
	expect(t, a.Squares(), `{"a": "r", "b": "q", "c": "b", "d": "c", "sign": -1}`)
	accept(t, a, look(a).Aside, "See Lemma 2.9")
	if v := look(a); len(v.Table.Squares) != 30 || !v.Folded {
		t.Error(len(v.Table.Squares))
	}
}

func TestTheLessonGivesTheReadersPushesBack(t *testing.T) {
	a := open("example=tour&push=1&pushes=f3:b:c")
	do(a, "lesson", "5")
	do(a, "show-me", "")
	address, _ := a.Address()
	for _, a := range []*app.App{a, open(address)} {
		do(a, "lesson", "0")
		expect(t, a.Link().String(), "pushes=f3:b:c")
	}
}

func TestAPushOutOfItsBlockMarksNoCorner(t *testing.T) {
	a := open("example=paper&push=1")
	a.Activate(view.Handle{Kind: view.Leg, Name: "f:1-14"})
	a.Activate(chip("a4"))
	expect(t, look(a).Aside.Text.String(), "would leave the leg’s block")
	if slices.ContainsFunc(a.Advance(0).Scene, func(it scene.Item) bool { return it.Text.String() == "?" }) {
		t.Error("a corner is marked as missing")
	}
}
