package desk

import (
	"fmt"
	"slices"
	"strings"

	"meander/core"
	"meander/internal/proof/byhand"
	"meander/internal/proof/editor"
	"meander/internal/proof/paper"
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/document"
	"meander/internal/web/panes"
	"meander/internal/web/view"
)

// This file has what the desk says for itself: notices, notes, mistakes in the fields, and the aside under the caption.

// Notice returns what is shown over the stage.
func (d *Desk) Notice() view.Message { return d.notice }

// Notify replaces the notice.
func (d *Desk) Notify(notice view.Message) { d.notice = notice }

// Dismiss closes the notice.
func (d *Desk) Dismiss() { d.notice = view.Message{} }

// SetReadingNotes shows notes on how the problem was read, in place of any earlier ones. They stay until they are closed, or the problem goes.
func (d *Desk) SetReadingNotes(notes []string) {
	d.notes = view.Message{}
	if len(notes) > 0 {
		d.notes.Text = of("%", typeset.Verbatim(strings.Join(notes, " ")))
		d.notes.Offer(action.CloseNotes, "Close")
	}
}

// Warn adds sentences to the notice. Like an error, they outlast a step, so Play cannot sweep them away unread.
func (d *Desk) Warn(notes []string) {
	if len(notes) == 0 {
		return
	}
	if d.notice.Text != nil {
		d.notice.Text = of("% ", d.notice.Text)
	}
	d.notice.Text = append(d.notice.Text, typeset.Verbatim(strings.Join(notes, " ")))
	d.notice.Bad = true
}

// Complain shows an error, if there is one.
func (d *Desk) Complain(err error) {
	if err != nil {
		d.notice = view.Message{Text: of("%", typeset.Verbatim(view.Sentence(err))), Bad: true}
	}
}

// announce gives a screen reader the verdict on a new story. It shows a notice if a choice has been lost,
// or if the fonts lack other characters than they did for the known names.
func (d *Desk) announce(s *story.Story, known []string) {
	d.Dismiss()
	statement, corners := s.Hypothesis()
	d.say(of("% % %", s.Headline(), statement, corners).Speech())
	if s.ImpossibleChoices > 0 {
		d.notice.Text = of("% could no longer be made, so the default stands in.", typeset.Count(s.ImpossibleChoices, "choice"))
	} else if lacking := lackingIn(s.Problem.Names); len(lacking) > 0 && !slices.Equal(lacking, lackingIn(known)) {
		some := strings.Join(lacking[:min(len(lacking), 4)], ", ")
		d.notice.Text = of("Meander’s fonts lack %, so your browser’s fonts stand in.", typeset.Verbatim(some))
	}
}

// lackingIn names each character of the names that the fonts cannot draw.
func lackingIn(names []string) (lacking []string) {
	for _, c := range typeset.Lacking(strings.Join(names, "")) {
		lacking = append(lacking, fmt.Sprintf("%c (%U)", c, c))
	}
	return lacking
}

func (d *Desk) say(speech string) { d.speech = speech }

// mistakeIn describes the error in a field, if it has one, and offers ways to correct it.
func mistakeIn(doc *document.Document, field document.Field) (m view.Mistake) {
	draft := doc.Mistaken(field)
	if draft == nil {
		return m
	}
	const context = 24 // characters shown of each part
	before, place, after := draft.Locate()
	m.Before = string(before[max(0, len(before)-context):])
	m.Before = m.Before[strings.LastIndexByte(m.Before, '\n')+1:]
	m.Place = string(place[:min(len(place), context)])
	if len(place) <= context {
		m.After, _, _ = strings.Cut(string(after[:min(len(after), context)]), "\n")
	}
	where := of("Line %, character %", draft.Err.Line, draft.Err.Column)
	if field == document.WordField {
		where = of("At character %", draft.Err.Column)
	}
	m.Bad = true
	m.Text = of("%: %", where, typeset.Verbatim(draft.Err.Sentence()))
	if draft.Err.Suggestion != "" {
		m.Offer(action.Respell.With(field), "Use %", typeset.Verbatim(draft.Err.Suggestion))
	}
	if draft.Err.Unknown != "" && (field == document.WordField || draft.Err.WithUnknown != "") {
		m.Offer(action.AddUnknown.With(field), "Add % as an element", typeset.Verbatim(draft.Err.Unknown))
	}
	if !doc.Unread() {
		m.Offer(action.Discard.With(field), "Discard the change")
	}
	return m
}

// aside returns the remark and the buttons under the caption while the reader is browsing.
func (d *Desk) aside() (n view.Message) {
	b := d.Player.Beat()
	switch {
	case d.Document.Unread():
	case d.Shown.ExplainsAct:
		d.offerRepairs(&n)
		d.offerOtherDrops(&n)
	case d.Shown.Statement != nil:
		if d.Shown.Statement.Diagram == paper.Products && d.Shown.Pane != panes.Squares && !d.Display.Embed && !d.Display.Presenting {
			n.Offer(action.Pane.With(panes.Squares), "Build your own from squares")
		}
	case b.Move == story.Summary || b.Move == story.Blocked:
		d.offerChoices(&n, b)
		d.describeOverview(&n)
	case b.Move == story.FourParts || b.Move == story.ShortParts:
		d.offerTables(&n, b)
	default:
		d.offerChoices(&n, b)
	}
	return n
}

// offerRepairs offers to mend a word that does not cancel both ways, or to replace an empty one.
func (d *Desk) offerRepairs(n *view.Message) {
	s := d.Story()
	// Unless some row and some column each have two elements, only words that reduce to nothing cancel both ways.
	hasWords := len(s.Problem.F) < len(s.Problem.Names) && len(s.Problem.H) < len(s.Problem.Names)
	switch {
	case hasWords && !s.InKernels():
		n.Lead = &view.Offer{Label: of("Mend the word"), Action: action.Mend}
		if d.Document.Trail().Remedy().IsNewWord() {
			n.Lead.Label = of("Replace it with a new word")
		}
	case hasWords && len(s.Problem.Word) == 0:
		n.Offer(action.NewWord, "New word")
	}
}

// offerOtherDrops offers the other things that the reader may have meant by the last drop.
func (d *Desk) offerOtherDrops(n *view.Message) {
	t := d.Document.Trail()
	if t.Drop == nil {
		return
	}
	if t.Mend != nil {
		n.Offer(action.KeepWord, "Keep my word")
	}
	for _, other := range t.Drop.Occupants[:min(len(t.Drop.Occupants), 2)] {
		n.Offer(action.Swap.With(other), "Swap with % instead", t.Story.Element(other))
	}
}

// describeOverview says what to notice in an example and how long Play takes, and offers the ways on from there.
func (d *Desk) describeOverview(n *view.Message) {
	s := d.Story()
	if notice := d.Document.Printed().Example.Notice; notice != "" && !d.Display.Embed && !d.Display.Presenting {
		n.Text = of("% ", notice)
	}
	switch {
	case !s.InKernels() || len(s.Problem.Word) == 0:
	case d.Display.Illegible():
		n.Text = of("The letters are too many to show. Zoom in to read them.")
	default:
		n.Text = of("%Play tells the proof in about %.", n.Text, typeset.Count(d.Player.Minutes(), "minute"))
	}
	d.offerRepairs(n)
	if d.Shown.Pane == panes.Text && byhand.FitsGrid(s.Problem) {
		n.Offer(action.Grid, "Click cells instead")
	}
}

// offerTables leads from the proof's table of squares to the shortest one found, and back.
func (d *Desk) offerTables(n *view.Message, b story.Beat) {
	s := d.Story()
	if b.Move == story.FourParts && s.Improves() {
		n.Offer(action.Step.With(story.Shortest.String()), "Shortest found: %", typeset.Count(len(s.Short()), "square"))
	}
	if b.Move == story.ShortParts && len(s.Short()) > 0 {
		n.Offer(action.Chapter.With(story.Shortest), "Square by square")
	}
	if b.Chapter == story.Shortest && s.Stuck == nil {
		n.Offer(action.Step.With(story.Result.String()), "The proof’s %", typeset.Count(len(s.Squares), "square"))
	}
	if d.Player.AtEnd() && b.Chapter == story.Result && !d.Display.Embed {
		n.Offer(action.TryRules, "Fill in $y$ yourself")
	}
}

// offerChoices offers the alternatives to the choice that the proof makes at this step, if it makes one.
func (d *Desk) offerChoices(n *view.Message, b story.Beat) {
	s := d.Story()
	if _, cell := editor.Fetched(s, b); len(cell) > 1 {
		n.Text = of("Any element of that cell will do:")
		for _, z := range cell {
			if z != s.Steps[b.Index].Z {
				n.Offer(action.Corner.With(z), "Take %", s.Element(z))
			}
		}
	} else if b.Move == story.Walk && s.Steps[b.Index].Kind == core.Start {
		n.Text = of("Any letter will do as a start. Click one to try it.")
		later := s.Curves[s.HistoryAt(s.Steps[b.Index].M).Curve+1:]
		for _, m := range later[:min(len(later), 2)] {
			n.Offer(action.Walk.With(m), "Walk curve % first", int(s.HistoryAt(m).Curve)+1)
		}
	} else if b.Move == story.Kernel && len(s.X) <= 400 { // The bounds keep the search for another pairing quick.
		for i := range min(len(s.Kernel(b.Chapter).Word), 40) {
			if len(s.Partners(b, i)) > 0 {
				n.Text = of("Other pairings work too.")
				n.Offer(action.Letter.With(i), "Choose another")
				break
			}
		}
	}
	if s.Problem.Choices.Len() > 0 && (n.Text != nil || b.Move == story.Summary) {
		n.Offer(action.Defaults, "Reset choices")
	}
}
