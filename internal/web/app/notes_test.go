package app_test

import (
	"testing"

	"meander/internal/web/app"
	"meander/internal/web/document"
)

func TestTheReadersNotesStayUntilClosedOrReplaced(t *testing.T) {
	for name, end := range map[string]func(*app.App){
		"Close":   func(a *app.App) { accept(t, a, look(a).Notes, "Close") },
		"Escape":  func(a *app.App) { a.Cancel() },
		"typing":  func(a *app.App) { a.Type(document.WordField, "a") },
		"opening": func(a *app.App) { do(a, "example", "paper") },
	} {
		a := open("example=square&w=[a,b]&theme=none")
		a.TogglePlay()
		look(a)
		do(a, "next", "")
		a.Type(document.WordField, "a^")
		expect(t, look(a).Notice.Text.String(), "theme")
		do(a, "dismiss", "")
		if notes := look(a).Notes; notes.Text == nil || notes.Bad {
			t.Fatal("the note is gone, or is an error")
		}
		if end(a); look(a).Notes.Text != nil {
			t.Errorf("the note outlasts %s", name)
		}
	}
}
