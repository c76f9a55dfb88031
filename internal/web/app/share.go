package app

import (
	"cmp"
	"errors"
	"strings"

	"meander/internal/link"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/web/document"
	"meander/internal/web/share"
	"meander/internal/web/view"
)

// Link returns the link to share, which holds the work or the stop on show, and the theme.
func (a *App) Link() link.Link {
	l := link.Link{Look: link.Look{Theme: a.Display.Theme}}
	work := a.own.Work()
	switch {
	case a.tutor == nil:
		l.Work = work
		if !work.Place.Pushing {
			l.Place.Pushes = ""
		}
	case a.tutor.Lesson.OnOwnProblem:
		l.Work = link.Work{Problem: work.Problem, Note: work.Note, Question: work.Question}
	default:
		l.Lesson = a.tutor.Link()
	}
	return l
}

// Address returns the fragment that brings back the whole state. It reports false
// while the address holds a damaged link that nothing has replaced.
func (a *App) Address() (string, bool) {
	own := a.own
	l := link.Link{Work: own.Work(), Look: a.Display.Look, Playback: own.Player.Playback(), Drafts: own.Document.Drafts()}
	if a.tutor != nil {
		l.Lesson = a.tutor.Link()
		l.Tried = a.tutor.Tried()
	}
	return l.String(), !a.Document.Unread()
}

var errUnread = errors.New("there is nothing to share yet, because the link could not be opened. Mend its text, choose an example, or open a file")

// Shared returns what the Share dialog offers, given the page's address. Outside a lesson, a kind of question makes that
// an exercise on the problem. Otherwise it is what is on show. The error says why there is nothing to offer.
func (a *App) Shared(page, question string, extent share.Extent) (share.Embed, error) {
	if a.Document.Unread() {
		return share.Embed{}, errors.New(view.Sentence(errUnread))
	}
	var e share.Embed
	if question != "" && a.tutor == nil {
		f, err := figure.FromLink(link.Link{Work: link.Work{Problem: a.Work().Problem, Note: a.Shown.Note, Question: question}})
		if err != nil {
			return share.Embed{}, errors.New(view.Sentence(err))
		}
		e = share.EmbedOf(f, page)
	} else {
		e = share.Embed{Page: page, Link: a.Link(), Title: a.View().Title, Figure: a.Figure()}
	}
	e.Link.Look.Theme = a.Display.Theme
	e.Figure.Theme = cmp.Or(scene.ThemeNamed(a.Display.Theme), scene.Light) // The system's theme is for this screen alone.
	return e.Over(extent), nil
}

// SharingRemark says how the shared version differs from what its author wrote. That happens with a lesson's file,
// and with typed text that has a mistake.
func (a *App) SharingRemark() string {
	switch {
	case a.tutor != nil:
		return strings.Join(a.tutor.Remarks, "\n")
	case a.Document.Unread():
		return ""
	case a.Document.Mistaken(document.WordField) != nil:
		return "The word that you typed has a mistake. Share uses the last word that could be read: " + a.briefWord()
	case a.Document.Mistaken(document.TextField) != nil:
		return "The problem’s text has a mistake. Share uses the last problem that could be read, whose word is " + a.briefWord()
	}
	return ""
}

// briefWord returns the problem's word, or the start of a long one.
func (a *App) briefWord() string {
	const longest = 120
	word := []rune(cmp.Or(a.Document.Printed().Word, "1"))
	if len(word) > longest {
		return string(word[:longest]) + "…"
	}
	return string(word)
}
