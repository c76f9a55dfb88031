package byhand_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"meander/core"
	"meander/internal/proof/byhand"
	"meander/internal/proof/editor"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/testing/gen"
)

func TestEachHoleHasItsOwnTourAndCornersThatFillIt(t *testing.T) {
	shown, several := 0, 0
	gen.Check(t, func(t *rapid.T) {
		s, err := story.New(gen.Rings(t))
		if err != nil {
			t.Fatal(err)
		}
		seen := map[string]bool{}
		for k := range byhand.HolesToShow(s) {
			h, err := byhand.HoleNumbered(s, strconv.Itoa(k+1))
			if err != nil || len(h.Corners) == 0 || seen[fmt.Sprint(h.Tour.Used)] {
				t.Fatal(k, h, err)
			}
			seen[fmt.Sprint(h.Tour.Used)] = true
			shown++
			several += min(k, 1)
			corners := h.Corners
			if h.AnyOne {
				corners = corners[len(corners)-1:]
			}
			p := h.Tour.Problem
			for _, c := range corners {
				p, _ = editor.Add(p, editor.FreshName(p))
				p = editor.Move(p, core.Element(len(p.Names)-1), c)
			}
			if d, err := core.Decide(p); err != nil || d.Verdict != core.Symmetric {
				t.Fatal("the corners do not fill the hole:", corners, err)
			}
		}
	})
	if shown < 20 || several == 0 {
		t.Error("too few holes came up:", shown, several)
	}
	for name, want := range map[string]bool{"projective": true, "hexagon": false} {
		e, _ := examples.Named(name)
		s, err := story.New(e.Problem)
		if err != nil {
			t.Fatal(err)
		}
		if h, _ := byhand.HoleNumbered(s, "1"); (h.Twice != nil) != want {
			t.Error(name, "twice round")
		}
	}
}

func TestAHoleOfOrderTwoIsFilledByGoingRoundTwice(t *testing.T) {
	example, _ := examples.Named("projective")
	h, err := byhand.HoleNumbered(story.Must(example.Problem), "1")
	if err != nil || h.Twice == nil {
		t.Fatal(h, err)
	}
	if once, twice := h.Light(), h.TwiceLight(); !once.Enclosed || once.Squares != nil || twice.Enclosed || twice.MissingCorners != nil || len(twice.Squares) == 0 {
		t.Errorf("once: %+v\ntwice: %+v", once, twice)
	}
	for _, caption := range []string{h.Caption().String(), h.TwiceCaption().String()} {
		if !strings.Contains(caption, "curve") || strings.Contains(caption, "tour") {
			t.Error("the page calls it a curve everywhere else:", caption)
		}
	}
}
