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
	"meander/internal/text/typeset"
)

var of = typeset.Of

type with = typeset.With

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
	// For Rules: a y that obeys them.
	y []core.Element

	entry entry
}

// New sets an exercise. The error tells the author why it makes no sense for the problem.
func New(kind Kind, s *story.Story) (*Exercise, error) {
	entry, err := entryOf(kind)
	if err != nil {
		return nil, err
	}
	e := &Exercise{Kind: kind, Story: s, entry: entry}
	switch n := len(s.Problem.Word); {
	case n == 0:
		err = errors.New("the word is empty")
	case n > mostLetters:
		err = fmt.Errorf("the word has %d letters, past an exercise's limit of %d", n, mostLetters)
	default:
		err = entry.asker.set(e)
	}
	if err != nil {
		return nil, fmt.Errorf("the exercise %q cannot be set, because %w", kind, err)
	}
	return e, nil
}

// Question says what to do. It gives nothing of the answer away.
func (e *Exercise) Question() typeset.Text { return e.entry.asker.question(e) }

// Gestures says how the exercise is answered.
func (e *Exercise) Gestures() Gestures { return e.entry.gestures }

// SpokenWord gives the word to someone who cannot see the stage.
func (e *Exercise) SpokenWord() typeset.Text {
	var letters []typeset.Text
	for _, l := range e.Story.Problem.Word {
		letters = append(letters, typeset.Text{e.Story.Letter(l)})
	}
	return of("The letters of the word are %.", typeset.List(letters))
}

// Answer gives the known answer, to go with its picture.
func (e *Exercise) Answer() typeset.Text { return e.entry.asker.answer(e) }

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
