package story

import (
	"maps"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/tour"
)

// This file says what the board shows as the curves are walked: one leg at a time, as a reader would push it.

// toured shows some curves as tours, in their tints. A nil choice is all of them.
func (s *Story) toured(chosen func(curve int32) bool) Spotlight {
	light := Unlit()
	light.Tour = Tours(s.Meander, chosen)
	if light.Tour == nil {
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
	switch step := s.Steps[index]; step.Kind {
	case core.Start:
		light = s.toured(func(curve int32) bool { return curve == s.Meander.Curve[step.M] })
	case core.Reroute:
		light = s.joined(s.Y(step.J, index-1).Element, step.Z, axis.Columns)
		light.Column = None
		light.New = step.Z
	case core.Copy, core.CopyBoth:
		light = s.followLight(index)
	case core.Stuck:
		light = s.stuckLight(index)
	default:
		light = s.pushLight(index)
	}
	light.Row = s.Steps[index].Row
	return light
}

// landed returns the leg of the lower arc at a position, where it lies after a step.
func (s *Story) landed(i, index int) Stroke {
	o := s.Opposite(i)
	return Stroke{
		Key: -1 - min(i, o), By: axis.Rows, Kind: Pushed,
		Ends: [2]core.Element{s.Y(i, index).Element, s.Y(o, index).Element},
		Was:  [2]core.Element{s.X[i].Element, s.X[o].Element},
	}
}

// pushLight shows a leg before and after its push, and the rectangle between the two.
func (s *Story) pushLight(index int) Spotlight {
	step := s.Steps[index]
	leg := s.landed(step.J, index)
	light := Unlit()
	light.Tour = []Stroke{leg}
	if leg.Was != leg.Ends {
		light.Tour = append(light.Tour, Stroke{Key: s.Meander.LegAt(axis.Rows, step.J).Key(), Ends: leg.Was, By: axis.Rows, Kind: Faint})
	}
	light.Squares = []Patch{{step.J, leg.Was[0], leg.Ends[1]}}
	light.Used = inOrder(leg.Was[0], leg.Was[1], leg.Ends[0], leg.Ends[1])
	if step.Kind == core.Replace {
		light.New = step.Z
	}
	return light
}

// Leaders lists the positions whose orange partners follow them at a step.
func (s *Story) Leaders(step core.Step) []int {
	switch step.Kind {
	case core.CopyBoth:
		return []int{step.J, s.Opposite(step.J)}
	case core.Copy:
		return []int{s.Opposite(step.J)}
	}
	return nil
}

// followLight shows the leg just pushed, and the way that each orange partner takes to it.
func (s *Story) followLight(index int) Spotlight {
	step := s.Steps[index]
	leg := s.landed(step.J, index)
	light := Unlit()
	light.Tour = []Stroke{leg}
	inPlay := leg.Ends[:]
	for _, i := range s.Leaders(step) {
		way := [2]core.Element{s.X[s.P(i)].Element, s.Y(i, index).Element}
		light.Tour = append(light.Tour, Stroke{Key: -1 - len(s.X) - i, Ends: way, By: axis.Columns, Kind: Followed})
		light.New = way[1]
		inPlay = append(inPlay, way[0])
	}
	light.Used = inOrder(inPlay...)
	return light
}

// stuckLight shows the leg that has nowhere to land.
func (s *Story) stuckLight(index int) Spotlight {
	step := s.Steps[index]
	leg := s.landed(step.J, index)
	row, column := s.StuckCorner()
	light := Unlit()
	light.Tour = []Stroke{{Key: s.Meander.LegAt(axis.Rows, step.J).Key(), Ends: leg.Was, By: axis.Rows}}
	light.Gap = &Gap{leg.Ends[0], leg.Was[0], leg.Was[1], tour.Corner{Row: row, Column: column}}
	light.Used = inOrder(leg.Ends[0], leg.Was[0], leg.Was[1])
	return light
}

// flattened shows where the loops have left the curves: each in one row.
func (s *Story) flattened() Spotlight {
	light := Unlit()
	var ends []core.Element
	for left := 0; len(s.X) <= tour.MostLetters && left < len(s.X)/2; left++ {
		leg := s.landed(left, len(s.Steps))
		light.Tour = append(light.Tour, leg)
		ends = append(ends, leg.Ends[:]...)
	}
	light.Used = inOrder(ends...)
	return light
}

// LandingLight sets a step of the loops as a question: it shows the leg and the three corners, but not the fourth.
func (s *Story) LandingLight(index int) Spotlight {
	step := s.Steps[index]
	leg := s.landed(step.J, index)
	light := Unlit()
	light.Tour = []Stroke{{Key: s.Meander.LegAt(axis.Rows, step.J).Key(), Ends: leg.Was, By: axis.Rows}}
	light.Elements = []core.Element{leg.Ends[0], leg.Was[0], leg.Was[1]}
	light.Row = step.Row
	return light
}
