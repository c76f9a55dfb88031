// Package label chooses the letters that number rows and columns without a label.
package label

import (
	"slices"
	"strings"
)

// Stems returns f and h, or F and H if an element could be mistaken for a
// label. That is common, since GAP calls its generators f1, f2 and so on.
func Stems(names []string) (row, column string) {
	numbered := func(name string) bool {
		stem := strings.TrimRight(name, "0123456789")
		return stem != name && (stem == "f" || stem == "h")
	}
	if slices.ContainsFunc(names, numbered) {
		return "F", "H"
	}
	return "f", "h"
}
