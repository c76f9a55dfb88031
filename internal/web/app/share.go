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

// Shared returns all that Share offers, for the page at some address. That is what is on show, to some extent, or
// else an exercise on the problem, if a kind of question is given. The error says why there is nothing to offer.
func (a *App) Shared(page, question string, extent share.Extent) (share.Embed, error) {
	if a.Document.Unread() {
		return share.Embed{}, errors.New(view.Sentence(errUnread))
	}
	var e share.Embed
	if question != "" && a.course == nil {
		f, err := figure.FromLink(link.Link{Work: link.Work{Problem: a.Work().Problem, Note: a.Shown.Note, Question: question}})
		if err != nil {
			return share.Embed{}, errors.New(view.Sentence(err))
		}
		e = share.Of(f, page)
	} else {
		e = share.Embed{Page: page, Link: a.Link(), Title: a.View().Title, Figure: a.Figure()}
	}
	e.Link.Look.Theme = a.Display.Theme
	e.Figure.Theme = cmp.Or(scene.ThemeNamed(a.Display.Theme), scene.Light) // The system's theme is for this screen alone.
	return e.Over(extent), nil
}

var errUnread = errors.New("there is nothing to share yet, because the link could not be opened. Mend its text, choose an example, or open a file")

// SharingRemark says how what is shared differs from what its author wrote: a lesson's file, or text that holds a mistake.
func (a *App) SharingRemark() string {
	switch {
	case a.course != nil:
		return strings.Join(a.course.Remarks, "\n")
	case a.Document.Unread():
		return ""
	case a.Document.Mistaken(document.WordField) != nil:
		return "The word that you typed has a mistake. Share uses the last word that could be read: " + a.briefWord()
	case a.Document.Mistaken(document.TextField) != nil:
		return "The problem’s text has a mistake. Share uses the last problem that could be read, whose word is " + a.briefWord()
	}
	return ""
}

// briefWord is the problem's word, or the start of a long one.
func (a *App) briefWord() string {
	const longest = 120
	word := []rune(cmp.Or(a.Document.Printed().Word, "1"))
	if len(word) > longest {
		return string(word[:longest]) + "…"
	}
	return string(word)
}
