package app

import (
	"errors"
	"slices"
	"strings"

	"meander/core"
	"meander/core/notation"
	"meander/internal/link"
	"meander/internal/proof/examples"
	"meander/internal/proof/paper"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
	"meander/internal/web/document"
	"meander/internal/web/panes"
	"meander/internal/web/view"
)

var limits = notation.PageLimits()

// Load opens problem text. If that fails, nothing changes.
func (a *App) Load(text string) error {
	r, err := withSomeWord(figure.Read(text, limits))
	if err == nil {
		a.open(r)
	}
	return err
}

// OpenFile opens a problem file, a lesson or an exported SVG. Text that cannot be read is kept to be mended.
func (a *App) OpenFile(name string, data []byte) {
	if r, err := withSomeWord(figure.Open(data, limits)); err != nil {
		a.keepToMend(r.Text, err, "The file "+name+" cannot be opened")
	} else {
		a.open(r)
	}
}

// withSomeWord makes up a word for plain text that gives none. A link with no word has been cut short, so it stays an error.
func withSomeWord(r link.Reading, err error) (link.Reading, error) {
	if !r.Plain || err == nil {
		return r, err
	}
	doc, err := document.SupplyWord(notation.Document{}, err)
	return link.FromText(r.Text, doc), err
}

// open shows what was read. A lesson that comes with no problem leaves the reader's own as it is.
func (a *App) open(r link.Reading) {
	if r.Problem.Given() {
		a.replace(r.Work)
		a.SetReadingNotes(r.Notes)
	}
	a.enterLesson(r.Link)
	a.Warn(r.Ignored)
	a.Remark(r.Remarks...)
}

// Remark tells an author something about the lesson that they have opened. The Share dialog repeats it.
func (a *App) Remark(sentences ...string) {
	if a.tutor != nil {
		a.Warn(sentences)
		a.tutor.Remarks = append(a.tutor.Remarks, sentences...)
	}
}

// workOn returns fresh work on a problem. It keeps the reader's choice of whether the word follows drags.
func (a *App) workOn(p core.Problem) link.Work {
	return link.Work{Problem: link.ByName(p), Follow: a.own.Document.Follows()}
}

// replace leaves any lesson, and opens other work on the reader's own desk.
func (a *App) replace(w link.Work) {
	question := a.own.Question
	a.leaveLesson()
	a.own.Question = question // The question is unanswered, so Undo must bring it back.
	a.own.Open(w)
	a.Visits++
}

func (a *App) openExample(name string) {
	if name == OwnProblem {
		a.replace(a.workOn(core.Problem{}))
		a.Shown.Pane = panes.Text
		a.own.OpenGrid()
	} else if e, ok := examples.Named(name); ok {
		a.replace(a.workOn(e.Problem))
	}
}

// keepToMend reports why something cannot be opened. If the mistake has a place in the text, the text goes in its field.
func (a *App) keepToMend(text string, err error, what string) {
	if place, ok := errors.AsType[*notation.Error](err); ok && text != "" && len(text) <= limits.Bytes {
		a.own.Document.Keep(document.TextField, document.Draft{Text: text, Err: place})
		a.own.Shown.Pane = panes.Text
	}
	a.Notify(view.Message{Text: typeset.Of("%: %", what, typeset.Verbatim(view.Sentence(withLine(err)))), Bad: true})
	a.Display.Redraw()
}

// FollowLink shows all that a link's fragment describes.
func (a *App) FollowLink(fragment string) {
	a.leaveLesson()
	r, err := link.Parse(fragment, limits)
	if r.Look.Theme != "" && scene.ThemeNamed(r.Look.Theme) == nil {
		r.Ignored = append(r.Ignored, link.Ignoring("theme", "light, dark or projector"))
		r.Look.Theme = ""
	}
	if r.Pane != "" && !slices.Contains(panes.Names(), r.Pane) {
		r.Ignored = append(r.Ignored, link.Ignoring("pane", "one of "+strings.Join(panes.Names(), ", ")))
		r.Pane = ""
	}
	a.Display.Look = r.Look
	a.own.Shown.Pane = r.Pane
	a.Player.Set(r.Playback)
	if err != nil {
		a.keepToMend(r.Text, err, "This link cannot be opened")
		a.Warn(r.Ignored)
		return
	}
	if !r.Problem.Given() && (!r.Lesson.Given() || a.Document.Unread()) {
		opening, _ := examples.Named(examples.Opening)
		r.Problem = link.ByName(opening.Problem)
	}
	a.open(r)
	a.own.Document.Restore(r.Drafts)
	if r.Playback.Playing && a.tutor == nil {
		a.TogglePlay()
	}
}

// openStatement shows a statement of the paper on the reader's problem. A reader who is still on the
// opening example has chosen no problem, and gets the statement's own.
func (a *App) openStatement(number string) {
	statement, err := paper.Numbered(number)
	if err != nil {
		a.Complain(err)
		return
	}
	w := a.own.Work()
	w.Place = link.Place{Paper: number, Pushes: w.Place.Pushes}
	w.Question = ""
	if w.Problem.Example() == examples.Opening || a.own.ShowsExampleOfStatement() {
		w.Problem = link.ByName(statement.Example().Problem)
	}
	a.replace(w)
}
