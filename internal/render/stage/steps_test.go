package stage_test

import (
	"slices"
	"testing"

	"meander/core"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/render/board"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
)

func named(t *testing.T, name string) *story.Story {
	e, _ := examples.Named(name)
	return tell(t, e)
}

func wide() stage.Options { return stage.Options{Size: scene.Pt(880, 480), Theme: scene.Light} }

// letterAt returns the text at a position of x, which is row 0, or of y, which is row 1.
func letterAt(p stage.Picture, row, i int) scene.Item {
	place := p.Spots[row*p.Ruler.Count+i].Rect
	return p.Scene[slices.IndexFunc(p.Scene, func(it scene.Item) bool { return it.Shape == scene.Label && place.Has(it.At) })]
}

// eachCopy calls check at every step of the loops that copies y along upper arcs, in some of the examples.
func eachCopy(t *testing.T, check func(s *story.Story, index int, p stage.Picture)) {
	for _, name := range []string{"paper", "nested", "square", "hexagon"} {
		s := named(t, name)
		for k := range s.Len(story.Loops) {
			step := story.Step{Chapter: story.Loops, K: k + 1}
			if b := s.Beat(step); b.Move == story.Walk && s.CopiedFrom(s.Steps[b.Index]) != nil {
				check(s, b.Index, stage.Draw(s, step, wide()))
			}
		}
	}
}

func TestACopyBringsOutBothEndsOfItsArcs(t *testing.T) {
	eachCopy(t, func(s *story.Story, index int, p stage.Picture) {
		inPlay := map[int]bool{}
		for i := range s.X {
			if i == s.Opposite(s.Steps[index].J) || s.Y(i, index) != s.Y(i, index-1) {
				inPlay[i], inPlay[s.P(i)] = true, true
			}
		}
		for i := range s.X {
			if got := letterAt(p, 0, i).Fill == scene.Light.Ink; got != inPlay[i] {
				t.Errorf("step %d: letter %d of x in full ink is %t", index+1, i+1, got)
			}
		}
	})
}

func TestACopiedLetterTravelsFromTheOtherEndOfItsArc(t *testing.T) {
	copied := 0
	eachCopy(t, func(s *story.Story, index int, p stage.Picture) {
		for i := range s.X {
			if s.Y(i, index) == s.Y(i, index-1) {
				continue
			}
			copied++
			if route := letterAt(p, 1, i).Route; len(route) < 3 || route[0] != letterAt(p, 1, s.P(i)).At {
				t.Errorf("step %d: letter %d of y arrives by %v", index+1, i+1, route)
			}
		}
	})
	if copied == 0 {
		t.Error("no letter is ever copied")
	}
}

func TestALetterOfYKeepsItsKeyUntilItIsReplaced(t *testing.T) {
	s := named(t, "paper")
	guess := make([]core.Element, len(s.X))
	for i := range guess {
		guess[i] = s.Y(i, -1).Element
	}
	o := wide()
	o.Subject = stage.Filled{Y: guess, At: story.None}
	filled := stage.Draw(s, story.Opening, o)
	copied := stage.Draw(s, s.End(story.Copy), wide())
	walked := stage.Draw(s, s.End(story.Loops), wide())
	for i := range s.X {
		key := letterAt(filled, 1, i).Key
		isKept := s.Y(i, len(s.Steps)) == s.Y(i, -1)
		if letterAt(copied, 1, i).Key != key || (letterAt(walked, 1, i).Key == key) != isKept {
			t.Errorf("letter %d has the keys %v, %v and %v", i+1, key, letterAt(copied, 1, i).Key, letterAt(walked, 1, i).Key)
		}
	}
}

func TestOnlyThePartnersOnOfferAreLit(t *testing.T) {
	s := named(t, "paper")
	o := wide()
	o.Focus = stage.Focus{Positions: []int{0}, Partners: []int{3, 5}}
	p := stage.Draw(s, s.End(story.Copy), o)
	var lit []int
	for _, it := range p.Scene {
		if it.Shape == scene.Box && it.Fill == scene.Light.Lit {
			lit = append(lit, slices.IndexFunc(p.Spots, func(spot stage.Spot) bool { return spot.Rect.Has(it.At) }))
		}
	}
	if !slices.Equal(lit, o.Focus.Partners) {
		t.Error("the lit spots are", lit)
	}
}

func TestTheGoalShowsItsTableUnlessTheStageIsLow(t *testing.T) {
	s := named(t, "paper")
	for height, want := range map[float64]bool{180: false, 200: true, 480: true} {
		o := wide()
		o.Size.Y = height
		if p := stage.Draw(s, s.End(story.Goal), o); p.HasTable != want || len(p.Spots) == 0 {
			t.Errorf("at height %v, there are %d letters and HasTable is %t", height, len(p.Spots), p.HasTable)
		}
	}
}

func TestPointingAtAnArcFindsItsLeftLetterAndItsRule(t *testing.T) {
	s := named(t, "paper")
	p := stage.Draw(s, s.End(story.Copy), wide())
	for _, it := range p.Scene {
		if it.Shape != scene.Arc {
			continue
		}
		rule := 2
		if it.Dashed {
			rule = 3
		}
		if spot, ok := p.At(it.Along(0.5)); !ok || spot.Rule != rule || spot.Position != int(it.Key.Index) {
			t.Errorf("the arc from letter %d gives %+v", it.Key.Index+1, spot)
		}
	}
}

func TestOnlyAnImageThatIsLeftOverIsShadedRed(t *testing.T) {
	red := scene.Light.Bad.Mix(scene.Light.Paper, 0.84)
	s := named(t, "square")
	broken := s.Problem
	broken.Word = broken.Word[:3]
	for s, want := range map[*story.Story]int{s: 0, story.Must(broken): 1} {
		shaded := 0
		for _, it := range stage.Draw(s, s.End(story.KernelF), wide()).Scene {
			if it.Fill == red {
				shaded++
			}
		}
		if shaded != want {
			t.Errorf("%d letters: %d are shaded red, and %d should be", len(s.Problem.Word), shaded, want)
		}
	}
}

// A tween follows an item by its key, so two items with one key would be taken for each other.
func TestNoTwoItemsOfAStepShareAKey(t *testing.T) {
	for _, e := range examples.All() {
		s := tell(t, e)
		layout := board.Lay(s)
		everyStep(s, func(step story.Step) {
			onBoard := layout.Draw(board.Options{Theme: scene.Light, Window: scene.Rect{Max: layout.Size}, Light: s.Spotlight(step), Editable: true})
			seen := map[scene.Key]bool{}
			for _, it := range append(onBoard, stage.Draw(s, step, wide()).Scene...) {
				if it.Key.Role != 0 && seen[it.Key] {
					t.Fatalf("%s, %s: the key %v is used twice", e.Name, s.Name(step), it.Key)
				}
				seen[it.Key] = true
			}
		})
	}
}
