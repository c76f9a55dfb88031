package view

import (
	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/panes"
)

// The status makes two statements, and each has a button for its reason.

// statement takes the news as "good", "bad" or "open".
func statement(news string, t typeset.Text) string {
	return `<b data-news="` + news + `">` + t.HTML() + "</b> "
}

func hypothesisHTML(s *story.Story) string {
	says, corners := s.Hypothesis()
	why := panes.Button(action.WhyHypothesis, "Why?")
	if corners == nil {
		return statement("good", says) + why
	}
	return statement("bad", says) + corners.HTML() + " " + why
}

func verdictHTML(s *story.Story) string {
	table := panes.Button(action.WhyVerdict, "See its table")
	why := panes.Button(action.WhyVerdict, "Why?")
	switch verdict := s.Decision.Verdict; {
	case verdict == core.Undecided:
		return statement("open", s.Headline()) + why
	case verdict != core.Symmetric:
		return statement("bad", s.Headline()) + why
	case s.Grid.Commute():
		return statement("good", s.Headline()) + table
	}
	return statement("good", of("$g$ is symmetric all the same.")) + table
}
