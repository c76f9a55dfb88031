// Package view describes the HTML around the pictures: its words, its buttons and its controls.
package view

import (
	"errors"
	"strconv"

	"meander/core/notation"
	"meander/internal/link"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
)

// A View is all that the HTML around the pictures shows.
type View struct {
	link.Look
	Pane         string        // on show, or empty
	LessonColumn *LessonColumn // in a lesson or an exercise
	ByMoments    bool
	Story        *story.Story
	Step         story.Step
	Paper        string // the number of the statement on show, or empty
	Palette      *scene.Theme

	Title, Example   string
	Fields           [2]string // by document.Field
	Mistakes         [2]Mistake
	CanUndo, CanRedo bool

	Table            *story.Table // that the stage shows, or nil
	Folded, Foldable bool         // said of the stage

	AuthorsNote typeset.Text
	story.Words
	Aside  Message // under the caption
	Notice Message // over the stage
	Notes  Message // under that, on how the problem was read
	Speech string

	Playing                    bool
	Replays                    bool // Play would start the stretch again
	AtFirst, AtLast            bool // Back or Next would lead nowhere
	Speed                      float64
	Long, Striding             bool // the word is long enough for Play to take whole curves, and Play does so
	Crowded, Zoomed            bool
	Holding, Dragging          bool
	Unread                     bool // the link was damaged, so there is no problem yet
	Follows, Pushing, Pushable bool
	BoardFirst                 bool // the board is the subject, or is large, and gets more room
	HidesStatus                bool // the stage shows another word or none, or speaks of f alone, so the status would mislead
	BoardScrolls               bool
}

// A Mistake is an error in a field, with the text around its place.
type Mistake struct {
	Message
	Before, Place, After string
}

// A Message is a remark to the user, with what they might do about it.
type Message struct {
	Lead   *Offer // the one thing to do first
	Text   typeset.Text
	Offers []Offer
	Bad    bool
}

// An Offer is a button.
type Offer struct {
	Label  typeset.Text
	Action action.Action
}

// Offer adds a button.
func (n *Message) Offer(act action.Action, label string, args ...any) {
	n.Offers = append(n.Offers, Offer{of(label, args...), act})
}

// Sentence writes an error as a sentence for the reader, without its position in any text.
func Sentence(err error) string {
	place := &notation.Error{Message: err.Error()}
	errors.As(err, &place)
	return place.Sentence()
}

// A Control is an invisible button over something drawn, which gives it focus and a name.
type Control struct {
	Key     string
	Rect    scene.Rect // within the board's scrolling content, or within the stage
	Label   string
	Handle  Handle // if it can be taken up
	Point   string // what it lights, for mode.ParseHighlight
	Letter  string // the position of the letter, or the index of the square, that it stands for
	Pressed bool
	Skipped bool // by Tab; arrow keys reach it
}

// MostTabStops is the most elements, or legs, that Tab visits one by one.
const MostTabStops = 40

// Controls are the buttons over the pictures.
type Controls struct {
	Board, Stage []Control
	BoardSize    scene.Point
	Reveal       scene.Rect // the part of the board to scroll into view, or empty
}

// Press marks one control of the board as pressed.
func (c *Controls) Press(h Handle) {
	for i := range c.Board {
		c.Board[i].Pressed = c.Board[i].Handle == h
	}
}

// A Handle names a control on the board.
type Handle struct {
	Kind HandleKind
	Name string
}

// A HandleKind is what a control stands for. It is also the name of its data attribute.
type HandleKind string

const (
	Element HandleKind = "element" // by its name
	Fibre   HandleKind = "fibre"   // a label, as in "f:2"
	Leg     HandleKind = "leg"     // as in "f:3-4"
	Cell    HandleKind = "cell"    // of a board being built, by row and column, as in "2:3"
)

// FibreHandle names the label of a row or a column.
func FibreHandle(by axis.Axis, i int) Handle {
	return Handle{Fibre, by.Function() + ":" + strconv.Itoa(i+1)}
}

var of = typeset.Of
