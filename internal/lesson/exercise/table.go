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

// blankCorners is the kind in which a table's blank corners are filled in.
type blankCorners struct{}

// mostSquares is the longest table that is worth filling in.
const mostSquares = 8

// set leaves the third corner of each square blank, which the board alone decides. It leaves the last corner
// of the last square blank too, so that the word has to be read.
func (blankCorners) set(e *Exercise) error {
	s := e.Story
	if s.Decision.Verdict != core.Symmetric {
		return errors.New("the word is not symmetric, so no table spells it")
	}
	s.FinishSearch()
	e.Filled = s.Short()
	switch n := len(e.Filled); {
	case len(s.Problem.Word.Reduce()) == 0:
		return errors.New("the word cancels by itself, so its table is empty")
	case n == 0 || n > mostSquares:
		return fmt.Errorf("no table of up to %d squares was found for the word", mostSquares)
	}
	e.blanked = slices.Clone(e.Filled)
	for k := range e.blanked {
		e.blanked[k].C = story.None
	}
	e.blanked[len(e.blanked)-1].D = story.None
	return nil
}

// KeepOneBlank makes the exercise an easier one, which lacks only the third corner of the last square.
func (e *Exercise) KeepOneBlank() {
	e.blanked = slices.Clone(e.Filled)
	e.blanked[len(e.blanked)-1].C = story.None
}

func (blankCorners) question(e *Exercise) typeset.Text {
	return of("Fill in the blank corners, so that the four letters under each number are a square, and the table spells $g =$ %.", e.Story.Spell(e.Story.Problem.Word, mostLetters))
}

func (blankCorners) answer(*Exercise) typeset.Text {
	return of("The four letters under each number are a square, and $%$ cancels down to $g$.", story.FourPartForm())
}

func (k blankCorners) draw(a Attempt) Picture {
	p := Picture{Table: a.Exercise.TableOf(a.Squares), Light: a.Exercise.Story.WordLight()}
	if _, standing := k.Assess(a); standing == Right {
		p.Light = story.SquaresLight(a.Squares)
	}
	return p
}

// TableOf returns some squares as the exercise's table, with the square of the first blank lit. A full table that
// is short enough has its word written under it.
func (e *Exercise) TableOf(q core.Quadruple) *story.Table {
	t := story.NewTable(slices.Clone(q))
	if k, _, found := firstBlank(q); found {
		t.Lit = k
	} else if 4*len(q)+len(e.Story.Problem.Word) <= 24 {
		t.Footer = of("% $=$ %", e.Story.Spell(q.Word(), mostLetters), e.Story.Spell(q.Word().Reduce(), mostLetters))
	}
	return t
}

// firstBlank returns the square and the line of the corner to fill in next.
func firstBlank(q core.Quadruple) (k, line int, found bool) {
	for k, square := range q {
		corners := story.Corners(square)
		if line := slices.Index(corners[:], story.None); line >= 0 {
			return k, line, true
		}
	}
	return 0, 0, false
}

// Fill puts an element in the first blank, or says why it makes no square there.
func (blankCorners) Fill(a *Attempt, element core.Element) typeset.Text {
	k, line, found := firstBlank(a.Squares)
	if !found {
		return nil
	}
	e := a.Exercise
	square := &a.Squares[k]
	corners := [4]*core.Element{&square.A, &square.B, &square.C, &square.D}
	// By Definition 2.8, lines 1 and 2 share a row, as do 3 and 4. Lines 1 and 4 share a column, as do 2 and 3.
	neighbours := [2]core.Element{axis.Rows: *corners[line^1], axis.Columns: *corners[3-line]}
	for _, by := range []axis.Axis{axis.Columns, axis.Rows} {
		if other := neighbours[by]; other != story.None && !e.share(by, element, other) {
			return of("Not %{chosen}: in square %{k}, this corner must share a %{line} with %{other}. That is %{wanted}, and %{chosen} is in %{found}.", with{
				"chosen": e.Story.Element(element), "k": k + 1, "line": by.Noun(), "other": e.Story.Element(other),
				"wanted": e.lineOf(by, other), "found": e.lineOf(by, element),
			})
		}
	}
	*corners[line] = element
	return nil
}

func (blankCorners) Revisit(a *Attempt, square int) {
	if square < len(a.Squares) {
		a.Squares[square] = a.Exercise.blanked[square]
	}
}

// Assess names the next blank. If a full table is wrong, it names the first letter at which its word differs.
func (blankCorners) Assess(a Attempt) (typeset.Text, Standing) {
	if k, line, found := firstBlank(a.Squares); found {
		return of("Choose % in square %, on the board.", story.LineNames()[line], k+1), Unfinished
	}
	s := a.Exercise.Story
	if core.Check(s.Problem, a.Squares) == nil {
		return a.Exercise.Answer(), Right
	}
	got, want := a.Squares.Word().Reduce(), s.Problem.Word.Reduce()
	same := 0
	for same < min(len(got), len(want)) && got[same] == want[same] {
		same++
	}
	return of("These are squares, but they spell %, which differs from $g$ at letter %. Choose a square to clear it.", s.Spell(got, 10), same+1), Wrong
}

// Hint names a row for the first blank. With no blank left, it names the first square that differs from the known answer.
func (blankCorners) Hint(a *Attempt) typeset.Text {
	e := a.Exercise
	if k, line, found := firstBlank(a.Squares); found {
		return of("In square %, a corner in % will do.", k+1, e.lineOf(axis.Rows, story.Corners(e.Filled[k])[line]))
	}
	for k, known := range e.Filled {
		if a.Squares[k] != known {
			return of("Choose square % to clear it. Its last two corners can be % and %.", k+1, e.Story.Element(known.C), e.Story.Element(known.D))
		}
	}
	return e.Answer()
}
