package app

import (
	"slices"

	"meander/core"
	"meander/internal/proof/story"
)

// A place is a step of one story, to be found again in the story after an edit.
type place struct {
	story *story.Story
	step  story.Step
}

// in finds the place in another story. News belongs on the overview: another
// verdict, or a hypothesis newly broken.
func (p place) in(s *story.Story) story.Step {
	switch {
	case s.Verdict != p.story.Verdict || p.story.Grid.Commute() && !s.Grid.Commute() || !s.Open(p.step.Chapter):
		return story.Opening
	case p.step == p.story.End(p.step.Chapter):
		return s.End(p.step.Chapter)
	}
	return s.Beat(p.step).Step
}

// placeIn returns the step to show of another story. Mending what an edit
// broke goes back to the step that was left, if the word is still the same.
func (a *App) placeIn(s *story.Story) story.Step {
	from := place{a.story, a.step}
	if a.left != nil && sameWord(a.left.story.Problem, s.Problem) {
		from = *a.left
	}
	return from.in(s)
}

// keepPlace moves to that step, and remembers the one that is left for the overview.
func (a *App) keepPlace(s *story.Story) {
	from := place{a.story, a.step}
	if a.step = a.placeIn(s); a.step != story.Opening {
		a.left = nil
	} else if from.step != story.Opening {
		a.left = &from
	}
}

// rewind goes to the overview for good.
func (a *App) rewind() { a.step, a.left = story.Opening, nil }

func sameWord(p, q core.Problem) bool {
	return slices.EqualFunc(p.Word, q.Word, func(a, b core.Letter) bool {
		return a.Sign == b.Sign && p.Names[a.Element] == q.Names[b.Element]
	})
}
