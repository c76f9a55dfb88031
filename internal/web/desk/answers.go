package desk

import (
	"meander/internal/proof/report"
	"meander/internal/proof/story"
	"meander/internal/web/display"
)

// Resting reports whether there is a search to get on with, and nothing in hand or in motion that it would hold up.
func (d *Desk) Resting() bool {
	return d.Story().Searching() && !d.Display.Moving() && !d.Player.Playing() && !d.Dragging()
}

// Search does a little of the search for a short quadruple, and reports whether it is over.
func (d *Desk) Search() bool {
	s := d.Story()
	waited := d.Figure().Awaits()
	s.Search()
	if s.Searching() {
		return false
	}
	if waited {
		d.Display.Animate(display.EditTime)
	}
	return true
}

// Rewritten reports the result of the paper's method.
func (d *Desk) Rewritten() report.Report {
	return report.Rewritten(d.Story().Problem, d.Story().Result)
}

// Decided reports the decision, and so has to finish the search.
func (d *Desk) Decided() report.Report {
	s := d.Story()
	s.FinishSearch()
	d.Display.Redraw()
	return report.Decided(s.Problem, s.Result, &s.Decision.Decision)
}

// Answer is the report that agrees with the screen: the proof's, unless that stuck or the shortest is on show.
func (d *Desk) Answer() report.Report {
	if d.Story().Stuck != nil || d.Player.Step().Chapter == story.Shortest {
		return d.Decided()
	}
	return d.Rewritten()
}
