package exercise

import (
	"errors"
	"fmt"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/text/typeset"
)

// mostSquares is the longest table that is worth filling in.
const mostSquares = 8

// A Blank is a corner to fill in.
type Blank struct{ Square, Line int }

// At points to a blank's corner in some squares.
func (b Blank) At(q core.Quadruple) *core.Element {
	square := &q[b.Square]
	return [4]*core.Element{&square.A, &square.B, &square.C, &square.D}[b.Line]
}

// blankTable leaves the third corner of each square blank, which the board alone decides. It leaves the last corner
// of the last square blank too, so that the word has to be read.
func (e *Exercise) blankTable() error {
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
	e.Blanked = slices.Clone(e.Filled)
	for k := range e.Blanked {
		e.Blanked[k].C = story.None
	}
	e.Blanked[len(e.Blanked)-1].D = story.None
	return nil
}

// KeepOneBlank makes the exercise an easier one, which lacks only the third corner of the last square.
func (e *Exercise) KeepOneBlank() {
	e.Blanked = slices.Clone(e.Filled)
	e.Blanked[len(e.Blanked)-1].C = story.None
}

// FirstBlank returns the blank to fill in next.
func FirstBlank(q core.Quadruple) (Blank, bool) {
	for k, square := range q {
		corners := story.Corners(square)
		if line := slices.Index(corners[:], story.None); line >= 0 {
			return Blank{Square: k, Line: line}, true
		}
	}
	return Blank{}, false
}

// A neighbour is a known corner next to a blank one, with the line of the board that the two must share.
type neighbour struct {
	element core.Element
	by      axis.Axis
}

// neighbours goes by Definition 2.8: lines 1 and 2 share a row, as do 3 and 4, and the other pairs share a column.
func neighbours(q core.Quadruple, b Blank) []neighbour {
	corners := story.Corners(q[b.Square])
	inRow := neighbour{corners[b.Line^1], axis.Rows}
	inColumn := neighbour{corners[3-b.Line], axis.Columns}
	return slices.DeleteFunc([]neighbour{inColumn, inRow}, func(n neighbour) bool { return n.element == story.None })
}

// Fill puts an element in the first blank, or says why it makes no square there.
func (e *Exercise) Fill(q core.Quadruple, element core.Element) (fault typeset.Text) {
	b, _ := FirstBlank(q)
	for _, n := range neighbours(q, b) {
		if !share(e.Story.Problem, n.by, element, n.element) {
			return of("Not %{chosen}: in square %{k}, this corner must share a %{line} with %{other}. That is %{wanted}, and %{chosen} is in %{found}.",
				with{"wanted": e.lineOf(n.by, n.element), "found": e.lineOf(n.by, element), "chosen": e.Story.Element(element), "k": b.Square + 1, "line": n.by.Noun(), "other": e.Story.Element(n.element)})
		}
	}
	*b.At(q) = element
	return nil
}

func (e *Exercise) lineOf(by axis.Axis, element core.Element) typeset.Text {
	return e.Story.LineName(by, tour.Line(e.Story.Grid, by, element))
}

// JudgeTable checks a table with no blank. If it is wrong, the fault names the first letter that differs.
func (e *Exercise) JudgeTable(q core.Quadruple) (fault typeset.Text) {
	if core.Check(e.Story.Problem, q) == nil {
		return nil
	}
	got, want := q.Word().Reduce(), e.Story.Problem.Word.Reduce()
	same := 0
	for same < min(len(got), len(want)) && got[same] == want[same] {
		same++
	}
	return of("These are squares, but they spell %{word}, which differs from $g$ at letter %{place}. Choose a square to clear it.",
		with{"word": e.Story.Spell(got, 10), "place": same + 1})
}

// TableHint speaks of the first blank. With none left, it speaks of the first corner that differs from the known answer.
func (e *Exercise) TableHint(q core.Quadruple) typeset.Text {
	if b, ok := FirstBlank(q); ok {
		return of("In square %, a corner in % will do.", b.Square+1, e.lineOf(axis.Rows, *b.At(e.Filled)))
	}
	for k, square := range q {
		if square != e.Filled[k] {
			return of("Choose square % to clear it. Its last two corners can be % and %.", k+1, e.Story.Element(e.Filled[k].C), e.Story.Element(e.Filled[k].D))
		}
	}
	return e.Answer()
}

// Picture returns some squares as the exercise's table, with the square of the first blank lit.
func (e *Exercise) Picture(q core.Quadruple) *story.Table {
	t := story.NewTable(slices.Clone(q))
	if b, ok := FirstBlank(q); ok {
		t.Lit = b.Square
	} else if 4*len(q)+len(e.Story.Problem.Word) <= 24 {
		t.Footer = of("% $=$ %", e.spelt(q.Word()), e.spelt(q.Word().Reduce()))
	}
	return t
}

// blankCorners is the kind in which a table's blank corners are filled in.
type blankCorners struct{}

func (blankCorners) set(e *Exercise) error { return e.blankTable() }

func (blankCorners) question(e *Exercise) typeset.Text {
	return of("Fill in the blank corners, so that the four letters under each number are a square, and the table spells $g =$ %.", e.spelt(e.Story.Problem.Word))
}

func (blankCorners) answer(*Exercise) typeset.Text {
	return of("The four letters under each number are a square, and $%$ cancels down to $g$.", story.FourPartForm())
}

func (k blankCorners) draw(a Attempt) Picture {
	p := Picture{Table: a.Exercise.Picture(a.Squares), Light: a.Exercise.Story.WordLight()}
	if _, standing := k.Assess(a); standing == Right {
		p.Light = story.Squares(a.Squares)
	}
	return p
}

func (blankCorners) Fill(a *Attempt, element core.Element) typeset.Text {
	if _, hasBlank := FirstBlank(a.Squares); !hasBlank {
		return nil
	}
	return a.Exercise.Fill(a.Squares, element)
}

func (blankCorners) Revisit(a *Attempt, square int) {
	if square < len(a.Squares) {
		a.Squares[square] = a.Exercise.Blanked[square]
	}
}

func (blankCorners) Assess(a Attempt) (typeset.Text, Standing) {
	if b, hasBlank := FirstBlank(a.Squares); hasBlank {
		return of("Choose % in square %, on the board.", story.LineNames()[b.Line], b.Square+1), Unfinished
	}
	if fault := a.Exercise.JudgeTable(a.Squares); fault != nil {
		return fault, Wrong
	}
	return a.Exercise.Answer(), Right
}

func (blankCorners) Hint(a *Attempt) typeset.Text { return a.Exercise.TableHint(a.Squares) }
