package story

import (
	"math"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/text/typeset"
)

// A PositionHistory records what Algorithm 2.11 does at one position of x. Its times are indices into Steps.
//
// Any step must be drawn without replaying those before it, and a copy of y for each step would take quadratic room.
// But each y_i changes at most once, from the first guess to its final element. So one pass over the steps notes
// when that happens. If Settled is 3, say, then y_i is the guess up to step 2, and Final from step 3 on.
type PositionHistory struct {
	Curve   int32
	Settled int32 // when y takes its last value
	crossed int32 // when the walk crosses the blue arc that ends here
	Final   core.Element
	Fetched bool // Final came from the board, and not along an arc
}

// never is later than every step.
const never = math.MaxInt32

func (s *Story) HistoryAt(i int) PositionHistory { return s.histories[i] }

// P is the paper's p: the other end of position i's orange arc.
func (s *Story) P(i int) int { return int(s.PairH[i]) }

// Y returns y_i after the step with a given index; −1 is before the first.
func (s *Story) Y(i, index int) core.Letter {
	y := core.Letter{Element: s.X[min(i, s.P(i))].Element, Sign: -s.X[i].Sign}
	if int(s.histories[i].Settled) <= index {
		y.Element = s.histories[i].Final
	}
	return y
}

func (s *Story) indexWalk() {
	s.histories = make([]PositionHistory, len(s.X))
	for i, curve := range s.Meander.Curve {
		s.histories[i] = PositionHistory{Curve: curve, Settled: never, crossed: never}
	}
	for index, step := range s.Steps {
		s.recordStep(index, step)
	}
}

// recordStep notes what one step does. A position keeps the first time that each thing happens to it.
// As in the paper, o is the other end of j's blue arc.
func (s *Story) recordStep(index int, step core.Step) {
	j, o := step.J, s.Opposite(step.J)
	y := s.walked(index)
	settle := func(i int, e core.Element, fetched bool) {
		if p := &s.histories[i]; p.Settled == never {
			p.Settled = int32(index)
			p.Final = e
			p.Fetched = fetched
		}
	}
	crossBlueArc := func() {
		s.histories[j].crossed = min(int32(index), s.histories[j].crossed)
		s.histories[o].crossed = s.histories[j].crossed
	}
	switch step.Kind {
	case core.Reroute:
		settle(j, step.Z, true)
	case core.Keep:
		crossBlueArc()
		settle(j, y(j), false)
		settle(o, y(o), false)
	case core.Replace:
		crossBlueArc()
		settle(j, y(j), false)
		settle(o, step.Z, true)
	case core.Copy, core.CopyBoth:
		for _, i := range s.CopiedFrom(step) {
			settle(s.P(i), y(i), false)
		}
	case core.Close:
		crossBlueArc()
		settle(s.P(step.M), y(step.M), false)
	case core.Stuck:
		crossBlueArc()
	}
}

// CopiedFrom lists the positions whose y is copied along its orange arc at a step.
func (s *Story) CopiedFrom(step core.Step) []int {
	switch step.Kind {
	case core.CopyBoth:
		return []int{step.J, s.Opposite(step.J)}
	case core.Copy:
		return []int{s.Opposite(step.J)}
	}
	return nil
}

// Unvisited reports whether a position is still in the paper's set I after a step.
func (s *Story) Unvisited(i, index int) bool {
	step := s.Steps[index]
	return int(s.histories[i].crossed) > index && i != step.M && i != s.Opposite(step.M)
}

// HasLanded reports whether y_i is known to be final after a step: it is settled, or its curve has closed on it.
func (s *Story) HasLanded(i, index int) bool {
	history := s.histories[i]
	closed := int(history.crossed) <= index && s.Steps[history.crossed].Kind == core.Close
	return closed || int(history.Settled) <= index
}

// A Rectangle is what the walk sees as it crosses a blue arc: the two x's of that arc, and the y's under them.
type Rectangle struct {
	From, To int // the positions behind and ahead
	// Square has x ahead as A, x behind as B, y behind as C and y ahead as D. D is None if nothing stands at that corner.
	core.Square
	Fourth   axis.Cell       // the cell of D
	Labels   [4]typeset.Text // of the corners A to D, as in x₆ = a₆
	Replaced bool            // D takes the place of a guess
}

// RectangleAt returns the rectangle of a beat, or nil if the beat crosses no blue arc.
func (s *Story) RectangleAt(b Beat) *Rectangle {
	if b.Move != Walk {
		return nil
	}
	step := s.Steps[b.Index]
	y := s.walked(b.Index)
	switch step.Kind {
	case core.Keep, core.Replace, core.Close:
		r := s.rectangle(step.J, y(step.J))
		r.D = y(r.To)
		r.Replaced = step.Kind == core.Replace
		return r
	case core.Stuck:
		return s.rectangle(step.J, y(step.J))
	case core.Reroute:
		return s.avoidedRectangle(step.M, s.walked(b.Index-1))
	}
	return nil
}

// rectangle returns the first three corners, given the position behind and its y.
func (s *Story) rectangle(from int, y core.Element) *Rectangle {
	to := s.Opposite(from)
	ahead := s.X[to].Element
	return &Rectangle{
		From: from, To: to,
		Square: core.Square{A: ahead, B: s.X[from].Element, C: y, D: None},
		Fourth: axis.Cell{Row: s.Grid.Row(y), Column: s.Grid.Column(ahead)},
	}
}

// avoidedRectangle follows the walk that the paper would make from a position, where Meander moves the curve to another row.
// It returns the first rectangle with no fourth corner. There is one, or the curve would have kept its row.
func (s *Story) avoidedRectangle(from int, guess Filling) *Rectangle {
	y := guess(from)
	for {
		r := s.rectangle(from, y)
		cell := s.Grid.Cell(r.Fourth.Row, r.Fourth.Column)
		if cell == nil {
			return r
		}
		y = guess(r.To)
		if !slices.Contains(cell, y) {
			y = cell[0]
		}
		from = s.P(r.To)
	}
}

// labelled fills in the Labels of a rectangle, which may be nil.
func (s *Story) labelled(r *Rectangle) *Rectangle {
	if r == nil {
		return nil
	}
	fourth := of("nothing")
	if r.Replaced {
		fourth = s.yBecomes(r.To, r.D)
	} else if r.D != None {
		fourth = s.yIs(r.To, r.D)
	}
	r.Labels = [4]typeset.Text{s.xIs(r.To), s.xIs(r.From), s.yIs(r.From, r.C), fourth}
	return r
}

// gap returns a rectangle that has no fourth corner as a Gap.
func (r *Rectangle) gap() Gap { return Gap{r.C, r.B, r.A, r.Fourth} }
