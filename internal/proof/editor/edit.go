// Package editor changes problems: their boards, their words and their choices.
// No edit alters the problem that it is given.
package editor

import (
	"fmt"
	"slices"
	"strconv"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/axis"
	"meander/internal/proof/label"
)

// Keep leaves a function as it is, when it is the row or the column of a Target.
const Keep = -1

// A Target is where an element goes. One past the last row or column starts a new fibre.
type Target struct{ Row, Column int }

// Move puts an element in another row, another column, or both.
func Move(p core.Problem, e core.Element, to Target) core.Problem {
	p.F, p.RowLabels = move(p.F, p.RowLabels, e, to.Row)
	p.H, p.ColumnLabels = move(p.H, p.ColumnLabels, e, to.Column)
	return p
}

// Swap makes two elements change places.
func Swap(p core.Problem, a, b core.Element) core.Problem {
	for _, f := range []*core.Fibres{&p.F, &p.H} {
		*f = slices.Clone(*f)
		for i, fibre := range *f {
			(*f)[i] = slices.Clone(fibre)
			for j, e := range fibre {
				if e == a || e == b {
					(*f)[i][j] = a + b - e
				}
			}
		}
	}
	return p
}

// Merge moves every element of one row, or of one column, to another. The word stays in any kernel that it was in.
func Merge(p core.Problem, by axis.Axis, from, into int) core.Problem {
	f, labels := &p.F, &p.RowLabels
	if by == axis.Columns {
		f = &p.H
		labels = &p.ColumnLabels
	}
	for _, e := range (*f)[from] {
		*f, *labels = move(*f, *labels, e, into)
	}
	return p
}

func fibreOf(f core.Fibres, e core.Element) int {
	return slices.IndexFunc(f, func(fibre []core.Element) bool { return slices.Contains(fibre, e) })
}

func move(f core.Fibres, labels []string, e core.Element, to int) (core.Fibres, []string) {
	from := fibreOf(f, e)
	if to == Keep || to == from {
		return f, labels
	}
	f, labels = put(f, labels, e, to)
	return take(f, labels, e, from)
}

func put(f core.Fibres, labels []string, e core.Element, to int) (core.Fibres, []string) {
	f = slices.Clone(f)
	if to == len(f) {
		f = append(f, nil)
		if labels != nil {
			labels = append(slices.Clip(labels), "")
		}
	}
	f[to] = append(slices.Clip(f[to]), e)
	return f, labels
}

// take removes e from a fibre, and the fibre too if that empties it.
func take(f core.Fibres, labels []string, e core.Element, from int) (core.Fibres, []string) {
	f = slices.Clone(f)
	f[from] = slices.DeleteFunc(slices.Clone(f[from]), func(other core.Element) bool { return other == e })
	if len(f[from]) > 0 {
		return f, labels
	}
	if labels != nil {
		labels = slices.Delete(slices.Clone(labels), from, from+1)
	}
	if !slices.ContainsFunc(labels, func(label string) bool { return label != "" }) {
		labels = nil
	}
	return slices.Delete(f, from, from+1), labels
}

// Add makes a new element, alone in a new row and a new column.
func Add(p core.Problem, spelling string) (core.Problem, error) {
	name, err := freeName(p, spelling, -1)
	if err == nil {
		err = room(p, 1)
	}
	if err != nil {
		return p, err
	}
	return add(p, name, Target{len(p.F), len(p.H)}), nil
}

func add(p core.Problem, name string, at Target) core.Problem {
	e := core.Element(len(p.Names))
	p.Names = append(slices.Clip(p.Names), name)
	p.F, p.RowLabels = put(p.F, p.RowLabels, e, at.Row)
	p.H, p.ColumnLabels = put(p.H, p.ColumnLabels, e, at.Column)
	return p
}

func room(p core.Problem, more int) error {
	if limit := notation.PageLimits().Elements; len(p.Names)+more > limit {
		return fmt.Errorf("that would make %d elements, past the limit of %d", len(p.Names)+more, limit)
	}
	return nil
}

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

// Delete removes an element, and its letters from the word.
func Delete(p core.Problem, e core.Element) core.Problem {
	renumber := func(other core.Element) core.Element {
		if other > e {
			return other - 1
		}
		return other
	}
	without := func(f core.Fibres, labels []string) (core.Fibres, []string) {
		f, labels = take(f, labels, e, fibreOf(f, e))
		for i := range f {
			f[i] = slices.Clone(f[i])
			for j, other := range f[i] {
				f[i][j] = renumber(other)
			}
		}
		return f, labels
	}
	p.F, p.RowLabels = without(p.F, p.RowLabels)
	p.H, p.ColumnLabels = without(p.H, p.ColumnLabels)
	p.Names = slices.Delete(slices.Clone(p.Names), int(e), int(e)+1)
	p.Word = slices.DeleteFunc(slices.Clone(p.Word), func(l core.Letter) bool { return l.Element == e })
	for i, l := range p.Word {
		p.Word[i].Element = renumber(l.Element)
	}
	p.Choices.Corners = slices.DeleteFunc(slices.Clone(p.Choices.Corners), func(c core.Corner) bool { return c.Element == e })
	for i, c := range p.Choices.Corners {
		p.Choices.Corners[i].Element = renumber(c.Element)
	}
	return p
}

// Complete adds an element at every missing corner, so that f and h commute.
func Complete(p core.Problem, g *core.Grid) (core.Problem, error) {
	if err := room(p, g.MissingCorners()); err != nil {
		return p, err
	}
	for _, b := range g.Blocks() {
		for _, r := range b.Rows {
			for _, c := range b.Columns {
				if g.Missing(r, c) {
					p = add(p, FreshName(p), Target{r, c})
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

// Insert adds an element in a cell. With isNew, by axis, its row or its column is a new one that goes in at that index.
func Insert(p core.Problem, name string, at Target, isNew [2]bool) (core.Problem, error) {
	if err := room(p, 1); err != nil {
		return p, err
	}
	open := func(f core.Fibres, labels []string, i int) (core.Fibres, []string) {
		if labels != nil {
			labels = slices.Insert(slices.Clone(labels), i, "")
		}
		return slices.Insert(slices.Clone(f), i, nil), labels
	}
	if isNew[axis.Rows] {
		p.F, p.RowLabels = open(p.F, p.RowLabels, at.Row)
	}
	if isNew[axis.Columns] {
		p.H, p.ColumnLabels = open(p.H, p.ColumnLabels, at.Column)
	}
	return add(p, name, at), nil
}

// Fibres returns a problem's rows or its columns.
func Fibres(p core.Problem, by axis.Axis) core.Fibres { return [2]core.Fibres{p.F, p.H}[by] }

// Relabel changes the label of a row or a column.
func Relabel(p core.Problem, by axis.Axis, line int, spelling string) (core.Problem, error) {
	name, err := notation.ParseName(spelling)
	if err != nil {
		return p, err
	}
	if other := slices.Index(label.Fibres(p)[by], name); other >= 0 && other != line {
		return p, fmt.Errorf("there is a %s labelled %s already", by.Noun(), label.Typed(name))
	}
	labels := [2]*[]string{&p.RowLabels, &p.ColumnLabels}[by]
	given := make([]string, len(Fibres(p, by)))
	copy(given, *labels)
	given[line] = name
	*labels = given
	return p, nil
}

// DeleteAll removes some elements, and their letters from the word.
func DeleteAll(p core.Problem, elements []core.Element) core.Problem {
	for _, e := range slices.Backward(slices.Sorted(slices.Values(elements))) { // Deleting one renumbers only those after it.
		p = Delete(p, e)
	}
	return p
}
