package exercise

import (
	"fmt"
	"strings"

	"meander/core"
	"meander/internal/text/typeset"
)

// A Kind is a kind of exercise. Its value is its name in links.
type Kind string

// The kinds.
const (
	Pair   Kind = "pair"
	Repair Kind = "repair"
	Table  Kind = "table"
	Decide Kind = "decide"
	Rules  Kind = "rules"
)

// An entry is all that there is to a kind of exercise. A new kind is one entry here, and one file for its parts.
type entry struct {
	kind     Kind
	title    string
	asker    asker
	drawer   drawer
	gestures Gestures
}

var kinds = []entry{
	{Pair, "Draw the arcs", pairing{}, pairing{}, JoinLetters{}},
	{Repair, "Repair the board", repairing{}, repairing{}, DragElements{}},
	{Table, "Fill in the table", blankCorners{}, blankCorners{}, FillBlanks{blankCorners{}}},
	{Decide, "Symmetric or not?", deciding{}, deciding{}, YesOrNo{}},
	{Rules, "Fill in y", blankY{}, blankY{}, FillBlanks{blankY{}}},
}

// An asker has the question of a kind.
type asker interface {
	// set finds one right answer, or says why the problem does not suit the kind.
	set(*Exercise) error
	question(*Exercise) typeset.Text
	answer(*Exercise) typeset.Text
}

// A drawer says what an attempt looks like.
type drawer interface{ draw(Attempt) Picture }

// Gestures are how a kind is answered. The page has one task for each type of them.
type Gestures interface{ isGestures() }

// The gestures.
type (
	// JoinLetters draws an arc between two letters that are chosen in turn.
	JoinLetters struct{}
	// DragElements changes the board.
	DragElements struct{}
	// YesOrNo presses one of two buttons.
	YesOrNo struct{}
	// FillBlanks chooses elements on the board, and a place on the stage to go back to.
	FillBlanks struct{ Judge }
)

func (JoinLetters) isGestures()  {}
func (DragElements) isGestures() {}
func (YesOrNo) isGestures()      {}
func (FillBlanks) isGestures()   {}

// A Judge takes the choices of a kind that has blanks to fill.
type Judge interface {
	// Fill puts an element in the blank that is next, or says why it cannot go there.
	Fill(*Attempt, core.Element) (fault typeset.Text)
	// Revisit goes back to a square or a letter of the stage.
	Revisit(a *Attempt, index int)
	// Assess says what to do next, or how an attempt with no blank has turned out.
	Assess(Attempt) (typeset.Text, Standing)
	// Hint may move on to the blank that it speaks of.
	Hint(*Attempt) typeset.Text
}

// A Standing is how an attempt stands.
type Standing int

// The standings.
const (
	Unfinished Standing = iota
	Wrong
	Right
)

// Kinds lists them all.
func Kinds() (all []Kind) {
	for _, e := range kinds {
		all = append(all, e.kind)
	}
	return all
}

// KindNamed reads a kind.
func KindNamed(name string) (Kind, error) {
	e, err := entryOf(Kind(name))
	return e.kind, err
}

// Title is the kind's name on screen. It is empty for a kind that does not exist.
func (k Kind) Title() string {
	e, _ := entryOf(k)
	return e.title
}

func entryOf(kind Kind) (entry, error) {
	var names []string
	for _, e := range kinds {
		if e.kind == kind {
			return e, nil
		}
		names = append(names, string(e.kind))
	}
	last := len(names) - 1
	return entry{}, fmt.Errorf("there is no exercise %q: the kinds are %s and %s", kind, strings.Join(names[:last], ", "), names[last])
}
