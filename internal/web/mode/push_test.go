package mode_test

import (
	"testing"

	"meander/core/notation"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/web/display"
	"meander/internal/web/mode"
	"meander/internal/web/view"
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

func TestKeysAimALegAndOnlyADropPushesIt(t *testing.T) {
	s := tell(t, "square")
	start, _ := byhand.StartPushing(s)
	screen := &display.Display{}
	screen.SetBoard(s)
	m := mode.NewPushing(mode.Setting{Story: s, Display: screen, Say: func(string) {}}, figure.Pushes{Run: start}, func(*tour.Run) {})
	// seen returns the prompt, and how many letters are left of the word on the stage.
	seen := func() (string, int) {
		c := figure.Figure{Story: s, Step: story.Opening, Subject: m.Subject()}.Content()
		m.Draw(&c)
		var v view.View
		m.Describe(&v)
		return v.Aside.Text.String(), c.Stage.Subject.(stage.Pushed).Run.Left()
	}
	m.Activate(view.Handle{Kind: view.Leg, Name: "f:1-2"})
	m.Nudge(0, 1)
	m.Aim(mode.Aim{Cell: &axis.Cell{Row: 1}, Element: story.None, Hovering: true})
	if prompt, left := seen(); prompt != "Take the leg from a to b up or down, to another row." || left != 4 {
		t.Error("a blue leg moved sideways, or with a hover:", prompt, left)
	}
	m.Nudge(1, 0)
	m.Nudge(1, 0)
	if prompt, left := seen(); prompt != "Preview: the leg from a to b goes to row f2." || left != 0 || m.Progress().Run != start {
		t.Error(prompt, left)
	}
	m.Drop()
	pushed := m.Progress().Run
	if m.Undo(); pushed.Left() != 0 || m.Progress().Run != start {
		t.Error("the drop made no push, or Undo kept it")
	}
	for range 2 {
		if m.Redo(); m.Progress().Run != pushed {
			t.Error("Redo did not bring the push back")
		}
	}
}
