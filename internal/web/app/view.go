package app

import (
	"cmp"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
)

// A View is all that the HTML around the pictures shows.
type View struct {
	Settings
	Story *story.Story // the one on stage, which may be a preview
	Step  story.Step

	Title, Example   string
	Fields           [2]string // by Field
	Mistakes         [2]Mistake
	CanUndo, CanRedo bool

	Caption typeset.Text
	Aside   Note // under the caption
	Notice  Note // over the stage
	Speech  string

	Playing         bool
	Speed           float64
	Long, Striding  bool
	Crowded, Zoomed bool
	Holding, Unread bool
	BoardHeight     float64 // in the board's own units
}

// View describes the page. It is current once Advance has been called.
func (a *App) View() View {
	s, step := a.showing()
	v := View{
		Settings: a.Settings, Story: s, Step: step,
		Title: cmp.Or(a.story.Problem.Title, "Your own problem"), Example: a.printed.example.Name,
		Fields:  [2]string{a.printed.word, a.printed.text},
		CanRedo: a.history.CanRedo(), Caption: s.Caption(step), Aside: a.aside(), Notice: a.notice,
		Playing: a.playing, Speed: a.speed, Long: len(s.Problem.Word) > longWord/3, Striding: a.striding(),
		Crowded: a.Crowded(), Zoomed: a.Zoomed(), Holding: a.hold != nil, Unread: a.unread, BoardHeight: a.layout.Size.Y,
	}
	for field, d := range a.drafts {
		if d != nil {
			v.Fields[field], v.Mistakes[field] = d.text, a.mistake(Field(field))
		}
	}
	v.CanUndo = a.history.CanUndo() || v.Mistakes[WordField].Bad
	if c := a.pointed.corner; c != nil && a.hold == nil {
		v.Caption = s.Witness(c.Row, c.Column)
	} else if a.unread {
		v.Caption = of("There is nothing to draw until the link is mended. Its text is kept under Text on the full page, or you can choose an example there.")
	}
	if v.Speech = a.said; a.hold == nil && a.picking == nil && a.picked == nil {
		v.Speech += " " + v.Caption.Speech()
	}
	return v
}

func (a *App) aside() (n Note) {
	switch {
	case a.hold != nil:
		return a.holdNote()
	case a.picking != nil:
		return a.pickingNote()
	case a.picked != nil:
		return a.pickedNote()
	case a.unread:
		return n
	}
	n = a.choiceNote()
	switch move := a.story.Beat(a.step).Move; {
	case a.FirstVisit && !a.Presenting && n.Text == nil:
		return a.welcome()
	case move == story.FourParts && !a.Embed:
		return Note{Text: a.story.Parts()}
	case move != story.Summary && move != story.Blocked:
		return n
	}
	if notice := a.printed.example.Notice; notice != "" && !a.Embed {
		n.Text = of("%", notice)
	}
	if n.Text == nil && a.story.InKernels() && a.Crowded() && a.picture.Ruler.Em == 0 {
		n.Text = of("The letters are too many to show. Zoom in to read them.")
	}
	if n.Text == nil && a.history.CanUndo() && (a.story.Verdict != core.Symmetric || a.Embed) {
		n.offer("undo", 0, "Undo")
	}
	if n.Text == nil && (!a.story.InKernels() || len(a.story.Problem.Word) == 0) {
		n.offer("new-word", 0, "New word")
	}
	return n
}

func (a *App) welcome() (n Note) {
	n.Text = of("New here? Press Play, or drag an element on the board.")
	if a.step != story.Opening {
		n.Text = of("New here? This is one step of a longer proof.")
		n.offer("chapter", int(story.Opening.Chapter), "Go to the start")
	}
	n.Offers = append(n.Offers, Offer{of("What is being proved?"), "open", "help"})
	return n
}
