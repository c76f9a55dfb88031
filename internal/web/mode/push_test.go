package mode_test

import (
	"testing"

	"meander/core/notation"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/figure"
	"meander/internal/web/display"
	"meander/internal/web/mode"
)

func TestALegIsPushedOnlyWhereTheCornersAre(t *testing.T) {
	for _, c := range []struct {
		name, problem   string
		row             int
		pushed, refused bool
	}{
		{"across a square", "f: a b | c d\nh: a d | b c\nword: a b^-1 c d^-1", 1, true, false},
		{"to its own row", "f: a b | c d\nh: a d | b c\nword: a b^-1 c d^-1", 0, false, false},
		{"to a missing corner", "f: a b | c d | e g\nh: b c | d e | g a\nword: a b^-1 c d^-1 e g^-1", 1, false, true},
	} {
		doc, err := notation.Parse(c.problem, notation.PageLimits())
		if err != nil {
			t.Fatal(err)
		}
		s := story.Must(doc.Problem)
		start, err := byhand.StartPushing(s)
		if err != nil {
			t.Fatal(err)
		}
		kept := start
		setting := mode.Setting{Story: s, Display: &display.Display{}, Say: func(string) {}}
		m := mode.NewPushing(setting, figure.Pushes{Run: start}, func(r *tour.Run) { kept = r })
		m.Try(start.LegAt(axis.Rows, 0), c.row)
		if now := m.Progress(); (now.Run != start) != c.pushed || now.WasRefused != c.refused || now.Run != kept || m.InHand() {
			t.Errorf("a push %s: %+v", c.name, now)
		}
	}
}
