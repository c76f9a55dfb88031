package desk_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"meander/core/notation"
	"meander/internal/link"
	"meander/internal/render/scene"
	"meander/internal/web/action"
	"meander/internal/web/desk"
	"meander/internal/web/display"
	"meander/internal/web/document"
	"meander/internal/web/mode"
	"meander/internal/web/view"
)

const (
	square      = "f=a,b|c,d&h=a,d|b,c&w=aBcD"
	tourExample = "example=tour"
)

func work(t *testing.T, fragment string) link.Work {
	t.Helper()
	r, err := link.Parse(fragment, notation.PageLimits())
	if err != nil {
		t.Fatal(err)
	}
	return r.Work
}

func open(t *testing.T, fragment string) *desk.Desk {
	t.Helper()
	d := desk.New(&display.Display{})
	d.Display.SetScreen(display.Screen{
		Board: scene.Rect{Max: scene.Pt(380, 340)}, Stage: scene.Rect{Min: scene.Pt(390, 0), Max: scene.Pt(1280, 520)}, ReducedMotion: true,
	})
	d.Open(work(t, fragment))
	return d
}

func look(d *desk.Desk) view.View {
	d.Advance(0)
	return d.View()
}

func offers(d *desk.Desk) (labels []string) {
	for _, o := range look(d).Aside.Offers {
		labels = append(labels, o.Label.String())
	}
	return labels
}

func element(name string) view.Handle { return view.Handle{Kind: view.Element, Name: name} }

func TestEachStepOffersItsOwnChoices(t *testing.T) {
	for fragment, want := range map[string][]string{
		"example=choices":                  nil,
		"example=choices&step=kernel-h":    {"Choose another"},
		"example=paper&step=loops.1":       {"Walk curve 2 first"},
		"example=paper&step=theorem.1":     nil,
		square + "&step=result":            {"Fill in y yourself"},
		square + "&loops=2":                {"Reset choices"},
		square + "&loops=2&step=theorem.1": nil,
		square + "&loops=2&step=loops.1":   {"Reset choices"},
	} {
		if got := offers(open(t, fragment)); !slices.Equal(got, want) {
			t.Errorf("%s offers %q, want %q", fragment, got, want)
		}
	}
}

func TestARepeatedAimKeepsToTheBoard(t *testing.T) {
	for aim, want := range map[string]string{
		"1,1":   "f: b | c d a\nh: d | b c a\n",
		"0,1":   "f: a b | c d\nh: d | b c a\n",
		"-1,1":  "f: a b | c d\nh: d | b c a\n",
		"2,-1":  "f: b | c d | a\nh: a d | b c\n",
		"-1,-1": "f: a b | c d\nh: a d | b c\n",
		"-2,1":  "f: a b | c d\nh: a d | b c\n",
		"3,1":   "f: a b | c d\nh: a d | b c\n",
		"1,3":   "f: a b | c d\nh: a d | b c\n",
	} {
		d := open(t, square)
		d.Repeat(action.Action{Name: "grab", Arg: "element:a"})
		d.Repeat(action.Action{Name: "aim", Arg: aim + ",99,0"})
		d.Drop()
		if !strings.HasPrefix(d.Text(), want) {
			t.Errorf("aiming at %s gives\n%swant\n%s", aim, d.Text(), want)
		}
	}
}

func TestResumeKeepsTheWorkButNotTheQuestion(t *testing.T) {
	d := open(t, square+"&ask=pair&note=Mine&step=loops.2&follow=1")
	d.SetAside()
	if d.Work().Question != "pair" {
		t.Error("the question is lost while it is being asked")
	}
	d.Resume()
	if w := d.Work(); w.Question != "" || d.Question != "" || w.Note != "Mine" || w.Place.Step != "loops.2" || !w.Follow {
		t.Errorf("resumed with %+v", w)
	}
	d.SetNote("Later")
	if d.Work().Note != "Later" {
		t.Error("the work is still set aside")
	}
}

func TestWhatIsUnderWayEndsWithTheDeskOrItsProblem(t *testing.T) {
	starts := map[string]func(*desk.Desk){
		"Play":     (*desk.Desk).TogglePlay,
		"a drag":   func(d *desk.Desk) { d.Grab(element("a")) },
		"a notice": func(d *desk.Desk) { d.Complain(errors.New("no")) },
		"pointing": func(d *desk.Desk) { d.Highlight(mode.ParseHighlight("elements 0")) },
	}
	ends := map[string]func(*desk.Desk){
		"Resume": func(d *desk.Desk) {
			d.SetAside()
			d.Resume()
		},
		"Open": func(d *desk.Desk) { d.Open(work(t, tourExample)) },
		"Type": func(d *desk.Desk) { d.Type(document.WordField, "b a^-1 d c^-1") },
	}
	isUnderWay := func(d *desk.Desk) bool {
		v := look(d)
		return v.Playing || v.Holding || v.Dragging || v.Notice.Text != nil || !d.Highlighted().IsNothing()
	}
	for what, start := range starts {
		for how, end := range ends {
			d := open(t, square)
			start(d)
			if !isUnderWay(d) {
				t.Fatalf("%s did not start", what)
			}
			end(d)
			if isUnderWay(d) {
				t.Errorf("%s survives %s", what, how)
			}
		}
	}
}

func TestOpenKeepsNothingOfTheOldWorkButItsPane(t *testing.T) {
	fragment := func(d *desk.Desk) string { return link.Link{Work: d.Work()}.String() }
	want := fragment(open(t, tourExample+"&pane=squares"))
	for _, old := range []string{
		square + "&ask=pair&note=Mine&follow=1",
		square + "&step=loops.1&to=loops.3",
		square + "&grid=1,3;1,2",
		square + "&paper=2.9",
		"example=paper&step=result&zoom=3&table=1",
		tourExample + "&push=1&pushes=f3:b:c",
		tourExample + "&pushes=f3:b:c",
	} {
		d := open(t, old+"&pane=squares")
		d.SetReadingNotes([]string{"A note on the old text."})
		d.Open(work(t, tourExample))
		if got := fragment(d); got != want || look(d).Notes.Text != nil {
			t.Errorf("after %s: got %s with notes %q, want %s", old, got, look(d).Notes.Text, want)
		}
	}
}

func TestAnEditDropsThePushesAndUndoBringsThemBack(t *testing.T) {
	d := open(t, tourExample+"&pushes=f3:b:c")
	d.Type(document.WordField, "a a^-1")
	if pushes := d.Work().Place.Pushes; pushes != "" {
		t.Errorf("the pushes %s survive an edit", pushes)
	}
	d.Undo()
	if pushes := d.Work().Place.Pushes; pushes != "f3:b:c" {
		t.Errorf("Undo gives the pushes %q", pushes)
	}
}

func TestEscapeClosesTheNoticeAndThenTheNotes(t *testing.T) {
	d := open(t, square)
	d.Complain(errors.New("a notice"))
	if !d.Cancel() || d.Cancel() {
		t.Error("Escape must be taken for a notice, and passed on once that has gone")
	}
	d.Complain(errors.New("a notice"))
	d.SetReadingNotes([]string{"A note."})
	if !d.Cancel() || d.View().Notice.Text != nil || d.View().Notes.Text == nil {
		t.Error("the first Escape must close the notice alone")
	}
	if !d.Cancel() || d.View().Notes.Text != nil || d.Cancel() {
		t.Error("the second Escape must close the notes, and the third be passed on")
	}
}

func TestBetweenTwoTapsThePointerAimsOnlyAtOtherCells(t *testing.T) {
	d := open(t, square)
	look(d)
	centres := map[string]scene.Point{}
	for _, control := range d.Controls().Board {
		centres[control.Handle.Name] = control.Rect.Centre()
	}
	d.Activate(element("a"))
	for name, isTarget := range map[string]bool{"a": false, "c": true} {
		d.Hover(centres[name])
		if target := d.Content().Board.Target; (target != nil) != isTarget {
			t.Errorf("over %s, the target is %v", name, target)
		}
	}
}
