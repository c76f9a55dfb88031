// Package exercise sets questions on a problem, and judges answers to them from the definitions,
// so that any right answer is accepted. None of this is in the paper.
package exercise

import (
	"errors"
	"fmt"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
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

	Repaired core.Problem   // for Repair: a board on which the word is in both kernels
	Moved    []core.Element // for Repair: the elements that move to make that board
	Filled   core.Quadruple // for Table: squares that spell the word
	blanked  core.Quadruple // for Table: the same squares with their blanks
	y        []core.Element // for Rules: a y that obeys them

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

// share reports whether two elements are in one row, or in one column.
func (e *Exercise) share(by axis.Axis, a, b core.Element) bool {
	return by.Of(e.Story.Grid, a) == by.Of(e.Story.Grid, b)
}

// lineOf names an element's row or its column.
func (e *Exercise) lineOf(by axis.Axis, element core.Element) typeset.Text {
	return e.Story.LineName(by, by.Of(e.Story.Grid, element))
}

// An Attempt is an exercise as far as someone has got with it.
type Attempt struct {
	Exercise *Exercise
	Arcs     byhand.Arcs    // the arcs drawn so far
	Squares  core.Quadruple // the table so far, with story.None for a blank
	Y        []core.Element // y so far, with story.None for a blank
	At       int            // the position of y that is filled next
	Revealed bool           // whether the answer is shown in place of the question
}

// Unanswered returns the attempt in which nothing has been done.
func (e *Exercise) Unanswered() Attempt {
	unpaired := slices.Repeat(core.Pairing{story.None}, len(e.Story.Problem.Word))
	blanks := slices.Repeat([]core.Element{story.None}, len(e.y))
	return Attempt{Exercise: e, Arcs: byhand.Arcs{unpaired, slices.Clone(unpaired)}, Squares: slices.Clone(e.blanked), Y: blanks}
}

// Answered returns the attempt that shows the known answer.
func (e *Exercise) Answered() Attempt {
	return Attempt{Exercise: e, Arcs: e.AllArcs(), Squares: slices.Clone(e.Filled), Y: slices.Clone(e.y), Revealed: true}
}

// Clone returns a copy that can be changed by itself.
func (a Attempt) Clone() Attempt {
	a.Arcs = a.Arcs.Clone()
	a.Squares = slices.Clone(a.Squares)
	a.Y = slices.Clone(a.Y)
	return a
}

// Equal reports whether two attempts have the same things filled in.
func (a Attempt) Equal(other Attempt) bool {
	return a.Arcs.Equal(other.Arcs) && slices.Equal(a.Squares, other.Squares) && slices.Equal(a.Y, other.Y)
}

// A Picture says what to draw for an attempt. The stage shows the first of its table, y, arcs and reason that
// it has, and otherwise the overview.
type Picture struct {
	Table  *story.Table
	Y      []core.Element
	Arcs   *byhand.Arcs
	Reason bool // whether to show why the word is not symmetric

	Story       *story.Story // the story to draw in place of the exercise's, or nil
	Light       story.Spotlight
	Rules       []story.Rule
	HideMissing bool // whether to hide the missing corners, which would give the answer away
}

func (a Attempt) Picture() Picture { return a.Exercise.entry.asker.draw(a) }
