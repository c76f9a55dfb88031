package figure

import (
	"maps"
	"slices"
	"strings"

	"meander/internal/slip"
)

// linkKeys are all the keys that a link may have: the problem's, and then the others.
var linkKeys = strings.Fields(`title f h rows columns word w pair-f pair-h loops corners
	v until end letters example step theme embed board play present follow push pushes
	lesson moments pane speed stride zoom at typed draft table hole
	note ask practice course`)

// MisspeltKeys has a note for each key of a link that is one slip from a known one.
// Other unknown keys get none, since they may be a later release's or a host's.
func MisspeltKeys(options map[string]string) (notes []string) {
	for _, key := range slices.Sorted(maps.Keys(options)) {
		if slices.Contains(linkKeys, key) || key == options["until"] {
			continue
		}
		if i := slices.IndexFunc(linkKeys, func(known string) bool { return resembles(key, known) }); i >= 0 {
			notes = append(notes, "The link’s key “"+key+"” is unknown, and was ignored. Did you mean “"+linkKeys[i]+"”?")
		}
	}
	return notes[:min(len(notes), mostNotes)]
}

// mostNotes keeps the notes from covering the picture.
const mostNotes = 3

// resembles ignores case. Nearly any short key is one slip from f or at, so those
// are suggested only for their own letters, doubled or swapped.
func resembles(typed, known string) bool {
	typed = strings.ToLower(typed)
	if len(known) <= 2 && (len(typed) < len(known) || strings.Trim(typed, known) != "") {
		return false
	}
	return slip.One([]rune(typed), []rune(known))
}
