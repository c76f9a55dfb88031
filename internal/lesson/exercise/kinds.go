package exercise

import (
	"fmt"
	"strings"

	"meander/core"
	"meander/internal/text/typeset"
)

// A Kind is a kind of exercise. Its value is its name in links.
type Kind string

const (
	Pair   Kind = "pair"
	Repair Kind = "repair"
	Table  Kind = "table"
	Decide Kind = "decide"
	Rules  Kind = "rules"
)

// An entry describes a kind of exercise. A new kind needs an entry in kinds, and a file with its asker.
type entry struct {
	kind     Kind
	title    string
	asker    asker
	gestures Gestures
}

var kinds = []entry{
	{Pair, "Draw the arcs", pairing{}, JoinLetters{}},
	{Repair, "Repair the board", repairing{}, DragElements{}},
	{Table, "Fill in the table", blankCorners{}, FillBlanks{blankCorners{}}},
	{Decide, "Symmetric or not?", deciding{}, YesOrNo{}},
	{Rules, "Fill in y", blankY{}, FillBlanks{blankY{}}},
}

// An asker sets, words and draws one kind of exercise.
type asker interface {
	// set finds one right answer, or says why the problem does not suit the kind.
	set(*Exercise) error
	question(*Exercise) typeset.Text
	answer(*Exercise) typeset.Text
	draw(Attempt) Picture
}

// Gestures says how a kind is answered. It is one of the types below, and the page has a task for each.
type Gestures any

type (
	JoinLetters  struct{}        // The reader chooses two letters in turn, to draw an arc.
	DragElements struct{}        // The reader changes the board.
	YesOrNo      struct{}        // The reader presses one of two buttons.
	FillBlanks   struct{ Judge } // The reader chooses elements on the board, or a place on the stage to go back to.
)

// A Judge replies to the reader's choices, for a kind that has blanks to fill.
type Judge interface {
	// Fill puts an element in the blank that is next, or says why it cannot go there.
	Fill(*Attempt, core.Element) (fault typeset.Text)
	// Revisit goes back to a square or a letter of the stage.
	Revisit(a *Attempt, index int)
	// Assess says what to do next, or how an attempt with no blank has turned out.
	Assess(Attempt) (typeset.Text, Standing)
	// Hint says what could be filled in, and may make that blank the next.
	Hint(*Attempt) typeset.Text
}

// A Standing says whether an attempt is finished, and if so whether it is right.
type Standing int

const (
	Unfinished Standing = iota
	Wrong
	Right
)

func Kinds() (all []Kind) {
	for _, e := range kinds {
		all = append(all, e.kind)
	}
	return all
}

// KindNamed returns the kind with a name, or an error that lists the kinds.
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
