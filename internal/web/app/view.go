package app

import (
	"cmp"

	"meander/internal/proof/examples"
	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/proof/typeset"
	"meander/internal/render/figure"
	"meander/internal/web/display"
	"meander/internal/web/document"
	"meander/internal/web/share"
)

// A View is all that the HTML around the pictures shows.
type View struct {
	display.Look
	Pane        string         // on show, or empty
	Lesson      *lesson.Lesson // in progress, or nil
	Stop        int            // of the lesson, from 1, or 0
	StopDone    bool
	StopWrong   bool // the last answer was
	OnlyLooking bool // the stop has nothing to do
	ByMoments   bool
	Story       *story.Story // the one on stage, which may be a preview
	Step        story.Step

	Title, Example   string
	Fields           [2]string // by Field
	Mistakes         [2]Mistake
	CanUndo, CanRedo bool

	Table            *story.Table // that goes with the pictures, or nil
	TableBelow       bool         // it has a place under the board
	Folded, Foldable bool         // the stage

	AuthorsNote typeset.Text
	Subject     string // of the verdict, if the stage shows another word
	Caption     typeset.Text
	Aside       Note // under the caption
	Notice      Note // over the stage
	Speech      string

	Playing                    bool
	Speed                      float64
	Long, Striding             bool
	Crowded, Zoomed            bool
	Holding, Dragging          bool
	Unread                     bool
	Follows, Pushing, Pushable bool
	BoardHeight                float64 // in the board's own units
}

// View describes the page. It is current once Advance has been called.
func (a *App) View() View {
	s := a.Story()
	doc := a.Document
	p := a.Player
	d := a.Display
	v := View{
		Look: d.Look, Pane: a.Pane, ByMoments: p.ByMoments, Story: s, Step: p.Step(),
		Title: cmp.Or(examples.Title(s.Problem, doc.Printed().Text), share.Untitled), Example: doc.Printed().Example.Name, CanRedo: doc.CanRedo(),
		Notice: a.notice, Speech: a.said,
		Playing: p.Playing(), Speed: p.Speed, Long: p.Long(), Striding: p.Striding(),
		Crowded: d.Crowded(), Zoomed: d.Zoomed(), Unread: doc.Unread(),
		Follows: doc.Follows(), Pushable: s.InKernels() && len(s.Problem.Word) > 0 && len(s.Problem.Word) <= tour.MostLetters, BoardHeight: d.Layout().Size.Y,
	}
	for field := range document.Field(len(v.Fields)) {
		v.Fields[field] = doc.Shown(field)
		v.Mistakes[field] = mistakeIn(doc, field)
	}
	v.CanUndo = doc.CanUndo() || v.Mistakes[document.WordField].Bad
	v.AuthorsNote = figure.NoteText(a.Note)
	a.describeTable(&v)
	v.Caption = a.caption()
	_, v.Holding = a.inHand()
	v.Dragging = a.Dragging()
	if _, idle := a.mode.(*browsing); idle {
		a.describeIdle(&v)
	} else {
		a.mode.describe(&v)
	}
	if a.course != nil {
		a.course.describe(&v)
	}
	return v
}

// caption is what is said unless a mode or a lesson has something else to say.
func (a *App) caption() typeset.Text {
	switch {
	case a.landed != nil:
		return a.landed.Caption()
	case a.Display.Folded():
		return a.Story().FoldedCaption(a.Player.Step())
	case a.Document.Unread():
		return of("There is nothing to draw until the link is mended. Its text is kept under “Type f and h” on the full page, or you can choose an example there.")
	}
	return a.Story().Caption(a.Player.Step())
}

// describeIdle is for when no mode has anything to ask of the reader.
func (a *App) describeIdle(v *View) {
	if opening(a) && a.landed == nil {
		v.Caption = story.Claim()
	}
	a.mode.describe(v)
	v.Aside = aside(a)
	v.Speech += " " + v.Caption.Speech()
	if a.landed != nil {
		v.Speech += " " + v.Aside.Text.Speech()
	}
}
