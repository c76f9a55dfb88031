package app_test

import (
	"slices"
	"strings"
	"testing"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/render/stage"
	"meander/internal/web/action"
	"meander/internal/web/document"
	"meander/internal/web/share"
)

// This file presses the buttons that lead from one view of a problem to another, and checks what they lead to.

func TestAHoleCanBeGoneRoundTwiceAndTakenAsTheWord(t *testing.T) {
	a := open("example=projective&hole=1")
	once := a.Content().Stage.Subject.(stage.Pushed).Run.Word
	accept(t, a, look(a).Aside, "Go round twice")
	expect(t, said(look(a)), "This hole has order 2")
	expect(t, a.Link().String(), "hole=1&show=twice")
	if twice := a.Content().Stage.Subject.(stage.Pushed).Run.Word; !slices.Equal(twice, slices.Concat(once, once)) || a.Content().Board.Light.Squares == nil {
		t.Error("going round twice shows", twice)
	}
	accept(t, a, look(a).Aside, "Go round once")
	accept(t, a, look(a).Aside, "Make it my word")
	if s := a.Story(); !slices.Equal(s.Problem.Word, once) || s.Decision.Verdict != core.NotSymmetric || !look(a).Pushing {
		t.Error(s.Problem.Word, s.Decision.Verdict)
	}

	a = open("example=hexagon&hole=1")
	if a.Do(action.Twice.With(true)); strings.Contains(a.Link().String(), "twice") {
		t.Error("a hole of no finite order is gone round twice")
	}
}

func TestNextHoleGoesThroughThemAllAndRoundAgain(t *testing.T) {
	const hexagon = "f: a b | c d | p q | a2 b2 | c2 d2 | p2 q2\nh: b c | d p | q a | b2 c2 | d2 p2 | q2 a2\nword:"
	a := open("")
	if err := a.Load(hexagon); err != nil {
		t.Fatal(err)
	}
	a.Do(action.Hole.With("1"))
	for _, next := range []string{"2", "1"} {
		if accept(t, a, look(a).Aside, "Next hole"); a.Link().Place.Hole != next {
			t.Errorf("at hole %q, want %s", a.Link().Place.Hole, next)
		}
	}
}

func TestTheExportedAnswerIsTheTableOnShow(t *testing.T) {
	a := open("example=square&step=result")
	a.Story().FinishSearch()
	proofs, shortest := len(a.Story().Squares), len(a.Story().Short())
	accept(t, a, look(a).Aside, "Shortest found")
	if got := len(a.Answer().Squares); got != shortest || shortest >= proofs {
		t.Errorf("at the shortest table, the answer has %d squares and not %d", got, shortest)
	}
	accept(t, a, look(a).Aside, "Square by square")
	if step := a.Player.Step(); step != (story.Step{Chapter: story.Shortest, K: 1}) || a.Story().OnTimeline(step) != a.Story().End(story.Result) {
		t.Error(step)
	}
	a.Do(action.Next)
	accept(t, a, look(a).Aside, "The proof’s")
	if got := len(a.Answer().Squares); got != proofs {
		t.Errorf("at the proof's table, the answer has %d squares and not %d", got, proofs)
	}
	if stuck := open("example=one-level"); stuck.Rewritten().Verdict != core.Undecided || stuck.Answer().Verdict != core.Symmetric {
		t.Error("where the method sticks, the answer is", stuck.Answer().Verdict)
	}
}

func TestPlayEndsByOfferingAShortWordToFillIn(t *testing.T) {
	for example, want := range map[string]string{"square": "square", "paper": "nested"} {
		a := open("example=" + example + "&step=result")
		accept(t, a, look(a).Aside, "Fill in")
		if got := a.Link().String(); got != "v=1&example="+want+"&ask=rules" || !a.Unsolved() || a.Exercise() != `{"kind": "rules", "solved": false}` {
			t.Error(example, got, a.Exercise())
		}
	}
	if a := open("example=square"); a.Unsolved() || a.Exercise() != "null" {
		t.Error(a.Exercise())
	}
}

func TestWatchTheProofLeavesTheLessonAndPlaysItsProblem(t *testing.T) {
	a := open("lesson=7")
	text := a.Text()
	a.Do(action.WatchProof)
	if v := a.View(); v.LessonColumn != nil || !v.Playing || v.Step != (story.Step{Chapter: story.Theorem, K: 1}) || a.Text() != text {
		t.Error(v.Playing, v.Step, a.Text())
	}
}

func TestShareSaysWhenItDiffersFromWhatWasTyped(t *testing.T) {
	a := openSquare()
	if remark := a.SharingRemark(); remark != "" {
		t.Error(remark)
	}
	a.Type(document.WordField, "a x")
	expect(t, a.SharingRemark(), "The word that you typed has a mistake. Share uses the last word that could be read: a b^-1 c d^-1")
	a.Type(document.WordField, "(a/b)^50")
	a.Type(document.TextField, "f: a")
	if remark := a.SharingRemark(); !strings.HasPrefix(remark, "The problem’s text has a mistake") || !strings.HasSuffix(remark, "…") {
		t.Error(remark)
	}
	unread := open("v=1&until=end&f=a,b")
	if _, err := unread.Shared("index.html", "", share.ThisStep); err == nil || unread.SharingRemark() != "" {
		t.Error("a link that was cut short is offered for sharing")
	}
}

func TestANameInALessonLightsItsElement(t *testing.T) {
	a := openSquare()
	for key, want := range map[string][]core.Element{"a": {0}, "c": {2}, "x": nil, "": nil} {
		a.PointAtName(key)
		if c := a.Content(); !slices.Equal(c.Board.Light.Elements, want) || !slices.Equal(c.Stage.Focus.Elements, want) {
			t.Errorf("%q lights %v", key, c.Board.Light.Elements)
		}
	}
}

func TestOpeningTheSameProblemIsAStepOnlyIfSomethingWouldBeLost(t *testing.T) {
	for more, canUndo := range map[string]bool{"": false, "&note=Mine": true, "&pushes=f1:d:c": true, "&ask=pair": true} {
		a := open("example=square" + more)
		if a.Do(action.Example.With("square")); look(a).CanUndo != canUndo {
			t.Errorf("after %q, Undo is on: %t", more, !canUndo)
		}
	}
}
