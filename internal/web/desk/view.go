package desk

import (
	"cmp"

	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/figure"
	"meander/internal/web/document"
	"meander/internal/web/mode"
	"meander/internal/web/share"
	"meander/internal/web/view"
)

// roomyBoard is the size, in its own units, past which a board needs more than the usual room.
const roomyBoard = 480

// View describes the page. It is current once Advance has been called.
func (d *Desk) View() view.View {
	s := d.Story()
	doc := d.Document
	p := d.Player
	screen := d.Display
	v := view.View{
		Look: screen.Look, Pane: d.Shown.Pane, ByMoments: p.ByMoments, Story: s, Step: p.Step(),
		Title: cmp.Or(examples.Title(s.Problem, doc.Printed().Text), share.Untitled), Example: doc.Printed().Example.Name, CanRedo: doc.CanRedo(),
		Notice: d.notice, Notes: d.notes, Speech: d.speech,
		Playing: p.Playing(), Speed: p.Speed, Long: p.Long(), Striding: p.Striding(),
		Crowded: screen.Crowded(), Zoomed: screen.Zoomed(), Unread: doc.Unread(),
		Follows: doc.Follows(), Pushable: s.InKernels() && len(s.Problem.Word) > 0 && len(s.Problem.Word) <= tour.MostLetters,
	}
	for field := range document.Field(len(v.Fields)) {
		v.Fields[field] = doc.Shown(field)
		v.Mistakes[field] = mistakeIn(doc, field)
	}
	v.BoardFirst = max(screen.Layout().Size.X, screen.Layout().Size.Y) > roomyBoard
	v.BoardScrolls = screen.BoardScrolls()
	v.CanUndo = doc.CanUndo() || v.Mistakes[document.WordField].Bad
	v.AuthorsNote = figure.NoteText(d.Shown.Note)
	d.describeTable(&v)
	v.Words = d.words()
	v.OtherWord = len(s.Problem.Names) == 0
	v.Palette = screen.Palette()
	if d.Shown.Statement != nil {
		v.Paper = d.Shown.Statement.Number
		v.OtherWord = d.Shown.Statement.OfRowsAlone
	}
	v.Replays = d.isAtEndOfStretch()
	v.AtFirst = p.Step() == story.Opening || d.withinStretch(p.Behind()) == p.Step()
	v.AtLast = d.withinStretch(s.Next(p.Step())) == p.Step()
	v.Holding = d.HasInHand()
	v.Dragging = d.Dragging()
	if _, idle := d.mode.(*mode.Browsing); idle {
		d.describeIdle(&v)
	} else {
		d.mode.Describe(&v)
	}
	if d.Guide != nil {
		d.Guide.Describe(&v)
	}
	return v
}

// words are what is said unless a mode or a lesson has something else to say.
func (d *Desk) words() story.Words {
	if d.Document.Unread() {
		return story.Saying(of("There is nothing to draw until the link is mended. Its text is kept under More, “Type f and h”, on the full page, or you can choose an example there."))
	}
	return d.Figure().Words()
}

// describeIdle is for when no mode has anything to ask of the reader.
func (d *Desk) describeIdle(v *view.View) {
	d.mode.Describe(v)
	v.Aside = asideOf(d)
	v.Speech += " " + v.Caption.Speech()
}
