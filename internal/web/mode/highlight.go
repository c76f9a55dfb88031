package mode

import (
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/render/board"
	"meander/internal/render/scene"
	"meander/internal/web/display"
)

// A Highlight is what the pointer or the focus is on. Board and stage both light it.
type Highlight struct {
	positions []int
	elements  []core.Element // one, or the corners of a square in order
	corner    board.Cell
	missing   bool // it is that corner
	square    int
	isSquare  bool // it is that square of the table
}

// ParseHighlight reads a control's data-point: "letter POSITION ELEMENT",
// "corner ROW COLUMN", "square INDEX" or "elements ELEMENT…". Anything else is no highlight.
func ParseHighlight(text string) (h Highlight) {
	kind, rest, _ := strings.Cut(text, " ")
	var numbers []int
	for field := range strings.FieldsSeq(rest) {
		n, err := strconv.ParseUint(field, 10, 31)
		if err != nil {
			return h
		}
		numbers = append(numbers, int(n))
	}
	switch {
	case kind == "corner" && len(numbers) == 2:
		return Highlight{corner: board.Cell{Row: numbers[0], Column: numbers[1]}, missing: true}
	case kind == "square" && len(numbers) == 1:
		return Highlight{square: numbers[0], isSquare: true}
	case kind == "letter" && len(numbers) == 2:
		h.positions = numbers[:1]
		numbers = numbers[1:]
	}
	for _, n := range numbers {
		h.elements = append(h.elements, core.Element(n))
	}
	return h
}

// OfSquare is the highlight of one square of the table.
func OfSquare(k int) Highlight { return Highlight{square: k, isSquare: true} }

// Square returns the square of the table that is lit, or story.None.
func (h Highlight) Square() int {
	if !h.isSquare {
		return story.None
	}
	return h.square
}

func (h Highlight) equal(other Highlight) bool {
	return slices.Equal(h.positions, other.positions) && slices.Equal(h.elements, other.elements) && h.corner == other.corner && h.missing == other.missing
}

// within drops what a story does not have. A control may outlive its problem by a frame.
func (h Highlight) within(s *story.Story) Highlight {
	p := s.Problem
	c := h.corner
	h.missing = h.missing && min(c.Row, c.Column) >= 0 && c.Row < len(p.F) && c.Column < len(p.H) && s.Grid.Missing(c.Row, c.Column)
	h.elements = slices.DeleteFunc(h.elements, func(e core.Element) bool { return int(e) >= len(p.Names) })
	if !h.missing {
		h.corner = board.Cell{}
	}
	return h
}

// highlightAt returns what is under a point of the screen.
func highlightAt(d *display.Display, p scene.Point) Highlight {
	if spot, ok := d.LetterAt(p); ok {
		return Highlight{positions: []int{spot.Position}, elements: []core.Element{spot.Letter.Element}}
	}
	c := d.CellAt(p)
	if c == nil || min(c.Row, c.Column) == board.Labels {
		return Highlight{}
	}
	if e, ok := d.Layout().ChipAt(d.OnBoard(p)); ok {
		return Highlight{elements: []core.Element{e}}
	}
	return Highlight{corner: *c, missing: true}
}

func (h Highlight) draw(c *display.Content) {
	s := c.Story
	c.Stage.Focus.Positions = h.positions
	if len(h.positions) == 0 {
		c.Stage.Focus.Elements = h.elements
	}
	weights := c.Board.Light.Weights
	switch {
	case h.missing:
		c.Board.Light = story.Unlit()
		c.Board.Light.ShowGap(s.GapAt(h.corner.Row, h.corner.Column))
	case len(h.elements) == 1:
		c.Board.Light = story.Around(h.elements...)
		c.Board.Light.Row = s.Grid.Row(h.elements[0])
		c.Board.Light.Column = s.Grid.Column(h.elements[0])
	case len(h.elements) > 1:
		c.Board.Light = story.Around(h.elements...)
	default:
		return
	}
	c.Board.Light.Used = s.Used
	c.Board.Light.Weights = weights
	if len(h.positions) > 0 && c.Stage.Subject == nil {
		c.Board.Light.Tour = h.tours(s.MeanderAt(s.Beat(c.Step)))
	}
}

// tours returns the legs of the curve through the letter.
func (h Highlight) tours(m tour.Meander) []story.Stroke {
	i := h.positions[0]
	return story.Tours(m, func(curve int32) bool { return i < len(m.Curve) && curve == m.Curve[i] })
}
