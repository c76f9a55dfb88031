package exercise

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/text/typeset"
)

// blankY is the kind in which the reader does the work of Algorithm 2.11: they fill in y so that it obeys the three rules.
type blankY struct{}

// mostBlanks is the longest y that is worth filling in.
const mostBlanks = 16

func (blankY) set(e *Exercise) error {
	s := e.Story
	switch {
	case !s.InKernels():
		return errors.New("the word is not in both kernels")
	case !s.Grid.Commute():
		return errors.New("the board lacks a corner, so a walk may have nowhere to land")
	case len(s.Problem.Word.Reduce()) == 0:
		return errors.New("the word cancels by itself, so y is empty")
	case len(s.X) > mostBlanks:
		return fmt.Errorf("y would have %d letters, past the limit of %d", len(s.X), mostBlanks)
	}
	for i := range s.X {
		e.y = append(e.y, s.Y(i, len(s.Steps)).Element)
	}
	return nil
}

func (blankY) question(*Exercise) typeset.Text {
	return of("Fill in $y$ under $x$, with elements from the board, so that it obeys the three rules. Choose a letter of $y$ to change it.")
}

func (blankY) answer(*Exercise) typeset.Text {
	return of("This $y$ obeys all three rules. So $x$ and $y$ fold into a table of squares, and the word that it spells cancels down to $g$.")
}

func (k blankY) draw(a Attempt) Picture {
	s := a.Exercise.Story
	p := Picture{Light: s.WordLight(), Rules: s.Rules(func(i int) core.Element { return a.Y[i] })}
	if _, standing := k.Assess(a); standing == Right {
		p.Table = s.Evidence(a.foldedY())
		p.Light = story.SquaresLight(p.Table.Squares)
		return p
	}
	p.Y = a.Y
	p.Light.Used = nil // Any element may be chosen.
	p.Light.Elements = []core.Element{s.X[a.At].Element}
	return p
}

// foldedY returns the table that x and the attempt's y fold into.
func (a Attempt) foldedY() core.Quadruple {
	return tour.Fold(a.Exercise.Story.X, func(i int) core.Element { return a.Y[i] })
}

// Fill takes any element, since the rules show what is wrong with it. Then it moves on to the next blank, if there is one.
func (blankY) Fill(a *Attempt, element core.Element) typeset.Text {
	a.Y[a.At] = element
	for ahead := range a.Y {
		if i := (a.At + ahead) % len(a.Y); a.Y[i] == story.None {
			a.At = i
			break
		}
	}
	return nil
}

func (blankY) Revisit(a *Attempt, position int) {
	if position < len(a.Y) {
		a.At = position
	}
}

func (blankY) Assess(a Attempt) (typeset.Text, Standing) {
	e := a.Exercise
	next := of("Choose % on the board.", yName(a.At))
	if slices.Contains(a.Y, story.None) {
		return next, Unfinished
	}
	if fault := e.brokenRule(a.Y); fault != nil {
		return of("% % To change another letter, choose that first.", fault, next), Wrong
	}
	if err := core.Check(e.Story.Problem, a.foldedY()); err != nil {
		panic(err) // The proof shows that the three rules are enough.
	}
	return e.Answer(), Right
}

func yName(i int) typeset.Span { return typeset.Span{Base: "y", Sub: strconv.Itoa(i + 1), Math: true} }

// brokenRule names the first place at which a y with no blank breaks a rule. It is nil if there is none.
func (e *Exercise) brokenRule(y []core.Element) typeset.Text {
	s := e.Story
	for i, x := range s.X {
		switch blue, orange := s.Opposite(i), s.P(i); {
		case !e.share(axis.Columns, y[i], x.Element):
			return of("Rule 1 fails: % is not in the column of %.", yName(i), s.Element(x.Element))
		case !e.share(axis.Rows, y[i], y[blue]):
			return of("Rule 2 fails: % and % are in different rows.", yName(i), yName(blue))
		case y[i] != y[orange]:
			return of("Rule 3 fails: % and % are different elements.", yName(i), yName(orange))
		}
	}
	return nil
}

// Hint gives the next step of a walk. Each curve is walked from the reader's own first letter on it that obeys
// rule 1, along an orange arc and a blue one in turn, up to the first letter that is blank or does not follow.
func (blankY) Hint(a *Attempt) typeset.Text {
	s := a.Exercise.Story
	obeysRule1 := func(i int) bool {
		return a.Y[i] != story.None && a.Exercise.share(axis.Columns, a.Y[i], s.X[i].Element)
	}
	isWalked := make([]bool, len(a.Y))
	for start := range a.Y {
		for i := start; obeysRule1(start) && !isWalked[i]; {
			orange := s.P(i)
			blue := s.Opposite(orange)
			isWalked[i], isWalked[orange] = true, true
			if a.Y[orange] != a.Y[i] {
				a.At = orange
				return of("An orange arc joins % to %. By rule 3, copy % there.", yName(i), yName(orange), s.Element(a.Y[i]))
			}
			if row := s.Grid.Row(a.Y[i]); !obeysRule1(blue) || s.Grid.Row(a.Y[blue]) != row {
				a.At = blue
				return of("A blue arc joins % to %. By rules 2 and 1, choose the fourth corner, in % and %.",
					yName(orange), yName(blue), s.LineName(axis.Rows, row), a.Exercise.lineOf(axis.Columns, s.X[blue].Element))
			}
			i = blue
		}
	}
	a.At = max(0, slices.Index(isWalked, false))
	return of("Start a walk at %. It may be %, the letter above it.", yName(a.At), s.Element(s.X[a.At].Element))
}
