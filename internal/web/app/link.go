package app

import (
	"errors"

	"meander/internal/proof/link"
	"meander/internal/render/figure"
	"meander/internal/web/share"
	"meander/internal/web/view"
)

// Link is what to share: the problem, the step, and how they look.
func (a *App) Link() link.Link {
	l := link.Link{Look: link.Look{Theme: a.Display.Theme}}
	work := a.own.Work()
	switch {
	case a.course == nil:
		l.Work = work
		if !work.Place.Pushing {
			l.Place.Pushes = ""
		}
	case a.course.Lesson.OnOwnProblem:
		l.Work = link.Work{Problem: work.Problem, Note: work.Note, Question: work.Question}
	default:
		l.Lesson = a.course.Link()
	}
	return l
}

// Address is the fragment that brings back the whole state. It reports false
// while the address holds a damaged link that nothing has replaced.
func (a *App) Address() (string, bool) {
	own := a.own
	l := link.Link{Work: own.Work(), Look: a.Display.Look, Playback: own.Player.Playback(), Drafts: own.Document.Drafts()}
	if a.course != nil {
		l.Lesson = a.course.Link()
		l.Tried = a.course.Tried()
	}
	return l.String(), !a.Document.Unread()
}

// Shared returns what Share offers, for the page at some address: the present step or,
// if a kind is given, that exercise on the problem. The error says why it cannot be set.
func (a *App) Shared(page, question string) (share.Embed, error) {
	if question == "" || a.course != nil {
		return share.Embed{Page: page, Link: a.Link(), Title: a.View().Title, Figure: a.Figure()}, nil
	}
	f, err := figure.FromLink(link.Link{Work: link.Work{Problem: a.Work().Problem, Note: a.Shown.Note, Question: question}})
	if err != nil {
		return share.Embed{}, errors.New(view.Sentence(err))
	}
	e := share.Of(f, page)
	e.Link.Look.Theme = a.Display.Theme
	return e, nil
}
