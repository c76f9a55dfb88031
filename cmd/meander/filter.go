package main

import (
	"strings"

	"meander/internal/proof/typeset"
)

// filterHead goes before the output under --for-filter, a flag that only web/site/meander.lua uses. Pandoc gives a filter
// no standard error, so the notes come here. Each element is named as it is typed, and as it is in TeX. A blank line ends it.
func filterHead(notes, elements []string) string {
	lines := []string{"version 1"}
	for _, note := range notes {
		lines = append(lines, "note "+strings.ReplaceAll(note, "\n", " "))
	}
	for _, name := range elements {
		lines = append(lines, "element "+name, "element "+typeset.Text{typeset.Name(name)}.TeX())
	}
	return strings.Join(lines, "\n") + "\n\n"
}
