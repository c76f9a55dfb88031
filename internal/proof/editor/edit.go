// Package editor makes a changed copy of a problem: of its board, its word or its choices. It also draws random
// words, and mends a word that has left a kernel. No function alters the problem that it is given.
package editor

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/axis"
	"meander/internal/proof/label"
)

// Keep leaves a function as it is, when it is the row or the column of the cell to which an element moves.
const Keep = -1

// lines points to a problem's rows or to its columns, so that they can be changed in place.
type lines struct {
	fibres *core.Fibres
	labels *[]string // nil, or one for each fibre
}

// ownLines gives a problem its own list of rows or of columns, and points to that. The fibres in the list are still
// shared, so put and take copy the one that they change.
func ownLines(p *core.Problem, by axis.Axis) lines {
	l := [2]lines{{&p.F, &p.RowLabels}, {&p.H, &p.ColumnLabels}}[by]
	*l.labels = slices.Clone(*l.labels)
	*l.fibres = slices.Clone(*l.fibres)
	return l
}

func (l lines) find(e core.Element) int {
	return slices.IndexFunc(*l.fibres, func(fibre []core.Element) bool { return slices.Contains(fibre, e) })
}

// put adds an element to a line. It first inserts that line, if isNew is set or the line is one past the last.
func (l lines) put(e core.Element, to int, isNew bool) {
	if isNew || to == len(*l.fibres) {
		*l.fibres = slices.Insert(*l.fibres, to, nil)
		if *l.labels != nil {
			*l.labels = slices.Insert(*l.labels, to, "")
		}
	}
	(*l.fibres)[to] = append(slices.Clip((*l.fibres)[to]), e)
}

// take removes an element from a line, and removes the line too if that leaves it empty.
func (l lines) take(e core.Element, from int) {
	f := *l.fibres
	f[from] = slices.DeleteFunc(slices.Clone(f[from]), func(other core.Element) bool { return other == e })
	if len(f[from]) > 0 {
		return
	}
	*l.fibres = slices.Delete(f, from, from+1)
	if *l.labels != nil {
		*l.labels = slices.Delete(*l.labels, from, from+1)
	}
	if strings.Join(*l.labels, "") == "" {
		*l.labels = nil
	}
}

func (l lines) move(e core.Element, to int) {
	if from := l.find(e); to != Keep && to != from {
		l.put(e, to, false)
		l.take(e, from)
	}
}

// Move puts an element in another row, another column, or both. One past the last row or column starts a new fibre.
func Move(p core.Problem, e core.Element, to axis.Cell) core.Problem {
	ownLines(&p, axis.Rows).move(e, to.Row)
	ownLines(&p, axis.Columns).move(e, to.Column)
	return p
}

// Swap makes two elements change places.
func Swap(p core.Problem, a, b core.Element) core.Problem {
	swap := numbering(func(e core.Element) core.Element {
		if e == a || e == b {
			return a + b - e
		}
		return e
	})
	p.F, p.H = swap.fibres(p.F), swap.fibres(p.H)
	return p
}

// Merge moves every element of one row, or of one column, to another. The word stays in any kernel that it was in.
func Merge(p core.Problem, by axis.Axis, from, into int) core.Problem {
	moving := by.Fibres(p)[from]
	l := ownLines(&p, by)
	for _, e := range moving {
		l.move(e, into)
	}
	return p
}

// Add makes a new element, alone in a new row and a new column.
func Add(p core.Problem, spelling string) (core.Problem, error) {
	name, err := freeName(p, spelling, -1)
	if err != nil {
		return p, err
	}
	return Insert(p, name, axis.Cell{Row: len(p.F), Column: len(p.H)}, [2]bool{})
}

// Insert is Put with a check of the limit on elements.
func Insert(p core.Problem, name string, at axis.Cell, isNew [2]bool) (core.Problem, error) {
	if err := checkRoom(p, 1); err != nil {
		return p, err
	}
	return Put(p, name, at, isNew), nil
}

// Put makes a new element in a cell. Where isNew is set for an axis, a new row or column is inserted to hold it.
func Put(p core.Problem, name string, at axis.Cell, isNew [2]bool) core.Problem {
	e := core.Element(len(p.Names))
	p.Names = append(slices.Clip(p.Names), name)
	ownLines(&p, axis.Rows).put(e, at.Row, isNew[axis.Rows])
	ownLines(&p, axis.Columns).put(e, at.Column, isNew[axis.Columns])
	return p
}

func checkRoom(p core.Problem, more int) error {
	if limit := notation.PageLimits().Elements; len(p.Names)+more > limit {
		return fmt.Errorf("that would make %d elements, past the limit of %d", len(p.Names)+more, limit)
	}
	return nil
}

// Complete adds an element at every missing corner, so that f and h commute.
func Complete(p core.Problem, g *core.Grid) (core.Problem, error) {
	if err := checkRoom(p, g.MissingCorners()); err != nil {
		return p, err
	}
	for _, b := range g.Blocks() {
		for _, r := range b.Rows {
			for _, c := range b.Columns {
				if g.Missing(r, c) {
					p = Put(p, FreshName(p), axis.Cell{Row: r, Column: c}, [2]bool{})
				}
			}
		}
	}
	return p, nil
}

// FreshName proposes a name that no element has.
func FreshName(p core.Problem) string {
	for i := 1; ; i++ {
		if name := "z" + strconv.Itoa(i); !slices.Contains(p.Names, name) {
			return name
		}
	}
}

// freeName parses a name, and checks that no element but the owner has it.
func freeName(p core.Problem, spelling string, owner core.Element) (string, error) {
	name, err := notation.ParseName(spelling)
	if i := slices.Index(p.Names, name); err == nil && i >= 0 && i != int(owner) {
		err = fmt.Errorf("there is an element named %s already", label.Typed(name))
	}
	return name, err
}

// Rename changes an element's name, in the word too.
func Rename(p core.Problem, e core.Element, spelling string) (core.Problem, error) {
	name, err := freeName(p, spelling, e)
	if err == nil {
		p.Names = slices.Clone(p.Names)
		p.Names[e] = name
	}
	return p, err
}

// Relabel changes the label of a row or a column.
func Relabel(p core.Problem, by axis.Axis, line int, spelling string) (core.Problem, error) {
	name, err := notation.ParseName(spelling)
	if err != nil {
		return p, err
	}
	if other := slices.Index(label.Fibres(p)[by], name); other >= 0 && other != line {
		return p, fmt.Errorf("there is a %s labelled %s already", by.Noun(), label.Typed(name))
	}
	l := ownLines(&p, by)
	if len(*l.labels) == 0 {
		*l.labels = make([]string, len(*l.fibres))
	}
	(*l.labels)[line] = name
	return p, nil
}

// Delete removes an element, with its letters in the word and any choice of it as a corner.
func Delete(p core.Problem, e core.Element) core.Problem {
	for _, by := range axis.Both {
		l := ownLines(&p, by)
		l.take(e, l.find(e))
	}
	closeUp := numbering(func(other core.Element) core.Element {
		if other > e {
			return other - 1
		}
		return other
	})
	p.F, p.H = closeUp.fibres(p.F), closeUp.fibres(p.H)
	p.Names = slices.Delete(slices.Clone(p.Names), int(e), int(e)+1)
	p.Word = closeUp.word(slices.DeleteFunc(slices.Clone(p.Word), func(l core.Letter) bool { return l.Element == e }))
	p.Choices.Corners = slices.DeleteFunc(slices.Clone(p.Choices.Corners), func(c core.Corner) bool { return c.Element == e })
	for i, c := range p.Choices.Corners {
		p.Choices.Corners[i].Element = closeUp(c.Element)
	}
	return p
}

// DeleteAll removes some elements, and their letters from the word.
func DeleteAll(p core.Problem, elements []core.Element) core.Problem {
	for _, e := range slices.Backward(slices.Sorted(slices.Values(elements))) { // Deleting one renumbers only those after it.
		p = Delete(p, e)
	}
	return p
}

// grid returns the grid of a problem that a reader or an edit made. Such a problem is well formed, so an error is a bug.
func grid(p core.Problem) *core.Grid {
	g, err := core.NewGrid(p)
	if err != nil {
		panic(err)
	}
	return g
}

// Image replaces each element of a word by the number of its row, or of its column.
func Image(w core.Word, line func(core.Element) int) core.Word {
	return numbering(func(e core.Element) core.Element { return core.Element(line(e)) }).word(w)
}

// Cancels reports whether a word's image is trivial.
func Cancels(w core.Word, line func(core.Element) int) bool { return len(Image(w, line).Reduce()) == 0 }

// InKernels reports whether a problem's word is in both kernels.
func InKernels(p core.Problem) bool {
	g := grid(p)
	return Cancels(p.Word, g.Row) && Cancels(p.Word, g.Column)
}

// Safe lists the rows and the columns, a new one included, to which an element can move and leave the word in both kernels.
func Safe(p core.Problem, g *core.Grid, e core.Element) (safe [2][]int) {
	for _, by := range axis.Both {
		for line := range len(by.Fibres(p)) + 1 {
			afterMove := func(other core.Element) int {
				if other == e {
					return line
				}
				return by.Of(g, other)
			}
			if Cancels(p.Word, afterMove) {
				safe[by] = append(safe[by], line)
			}
		}
	}
	return safe
}
