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
	Elements    []core.Element // to ring
	New         core.Element   // to light: the corner just fetched, or the element just moved
	Pointed     []core.Element // to ring more heavily, since the reader is pointing at them
	Row, Column int
	Links       []Link
	Squares     []Patch // swept by pushes
	Tour        []Stroke
	Used        []core.Element         // in order. If it is not nil, the others fade.
	Curve       map[core.Element]int32 // whose tint an element takes, if any
	Gap         *Gap                   // the one missing corner to light
	Filling     []tour.Corner          // missing corners to ring, any of which would fill a hole
	Enclosed    bool                   // the inside of the tour is shaded
	Weights     core.Weights           // to write on the elements
}

// A Patch is a square to shade, given by two opposite corners.
type Patch struct {
	Key      int
	From, To core.Element
}

// A Link joins two elements that share a row or a column.
type Link struct {
	A, B core.Element
	By   axis.Axis
}

// Unlit points out nothing.
func Unlit() Spotlight { return Spotlight{New: None, Row: None, Column: None} }

// Around outlines a square, or the first few of its corners.
func Around(corners ...core.Element) Spotlight {
	light := Unlit()
	light.Elements = corners
	for i := 0; i+1 < len(corners) || i == 3 && len(corners) == 4; i++ {
		light.Links = append(light.Links, Link{corners[i], corners[(i+1)%4], axis.Axis(i % 2)})
	}
	return light
}

// MostShaded bounds the squares that are shaded at once.
const MostShaded = 40

// Squares points out the elements of a quadruple. It outlines a square only if that is alone, since several would merge.
func Squares(q core.Quadruple) Spotlight {
	light := Unlit()
	if len(q) == 1 {
		light = Around(q[0].A, q[0].B, q[0].C, q[0].D)
	}
	light.Used = ElementsOf(q.Word())
	return light
}

// alone outlines one square, and fades all else.
func alone(q core.Square) Spotlight { return Squares(core.Quadruple{q}) }

// ShowGap lights a missing corner, with its three elements.
func (light *Spotlight) ShowGap(gap Gap) {
	light.Gap = &gap
	light.Elements = []core.Element{gap.A, gap.B, gap.C}
}

// Spotlight returns the part of the board that a step is about.
func (s *Story) Spotlight(step Step) Spotlight {
	b := s.Beat(step)
	light := s.spotlight(b)
	if light.Used == nil {
		light.Used = s.Used
	}
	if b.Chapter == Result && s.reason != ByCounting {
		light.Weights = s.Decision.Weights
	}
	return light
}

// ReasonLight goes with the evidence that the word is not symmetric.
func (s *Story) ReasonLight() Spotlight {
	light := s.WordLight()
	light.New = s.Counted
	if s.Counted == None {
		light.Weights = s.Decision.Weights
	}
	return light
}

// WordLight marks the word's elements and nothing else, for a question whose answer must not show.
func (s *Story) WordLight() Spotlight {
	light := Unlit()
	light.Used = s.Used
	return light
}

// overviewLight shows what the status speaks of.
func (s *Story) overviewLight() Spotlight {
	light := Unlit()
	light.New = s.Counted
	if gap, fails := s.FirstGap(); fails {
		light.ShowGap(gap)
	}
	return light
}

func (s *Story) spotlight(b Beat) Spotlight {
	switch {
	case b.Chapter == Theorem:
		return s.theoremLight(b)
	case b.Chapter == Longer && b.Move != Blocked:
		return s.Aside().WordLight()
	case b.Move == Kernel && s.ShowsCurves(b):
		return s.tinted(nil)
	case b.Move == Nest || b.Move == Aim || b.Move == Blank:
		return s.joined(s.X[0].Element, s.X[len(s.X)-1].Element, axis.Rows)
	case b.Move == Walked:
		return s.RuleLight(2, s.FillingAt(b))
	case b.Move == Cancel:
		c := s.Kernel(b.Chapter)
		return s.joined(c.Word[c.Arcs[b.Index].Left].Element, c.Word[c.Arcs[b.Index].Right].Element, b.Chapter.By())
	case b.Move == CopyArc:
		arc := s.ByH.Arcs[b.Index]
		return s.joined(s.X[arc.Left].Element, s.X[arc.Right].Element, axis.Columns)
	case b.Move == Walk:
		return s.walkLight(b.Index)
	case b.Move == Square:
		return alone(s.Squares[b.Index])
	case b.Move == ShortSquare:
		return alone(s.Short()[b.Index])
	case b.Move == Join || b.Move == FourParts:
		return Squares(s.Squares)
	case b.Move == ShortParts:
		return Squares(s.Short())
	case b.Move == Weighed && s.ReasonAt(b.Step) == ByCounting:
		return Around(s.Counted)
	case b.Move == Weigh:
		return Around(s.Problem.Word[s.Weighted[b.Index]].Element)
	case b.Move == Unsettled || b.Move == Summary && s.Decision.Verdict == core.Undecided:
		return s.walkLight(len(s.Steps) - 1)
	case b.Move == Summary:
		return s.overviewLight()
	}
	return Unlit()
}

func (s *Story) theoremLight(b Beat) Spotlight {
	samples := s.Samples()
	if samples == nil || b.Move == Plan {
		return Unlit()
	}
	light := alone(samples[0])
	if b.Move == Define {
		light.Used = ElementsOf(samples.Word())
	} else {
		light.New = samples[0].D
	}
	return light
}

func (s *Story) joined(a, b core.Element, by axis.Axis) Spotlight {
	light := Unlit()
	light.Used = inOrder(a, b)
	light.Links = []Link{{a, b, by}}
	if by == axis.Rows {
		light.Row = s.Grid.Row(a)
	} else {
		light.Column = s.Grid.Column(a)
	}
	return light
}

func inOrder(elements ...core.Element) []core.Element {
	return slices.Compact(slices.Sorted(slices.Values(elements)))
}
