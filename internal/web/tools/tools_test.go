package tools_test

import (
	"strings"
	"testing"

	"meander/core/notation"
	"meander/internal/link"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/web/action"
	"meander/internal/web/desk"
	"meander/internal/web/display"
	"meander/internal/web/tools"
	"meander/internal/web/view"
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

func TestAPickedSquareStartsJoinsOrMultipliesTheTable(t *testing.T) {
	const old, picked = "a b^-1 c d^-1", "b a^-1 d c^-1"
	for act, want := range map[action.Action]string{
		action.FirstSquare: picked,
		action.AddSquare:   "a b a^-1 b^-1 c d c^-1 d^-1",
		action.TimesSquare: old + " " + picked,
	} {
		d, table := openSquare()
		table.Do(act)
		for _, corner := range []struct{ prompt, wrong, right string }{
			{"first corner", "", "b"}, {"second corner, in the row of b", "c", "a"},
			{"third corner, in the column of a", "c", "d"}, {"last corner, in the row of d and the column of b", "a", "c"},
		} {
			d.Activate(view.Handle{Kind: view.Element, Name: corner.wrong})
			if prompt := d.View().Aside.Text.String(); !strings.Contains(prompt, corner.prompt) || d.Document.Printed().Word != old {
				t.Fatalf("%s asks %q, want %q", act.Name, prompt, corner.prompt)
			}
			d.Activate(view.Handle{Kind: view.Element, Name: corner.right})
		}
		if got := reducedWord(d); got != want {
			t.Errorf("%s gives %q, want %q", act.Name, got, want)
		}
	}
}

func reducedWord(d *desk.Desk) string {
	p := d.Document.Problem()
	return notation.FormatWord(p.Word.Reduce(), p.Names)
}

func TestAnOperandIsUsedOrItsFaultIsNamed(t *testing.T) {
	const old = "a b^-1 c d^-1"
	for act, want := range map[action.Action][2]string{
		action.Multiply.With(old):           {old + " " + old, ""},
		action.Conjugate.With("b"):          {"b " + old + " b^-1", ""},
		action.Multiply.With("a"):           {old, "must be symmetric"},
		action.Multiply.With(""):            {old, "Type a word for u first"},
		action.Conjugate.With("q"):          {old, "q is not an element"},
		action.Conjugate.With("(a b)^2000"): {old, "limit of 10,000 letters"},
	} {
		d, table := openSquare()
		table.Do(act)
		if notice := d.Notice(); reducedWord(d) != want[0] || notice.Bad != (want[1] != "") || !strings.Contains(notice.Text.String(), want[1]) {
			t.Errorf("%v gives %.40q and %q, want %q", act, reducedWord(d), notice.Text, want)
		}
	}
}

func TestPlayTakesOverFromAPreviewWithTheTimeThatIsLeft(t *testing.T) {
	d, table := openSquare()
	if table.Do(action.PlayOn.With(1234)); !d.Player.Playing() || d.Player.Wait() != 1234 {
		t.Error(d.Player.Playing(), d.Player.Wait())
	}
	for asked, want := range map[float64]float64{2: 2, 0: 0.25} {
		if table.Do(action.Speed.With(asked)); d.Player.Speed != want {
			t.Errorf("a speed of %v gives %v", asked, d.Player.Speed)
		}
	}
}
