package story

import (
	"slices"

	"meander/core"
	"meander/internal/proof/tour"
	"meander/internal/text/typeset"
)

// A Rectangle is what the walk sees as it crosses a blue arc: the two x's of that arc, and the y's under them.
type Rectangle struct {
	From, To int // the positions behind and ahead
	// Square has x ahead as A, x behind as B, y behind as C and y ahead as D. D is None if nothing stands at that corner.
	core.Square
	Fourth   tour.Corner     // the cell of D
	Labels   [4]typeset.Text // of the corners A to D, as in x₆ = a₆
	Replaced bool            // D takes the place of a guess
}

// RectangleAt returns the rectangle of a beat, or nil if the beat crosses no blue arc.
func (s *Story) RectangleAt(b Beat) *Rectangle {
	if b.Move != Walk {
		return nil
	}
	switch step := s.Steps[b.Index]; step.Kind {
	case core.Keep, core.Replace, core.Close:
		r := s.rectangle(step.J, s.Y(step.J, b.Index).Element)
		r.D = s.Y(r.To, b.Index).Element
		r.Replaced = step.Kind == core.Replace
		return r
	case core.Stuck:
		return s.rectangle(step.J, s.Y(step.J, b.Index).Element)
	case core.Reroute:
		return s.stumble(b.Index)
	}
	return nil
}

// rectangle returns three corners, given the position behind and its y.
func (s *Story) rectangle(from int, y core.Element) *Rectangle {
	to := s.Opposite(from)
	ahead := s.X[to].Element
	return &Rectangle{
		From: from, To: to,
		Square: core.Square{A: ahead, B: s.X[from].Element, C: y, D: None},
		Fourth: tour.Corner{Row: s.Grid.Row(y), Column: s.Grid.Column(ahead)},
	}
}

// stumble follows the walk that the paper would make, in place of one that Meander moves to another row.
// It returns the first rectangle with no fourth corner. There is one, or the walk would have kept its row.
func (s *Story) stumble(index int) *Rectangle {
	from := s.Steps[index].M
	y := s.Y(from, index-1).Element
	for {
		r := s.rectangle(from, y)
		cell := s.Grid.Cell(r.Fourth.Row, r.Fourth.Column)
		if cell == nil {
			return r
		}
		y = s.Y(r.To, index-1).Element
		if !slices.Contains(cell, y) {
			y = cell[0]
		}
		from = s.P(r.To)
	}
}

// labelled returns the rectangle, or nil, with its corners named.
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

// light outlines the rectangle on the board, in the curve's row.
func (r *Rectangle) light() Spotlight {
	light := Unlit()
	if r.D == None {
		light.ShowGap(r.gap())
	} else {
		light = Around(r.A, r.B, r.C, r.D)
	}
	if r.Replaced {
		light.New = r.D
	}
	light.Row = r.Fourth.Row
	light.Used = inOrder(light.Elements...)
	return light
}

// gap is for a rectangle with no fourth corner.
func (r *Rectangle) gap() Gap { return Gap{r.C, r.B, r.A, r.Fourth} }
