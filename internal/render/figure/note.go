package figure

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"meander/core/notation"
	"meander/internal/proof/typeset"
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

// NoteKey writes the author's note for a link, or nothing if there is none.
func NoteKey(note string) string {
	if note == "" {
		return ""
	}
	// A note may end in a full stop, which chat and mail would take off the link.
	return "&note=" + strings.ReplaceAll(notation.Escape(note), ".", "%2E")
}

// NoteText sets the author's note under a label that keeps it apart from what Meander has checked. It is nil for no note.
func NoteText(note string) typeset.Text {
	words := typeset.Prose(note)
	if words == nil {
		return nil
	}
	return append(typeset.Of("Author’s note: "), words...)
}
