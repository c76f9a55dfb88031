package story

import (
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
	Was  [2]core.Element // the ends of a Pushed leg before its push
}

// A StrokeKind is how a leg is drawn.
type StrokeKind uint8

// The kinds of stroke.
const (
	Solid    StrokeKind = iota
	Faint               // a leg that has been pushed away
	Pushed              // it slides in from where it was
	Followed            // the way from its first end to where that lands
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

// BlockInPlay returns the block of the tour that a step walks, if it walks one.
func (s *Story) BlockInPlay(step Step) (core.Block, bool) {
	if b := s.Beat(step); b.Move == Walk {
		return s.BlockOfRow(s.Steps[b.Index].Row), true
	}
	return core.Block{}, false
}
