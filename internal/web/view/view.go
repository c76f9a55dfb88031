// Package view describes the HTML around the pictures: its words, its buttons and its controls.
package view

import (
	"meander/internal/link"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
)

// A View is all that the HTML around the pictures shows.
type View struct {
	link.Look
	Pane      string   // on show, or empty
	Reading   *Reading // in a lesson or an exercise
	ByMoments bool
	Story     *story.Story
	Step      story.Step
	Paper     string // the number of the statement on show, or empty
	Palette   *scene.Theme

	Title, Example   string
	Fields           [2]string // by Field
	Mistakes         [2]Mistake
	CanUndo, CanRedo bool

	Table            *story.Table // that the stage shows, or nil
	Folded, Foldable bool         // the stage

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
	Long, Striding             bool
	Crowded, Zoomed            bool
	Holding, Dragging          bool
	Unread                     bool
	Follows, Pushing, Pushable bool
	BoardFirst                 bool // the board is the subject, or is large, and gets more room
	OtherWord                  bool // the status would mislead, since the stage shows another word or none, or speaks of f alone
	BoardScrolls               bool
}

// A Mistake is an error in a field, with the text around its place.
type Mistake struct {
	Message
	Before, Place, After string
}

var of = typeset.Of
