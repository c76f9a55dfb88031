package app_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/examples"
	"meander/internal/proof/paper"
	"meander/internal/render/scene"
	"meander/internal/web/app"
	"meander/internal/web/display"
	"meander/internal/web/document"
	"meander/internal/web/panes"
	"meander/internal/web/view"
)

var actions = strings.Fields(`next next next next back chapter undo undo redo play new-word complete letter letter walk corner
	defaults cancel drop first-square add-square times-square flip-square drop-square invert zoom pan stride hole twice take-tour keep-word
	why-hypothesis why-verdict mend swap follow push push hint take-hint take-hint unpush fold round last-round moments show-me flip answer try-pushing`)

func anyHandle(a *app.App, r *rand.Rand) view.Handle {
	controls := slices.Concat(a.Controls().Board, []view.Control{{}})
	return controls[r.IntN(len(controls))].Handle
}

// gesture does one random thing that a user could.
func gesture(a *app.App, r *rand.Rand) {
	p, v := a.Story().Problem, a.View()
	name := "a"
	if len(p.Names) > 0 {
		name = p.Names[r.IntN(len(p.Names))]
	}
	onBoard := scene.Pt(r.Float64()*420, r.Float64()*360)
	offers := slices.Concat(v.Aside.Offers, v.Notice.Offers, v.Notes.Offers, v.Mistakes[0].Offers, v.Mistakes[1].Offers)
	switch roll := r.IntN(40); {
	case roll == 0 || len(p.Word) > 150 || len(p.Names) > 60:
		do(a, "example", examples.All()[r.IntN(len(examples.All()))].Name)
	case roll == 1:
		a.Grab(anyHandle(a, r))
		a.Drag(onBoard)
	case roll == 2:
		a.Release()
	case roll == 3:
		a.Tap(onBoard)
	case roll == 4:
		a.Activate(anyHandle(a, r))
	case roll <= 7:
		a.Activate(chip(name))
	case roll == 8:
		a.Nudge(r.IntN(3)-1, r.IntN(3)-1)
	case roll == 9:
		do(a, []string{"delete", "conjugate", "multiply"}[r.IntN(3)], name)
	case roll == 10 && a.Stop() == 0:
		_ = a.Name([]string{"", name}[r.IntN(2)], "n"+strconv.Itoa(r.IntN(9))) // a name in use is refused
	case roll == 11:
		field := r.IntN(2)
		a.Type(document.Field(field), strings.TrimSpace(v.Fields[field])+[]string{" x", "^", " " + name + "/" + name, "\npair-h: 1-4"}[r.IntN(4)])
	case roll == 24 && r.IntN(4) == 0:
		do(a, "example", app.OwnProblem)
		for range r.IntN(9) {
			look(a)
			a.Activate(anyHandle(a, r))
		}
	case roll == 25:
		do(a, "paper", paper.All[r.IntN(len(paper.All))].Number)
	case roll == 12:
		do(a, "discard", strconv.Itoa(r.IntN(2)))
	case roll <= 15:
		a.Scrub(r.Float64())
	case roll <= 18:
		a.Hover(scene.Pt(r.Float64()*1280, r.Float64()*520))
	case roll <= 23 && len(offers) > 0:
		o := offers[r.IntN(len(offers))]
		a.Do(o.Action)
	default:
		do(a, actions[r.IntN(len(actions))], strconv.Itoa(r.IntN(1+r.IntN(8))))
	}
}

func checkInvariants(t *testing.T, a *app.App, f display.Frame) {
	s, v := a.Story(), a.View()
	doc, err := notation.Parse(a.Text(), notation.PageLimits())
	if err != nil || notation.Format(doc.Problem) != a.Text() || notation.Format(s.Problem) != a.Text() {
		t.Fatal("the text is not the problem:", err)
	}
	if s.Verdict == core.Symmetric && core.Check(s.Problem, s.Squares) != nil || s.Grid.Commute() && s.InKernels() && s.Verdict != core.Symmetric {
		t.Fatal("the verdict is wrong")
	}
	if len(f.Scene) == 0 || len(v.Caption) == 0 || v.Story.Beat(v.Step).Step != v.Step || v.Story != s {
		t.Fatal("the stage is blank or stale")
	}
	for _, it := range f.Scene {
		if sum := it.At.Len() + it.Size.Len() + it.Em + it.Weight; math.IsNaN(sum) || math.IsInf(sum, 0) {
			t.Fatalf("%+v", it)
		}
	}
	for field, text := range v.Fields {
		typed, err := notation.Parse(text, notation.PageLimits())
		if field == int(document.WordField) {
			typed, err = notation.ParseWord(text, s.Problem, notation.PageLimits())
		}
		if (err != nil) != v.Mistakes[field].Bad || err == nil && notation.FormatWord(typed.Problem.Word, typed.Problem.Names) != notation.FormatWord(s.Problem.Word, s.Problem.Names) {
			t.Fatalf("field %d is out of step: %q", field, text)
		}
	}
	address, _ := a.Address()
	if again := app.New(address, nil); again.Text() != a.Text() || v.Pushing && again.Pushed() != a.Pushed() || again.View().Follows != v.Follows || !v.Holding && again.View().Step != v.Step {
		t.Fatal("a reload would lose something:", address)
	}
	a.Controls()
}

func TestThousandsOfRandomGestures(t *testing.T) {
	r, a := rand.New(rand.NewPCG(2021, 3)), open("")
	verdicts := map[core.Verdict]int{}
	for i := range 5000 {
		before := a.Text()
		gesture(a, r)
		do(a, "lesson", "0")
		checkInvariants(t, a, a.Advance(r.Float64()*600))
		v := a.View()
		panes.HTML(panes.Names()[i%4], v.Story, v.Step, v.Palette)
		verdicts[a.Story().Decision.Verdict]++
		for k := 0; k < i%40 && a.CanSearch(); k++ {
			a.Search()
		}
		if after := a.Text(); after != before && i%3 == 0 && v.CanUndo && !v.Pushing && !v.Mistakes[0].Bad && !v.Mistakes[1].Bad {
			do(a, "undo", "")
			if do(a, "redo", ""); a.Text() != after {
				t.Fatalf("undo and redo turned\n%sinto\n%s", after, a.Text())
			}
		}
	}
	if len(verdicts) != 3 {
		t.Error("a verdict never came up:", verdicts)
	}
}
