package story

import (
	"slices"

	"meander/core"
)

// This file says which steps each chapter has for a given problem, and how to move among them.

// A passage is a move and how many steps repeat it.
type passage struct {
	move  Move
	count int
}

// writeScript lists the moves of each chapter. A chapter that the proof does not reach has the one move Blocked.
func (s *Story) writeScript() {
	for c := range s.script {
		s.script[c] = []passage{{Blocked, 1}}
	}
	s.script[Overview] = []passage{{Summary, 1}}
	s.script[Theorem] = []passage{{Hypothesise, 1}, {Define, 1}, {Plan, 1}}
	s.script[Word] = []passage{{Typed, 1}, {Reduce, len(s.Free.Arcs)}, {Normal, min(1, len(s.Free.Arcs))}}
	if len(s.Problem.Word) == 0 {
		return
	}
	s.script[KernelF] = []passage{{Image, 1}, {Cancel, len(s.ByF.Arcs)}, {Kernel, 1}}
	s.script[KernelH] = []passage{{Image, 1}, {Cancel, len(s.ByH.Arcs)}, {Kernel, 1}}
	if s.IsNested() {
		s.script[Pair] = []passage{{Halves, 1}, {Nest, 1}}
	} else if s.PairF.Complete() {
		s.script[Pair] = []passage{{Shadow, 1}, {Unfold, 1}, {Nest, 1}}
	}
	if s.PairF.Complete() && len(s.Problem.F) < len(s.Problem.Names) {
		s.script[Longer] = []passage{{Shadow, 1}, {Unfold, 1}}
	}
	if !s.InKernels() {
		return
	}
	s.script[Goal] = []passage{{Aim, 1}}
	s.script[Copy] = []passage{{Blank, 1}, {CopyArc, len(s.ByH.Arcs)}, {Copied, 1}}
	s.script[Loops] = []passage{{Walk, len(s.Steps)}}
	weighing := []passage{{Weigh, len(s.Weighted)}, {Weighed, 1}}
	switch {
	case s.Verdict == core.Symmetric:
		s.script[Loops] = append(s.script[Loops], passage{Walked, 1})
		s.script[Result] = []passage{{Join, 1}, {Square, len(s.Squares)}, {Match, 1}, {Vanish, 1}, {FourParts, 1}}
	case s.Verdict == core.NotSymmetric:
		s.script[Result] = weighing
	case s.Decision.Verdict == core.NotSymmetric:
		s.script[Result] = append([]passage{{Unsettled, 1}}, weighing...)
	case s.Decision.Verdict == core.Symmetric:
		s.script[Result] = []passage{{Unsettled, 1}, {Balanced, 1}, {ShortParts, 1}}
	default:
		s.script[Result] = []passage{{Unsettled, 1}}
	}
}

// Len returns the number of steps in a chapter.
func (s *Story) Len(c Chapter) (n int) {
	for _, p := range s.script[c] {
		n += p.count
	}
	return n
}

// Reaches reports whether the proof gets as far as a chapter.
func (s *Story) Reaches(c Chapter) bool { return s.script[c][0].move != Blocked }

// HasWork reports whether a chapter has anything to do. Next, Back and Play pass over one that has not.
func (s *Story) HasWork(c Chapter) bool {
	switch {
	case !s.Reaches(c):
		return false
	case c == Word:
		return len(s.Free.Arcs) > 0
	case c == Longer:
		return s.IsNested()
	case c == Loops:
		return s.guessIsWrong
	}
	return true
}

// End returns a chapter's last step.
func (s *Story) End(c Chapter) Step { return Step{c, s.Len(c)} }

// Clamp returns the nearest step that the chapter has now. Shortest has only one until the search ends.
func (s *Story) Clamp(step Step) Step {
	return Step{step.Chapter, max(1, min(step.K, s.Len(step.Chapter)))}
}

// A Beat is what one step shows. Index counts repeats of its move, from 0.
type Beat struct {
	Step
	Move  Move
	Index int
}

// Next returns the step after, or the same step at the story's end.
func (s *Story) Next(step Step) Step {
	if step.K < s.Len(step.Chapter) {
		return Step{step.Chapter, step.K + 1}
	}
	for c := step.Chapter + 1; c < Chapters; c++ {
		if s.HasWork(c) {
			return Step{c, 1}
		}
	}
	return step
}

// Previous returns the step before, or the overview.
func (s *Story) Previous(step Step) Step {
	if step.K > 1 {
		return Step{step.Chapter, step.K - 1}
	}
	for c := step.Chapter - 1; c > Overview; c-- {
		if s.HasWork(c) {
			return s.End(c)
		}
	}
	return Opening
}

// Stride is Next for a long word: it takes a whole curve at once, and any other repeated move in about eight parts.
func (s *Story) Stride(step Step) Step {
	b := s.Beat(s.Next(step))
	if b.Move == Walk {
		return s.curveEnd(b.Index)
	}
	for _, p := range s.script[b.Chapter] {
		if p.move == b.Move {
			b.K += min(p.count/8, p.count-1-b.Index)
		}
	}
	return b.Step
}

// FirstStep returns the first step of the walk that is of one of some kinds, if there is one.
func (s *Story) FirstStep(kinds ...core.StepKind) (Step, bool) {
	i := slices.IndexFunc(s.Steps, func(step core.Step) bool { return slices.Contains(kinds, step.Kind) })
	return Step{Loops, i + 1}, i >= 0
}

// KeyStep returns the first step that needs a fourth corner, which is the proof's only use of its hypothesis.
func (s *Story) KeyStep() (Step, bool) { return s.FirstStep(core.Replace, core.Stuck) }

// Stop returns the first step at which the paper's method lacks a corner, if there is one.
func (s *Story) Stop() (Step, bool) { return s.FirstStep(core.Reroute, core.Stuck) }

// curveEnd returns the last step on the curve that is being walked at an index into Steps.
func (s *Story) curveEnd(index int) Step {
	for s.Steps[index].Kind != core.Close && s.Steps[index].Kind != core.Stuck {
		index++
	}
	return Step{Loops, index + 1}
}

// Moments lists the steps that a short talk needs, in order.
func (s *Story) Moments() []Step {
	moments := []Step{Opening, {Theorem, 1}, {Theorem, 2}, {Theorem, 3}}
	for c := KernelF; c < Chapters; c++ {
		if s.Reaches(c) && c != Longer {
			moments = append(moments, s.End(c))
		}
	}
	if s.Reaches(Loops) {
		key, _ := s.KeyStep()
		moments = append(moments, Step{Copy, 1}, Step{Loops, 1}, s.Clamp(key), s.curveEnd(0), Step{Result, 1}, s.Clamp(Step{Result, 2}))
	}
	slices.SortFunc(moments, compareSteps)
	return slices.Compact(moments)
}

// NextMoment returns the first of the Moments after a step. Past the last of them, it is Next.
func (s *Story) NextMoment(step Step) Step {
	for _, moment := range s.Moments() {
		if step.Before(moment) {
			return moment
		}
	}
	return s.Next(step)
}

// PreviousMoment returns the last of the Moments before a step, or the overview.
func (s *Story) PreviousMoment(step Step) Step {
	for _, moment := range slices.Backward(s.Moments()) {
		if moment.Before(step) {
			return moment
		}
	}
	return Opening
}
