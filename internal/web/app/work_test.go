package app_test

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"meander/internal/proof/examples"
	"meander/internal/web/app"
	"meander/internal/web/document"
)

const (
	ownWork    = "v=1&until=end&f=a,b;c,d&h=a,d;b,c&w=a/b.c/d&end&push=1&pushes=f1:d:c&note=Mine"
	lessonFile = "# Theirs\n\n```{.meander}\n#example=z6\n```\n"
)

func address(a *app.App) string {
	fragment, _ := a.Address()
	return fragment
}

func expectOwnWork(t *testing.T, a *app.App) {
	t.Helper()
	if got := strings.TrimSuffix(address(a), "&present=1"); got != ownWork {
		t.Errorf("got %s, want %s", got, ownWork)
	}
}

func TestUndoBringsBackTheNoteAndThePushes(t *testing.T) {
	for _, example := range []string{"z6", app.OwnProblem} {
		a := open(ownWork)
		do(a, "example", example)
		do(a, "undo", "")
		a.Shown.Pane = ""
		expectOwnWork(t, a)
	}
}

func TestUndoBringsBackTheQuestion(t *testing.T) {
	a := open("example=square&ask=pair")
	a.OpenFile("other.txt", []byte("f: x\nh: x\nword:"))
	do(a, "undo", "")
	expect(t, a.Exercise(), `"pair"`)
}

func TestUndoingAnEditKeepsANoteWrittenSince(t *testing.T) {
	a := openSquare()
	a.Type(document.WordField, "a")
	a.SetNote("Later")
	do(a, "undo", "")
	expect(t, a.Text()+a.Shown.Note, square+"Later")
}

func TestALessonFileLeavesTheReadersWorkAlone(t *testing.T) {
	a := open(ownWork)
	a.OpenFile("week6.md", []byte(lessonFile))
	a.OpenFile("broken.txt", []byte("f: <"))
	if v := look(a); a.Stop() != 1 || !v.Notice.Bad {
		t.Error("a refused file should say so, and leave the lesson open")
	}
	do(a, "lesson", "0")
	do(a, "discard", "1")
	do(a, "pane", "")
	expectOwnWork(t, a)
}

func TestAClickerPastTheLastStopGivesTheWorkBackAndCanReturn(t *testing.T) {
	for _, start := range [][2]string{{"lesson", "1"}, {"practise", ""}} {
		a := open(ownWork + "&present=1")
		do(a, start[0], start[1])
		last := len(look(a).LessonColumn.Lesson.Stops)
		for a.Stop() > 0 {
			do(a, "click", "")
		}
		expectOwnWork(t, a)
		if do(a, "back", ""); a.Stop() != last {
			t.Errorf("%s: Back leads to stop %d", start[0], a.Stop())
		}
	}
}

func TestUndoWorksInAnExercise(t *testing.T) {
	for link, step := range map[string]func(*app.App){
		"example=square&ask=pair":  func(a *app.App) { do(a, "letter", "0"); do(a, "letter", "1") },
		"example=square&ask=table": func(a *app.App) { do(a, "show-me", "") },
	} {
		a := open(link)
		picture := func() int { look(a); return len(a.Advance(0).Scene) }
		before := picture()
		step(a)
		after := picture()
		if do(a, "undo", ""); before == after || picture() != before {
			t.Errorf("%s: Undo does not take the step back", link)
		}
		if do(a, "redo", ""); picture() != after {
			t.Errorf("%s: Redo does not repeat it", link)
		}
	}
}

// A tab is a page with the browser's history, kept as package page keeps it.
type tab struct {
	*app.App
	entries []string
	at      int
}

func (b *tab) act(change func()) {
	visits := b.Visits
	change()
	if next := address(b.App); b.Visits != visits && next != b.entries[b.at] {
		b.entries = append(b.entries[:b.at+1], next)
		b.at++
	} else {
		b.entries[b.at] = next
	}
}

func (b *tab) travel(to int) {
	if to >= 0 && to < len(b.entries) {
		b.at = to
		b.FollowLink(b.entries[to])
	}
}

// own is the reader's problem, note and pushes, whatever lesson stands over them.
func own(fragment string) string {
	a := open(fragment)
	do(a, "lesson", "0")
	return a.Text() + a.Shown.Note + a.Pushed()
}

// An edit replaces its problem on purpose. Whatever else replaces one must leave it in the browser's history.
// As in any browser, a new entry drops those that lay ahead.
func TestEveryProblemTheReaderMadeCanBeReachedAgain(t *testing.T) {
	r := rand.New(rand.NewPCG(28, 1))
	b := &tab{App: open(ownWork), entries: []string{ownWork}}
	example := func() examples.Example { return examples.All()[r.IntN(6)] }
	edits := []func(){
		func() { b.Activate(anyHandle(b.App, r)); b.Activate(anyHandle(b.App, r)); b.Cancel() },
		func() { do(b.App, "new-word", "") },
		func() { do(b.App, "push", "true"); do(b.App, "take-hint", "") },
		func() { b.SetNote("note " + strconv.Itoa(r.IntN(99))) },
		func() { do(b.App, "undo", "") },
		func() { do(b.App, "redo", "") },
	}
	others := []func(){
		func() { do(b.App, "example", example().Name) },
		func() { do(b.App, "lesson", strconv.Itoa(r.IntN(3))) },
		func() { do(b.App, "practise", "") },
		func() { b.OpenFile("problem.txt", []byte(example().Text)) },
		func() { b.OpenFile("lesson.md", []byte(lessonFile)) },
		func() { b.OpenFile("broken.txt", []byte("f: <")) },
		func() { do(b.App, "click", ""); do(b.App, "click", "") },
	}
	for i := range 600 {
		before := own(b.entries[b.at])
		mustKeep := true
		switch roll := r.IntN(10); {
		case roll < 4:
			visits := b.Visits
			b.act(edits[r.IntN(len(edits))])
			mustKeep = b.Visits != visits
		case roll < 8:
			b.act(others[r.IntN(len(others))])
		case roll == 8:
			b.travel(b.at - 1 + 2*r.IntN(2))
		default:
			b.App = open(b.entries[b.at])
		}
		look(b.App)
		near := b.entries[max(0, b.at-1):min(len(b.entries), b.at+2)]
		if mustKeep && !slices.ContainsFunc(near, func(entry string) bool { return own(entry) == before }) {
			t.Fatalf("action %d lost\n%s", i, before)
		}
		if shown := own(address(b.App)); shown != own(b.entries[b.at]) {
			t.Fatalf("after action %d the address is not what is on show:\n%s", i, shown)
		}
	}
	if len(b.entries) < 100 {
		t.Error("few entries were made:", len(b.entries))
	}
}
