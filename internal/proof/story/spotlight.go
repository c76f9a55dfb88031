package story

import (
	"maps"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/tour"
)

// None stands for no element, row, column or position.
const None = -1

// A Spotlight is what the board should point out.
type Spotlight struct {
	Elements       []core.Element // to ring
	New            core.Element   // to light: the corner just fetched, or the element just moved
	Pointed        []core.Element // to ring more heavily, since the reader is pointing at them
	Row, Column    int
	Edges          []Edge
	Squares        []Patch // swept by pushes
	Tour           []Stroke
	Used           []core.Element         // sorted; if it is not nil, the other elements fade
	Curve          map[core.Element]int32 // the curve whose tint each element takes, if any
	Gap            *Gap                   // the one missing corner to light
	MissingCorners []axis.Cell            // missing corners to ring, any of which would fill a hole
	Enclosed       bool                   // the inside of the tour is shaded
	Weights        core.Weights           // to write on the elements
}

// A Patch is a square to shade, given by two opposite corners.
type Patch struct {
	Key      int
	From, To core.Element
}

// An Edge joins two elements that share a row or a column.
type Edge struct {
	A, B core.Element
	By   axis.Axis
}

// Unlit returns a spotlight that points out nothing.
func Unlit() Spotlight { return Spotlight{New: None, Row: None, Column: None} }

// CornersLight outlines a square, or the first few of its corners.
func CornersLight(corners ...core.Element) Spotlight {
	light := Unlit()
	light.Elements = corners
	for i := 0; i+1 < len(corners) || i == 3 && len(corners) == 4; i++ { // The fourth side closes a whole square.
		light.Edges = append(light.Edges, Edge{corners[i], corners[(i+1)%4], axis.Axis(i % 2)})
	}
	return light
}

// MostShaded is the most squares that are shaded at once.
const MostShaded = 40

// SquaresLight points out the elements of a quadruple. It outlines a square only if that is alone, since several would merge.
func SquaresLight(q core.Quadruple) Spotlight {
	light := Unlit()
	if len(q) == 1 {
		light = CornersLight(q[0].A, q[0].B, q[0].C, q[0].D)
	}
	light.Used = ElementsOf(q.Word())
	return light
}

// ShowGap lights a missing corner, with its three elements.
func (light *Spotlight) ShowGap(gap Gap) {
	light.Gap = &gap
	light.Elements = []core.Element{gap.A, gap.B, gap.C}
}

// Spotlight returns the part of the board that a step is about.
func (s *Story) Spotlight(step Step) Spotlight {
	b := s.Beat(step)
	light := s.moveLight(b)
	if light.Used == nil {
		light.Used = s.Used
	}
	if b.Chapter == Result && s.reason != ByCounting {
		light.Weights = s.Decision.Weights
	}
	return light
}

// ReasonLight shows the evidence that the word is not symmetric: the counted element, or else the weights.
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

func (s *Story) moveLight(b Beat) Spotlight {
	switch {
	case b.Chapter == Theorem:
		return s.theoremLight(b)
	case b.Chapter == Longer && b.Move != Blocked:
		return s.Aside().WordLight()
	case b.Move == Kernel && s.ShowsCurves(b):
		return s.tinted(None)
	case b.Move == Nest || b.Move == Aim || b.Move == Blank:
		return s.joined(s.X[0].Element, s.X[len(s.X)-1].Element, axis.Rows)
	case b.Move == Walked:
		return s.RuleLight(2, s.FillingAt(b))
	case b.Move == Cancel || b.Move == CopyArc:
		c := s.Kernel(b.Chapter)
		arc := c.Arcs[b.Index]
		return s.joined(c.Word[arc.Left].Element, c.Word[arc.Right].Element, b.Chapter.By())
	case b.Move == Walk:
		return s.walkLight(b.Index)
	case b.Move == Square:
		return SquaresLight(s.Squares[b.Index : b.Index+1])
	case b.Move == ShortSquare:
		return SquaresLight(s.Short()[b.Index : b.Index+1])
	case b.Move == Join || b.Move == FourParts:
		return SquaresLight(s.Squares)
	case b.Move == ShortParts:
		return SquaresLight(s.Short())
	case b.Move == Weighed && s.reason == ByCounting:
		return CornersLight(s.Counted)
	case b.Move == Weigh:
		return CornersLight(s.Problem.Word[s.Weighted[b.Index]].Element)
	case b.Move == Unsettled || b.Move == Summary && s.Decision.Verdict == core.Undecided:
		return s.walkLight(len(s.Steps) - 1)
	case b.Move == Summary:
		light := Unlit()
		light.New = s.Counted
		if gap, fails := s.FirstGap(); fails {
			light.ShowGap(gap)
		}
		return light
	}
	return Unlit()
}

func (s *Story) theoremLight(b Beat) Spotlight {
	samples := s.Samples()
	if samples == nil || b.Move == Plan {
		return Unlit()
	}
	light := SquaresLight(samples[:1])
	if b.Move == Define {
		light.Used = ElementsOf(samples.Word())
	} else {
		light.New = samples[0].D
	}
	return light
}

// joined draws an edge between two elements of one row or column, lights that line, and fades the other elements.
func (s *Story) joined(a, b core.Element, by axis.Axis) Spotlight {
	light := Unlit()
	light.Used = sortedSet(a, b)
	light.Edges = []Edge{{a, b, by}}
	if by == axis.Rows {
		light.Row = s.Grid.Row(a)
	} else {
		light.Column = s.Grid.Column(a)
	}
	return light
}

func sortedSet(elements ...core.Element) []core.Element {
	return slices.Compact(slices.Sorted(slices.Values(elements)))
}

// tinted gives the elements of one curve its tint, or those of every curve for None.
func (s *Story) tinted(only int32) Spotlight {
	light := Unlit()
	if len(s.X) > tour.MostLetters {
		return light
	}
	light.Curve = map[core.Element]int32{}
	for i, l := range slices.Backward(s.X) { // An element on several curves takes the tint of its first letter.
		if curve := s.Meander.Curve[i]; only == None || only == curve {
			light.Curve[l.Element] = curve
		}
	}
	light.Used = slices.Sorted(maps.Keys(light.Curve))
	return light
}

// walkLight shows a step of the walk, and lights the curve's row.
func (s *Story) walkLight(index int) (light Spotlight) {
	if r := s.RectangleAt(Beat{Move: Walk, Index: index}); r != nil {
		return r.light()
	}
	step := s.Steps[index]
	if step.Kind == core.Start {
		light = s.tinted(s.Meander.Curve[step.M])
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

// LandingLight shows a step of the walk as a question: it has the leg and three corners, but not the fourth.
func (s *Story) LandingLight(index int) Spotlight {
	r := s.RectangleAt(Beat{Move: Walk, Index: index})
	light := Unlit()
	light.Tour = []Stroke{{Key: s.Meander.LegAt(axis.Rows, r.From).Key(), Ends: [2]core.Element{r.B, r.A}, By: axis.Rows}}
	light.Elements = []core.Element{r.C, r.B, r.A}
	light.Row = r.Fourth.Row
	return light
}

// light outlines the rectangle on the board.
func (r *Rectangle) light() Spotlight {
	light := Unlit()
	if r.D == None {
		light.ShowGap(r.gap())
	} else {
		light = CornersLight(r.A, r.B, r.C, r.D)
	}
	if r.Replaced {
		light.New = r.D
	}
	light.Row = r.Fourth.Row
	light.Used = sortedSet(light.Elements...)
	return light
}

// A Stroke is a leg of a tour, for the board to draw.
type Stroke struct {
	Key  int
	Ends [2]core.Element
	By   axis.Axis
}

// StrokeOf returns one leg of a word's curves.
func StrokeOf(m tour.Meander, leg tour.Leg) Stroke {
	return Stroke{Key: leg.Key(), Ends: m.Ends(leg), By: leg.By}
}

// StrokesOf returns the legs of all a word's curves. It returns none for a long word, whose legs would hide the board.
func StrokesOf(m tour.Meander) (strokes []Stroke) {
	if len(m.Word) > tour.MostLetters {
		return nil
	}
	for _, leg := range m.Legs() {
		strokes = append(strokes, StrokeOf(m, leg))
	}
	return strokes
}
