package app

import "meander/internal/link"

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
