package story

import (
	"cmp"
	"slices"

	"meander/core"
)

// KeyStep returns the first step that fetches a corner, which is the proof's only use of its hypothesis.
func (s *Story) KeyStep() (Step, bool) {
	i := slices.IndexFunc(s.Steps, func(step core.Step) bool { return step.Kind == core.Replace || step.Kind == core.Stuck })
	return Step{Loops, i + 1}, i >= 0
}

// IsKey reports whether a step is that one.
func (s *Story) IsKey(step Step) bool {
	if step.Chapter != Loops {
		return false
	}
	key, ok := s.KeyStep()
	return ok && step == key
}

// Repeats counts the earlier steps that make the same kind of move, up to two.
func (s *Story) Repeats(b Beat) (n int) {
	switch {
	case b.Move == Walk:
		for i := 0; i < b.Index && n < 2; i++ {
			if s.Steps[i].Kind == s.Steps[b.Index].Kind {
				n++
			}
		}
		return n
	case b.Chapter == KernelH && b.Move != Kernel: // as for f
		return min(2, b.Index+1)
	}
	return min(2, b.Index)
}

// Moments lists the steps that a short talk needs, in order.
func (s *Story) Moments() []Step {
	moments := []Step{Opening}
	for c := KernelF; c < Chapters; c++ {
		if s.Open(c) {
			moments = append(moments, s.End(c))
		}
	}
	if s.Open(Loops) {
		key, _ := s.KeyStep()
		moments = append(moments, Step{Loops, 1}, s.Beat(key).Step, Step{Loops, s.curveEnds[0] + 1}, Step{Result, 1}, s.Beat(Step{Result, 2}).Step)
	}
	slices.SortFunc(moments, compareSteps)
	return slices.Compact(moments)
}

func compareSteps(a, b Step) int { return cmp.Or(int(a.Chapter-b.Chapter), a.K-b.K) }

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
