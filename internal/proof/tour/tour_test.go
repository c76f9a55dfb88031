package tour_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/testing/gen"
)

func start(t interface{ Fatal(...any) }, p core.Problem) (*story.Story, *tour.Run) {
	s, err := story.New(p)
	if err != nil {
		t.Fatal(err)
	}
	return s, tour.Start(p, s.Grid, s.Overview)
}

func TestAnyRunOfPushesGivesAQuadrupleAndALink(t *testing.T) {
	made := 0
	gen.Check(t, func(t *rapid.T) {
		p := gen.Board(t, rapid.Bool().Draw(t, "holes"))
		p.Word = slices.Concat(gen.KernelWord(t, p), gen.Tangle(t, p))
		s, first := start(t, p)
		r := first
		for i := 0; i < 40 && len(p.Word) > 0; i++ {
			leg, onto := rapid.SampledFrom(r.Legs()).Draw(t, "leg"), rapid.SampledFrom(slices.Concat(p.F...)).Draw(t, "onto")
			if push, lacking := r.Aim(leg, leg.By.Of(s.Grid, onto), onto); lacking == nil {
				r, made = r.After(push), made+1
			}
		}
		q, err := r.Quadruple()
		if err != nil || !slices.Equal(slices.Concat(q.Word(), r.Word).Reduce(), p.Word.Reduce()) {
			t.Fatal("the squares do not spell the change:", err)
		}
		if again, err := first.Replay(r.List()); err != nil || !slices.Equal(again.Word, r.Word) {
			t.Fatal("the link does not come back:", err)
		}
	})
	if made < 2000 {
		t.Error("too few pushes were made:", made)
	}
}

func followHints(t interface{ Fatal(...any) }, r *tour.Run) *tour.Run {
	for range 10 * len(r.Word) {
		push, ok := r.Hint()
		if !ok {
			return r
		}
		r = r.After(push)
	}
	if len(r.Word) > 0 {
		t.Fatal("the hints go round in circles")
	}
	return r
}

func TestHintsClearAnyWordOnAFullBoard(t *testing.T) {
	gen.Check(t, func(t *rapid.T) {
		p := gen.Board(t, false)
		p.Word = gen.Tangle(t, p)
		_, r := start(t, p)
		q, err := followHints(t, r).Quadruple()
		if err != nil || core.Check(p, q) != nil {
			t.Fatal("the word has not gone:", err)
		}
	})
}

func TestHintsFindAWayRoundCornersButNotThroughHoles(t *testing.T) {
	for text, left := range map[string]int{
		"f: a b | c d | p q\nh: b c | d p | q a\nword: a/b c/d p/q":                         6,
		"f: a b | c d e | p q\nh: a c | b d p | e q\nword: a/b p/q e/c":                     0,
		"f: a b | c d e | p q r | s t\nh: a c | b d p | e q s | r t\nword: a/b p/r t/s e/c": 0,
	} {
		doc, err := notation.Parse(text, notation.PageLimits())
		if err != nil {
			t.Fatal(err)
		}
		if _, r := start(t, doc.Problem); followHints(t, r).Left() != left {
			t.Errorf("%q: %d letters are left", text, followHints(t, r).Left())
		}
	}
}

func TestALinkCannotMakeAFalsePush(t *testing.T) {
	e, _ := examples.Named("tour")
	_, r := start(t, e.Problem)
	for _, bad := range []string{"f3:b:a", "f3:b:r", "f4:b:c", "f9:b:c", "f3:b", "x3:b:c", ":b:c", "f3:b:nobody"} {
		if got, err := r.Replay("f5:c:a," + bad); err == nil || !strings.Contains(err.Error(), "push 2") || len(got.Swept()) != 1 {
			t.Errorf("%s: %v", bad, err)
		}
	}
}
