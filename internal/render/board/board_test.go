package board_test

import (
	"fmt"
	"slices"
	"testing"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/byhand"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/render/board"
	"meander/internal/render/scene"
)

// samples follows a leg closely, leaving out what lies under its own two elements.
func samples(it *scene.Item) (points []scene.Point) {
	path := it.Path(nil)
	for i := 1; i < len(path); i++ {
		d := path[i].Sub(path[i-1])
		for t := 0.0; t < d.Len(); t += 2 {
			if p := path[i-1].Add(d.Mul(t / d.Len())); min(p.Sub(path[0]).Len(), p.Sub(path[len(path)-1]).Len()) > 16 {
				points = append(points, p)
			}
		}
	}
	return points
}

// tourFault describes the first leg that is clipped, runs under another element, or hides another leg.
func tourFault(layout *board.Layout, light story.Spotlight, crowdedCells bool) string {
	var legs [][]scene.Point
	for _, it := range layout.Draw(board.Options{Theme: scene.Light, Window: scene.Rect{Max: layout.Size}, Light: light}) {
		if it.Shape == scene.Line && it.Layer > 0 && it.Size.Len() > 0 {
			legs = append(legs, samples(&it))
		}
	}
	for i, leg := range legs {
		for _, p := range leg {
			if !(scene.Rect{Max: layout.Size}).Has(p) {
				return "a leg is clipped"
			}
			if e, under := layout.ChipAt(p); under && !crowdedCells && p.Sub(layout.Chips[e].Centre()).Len() < 15 {
				return fmt.Sprint("a leg runs under element ", e)
			}
		}
		for j, other := range legs {
			alone := func(p scene.Point) bool {
				return !slices.ContainsFunc(other, func(q scene.Point) bool { return p.Sub(q).Len() < 2.2 })
			}
			if i != j && len(leg) > 0 && !slices.ContainsFunc(leg, alone) {
				return "a leg lies hidden under another"
			}
		}
	}
	return ""
}

func TestLegsAndEdgesStayDistinctAndClearOfElements(t *testing.T) {
	toured := 0
	for _, e := range examples.All() {
		s, err := story.New(e.Problem)
		if err != nil {
			t.Fatal(err)
		}
		lights := map[string]story.Spotlight{}
		for step := story.Opening; s.Next(step) != step; step = s.Next(step) {
			lights[s.Name(step)] = s.Spotlight(step)
		}
		r, _ := byhand.StartPushing(s)
		for k := 0; r != nil; k++ {
			lights[fmt.Sprint("push ", k)] = byhand.PushLight(r)
			push, ok := r.Hint()
			if r = r.After(push); !ok {
				break
			}
		}
		for name, light := range lights {
			if lines := len(light.Tour) + len(light.Edges); lines > 0 {
				toured++
				if fault := tourFault(board.Lay(s), light, e.Name == "choices"); fault != "" {
					t.Errorf("%s, %s: %s", e.Name, name, fault)
				}
			}
		}
	}
	if toured < 150 {
		t.Error("too few pictures have a tour:", toured)
	}
}

func TestSquaresAreOutlinedAloneAndNeverWashed(t *testing.T) {
	e, _ := examples.Named("paper")
	s, _ := story.New(e.Problem)
	for step := story.Opening; s.Next(step) != step; step = s.Next(step) {
		light := s.Spotlight(s.Next(step))
		if isSquare := s.Beat(s.Next(step)).Move == story.Square; light.Squares != nil || isSquare && len(light.Edges) != 4 {
			t.Errorf("%s: %+v", s.Name(s.Next(step)), light)
		}
	}
}

// paper returns the board of the paper's example, with the legs of its tour.
func paper() (*board.Layout, []story.Stroke) {
	e, _ := examples.Named("paper")
	s := story.Must(e.Problem)
	return board.Lay(s), story.StrokesOf(s.Overview)
}

func TestOnlyACarriedElementFollowsThePointerAtOnce(t *testing.T) {
	layout, _ := paper()
	pointer := scene.Pt(77, 55)
	drawn := layout.Draw(board.Options{
		Theme: scene.Light, Window: scene.Rect{Max: layout.Size}, Light: story.Unlit(), Held: new(core.Element(1)), Pointer: &pointer,
	})
	instant := slices.DeleteFunc(drawn, func(it scene.Item) bool { return !it.Instant })
	if len(instant) != 2 || instant[0].At != pointer || instant[1].Shape != scene.Label || instant[1].At.X != pointer.X {
		t.Errorf("want a chip and its name at the pointer, and got %+v", instant)
	}
}

func TestALegIsFoundAtItsGripAndNotFarAway(t *testing.T) {
	layout, legs := paper()
	for _, leg := range legs {
		if leg.Ends[0] == leg.Ends[1] {
			continue
		}
		alone := []story.Stroke{leg}
		if key, ok := layout.LegNear(alone, layout.Grips(alone)[0].Rect.Centre()); !ok || key != leg.Key {
			t.Errorf("leg %d: got %d, %t", leg.Key, key, ok)
		}
	}
	if key, ok := layout.LegNear(legs, scene.Pt(-30, -30)); ok {
		t.Error("found leg", key, "off the board")
	}
}

func TestTwoLegsWithTheSameEndsTakeDifferentLanes(t *testing.T) {
	layout, legs := paper()
	leg := legs[slices.IndexFunc(legs, func(leg story.Stroke) bool { return leg.Ends[0] != leg.Ends[1] })]
	light := story.Unlit()
	light.Tour = []story.Stroke{leg, leg}
	drawn := layout.Draw(board.Options{Theme: scene.Light, Window: scene.Rect{Max: layout.Size}, Light: light})
	bent := slices.DeleteFunc(drawn, func(it scene.Item) bool { return it.Bend == 0 })
	if len(bent) != 2 || bent[0].Bend != -bent[1].Bend {
		t.Errorf("want two legs that bend apart, and got %+v", bent)
	}
}

func TestAnArrowLeadsToTheNextElementOrStaysAtTheEdge(t *testing.T) {
	example, _ := examples.Named("tour")
	s := story.Must(example.Problem)
	layout := board.Lay(s)
	for e := range core.Element(len(s.Problem.Names)) {
		for _, way := range []scene.Point{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}} {
			want := e
			if next := s.Grid.Cell(s.Grid.Row(e)+int(way.Y), s.Grid.Column(e)+int(way.X)); next != nil {
				want = next[0]
			}
			if got := layout.Neighbour(e, way); got != want {
				t.Errorf("from %s, %v leads to %s", s.Problem.Names[e], way, s.Problem.Names[got])
			}
		}
	}
}

func TestLongNamesAndLabelsAreGivenRoom(t *testing.T) {
	doc, err := notation.Parse(`f: a b | between wide | d c
h: a between d | b wide c
rows: uppermost ? ?
word: a b^-1 c d^-1`, notation.PageLimits())
	if err != nil {
		t.Fatal(err)
	}
	s := story.Must(doc.Problem)
	layout := board.Lay(s)
	for _, it := range layout.Draw(board.Options{Theme: scene.Light, Window: scene.Rect{Max: layout.Size}, Light: byhand.PushLight(byhand.Unpushed(s))}) {
		if it.Shape == scene.Label && it.Bounds().Min.X < 0 {
			t.Error(it.Text, "is clipped")
		}
		for _, p := range samples(&it) {
			if e, under := layout.ChipAt(p); under && it.Shape == scene.Line && !slices.Contains(s.Used, e) {
				t.Fatal("a leg runs under", doc.Problem.Names[e])
			}
		}
	}
}
