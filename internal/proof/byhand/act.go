// Package byhand has the captions, tables and spotlights for what a reader does by hand: pushing legs, changing the
// board, mending the word, and going round holes. A Trail records the changes, so that a link can repeat them.
package byhand

import (
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/editor"
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
)

var of = typeset.Of

type with = typeset.With

// An Act is one thing that a reader does by hand to the board, or to mend the word. Links hold it as a verb
// and some numbers, as in "move:7:2:2". Elements are counted from 1 along the rows, and lines from 1.
type Act struct {
	verb    string
	numbers []int
}

// These acts take no numbers.
var (
	MendWord   = Act{verb: "mend"}
	FollowDrop = Act{verb: "follow"} // a mend that is part of the drop before it
)

// Moving takes an element to a cell, a label or a new line.
func Moving(p core.Problem, e core.Element, to axis.Cell) Act {
	return Act{"move", []int{numberOf(p, e), to.Row + 1, to.Column + 1}}
}

// Swapping makes two elements change places.
func Swapping(p core.Problem, a, b core.Element) Act {
	return Act{"swap", []int{numberOf(p, a), numberOf(p, b)}}
}

// Merging puts one row into another, or one column.
func Merging(by axis.Axis, from, into int) Act {
	return Act{"merge", []int{int(by) + 1, from + 1, into + 1}}
}

func numberOf(p core.Problem, e core.Element) int { return slices.Index(slices.Concat(p.F...), e) + 1 }

// String writes the act as links hold it.
func (a Act) String() string {
	parts := []string{a.verb}
	for _, n := range a.numbers {
		parts = append(parts, strconv.Itoa(n))
	}
	return strings.Join(parts, ":")
}

func parseAct(text string) (a Act) {
	parts := strings.Split(text, ":")
	a.verb = parts[0]
	for _, part := range parts[1:] {
		n, err := strconv.Atoi(part)
		if err != nil {
			return Act{}
		}
		a.numbers = append(a.numbers, n)
	}
	return a
}

// drop makes the act on a story's board, and leaves the arcs unset. It returns nil unless the act is a change of that board.
func (a Act) drop(s *story.Story) *Drop {
	p := s.Problem
	elements := slices.Concat(p.F...)
	// fits reports whether the act has a verb, and a number from each range.
	fits := func(verb string, ranges ...[2]int) bool {
		return a.verb == verb && slices.EqualFunc(a.numbers, ranges, func(n int, r [2]int) bool { return r[0] <= n && n <= r[1] })
	}
	element := [2]int{1, len(elements)}
	if fits("move", element, [2]int{0, len(p.F) + 1}, [2]int{0, len(p.H) + 1}) {
		return moveOn(s, elements[a.numbers[0]-1], axis.Cell{Row: a.numbers[1] - 1, Column: a.numbers[2] - 1})
	}
	if fits("swap", element, element) {
		one, other := elements[a.numbers[0]-1], elements[a.numbers[1]-1]
		what := of("% and % changed places", s.Element(one), s.Element(other))
		return &Drop{Before: s, After: story.Must(editor.Swap(p, one, other)), Moved: []core.Element{one, other}, what: what}
	}
	for _, by := range axis.Both {
		fibres := by.Fibres(p)
		if line := [2]int{1, len(fibres)}; fits("merge", [2]int{int(by) + 1, int(by) + 1}, line, line) && a.numbers[1] != a.numbers[2] {
			from, into := a.numbers[1]-1, a.numbers[2]-1
			// The two lines are named by elements, since their labels change in the merge.
			what := of("The %s of % and % became one", by.Noun(), s.Element(fibres[from][0]), s.Element(fibres[into][0]))
			return &Drop{Before: s, After: story.Must(editor.Merge(p, by, from, into)), what: what}
		}
	}
	return nil
}

// moveOn moves an element. Its words name no row or column, since their labels shift when one of them empties.
func moveOn(s *story.Story, e core.Element, to axis.Cell) *Drop {
	d := &Drop{Before: s, After: story.Must(editor.Move(s.Problem, e, to)), Moved: []core.Element{e}}
	d.After.Vacated = d.vacated(e)
	if min(to.Row, to.Column) != editor.Keep && !slices.Contains(s.Grid.Cell(to.Row, to.Column), e) {
		d.Occupants = s.Grid.Cell(to.Row, to.Column)
	}
	place := func(by axis.Axis, line int) string {
		switch line {
		case editor.Keep, by.Of(s.Grid, e):
			return ""
		case len(by.Fibres(s.Problem)):
			return "a new " + by.Noun()
		}
		return "another " + by.Noun()
	}
	name := s.Element(e)
	switch row, column := place(axis.Rows, to.Row), place(axis.Columns, to.Column); {
	case row == "" && column == "":
		d.what = of("% stayed where it was", name)
	case column == "":
		d.what = of("% moved to %, and kept its column", name, row)
	case row == "":
		d.what = of("% moved to %, and kept its row", name, column)
	default:
		d.what = of("% moved to % and %", name, row, column)
	}
	return d
}
