package figure

import (
	"fmt"
	"unicode/utf8"

	"meander/internal/lesson/prose"
	"meander/internal/text/typeset"
)

// MostNote is the length of the longest note, in characters.
const MostNote = 1000

// CheckNote says why a note cannot be shown, if it cannot.
func CheckNote(note string) error {
	if n := utf8.RuneCountInString(note); n > MostNote {
		return fmt.Errorf("the note has %d characters, past the limit of %d", n, MostNote)
	}
	return nil
}

// NoteText sets the author's note under a label that keeps it apart from what Meander has checked. It is nil for no note.
func NoteText(note string) typeset.Text {
	words := prose.Note(note)
	if words == nil {
		return nil
	}
	return append(typeset.Of("Author’s note: "), words...)
}
