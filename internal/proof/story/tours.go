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
}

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
