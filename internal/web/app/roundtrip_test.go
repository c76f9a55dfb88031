package app_test

import (
	"math/rand/v2"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/render/svg"
	"meander/internal/text/typeset"
	"meander/internal/web/app"
	"meander/internal/web/mode"
	"meander/internal/web/panes"
)

// A sight is all that a reader sees once the page is at rest.
type sight struct {
	Scene []string // as sorted lines of SVG
	Words map[string]string
}

func sightOf(a *app.App) sight {
	a.Player.Pause()
	a.Highlight(mode.Highlight{})
	for a.Story().Searching() && a.Figure().AwaitsSearch() {
		a.Search()
	}
	v := look(a)
	words := v.HTML()
	words["pane"] = panes.HTML(v.Pane, v.Story, v.Step, v.Palette)
	if v.LessonColumn == nil {
		delete(words, "aside") // Its offers depend on how far the search for a short table has got.
	}
	for id, html := range words {
		words[id] = unseen.ReplaceAllString(html, "")
	}
	return sight{shapes(svg.Write(a.Advance(0).Scene, scene.Pt(1280, 720), v.Palette, "")), words}
}

// A problem that is read afresh numbers its elements afresh. That shows only in the order of shapes, and in what words point at.
var unseen = regexp.MustCompile(` data-(point|arg)="[^"]*"`)

func shapes(markup string) []string { return slices.Sorted(strings.Lines(markup)) }

// isMidGesture reports whether the page is waiting for the rest of a gesture, or answering one that it refused.
func isMidGesture(a *app.App) bool {
	switch m := a.Mode().(type) {
	case *mode.ChoosingPartner, *mode.Picking:
		return true
	case *mode.Pushing:
		return m.InHand() || a.Stop() == 0 && m.Progress().Reply != nil && !m.Subject().(figure.Pushes).Hinted
	}
	return a.HasInHand()
}

func expectSame(t *testing.T, what string, got, want sight) {
	t.Helper()
	if diff := cmp.Diff(want.Words, got.Words); diff != "" {
		t.Fatalf("%s has other words:\n%.1500s", what, diff)
	}
	if !slices.Equal(got.Scene, want.Scene) {
		t.Fatalf("%s has another picture:\n%.1500s", what, cmp.Diff(want.Scene, got.Scene))
	}
}

// expectShared checks that the address and the SVG both hold what is on show.
func expectShared(t *testing.T, a *app.App) {
	t.Helper()
	want := sightOf(a)
	address, _ := a.Address()
	expectSame(t, address, sightOf(open(address)), want)
	if a.Stop() > 0 && a.View().LessonColumn.Stop().WordsOnly {
		return
	}

	f := a.Figure()
	if drawn, shown := f.Content(), a.Content(); a.Stop() == 0 && !reflect.DeepEqual(drawn.Stage.Subject, shown.Stage.Subject) {
		t.Fatalf("%s: the export draws %T, and the screen %T", address, drawn.Stage.Subject, shown.Stage.Subject)
	}
	file := f.SVG()
	if line := typeset.Escape(a.View().Caption.Speech()); a.Stop() == 0 && !strings.Contains(file, line) {
		t.Fatalf("%s: the SVG lacks %q", address, line)
	}
	reopened := open("")
	reopened.OpenFile("figure.svg", []byte(file))
	if again := reopened.Figure().SVG(); !slices.Equal(shapes(again), shapes(file)) {
		t.Fatalf("%s: its SVG opens as another figure:\n%.1500s", address, cmp.Diff(shapes(file), shapes(again)))
	}
}

func TestWhatIsOnShowIsWhatIsShared(t *testing.T) {
	starts := []string{
		"example=paper&step=loops.4", "example=nested&push=1", "example=hexagon", "example=square",
		"example=nested&ask=pair", "example=nested&ask=rules", "example=nested&ask=table", "example=hexagon&ask=decide", "practice=2.7&lesson=2",
		"lesson=1", "lesson=2", "lesson=4", "lesson=push", "lesson=landing", "lesson=use", "lesson=6",
	}
	seen := map[string]bool{}
	for seed, start := range starts {
		t.Run(start, func(t *testing.T) {
			r, a := rand.New(rand.NewPCG(37, uint64(seed))), open(start)
			for range 60 {
				shareableGesture(a, r)
				if look(a); isMidGesture(a) {
					continue
				}
				expectShared(t, a)
				address, _ := a.Address()
				for _, key := range []string{"told=", "mend", "pane=", "pushes=", "show=", "tried="} {
					seen[key] = seen[key] || strings.Contains(address, key)
				}
			}
		})
	}
	for key, was := range seen {
		if !was {
			t.Errorf("no address had %q", key)
		}
	}
}

// shareableGesture favours the things whose picture is not a plain step.
func shareableGesture(a *app.App, r *rand.Rand) {
	v := a.View()
	switch roll := r.IntN(10); {
	case roll <= 2:
		a.Grab(anyHandle(a, r))
		for _, c := range a.Controls().Board {
			if r.IntN(4) == 0 {
				a.Drag(c.Rect.Centre())
			}
		}
		a.Release()
	case roll == 3 && v.Aside.Lead != nil:
		a.Do(v.Aside.Lead.Action)
	case roll == 4 && len(v.Aside.Offers) > 0:
		a.Do(v.Aside.Offers[r.IntN(len(v.Aside.Offers))].Action)
	case roll == 5:
		do(a, "pane", panes.Names()[r.IntN(4)])
	case roll == 6 && a.Stop() == 0:
		do(a, "push", "true")
		do(a, "take-hint", "")
	case a.Stop() > 0 && roll <= 7:
		a.Activate(anyHandle(a, r))
		do(a, "letter", strconv.Itoa(r.IntN(6)))
	case a.Stop() > 0:
		do(a, []string{"hint", "undo", "redo", "cancel", "fold"}[r.IntN(5)], "true")
	default:
		gesture(a, r)
	}
}

func TestAStretchStopsAndReplays(t *testing.T) {
	a := open("example=paper&step=loops.1&to=loops.6&play=1&embed=1")
	for a.Player.Playing() {
		a.Advance(5000)
	}
	expectStep(t, a, "loops.6")
	do(a, "next", "")
	expectStep(t, a, "loops.6")
	a = reloaded(a)
	if v := look(a); !v.Replays || !v.AtLast {
		t.Error("the end of the stretch offers no replay")
	}
	do(a, "play", "")
	expectStep(t, a, "loops.1")
	do(a, "back", "")
	expectStep(t, a, "loops.1")

	expect(t, look(open("example=paper&step=loops&to=loops.2")).Notice.Text.String(), "comes before the first step")
}
