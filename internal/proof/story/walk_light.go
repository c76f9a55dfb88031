package story

import (
	"maps"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/tour"
)

// This file says what the board shows as the curves are walked.

// tinted gives the elements of some curves their tints. A nil choice is all of them.
func (s *Story) tinted(chosen func(curve int32) bool) Spotlight {
	light := Unlit()
	if len(s.X) > tour.MostLetters {
		return light
	}
	light.Curve = map[core.Element]int32{}
	for i, l := range slices.Backward(s.X) {
		if curve := s.Meander.Curve[i]; chosen == nil || chosen(curve) {
			light.Curve[l.Element] = curve
		}
	}
	light.Used = slices.Sorted(maps.Keys(light.Curve))
	return light
}

func (s *Story) walkLight(index int) (light Spotlight) {
	if r := s.RectangleAt(Beat{Move: Walk, Index: index}); r != nil {
		return r.light()
	}
	step := s.Steps[index]
	if step.Kind == core.Start {
		light = s.tinted(func(curve int32) bool { return curve == s.Meander.Curve[step.M] })
		light.New = s.Y(step.M, index).Element
	} else {
		to := s.P(s.Opposite(step.J))
		light = s.joined(s.X[to].Element, s.Y(to, index).Element, axis.Columns)
		light.Column = None
		light.New = s.Y(to, index).Element
	}
	light.Row = step.Row
	return light
}

// Leaders lists the positions whose y is copied along its orange arc at a step.
func (s *Story) Leaders(step core.Step) []int {
	switch step.Kind {
	case core.CopyBoth:
		return []int{step.J, s.Opposite(step.J)}
	case core.Copy:
		return []int{s.Opposite(step.J)}
	}
	return nil
}

// LandingLight sets a step of the loops as a question: it shows the leg and the three corners, but not the fourth.
func (s *Story) LandingLight(index int) Spotlight {
	r := s.RectangleAt(Beat{Move: Walk, Index: index})
	light := Unlit()
	light.Tour = []Stroke{{Key: s.Meander.LegAt(axis.Rows, r.From).Key(), Ends: [2]core.Element{r.B, r.A}, By: axis.Rows}}
	light.Elements = []core.Element{r.C, r.B, r.A}
	light.Row = r.Fourth.Row
	return light
}
