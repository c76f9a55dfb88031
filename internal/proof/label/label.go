// Package label labels the rows and columns of a problem. It also quotes names, and strips comments, as problem text does.
package label

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/core/notation"
)

// Fibres returns a label for each row, and then for each column. Those that
// the problem does not give are f1, h1 and so on, in capitals if an element
// could be mistaken for one. That is common, since GAP's generators are f1, f2.
func Fibres(p core.Problem) [2][]string {
	row, column := "f", "h"
	if slices.ContainsFunc(p.Names, likeALabel) {
		row, column = "F", "H"
	}
	return [2][]string{fill(p.RowLabels, len(p.F), row), fill(p.ColumnLabels, len(p.H), column)}
}

func likeALabel(name string) bool {
	stem := strings.TrimRight(name, "0123456789")
	return stem != name && (stem == "f" || stem == "h")
}

func fill(given []string, count int, stem string) []string {
	labels := make([]string, count)
	copy(labels, given)
	for i := range labels {
		if labels[i] == "" {
			labels[i] = stem + strconv.Itoa(i+1)
		}
	}
	return labels
}

// Clash reports whether a label that the problem gives is also an element's name, or both a row's and a column's.
func Clash(p core.Problem) bool {
	isElement := func(label string) bool { return slices.Contains(p.Names, label) }
	isColumn := func(label string) bool { return label != "" && slices.Contains(p.ColumnLabels, label) }
	return slices.ContainsFunc(p.RowLabels, isElement) || slices.ContainsFunc(p.ColumnLabels, isElement) || slices.ContainsFunc(p.RowLabels, isColumn)
}

// Typed spells a name or a label so that it reads back, in quotes if it needs them.
func Typed(name string) string { return notation.FormatWord(core.Word{{Sign: 1}}, []string{name}) }

// uncommented matches a line as far as its comment. A name in quotes may hold a #.
var uncommented = regexp.MustCompile(`^("[^"\s]+"|[^#])*`)

// Uncommented returns a line of a problem without its comment.
func Uncommented(line string) string { return uncommented.FindString(line) }
