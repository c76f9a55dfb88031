package display_test

import (
	"testing"

	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/testing/gen"
	"meander/internal/web/display"
)

func TestAMotionEndsIfAPictureMoves(t *testing.T) {
	example, _ := examples.Named("square")
	s := story.Must(example.Problem)
	content := figure.Figure{Story: s, Step: story.Opening}.Content
	for name, c := range map[string]struct {
		change func(*display.Screen)
		goesOn bool
	}{
		"the stage grows":   {func(s *display.Screen) { s.Stage.Max.X += 10 }, false},
		"the board moves":   {func(s *display.Screen) { s.Board.Min.Y += 10 }, false},
		"the board shrinks": {func(s *display.Screen) { s.Board.Max.Y -= 10 }, true},
		"the theme changes": {func(s *display.Screen) { s.Dark = true }, true},
	} {
		screen := display.Screen{Board: scene.Rect{Max: scene.Pt(380, 340)}, Stage: scene.Rect{Min: scene.Pt(390, 0), Max: scene.Pt(1280, 520)}}
		var d display.Display
		d.SetScreen(screen)
		d.SetBoard(s)
		d.Advance(0, content)
		d.Animate(display.EditTime)
		d.Advance(0, content)
		c.change(&screen)
		d.SetScreen(screen)
		if f := d.Advance(10, content); f.Moving != c.goesOn || !f.Fresh {
			t.Errorf("when %s, Moving is %t and Fresh is %t", name, f.Moving, f.Fresh)
		}
	}
}

func TestABoardScrollsIfEitherSideIsTooLong(t *testing.T) {
	for _, c := range []struct {
		rows, columns int
		scrolls       bool
	}{{3, 3, false}, {40, 2, true}, {2, 40, true}, {20, 20, true}} {
		var cells [][2]int
		for i := range c.rows * c.columns {
			cells = append(cells, [2]int{i / c.columns, i % c.columns})
		}
		d := &display.Display{}
		d.SetBoard(story.Must(gen.FromCells(cells)))
		if d.BoardScrolls() {
			t.Error("a board that is not shown scrolls")
		}
		d.SetScreen(display.Screen{Board: scene.Rect{Max: scene.Pt(300, 300)}})
		if d.BoardScrolls() != c.scrolls {
			t.Errorf("%+v", c)
		}
	}
}
