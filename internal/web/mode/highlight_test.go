package mode_test

import (
	"fmt"
	"slices"
	"testing"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/web/display"
	"meander/internal/web/mode"
)

func tell(t *testing.T, name string) *story.Story {
	t.Helper()
	e, ok := examples.Named(name)
	if !ok {
		t.Fatal("there is no example", name)
	}
	return story.Must(e.Problem)
}

// pointAt returns the pictures of a step while the reader points at a part of the words.
func pointAt(s *story.Story, step story.Step, point string) figure.Content {
	m := mode.NewBrowsing(mode.Setting{Story: s, Display: &display.Display{}})
	m.SetHighlight(mode.ParseHighlight(point))
	c := figure.Figure{Story: s, Step: step}.Content()
	m.Draw(&c)
	return c
}

func TestPointingLightsItsOwnPartOfBothPictures(t *testing.T) {
	s := tell(t, "square")
	const b, none = core.Element(1), story.None
	for point, want := range map[string]struct {
		row, column int
		positions   []int
		elements    []core.Element
	}{
		"letter 1 1":       {s.Grid.Row(b), s.Grid.Column(b), []int{1}, nil},
		"letter 2":         {none, none, []int{2}, nil},
		"elements 1":       {s.Grid.Row(b), s.Grid.Column(b), nil, []core.Element{b}},
		"elements 0 1 2 3": {none, none, nil, []core.Element{0, 1, 2, 3}},
		"row 1":            {1, none, nil, s.Problem.F[1]},
		"column 1":         {none, 1, nil, s.Problem.H[1]},
		// None of these names anything on this board.
		"row 2": {row: none, column: none}, "column 2": {row: none, column: none}, "elements 4": {row: none, column: none},
		"corner 0 0": {row: none, column: none}, "row": {row: none, column: none}, "row x": {row: none, column: none},
	} {
		c := pointAt(s, story.Opening, point)
		light, focus := c.Board.Light, c.Stage.Focus
		if light.Row != want.row || light.Column != want.column || light.Gap != nil ||
			!slices.Equal(focus.Positions, want.positions) || !slices.Equal(focus.Elements, want.elements) {
			t.Errorf("%q lights %+v and %+v", point, light, focus)
		}
	}
	if links := pointAt(s, story.Opening, "elements 0 1 2 3").Board.Light.Edges; len(links) != 4 {
		t.Error("a square is outlined by", links)
	}
}

func TestPointingAtAMissingCornerShowsItsRectangle(t *testing.T) {
	s := tell(t, "hexagon")
	for row := range s.Problem.F {
		for column := range s.Problem.H {
			gap := pointAt(s, s.End(story.KernelF), fmt.Sprint("corner ", row, column)).Board.Light.Gap
			if (gap != nil) != s.Grid.Missing(row, column) || gap != nil && gap.Missing != (axis.Cell{Row: row, Column: column}) {
				t.Errorf("the cell %d, %d shows %v", row, column, gap)
			}
		}
	}
}

func TestPointingAtARuleJoinsWhatThatRuleSpeaksOf(t *testing.T) {
	s := tell(t, "paper")
	for rule, by := range map[int]axis.Axis{1: axis.Columns, 2: axis.Rows} {
		c := pointAt(s, s.End(story.Loops), fmt.Sprint("rule ", rule))
		joined := 0
		for _, link := range c.Board.Light.Edges {
			if link.By != by || by.Of(s.Grid, link.A) != by.Of(s.Grid, link.B) {
				t.Errorf("rule %d joins %+v", rule, link)
			}
			if link.A != link.B {
				joined++
			}
		}
		if joined == 0 || c.Stage.Focus.Rule != rule {
			t.Errorf("rule %d joins %d pairs, and the stage shows rule %d", rule, joined, c.Stage.Focus.Rule)
		}
	}
	if links := pointAt(s, story.Step{Chapter: story.Copy, K: 1}, "rule 1").Board.Light.Edges; links != nil {
		t.Error("a blank y is joined by", links)
	}
}

func TestWhichWordsLightUpWithWhatIsPointedAt(t *testing.T) {
	for _, c := range []struct {
		pointed, word string
		lights        bool
	}{
		{"rule 2", "rule 2", true}, {"rule 2", "rule 3", false}, {"elements 2", "rule 2", false},
		{"letter 3 5", "letter 3 6", true}, {"letter 3 5", "letter 4 5", false},
		{"letter 3 5", "elements 5", true}, {"elements 5", "letter 3 5", true}, {"elements 4 5 6 7", "elements 6", true}, {"elements 5", "elements 6", false},
		{"row 1", "row 1", true}, {"row 1", "column 1", false}, {"row 1", "row 0", false}, {"", "", false},
	} {
		if got := mode.ParseHighlight(c.pointed).Lights(mode.ParseHighlight(c.word)); got != c.lights {
			t.Errorf("pointing at %q lights %q: %t", c.pointed, c.word, got)
		}
	}
	if square := mode.ParseHighlight("square 0"); square.Square() != 0 || square.IsNothing() || mode.ParseHighlight("row 0").Square() != story.None {
		t.Errorf("%+v", square)
	}
}
