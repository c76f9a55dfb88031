package story

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/tour"
)

// None stands for no element, row, column or position.
const None = -1

// A Spotlight is what the board should point out.
type Spotlight struct {
	Elements    []core.Element
	New         core.Element // the corner just fetched
	Row, Column int
	Links       []Link
	Squares     []Patch
	Tour        []Stroke
	Way         []Waypoint             // of the marker, along the tour
	Used        []core.Element         // by the word
	Curve       map[core.Element]int32 // whose tint a used element takes
	Missing     bool                   // the cell at Row and Column is wanted, and empty
	Filling     []tour.Corner          // if not nil, the only missing corners to stress
	Enclosed    bool                   // the inside of the tour is shaded
	Weights     core.Weights           // to write on the elements
}

// A Patch is a square to shade, given by two opposite corners.
type Patch struct {
	Key      int
	From, To core.Element
}

// A Waypoint is an element that the marker passes, with the keys of the two legs that meet there.
type Waypoint struct {
	Element      core.Element
	Lower, Upper int
}

// A Link joins two elements that share a row or a column.
type Link struct {
	A, B core.Element
	By   axis.Axis
}

// Unlit points out nothing.
func Unlit() Spotlight { return Spotlight{New: None, Row: None, Column: None} }

// Around points out the corners of a square, or the first few of them.
func Around(corners ...core.Element) Spotlight {
	light := Unlit()
	light.Elements = corners
	if len(corners) == 4 {
		light.Squares = []Patch{{None, corners[0], corners[2]}}
	}
	for i := 0; i+1 < len(corners) || i == 3 && len(corners) == 4; i++ {
		light.Links = append(light.Links, Link{corners[i], corners[(i+1)%4], axis.Axis(i % 2)})
	}
	return light
}

// MostShaded bounds the squares that are shaded at once.
const MostShaded = 40

// Squares points out the squares of a quadruple, unless they are too many to tell apart.
func Squares(q core.Quadruple) Spotlight {
	light := Unlit()
	for i := 0; i < len(q) && len(q) <= MostShaded; i++ {
		one := Around(q[i].A, q[i].B, q[i].C, q[i].D)
		light.Elements = append(light.Elements, one.Elements...)
		light.Squares = append(light.Squares, Patch{i, q[i].A, q[i].C})
		if len(q) <= 4 {
			light.Links = append(light.Links, one.Links...)
		}
	}
	return light
}

// MissingCornerLight points out a missing corner by the three elements of its witness.
func (s *Story) MissingCornerLight(row, column int) Spotlight {
	a, b, c, _ := s.Grid.Witness(row, column)
	light := Around(c, b, a)
	light.Row, light.Column = row, s.Grid.Column(c)
	light.Missing = true
	return light
}

// Spotlight returns the part of the board that a step is about.
func (s *Story) Spotlight(step Step) Spotlight {
	light := s.spotlight(s.Beat(step))
	s.MarkUsed(&light, step)
	return light
}

// WordLight marks the word's elements and nothing else, for a question whose answer must not show.
func (s *Story) WordLight() Spotlight {
	light := Unlit()
	light.Used = s.Used
	return light
}

// MarkUsed marks the word's elements, each in the tint of the first curve on show that passes it.
func (s *Story) MarkUsed(light *Spotlight, step Step) {
	m := s.MeanderAt(s.Beat(step))
	if s.ReasonAt(step) != ByCounting {
		light.Weights = s.Decision.Weights
	}
	light.Used = s.Used
	if len(m.Word) > tour.MostLetters {
		return
	}
	light.Curve = map[core.Element]int32{}
	for i, l := range slices.Backward(m.Word) {
		light.Curve[l.Element] = m.Curve[i]
	}
}

func (s *Story) spotlight(b Beat) Spotlight {
	switch {
	case b.Move == Kernel && s.ShowsCurves(b):
		return s.toured()
	case b.Move == Walked:
		return s.flattened()
	case b.Move == Cancel:
		c := s.Kernel(b.Chapter)
		return s.joined(c.Word[c.Arcs[b.Index].Left].Element, c.Word[c.Arcs[b.Index].Right].Element, b.Chapter.By())
	case b.Move == CopyArc:
		arc := s.ByH.Arcs[b.Index]
		return s.joined(s.X[arc.Left].Element, s.X[arc.Right].Element, axis.Columns)
	case b.Move == Walk:
		return s.walkLight(b.Index)
	case b.Move == Square:
		q := s.Squares[b.Index]
		return Around(q.A, q.B, q.C, q.D)
	case b.Move == ShortSquare:
		q := s.Short()[b.Index]
		return Around(q.A, q.B, q.C, q.D)
	case b.Move == FourParts:
		return Squares(s.Squares)
	case b.Move == ShortParts:
		return Squares(s.Short())
	case (b.Move == Summary || b.Move == Weighed) && s.ReasonAt(b.Step) == ByCounting:
		return Around(s.Counted)
	case b.Move == Weigh:
		return Around(s.Problem.Word[s.Weighted[b.Index]].Element)
	case b.Move == Unsettled || b.Move == Summary && s.Decision.Verdict == core.Undecided:
		return s.walkLight(len(s.Steps) - 1)
	}
	return Unlit()
}

func (s *Story) joined(a, b core.Element, by axis.Axis) Spotlight {
	light := Unlit()
	light.Elements = []core.Element{a, b}
	light.Links = []Link{{a, b, by}}
	if by == axis.Rows {
		light.Row = s.Grid.Row(a)
	} else {
		light.Column = s.Grid.Column(a)
	}
	return light
}

func (s *Story) walkLight(index int) Spotlight {
	step := s.Steps[index]
	here, there := s.Y(step.J, index-1).Element, s.Y(s.Opposite(step.J), index-1).Element
	light := Around(here)
	switch step.Kind {
	case core.Keep, core.Close, core.CopyBoth:
		light = s.joined(here, there, axis.Rows)
	case core.Copy:
		light = Around(there)
	case core.Reroute:
		light = s.joined(here, step.Z, axis.Columns)
		light.New = step.Z
	case core.Replace:
		light = Around(here, step.Z, there)
		light.New = step.Z
		light.Column = s.Grid.Column(there)
	case core.Stuck:
		light.Elements = []core.Element{here, there}
		light.Column = s.Grid.Column(there)
		light.Missing = true
	}
	light.Row = step.Row
	s.walkTour(&light, index)
	return light
}
