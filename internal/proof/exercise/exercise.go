// Package exercise sets questions on a problem, and judges answers to them from the definitions,
// so that any right answer is accepted. None of this is in the paper.
package exercise

import (
	"errors"
	"fmt"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
)

var of = typeset.Of

type with = typeset.With

// A Kind is a kind of exercise. Its value is its name in links.
type Kind string

// The kinds.
const (
	Pair   Kind = "pair"   // draw the arcs, or say that it cannot be done
	Repair Kind = "repair" // drag elements until the word is in both kernels
	Table  Kind = "table"  // fill in the blank corners
	Decide Kind = "decide" // say whether the word is symmetric
)

// KindNamed reads a kind.
func KindNamed(name string) (Kind, error) {
	if kind := Kind(name); slices.Contains([]Kind{Pair, Repair, Table, Decide}, kind) {
		return kind, nil
	}
	return "", fmt.Errorf("there is no exercise %q: the kinds are pair, repair, table and decide", name)
}

// mostLetters is the longest word that is worth doing by hand.
const mostLetters = 30

// An Exercise is a question on a problem, with one answer that is known to be right.
type Exercise struct {
	Kind  Kind
	Story *story.Story

	// For Repair: the problem after that many drags, whose word is in both kernels, and the elements that moved.
	Repaired core.Problem
	Moved    []core.Element
	// For Table: squares that spell the word, and the same with the blanks.
	Filled, Blanked core.Quadruple
}

// New sets an exercise. The error tells the author why it makes no sense for the problem.
func New(kind Kind, s *story.Story) (*Exercise, error) {
	e := &Exercise{Kind: kind, Story: s}
	var err error
	switch n := len(s.Problem.Word); {
	case n == 0:
		err = errors.New("the word is empty")
	case n > mostLetters:
		err = fmt.Errorf("the word has %d letters, past an exercise's limit of %d", n, mostLetters)
	case kind == Repair:
		err = e.findRepair()
	case kind == Table:
		err = e.blankTable()
	case kind == Decide && s.Decision.Verdict == core.Undecided:
		err = errors.New("the word cannot be decided on so large a block")
	}
	if err != nil {
		return nil, fmt.Errorf("the exercise %q cannot be set, because %w", kind, err)
	}
	return e, nil
}

// Question says what to do. It gives nothing of the answer away.
func (e *Exercise) Question() typeset.Text {
	switch e.Kind {
	case Pair:
		return of("Join the letters in pairs of opposite sign: by $f$, within rows, and then by $h$, within columns. No arcs may cross. It may be impossible.")
	case Repair:
		return of("Move elements to other rows or columns until the word is in both kernels. It can be done in %.", typeset.Count(len(e.Moved), "drag"))
	case Table:
		return of("Fill in the blank corners, so that the four letters under each number are a square, and the table spells $g =$ %.", e.spelt(e.Story.Problem.Word))
	}
	return of("Is this word symmetric on this board?")
}

// SpokenWord gives the word to someone who cannot see the stage.
func (e *Exercise) SpokenWord() typeset.Text {
	var letters []typeset.Text
	for _, l := range e.Story.Problem.Word {
		letters = append(letters, typeset.Text{e.Story.Letter(l)})
	}
	return of("The letters of the word are %.", typeset.List(letters))
}

// Answer gives the known answer, to go with its picture.
func (e *Exercise) Answer() typeset.Text {
	s := e.Story
	switch {
	case e.Kind == Repair:
		return of("One way is to move %, as here. Now the word is in both kernels.", e.list(e.Moved))
	case e.Kind == Table:
		return of("The four letters under each number are a square, and $%$ cancels down to $g$.", story.FourPartForm())
	case e.Kind == Pair && s.InKernels():
		return of("Every letter has a partner in its row and one in its column, so the word is in both kernels.")
	case e.Kind == Pair:
		return of("It cannot be done. %", s.Caption(story.Opening))
	case len(s.Problem.Word.Reduce()) == 0:
		return of("It cancels by itself, so it is symmetric with no squares at all.")
	case s.Decision.Verdict == core.Symmetric:
		return of("It is symmetric: this table of squares spells it.")
	}
	return s.WhyNotSymmetric()
}

func (e *Exercise) spelt(w core.Word) typeset.Text {
	return e.Story.Spell(w, mostLetters)
}

func (e *Exercise) list(elements []core.Element) typeset.Text {
	var names []typeset.Text
	for _, element := range elements {
		names = append(names, typeset.Text{e.Story.Element(element)})
	}
	return typeset.List(names)
}

// share reports whether two elements are in one row, or in one column. It looks at the problem alone.
func share(p core.Problem, by axis.Axis, a, b core.Element) bool {
	fibres := p.F
	if by == axis.Columns {
		fibres = p.H
	}
	return slices.ContainsFunc(fibres, func(fibre []core.Element) bool { return slices.Contains(fibre, a) && slices.Contains(fibre, b) })
}
