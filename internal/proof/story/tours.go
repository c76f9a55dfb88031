package story

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/tour"
)

// A Stroke is a leg of a tour, for the board to draw.
type Stroke struct {
	Key  int
	Ends [2]core.Element
	By   axis.Axis
	Kind StrokeKind
}

// A StrokeKind is how a leg is drawn.
type StrokeKind uint8

// The kinds of stroke.
const (
	Solid StrokeKind = iota
	Ahead            // not yet walked
	Shade            // y's copy of a leg of x
)

// mostLegs is the most legs of a long word that are worth drawing.
const mostLegs = 100

// Tours returns the legs of some curves, or of all for a nil choice. It returns none if they are too many.
func Tours(m tour.Meander, chosen func(curve int32) bool) (strokes []Stroke) {
	for i := range m.Word {
		isChosen := chosen == nil || chosen(m.Curve[i])
		for _, by := range axis.Both {
			if leg := m.LegAt(by, i); isChosen && leg.Left == i {
				strokes = append(strokes, Stroke{Key: leg.Key(), Ends: m.Ends(leg), By: by})
			}
		}
		if len(strokes) > mostLegs && len(m.Word) > tour.MostLetters {
			return nil
		}
	}
	return strokes
}

// MeanderAt returns the meander that a beat shows. It is empty if the arcs on show do not close.
func (s *Story) MeanderAt(b Beat) tour.Meander {
	if b.Move == Summary {
		return s.Overview
	} else if s.ShowsCurves(b) {
		return s.Meander
	}
	return tour.Meander{}
}

// Way lists the positions that the marker passes at a step of the loops, ending where it rests.
func (s *Story) Way(step core.Step) []int {
	j, o := step.J, s.Opposite(step.J)
	switch {
	case step.Kind == core.Start || step.Kind == core.Reroute:
		return []int{j}
	case step.Kind == core.Copy || step.Kind == core.CopyBoth || step.Kind == core.Close && j == step.M:
		return []int{o, s.P(o)}
	case step.Kind == core.Close:
		return []int{j, o, s.P(o)}
	}
	return []int{j, o}
}

// walkTour adds the curve being walked: x's tour, y's shadow of it so far, and the squares between the two.
func (s *Story) walkTour(light *Spotlight, index int) {
	step := s.Steps[index]
	curve := s.Meander.Curve[step.M]
	light.Tour = Tours(s.Meander, func(c int32) bool { return c == curve })
	for k, stroke := range light.Tour {
		left := stroke.Key / 2
		walked := s.places[left].Upper
		if stroke.By == axis.Rows {
			walked = s.places[left].Lower
		}
		if int(walked) > index {
			light.Tour[k].Kind = Ahead
		} else if stroke.By == axis.Rows && (step.Kind != core.Stuck || int(walked) < index) {
			s.addShadow(light, left, index)
		}
	}
	// Squares swept earlier would overlap the one in play.
	inPlay := min(step.J, s.Opposite(step.J))
	light.Squares = slices.DeleteFunc(light.Squares, func(p Patch) bool { return p.Key != inPlay })
	if light.Tour != nil {
		light.Links = nil
		for _, i := range s.Way(step) {
			light.Way = append(light.Way, Waypoint{s.X[i].Element, s.Meander.LegAt(axis.Rows, i).Key(), s.Meander.LegAt(axis.Columns, i).Key()})
		}
	}
}

func (s *Story) addShadow(light *Spotlight, left, index int) {
	right := s.Opposite(left)
	d, c := s.Y(left, index).Element, s.Y(right, index).Element
	light.Tour = append(light.Tour, Stroke{Key: -1 - left, Ends: [2]core.Element{d, c}, By: axis.Rows, Kind: Shade})
	light.Squares = append(light.Squares, Patch{left, s.X[left].Element, c})
}

// toured shows every tour at once.
func (s *Story) toured() Spotlight {
	light := Unlit()
	light.Tour = Tours(s.Meander, nil)
	return light
}

// flattened shows where the loops have left the tours: each in one row.
func (s *Story) flattened() Spotlight {
	light := Unlit()
	for left := 0; len(s.X) <= tour.MostLetters && left < len(s.X)/2; left++ {
		s.addShadow(&light, left, len(s.Steps))
	}
	return light
}

// BlockInPlay returns the block of the tour that a step walks, if it walks one.
func (s *Story) BlockInPlay(step Step) (core.Block, bool) {
	if b := s.Beat(step); b.Move == Walk {
		return s.BlockOfRow(s.Steps[b.Index].Row), true
	}
	return core.Block{}, false
}
