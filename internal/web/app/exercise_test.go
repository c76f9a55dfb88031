package app_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"meander/core"
	"meander/internal/lesson/exercise"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/web/app"
	"meander/internal/web/share"
)

func solved(a *app.App) bool { return strings.Contains(a.Exercise(), `"solved": true`) }

func practice(seed, stop int) *app.App { return open(fmt.Sprintf("practice=%d&lesson=%d", seed, stop)) }

func pickLetters(a *app.App, positions ...int) {
	for _, i := range positions {
		do(a, "letter", strconv.Itoa(i))
	}
}

// solve answers as a reader would, and first tries a wrong answer, which must be refused with a reason.
func solve(t *testing.T, a *app.App, kind exercise.Kind) {
	s := a.Story()
	e, err := exercise.New(kind, s)
	if err != nil {
		t.Fatal(err)
	}
	refused := func(reason string) {
		t.Helper()
		if expect(t, look(a).Aside.Text.String(), reason); solved(a) {
			t.Fatal("a wrong answer was taken:", a.Link().String())
		}
	}
	names := s.Problem.Names
	switch kind {
	case exercise.Pair:
		pickLetters(a, 0, 2)
		refused("Letters 1 and 3")
		do(a, "answer", "false")
		if !s.InKernels() {
			return
		}
		refused("It can be done")
		for _, arc := range slices.Concat(s.ByF.Arcs, arcsOf(s.WordByH)) {
			pickLetters(a, arc.Left, arc.Right)
		}
	case exercise.Table:
		a.Activate(chip(names[outside(s, e.Filled[0].B)]))
		refused("must share a column")
		for _, q := range e.Filled {
			a.Activate(chip(names[q.C]))
		}
		a.Activate(chip(names[e.Filled[len(e.Filled)-1].D]))
	case exercise.Decide:
		symmetric := s.Decision.Verdict == core.Symmetric
		do(a, "answer", strconv.FormatBool(!symmetric))
		refused("Not so")
		do(a, "answer", strconv.FormatBool(symmetric))
	case exercise.Repair:
		a.Activate(chip(names[s.Used[0]]))
		a.Nudge(9, 9) // to a row and a column of its own
		do(a, "drop", "")
		refused("cancel")
		do(a, "undo", "")
		for _, moved := range e.Moved {
			dragToMates(a, e, moved)
		}
	}
}

func arcsOf(p core.Pairing) (arcs []core.Arc) {
	for right, left := range p {
		if int(left) < right {
			arcs = append(arcs, core.Arc{Left: int(left), Right: right})
		}
	}
	return arcs
}

// outside returns an element in another column.
func outside(s *story.Story, e core.Element) core.Element {
	return s.Problem.H[(s.Grid.Column(e)+1)%len(s.Problem.H)][0]
}

// dragToMates makes one drag of the known repair.
func dragToMates(a *app.App, e *exercise.Exercise, moved core.Element) {
	mate := func(fibres core.Fibres) core.Element {
		fibre := fibres[slices.IndexFunc(fibres, func(f []core.Element) bool { return slices.Contains(f, moved) })]
		if i := slices.IndexFunc(fibre, func(other core.Element) bool { return !slices.Contains(e.Moved, other) }); i >= 0 {
			return fibre[i]
		}
		return moved
	}
	g := a.Story().Grid
	a.Activate(chip(e.Repaired.Names[moved]))
	a.Nudge(g.Row(mate(e.Repaired.F))-g.Row(moved), g.Column(mate(e.Repaired.H))-g.Column(moved))
	do(a, "drop", "")
}

func TestEveryMadeUpExerciseCanBeSolved(t *testing.T) {
	verdicts := map[core.Verdict]int{}
	for seed := range 40 {
		for k, task := range exercise.Practice(uint32(seed)) {
			a := practice(seed, k+1)
			if solved(a) || a.Exercise() == "null" {
				t.Fatal("it is not open:", a.Link().String(), look(a).Notice.Text)
			}
			do(a, "hint", "")
			if solve(t, a, task.Kind); !solved(a) {
				t.Fatal("the right answer was refused:", a.Link().String(), look(a).Aside.Text)
			}
			a = practice(seed, k+1)
			if do(a, "show-me", ""); !solved(a) {
				t.Fatal("Show me does not solve", a.Link().String())
			}
			if task.Kind == exercise.Decide {
				verdicts[a.Story().Decision.Verdict]++
			}
		}
	}
	if verdicts[core.Symmetric] < 15 || verdicts[core.NotSymmetric] < 15 {
		t.Error("the answer is too easy to guess:", verdicts)
	}
}

func TestOtherRightAnswersAreTakenAndWrongTablesAreNot(t *testing.T) {
	a := open("f=a,b&h=a,b&w=a/b.a/b&ask=pair")
	pickLetters(a, 0, 3, 1, 2, 0, 1, 2, 3)
	if !solved(a) {
		t.Error(look(a).Aside.Text)
	}
	a = open("f=a,b&h=a,b&w=a.a/b.a/b/b&ask=pair")
	pickLetters(a, 0, 2, 1, 4)
	expect(t, look(a).Aside.Text.String(), "would cross")

	a = open("example=square&ask=table")
	a.Activate(chip("b"))
	a.Activate(chip("a"))
	expect(t, look(a).Aside.Text.String()+a.Exercise(), `differs from g at letter 1. Choose a square to clear it.{"kind": "table", "solved": false}`)
}

func TestAQuestionGivesNothingAway(t *testing.T) {
	for _, link := range []string{"example=hexagon&ask=decide", "example=one-level&ask=decide", "example=first-figure&ask=pair", "example=tour&ask=pair"} {
		a := open(link)
		do(a, "next", "")
		v := look(a)
		all := v.Speech + v.Title + a.Figure().SVG() + share.EmbedOf(a.Figure(), "").Snippet()
		for _, c := range a.Controls().Board {
			all += c.Label
		}
		for _, word := range []string{"Symmetric<", "ot symmetric", "is symmetric", "kernel", "weight", "hole", "hypothesis<"} {
			if strings.Contains(all, word) {
				t.Errorf("%s shows %q", link, word)
			}
		}
		if slices.ContainsFunc(a.Advance(0).Scene, func(it scene.Item) bool { return it.Shape == scene.Arc }) {
			t.Error(link, "shows an arc")
		}
	}
}

func TestAnExerciseThatMakesNoSenseSaysWhy(t *testing.T) {
	for link, want := range map[string]string{
		"example=square&ask=repair":      "in both kernels already",
		"example=square&w=a&ask=repair":  "as many inverses",
		"example=hexagon&ask=table":      "not symmetric",
		"example=square&w=a^31&ask=pair": "limit of 30",
		"example=square&ask=prove":       "the kinds are",
		"practice=-1":                    "whole number",
	} {
		expect(t, look(open(link)).Notice.Text.String(), want)
	}
}

func TestRandomGesturesInExercisesBreakNothing(t *testing.T) {
	r := rand.New(rand.NewPCG(8, 8))
	for k := range 8 {
		a := practice(3, k+1)
		for range 250 {
			if a.Stop() != k+1 {
				a = practice(r.IntN(99), k+1)
			}
			gesture(a, r)
			if f, v := a.Advance(300), a.View(); len(f.Scene) == 0 || said(v) == "" {
				t.Fatalf("exercise %d has gone blank", k+1)
			}
			a.Figure().SVG()
		}
	}
}

// These links were written when their keys were new, and must mean the same for ever.
func TestLinksToLessonsKeepTheirMeaning(t *testing.T) {
	data, err := os.ReadFile("testdata/lesson-keys.tsv")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		link, want, _ := strings.Cut(strings.TrimSpace(line), "\t")
		a := open(link)
		again := open("")
		again.OpenFile("figure.svg", []byte(a.Figure().SVG()))
		for _, a := range []*app.App{a, again} {
			v := look(a)
			expect(t, said(v)+v.AuthorsNote.String()+strings.ReplaceAll(a.Text(), "\n", " "), want)
		}
	}
}

func TestAScreenReaderHearsTheWordAndEachArc(t *testing.T) {
	expect(t, look(open("example=square&ask=decide")).SpeechHTML(), "The letters of the word are a, b inverse, c and d inverse.")
	a := open("example=square&ask=pair")
	pickLetters(a, 0, 1)
	expect(t, look(a).SpeechHTML(), "The blue arc from letter 1 to 2 is drawn.")
	a.OpenFile("de.md", []byte("---\nlang: de\n---\n# Eins\nGuten Tag.\n\n```{.meander ask=pair}\n#example=square\n```\n"))
	expect(t, look(a).SpeechHTML(), `<span lang="de">Eins. Guten Tag.</span> Join the letters`)
}
