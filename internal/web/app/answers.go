package app

import (
	"meander/internal/proof/report"
	"meander/internal/proof/story"
	"meander/internal/web/display"
)

// Resting reports whether there is a search to get on with, and nothing in hand or in motion that it would hold up.
func (a *App) Resting() bool {
	return a.Story().Searching() && !a.Display.Moving() && !a.Player.Playing() && !a.Dragging()
}

// Search does a little of the search for a short quadruple, and reports whether it is over.
func (a *App) Search() bool {
	s := a.Story()
	waited := a.Story().Awaits(a.Player.Step())
	s.Search()
	if s.Searching() {
		return false
	}
	if waited {
		a.Display.Animate(display.EditTime)
	}
	return true
}

// Rewritten reports the result of the paper's method.
func (a *App) Rewritten() report.Report { return report.Rewritten(a.Story().Problem, a.Story().Result) }

// Decided reports the decision, and so has to finish the search.
func (a *App) Decided() report.Report {
	s := a.Story()
	s.FinishSearch()
	a.Display.Redraw()
	return report.Decided(s.Problem, s.Result, &s.Decision.Decision)
}

// Answer is the report that agrees with the screen: the proof's, unless that stuck or the shortest is on show.
func (a *App) Answer() report.Report {
	if a.Story().Stuck != nil || a.Player.Step().Chapter == story.Shortest {
		return a.Decided()
	}
	return a.Rewritten()
}
