package figure

import (
	"meander/internal/link"
	"meander/internal/proof/paper"
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
)

// OpenStatement finds the statement of the paper that some work shows, if any, and puts the work at one of its steps.
// If the problem does not suit the statement, an example takes its place, and the notice says so.
func OpenStatement(w link.Work) (opened link.Work, statement *paper.Statement, notice typeset.Text, err error) {
	namesNoPlace := w.Place.Step == "" && w.Place.Hole == "" && w.Place.Show == "" && !w.Place.Pushing && w.Question == ""
	if w.Place.Paper != "" {
		statement, err = paper.Numbered(w.Place.Paper)
	} else if namesNoPlace {
		statement = paper.ShownBy(w.Problem.Example())
	}
	if statement == nil {
		return w, nil, nil, err
	}
	s, err := story.New(w.Problem.Problem)
	if err == nil && !statement.Suits(s) {
		notice = statement.WhyExample()
		w.Problem = link.ByName(statement.Example().Problem)
		s, err = story.New(w.Problem.Problem)
	}
	if err != nil {
		return w, nil, nil, err
	}
	if step, err := story.ParseStep(w.Place.Step); err != nil || !statement.Holds(s, s.Clamp(step)) {
		_, opening, _ := statement.Steps(s)
		w.Place.Step = s.Name(opening)
	}
	w.Place.Paper = statement.Number
	return w, statement, notice, nil
}

// stepKeys gives the values of the keys step and paper that open a step. Either is empty if it goes without saying.
func stepKeys(p link.Problem, s *story.Story, step story.Step, statement *paper.Statement) (stepKey, paperKey string) {
	if statement != nil {
		if _, opening, _ := statement.Steps(s); step == opening {
			return "", statement.Number
		}
		return s.Name(step), statement.Number
	}
	if step == story.Opening && paper.ShownBy(p.Example()) == nil {
		return "", ""
	}
	return s.Name(step), ""
}
