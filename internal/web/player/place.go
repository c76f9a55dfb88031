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

// in finds the place in another story, and reports whether the reader can stay there. If the word no longer cancels as
// it did, they go to the overview, which says why. If the paper's method now stops before the step, they go to where it stops.
func (p place) in(s *story.Story) (step story.Step, kept bool) {
	old := p.story
	step = p.step
	if step.Chapter == story.Shortest { // The other story has yet to search for its own.
		step = old.End(story.Result)
	}
	lost := func(by axis.Axis) bool { return old.Cancels(by) && !s.Cancels(by) }
	if lost(axis.Rows) || lost(axis.Columns) || !s.Reaches(step.Chapter) {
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

// from returns the place to look for in another story. That is the place from which an earlier edit took the reader,
// if the word is still the same, and otherwise the current one.
func (p *Player) from(s *story.Story) place {
	if p.left != nil && sameWord(p.left.story.Problem, s.Problem) {
		return *p.left
	}
	return place{p.story, p.step}
}

// PlaceIn returns the step that Switch would show of another story.
func (p *Player) PlaceIn(s *story.Story) story.Step {
	step, _ := p.from(s).in(s)
	return step
}

// Switch changes to another story, and stops playing. If the reader cannot stay at their step, it remembers that step.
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

// Chapter returns the chapter that the reader was in, before any edit took them from it.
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
	if !p.story.Reaches(p.step.Chapter) {
		p.step = story.Opening
	}
}

func sameWord(p, q core.Problem) bool {
	return slices.EqualFunc(p.Word, q.Word, func(a, b core.Letter) bool {
		return a.Sign == b.Sign && p.Names[a.Element] == q.Names[b.Element]
	})
}
