package player

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
)

// A place is a step of one story, to be found again in the story after an edit.
type place struct {
	story *story.Story
	step  story.Step
}

// in finds the place in another story, and reports whether that is the same step. If the word no longer cancels as it
// did, that is news for the overview. If the paper's method now stops before the step, the place is where it stops.
func (p place) in(s *story.Story) (step story.Step, kept bool) {
	old := p.story
	step = p.step
	if step.Chapter == story.Shortest { // The other story has yet to search for its own.
		step = old.End(story.Result)
	}
	lost := func(by axis.Axis) bool { return old.Cancels(by) && !s.Cancels(by) }
	if lost(axis.Rows) || lost(axis.Columns) || !s.Open(step.Chapter) {
		return story.Opening, step == story.Opening
	}
	oldStop, stopped := old.Stop()
	isStuckHere := old.Stuck != nil && step == old.End(story.Loops)
	if step == old.End(step.Chapter) && !isStuckHere {
		step = s.End(step.Chapter)
	}
	stop, stops := s.Stop()
	isNewStop := stops && (!stopped || stop != oldStop || (old.Stuck == nil) != (s.Stuck == nil))
	if isNewStop && stop.Before(step) {
		return stop, false
	}
	return s.Clamp(step), true
}

// from is the place to go by in another story: the one that an edit took the reader from, if the word is still the same.
func (p *Player) from(s *story.Story) place {
	if p.left != nil && sameWord(p.left.story.Problem, s.Problem) {
		return *p.left
	}
	return place{p.story, p.step}
}

// PlaceIn returns the step to show of another story.
func (p *Player) PlaceIn(s *story.Story) story.Step {
	step, _ := p.from(s).in(s)
	return step
}

// Switch moves to that step, and stops playing. If that is another step, it remembers the one that was left.
func (p *Player) Switch(s *story.Story) {
	from := p.from(s)
	step, kept := from.in(s)
	if !kept {
		p.left = &from
	} else if step != story.Opening || p.step != story.Opening {
		p.left = nil
	}
	p.step = step
	p.story = s
	p.playing = false
}

// Chapter is the one that the reader was in, before any edit took them from it.
func (p *Player) Chapter() story.Chapter {
	if p.left != nil {
		return p.left.step.Chapter
	}
	return p.step.Chapter
}

// Restart goes to the start of a chapter, for a new word. It goes to the overview if that word does not reach the chapter.
func (p *Player) Restart(c story.Chapter) {
	p.step = story.Step{Chapter: min(c, story.Result), K: 1}
	p.left = nil
	if !p.story.Open(p.step.Chapter) {
		p.step = story.Opening
	}
}

func sameWord(p, q core.Problem) bool {
	return slices.EqualFunc(p.Word, q.Word, func(a, b core.Letter) bool {
		return a.Sign == b.Sign && p.Names[a.Element] == q.Names[b.Element]
	})
}
