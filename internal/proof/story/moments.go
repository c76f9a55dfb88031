package story

import (
	"slices"

	"meander/core"
)

// KeyStep returns the first step that fetches a corner, which is the proof's only use of its hypothesis.
func (s *Story) KeyStep() (Step, bool) {
	i := slices.IndexFunc(s.Steps, func(step core.Step) bool { return step.Kind == core.Replace || step.Kind == core.Stuck })
	return Step{Loops, i + 1}, i >= 0
}

// Stop returns the first step at which the paper's method lacks a corner, if there is one.
func (s *Story) Stop() (Step, bool) {
	i := slices.IndexFunc(s.Steps, func(step core.Step) bool { return step.Kind == core.Reroute || step.Kind == core.Stuck })
	return Step{Loops, i + 1}, i >= 0
}

// Moments lists the steps that a short talk needs, in order.
func (s *Story) Moments() []Step {
	moments := []Step{Opening, {Theorem, 1}, {Theorem, 2}, {Theorem, 3}}
	for c := KernelF; c < Chapters; c++ {
		if s.Open(c) && c != Longer {
			moments = append(moments, s.End(c))
		}
	}
	if s.Open(Loops) {
		key, _ := s.KeyStep()
		moments = append(moments, Step{Copy, 1}, Step{Loops, 1}, s.Beat(key).Step, Step{Loops, s.curveEnds[0] + 1}, Step{Result, 1}, s.Beat(Step{Result, 2}).Step)
	}
	slices.SortFunc(moments, compareSteps)
	return slices.Compact(moments)
}

// NextMoment is Next, by key moments only.
func (s *Story) NextMoment(step Step) Step {
	for _, moment := range s.Moments() {
		if compareSteps(moment, step) > 0 {
			return moment
		}
	}
	return s.Next(step)
}

// PreviousMoment is Previous, by key moments only.
func (s *Story) PreviousMoment(step Step) Step {
	for _, moment := range slices.Backward(s.Moments()) {
		if compareSteps(moment, step) < 0 {
			return moment
		}
	}
	return Opening
}
