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
			return of("Not %{chosen}: in square %{k}, this corner must share a %{line} with %{other}.",
				with{"chosen": e.Story.Element(element), "k": b.Square + 1, "line": n.by.Noun(), "other": e.Story.Element(n.element)})
		}
	}
	*b.At(q) = element
	return nil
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

// TableHint says which line of the board the first blank lies in, in the known answer.
func (e *Exercise) TableHint(q core.Quadruple) typeset.Text {
	b, ok := FirstBlank(q)
	if !ok {
		return of("The last letters of $g_c$ and $g_d$ meet in the four-part word. Check the last square first.")
	}
	row := e.Story.Grid.Row(*b.At(e.Filled))
	return of("In square %, a corner in % will do.", b.Square+1, e.Story.LineName(axis.Rows, row))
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

// Evidence returns the table that shows a word to be symmetric, or nil if it is not, or needs no squares.
func (e *Exercise) Evidence() *story.Table {
	e.Story.FinishSearch()
	if len(e.Story.Short()) == 0 {
		return nil
	}
	return e.Story.Evidence(e.Story.Short())
}
