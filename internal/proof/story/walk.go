package story

import (
	"math"

	"meander/core"
)

// A walk indexes the steps of Algorithm 2.11 by position in x.
//
// Any step must be drawn without replaying those before it, and a copy of y for
// each step would take quadratic room. But each y_i changes at most once, from
// the element that was copied along its upper arc to its final one. So one pass
// over the steps notes, for each position, when that happens and when its arcs
// are walked. If Settled is 3, say, then y_i is the copied element up to step 2,
// and Final from step 3 on.
type walk struct {
	// Curves holds one position on each curve, in walking order.
	Curves    []int
	curveEnds []int // the last step on each curve that was walked
	places    []Place
}

// A Place says when things happen at one position, as indices into Steps.
type Place struct {
	Curve        int32
	Settled      int32 // y takes its last value
	Lower, Upper int32 // the marker walks the arc that ends here
	Final        core.Element
	Fetched      bool // the value came from the board, and not along an arc
}

// never is later than every step.
const never = math.MaxInt32

// Place returns the record of a position in x.
func (s *Story) Place(i int) Place { return s.places[i] }

// P is the paper's p: the other end of position i's upper arc.
func (s *Story) P(i int) int { return int(s.PairH[i]) }

// Y returns y_i after the step with a given index; −1 is before the first.
func (s *Story) Y(i, index int) core.Letter {
	y := core.Letter{Element: s.X[min(i, s.P(i))].Element, Sign: -s.X[i].Sign}
	if int(s.places[i].Settled) <= index {
		y.Element = s.places[i].Final
	}
	return y
}

// indexWalk fills in the walk from the steps.
func (s *Story) indexWalk() {
	s.places = make([]Place, len(s.X))
	for i := range s.places {
		s.places[i] = Place{Curve: -1, Settled: never, Lower: never, Upper: never}
	}
	for index, step := range s.Steps {
		s.recordStep(index, step)
	}
	for i := range s.places { // the steps end at a curve that sticks, so later curves have no number yet
		s.markCurve(i)
	}
}

// markCurve gives the next number to the curve through m, unless it has one.
// It goes round by a lower arc and an upper arc in turn.
func (s *Story) markCurve(m int) {
	if s.places[m].Curve >= 0 {
		return
	}
	curve := int32(len(s.Curves))
	for l := m; s.places[l].Curve < 0; l = s.P(s.Opposite(l)) {
		s.places[l].Curve = curve
		s.places[s.Opposite(l)].Curve = curve
	}
	s.Curves = append(s.Curves, m)
}

// recordStep notes what one step does. A position keeps the first time that each
// thing happens to it. As in the paper, o is the other end of j's lower arc.
func (s *Story) recordStep(index int, step core.Step) {
	now := int32(index)
	j, o := step.J, s.Opposite(step.J)
	value := func(i int) core.Element { return s.Y(i, index).Element }
	settle := func(i int, e core.Element, fetched bool) {
		if p := &s.places[i]; p.Settled == never {
			p.Settled = now
			p.Final = e
			p.Fetched = fetched
		}
	}
	walkLowerArc := func() {
		s.places[j].Lower = min(now, s.places[j].Lower)
		s.places[o].Lower = s.places[j].Lower
	}
	copyAlongUpperArc := func(i int) {
		s.places[i].Upper = min(now, s.places[i].Upper)
		s.places[s.P(i)].Upper = s.places[i].Upper
		settle(s.P(i), value(i), false)
	}
	switch step.Kind {
	case core.Start:
		s.markCurve(step.M)
	case core.Reroute:
		settle(j, step.Z, true)
	case core.Keep:
		walkLowerArc()
		settle(j, value(j), false)
		settle(o, value(o), false)
	case core.Replace:
		walkLowerArc()
		settle(j, value(j), false)
		settle(o, step.Z, true)
	case core.CopyBoth:
		copyAlongUpperArc(j)
		copyAlongUpperArc(o)
	case core.Copy:
		copyAlongUpperArc(o)
	case core.Close:
		walkLowerArc()
		copyAlongUpperArc(step.M)
		s.curveEnds = append(s.curveEnds, index)
	case core.Stuck:
		walkLowerArc()
		s.curveEnds = append(s.curveEnds, index)
	}
}

// Unvisited reports whether a position is still in I after a step.
func (s *Story) Unvisited(i, index int) bool {
	step := s.Steps[index]
	return int(s.places[i].Lower) > index && i != step.M && i != s.Opposite(step.M)
}
