package tools_test

import (
	"testing"

	"meander/internal/link"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/web/action"
	"meander/internal/web/desk"
	"meander/internal/web/display"
	"meander/internal/web/tools"
)

// openSquare returns a desk whose word is a b^-1 c d^-1, and its tools.
func openSquare() (*desk.Desk, action.Table) {
	e, _ := examples.Named("square")
	d := desk.New(&display.Display{})
	d.Open(link.Work{Problem: link.ByName(e.Problem)})
	return d, tools.For(d, nil)
}

func TestEachToolGivesItsWord(t *testing.T) {
	for act, want := range map[action.Action]string{
		action.Invert:             "d c^-1 b a^-1",
		action.DropSquare.With(0): "",
		action.DropSquare.With(1): "a b^-1 c d^-1",
		action.FlipSquare.With(0): "a^-1 b c^-1 d",
		action.FlipSquare.With(1): "a b^-1 c d^-1",
		action.Delete.With("b"):   "a c d^-1",
		action.Multiply.With("a"): "a b^-1 c d^-1", // A factor that is not symmetric is refused.
	} {
		d, table := openSquare()
		if table.Do(act); d.Document.Printed().Word != want {
			t.Errorf("%v gives %q, want %q", act, d.Document.Printed().Word, want)
		}
	}
}

func TestNextGoesOnAndBackReturns(t *testing.T) {
	d, table := openSquare()
	if table.Do(action.Next); d.Player.Step() != d.Story().Next(story.Opening) {
		t.Error("Next leads to", d.Player.Step())
	}
	if table.Do(action.Back); d.Player.Step() != story.Opening {
		t.Error("Back leads to", d.Player.Step())
	}
}
