package player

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
	if p.step.Chapter == story.Shortest { // the other story has yet to search for its own
		p.step = p.story.End(story.Result)
	}
	switch {
	case s.Verdict != p.story.Verdict || s.Decision.Verdict != p.story.Decision.Verdict || p.story.Grid.Commute() && !s.Grid.Commute() || !s.Open(p.step.Chapter):
		return story.Opening
	case p.step == p.story.End(p.step.Chapter):
		return s.End(p.step.Chapter)
	}
	return s.Beat(p.step).Step
}

// PlaceIn returns the step to show of another story. Mending what an edit
// broke goes back to the step that was left, if the word is still the same.
func (p *Player) PlaceIn(s *story.Story) story.Step {
	from := place{p.story, p.step}
	if p.left != nil && sameWord(p.left.story.Problem, s.Problem) {
		from = *p.left
	}
	return from.in(s)
}

// Switch moves to that step, stops playing, and remembers the one that is left for the overview.
func (p *Player) Switch(s *story.Story) {
	from := place{p.story, p.step}
	p.step = p.PlaceIn(s)
	if p.step != story.Opening {
		p.left = nil
	} else if from.step != story.Opening {
		p.left = &from
	}
	p.story = s
	p.playing = false
}

// Rewind goes to the overview for good.
func (p *Player) Rewind() {
	p.step = story.Opening
	p.left = nil
}

func sameWord(p, q core.Problem) bool {
	return slices.EqualFunc(p.Word, q.Word, func(a, b core.Letter) bool {
		return a.Sign == b.Sign && p.Names[a.Element] == q.Names[b.Element]
	})
}
