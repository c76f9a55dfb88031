package mode

import (
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/render/board"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/web/display"
)

// A Highlight is what the pointer or the focus is on. The board, the stage and the words all light it.
type Highlight struct {
	positions []int          // of a letter: one, or none
	elements  []core.Element // one, or the corners of a square in order
	rule      int            // from 1 to 3, or 0 for none
	cell      axis.Cell      // a missing corner, or the label of a row or a column
	isCell    bool
	square    int // of the table
	isSquare  bool
}

func ofCell(c axis.Cell) Highlight { return Highlight{cell: c, isCell: true} }

// OfSquare returns the highlight of one square of the table.
func OfSquare(k int) Highlight { return Highlight{square: k, isSquare: true} }

// ParseHighlight reads an attribute data-point: "letter POSITION [ELEMENT]", "corner ROW COLUMN", "square INDEX",
// "row INDEX", "column INDEX", "rule NUMBER" or "elements ELEMENT…". Text without such numbers gives no highlight.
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
	case len(numbers) == 0:
		return h
	case kind == "corner" && len(numbers) == 2:
		return ofCell(axis.Cell{Row: numbers[0], Column: numbers[1]})
	case kind == "square":
		return OfSquare(numbers[0])
	case kind == "rule":
		return Highlight{rule: numbers[0]}
	case kind == "row":
		return ofCell(board.Label(axis.Rows, numbers[0]))
	case kind == "column":
		return ofCell(board.Label(axis.Columns, numbers[0]))
	case kind == "letter":
		h.positions = numbers[:1]
		numbers = numbers[1:]
	}
	for _, n := range numbers {
		h.elements = append(h.elements, core.Element(n))
	}
	return h
}

// Square returns the square of the table that is lit, or story.None.
func (h Highlight) Square() int {
	if !h.isSquare {
		return story.None
	}
	return h.square
}

// IsNothing reports whether nothing is pointed at.
func (h Highlight) IsNothing() bool { return !h.isSquare && h.equal(Highlight{}) }

func (h Highlight) isCorner() bool { return h.isCell && min(h.cell.Row, h.cell.Column) != board.Labels }

// Lights reports whether a part of the words should light up with h. The part is given by its own highlight.
// Two letters match by their positions if both have one, and otherwise by their elements.
func (h Highlight) Lights(part Highlight) bool {
	switch {
	case part.rule != 0:
		return part.rule == h.rule
	case part.positions != nil && h.positions != nil:
		return part.positions[0] == h.positions[0]
	case len(part.elements) == 1:
		return slices.Contains(h.elements, part.elements[0])
	}
	return !part.IsNothing() && part.equal(h)
}

// equal ignores squares of the table, which the desk lights by itself.
func (h Highlight) equal(other Highlight) bool {
	return slices.Equal(h.positions, other.positions) && slices.Equal(h.elements, other.elements) &&
		h.rule == other.rule && h.cell == other.cell && h.isCell == other.isCell
}

// within drops whatever a story does not have, since a control may outlive its problem by a frame.
func (h Highlight) within(s *story.Story) Highlight {
	p := s.Problem
	if c := h.cell; h.isCell && (c.Row >= len(p.F) || c.Column >= len(p.H) || h.isCorner() && !s.Grid.Missing(c.Row, c.Column)) {
		return Highlight{}
	}
	h.elements = slices.DeleteFunc(h.elements, func(e core.Element) bool { return int(e) >= len(p.Names) })
	return h
}

// highlightAt returns what is under a point of the screen.
func highlightAt(d *display.Display, p scene.Point) Highlight {
	if spot, ok := d.LetterAt(p); ok {
		return Highlight{positions: []int{spot.Position}, elements: []core.Element{spot.Letter.Element}, rule: spot.Rule}
	}
	c := d.CellAt(p)
	if c == nil {
		return Highlight{}
	}
	h := ofCell(*c)
	if e, ok := d.Layout().ChipAt(d.OnBoard(p)); ok && h.isCorner() { // A label covers any element that has scrolled under it.
		return Highlight{elements: []core.Element{e}}
	}
	return h
}

// draw adds the highlight to what the step shows. Only a corner, a rule or a whole square replaces the board's own light.
func (h Highlight) draw(c *figure.Content) {
	s := c.Story
	light := &c.Board.Light
	focus := &c.Stage.Focus
	switch {
	case h.isCorner():
		used := light.Used
		*light = story.Unlit()
		light.ShowGap(s.GapAt(h.cell.Row, h.cell.Column))
		light.Used = used
	case len(h.positions) > 0:
		focus.Positions = h.positions
		light.Pointed = h.elements
		if len(h.elements) > 0 {
			focus.Element = &h.elements[0]
			showLinesOf(h.elements[0], s, light)
		}
	case h.rule != 0:
		focus.Rule = h.rule
		if y := s.FillingAt(s.Beat(c.Step)); y != nil {
			*light = s.RuleLight(h.rule, y)
		}
	case len(h.elements) == 1:
		focus.Elements = h.elements
		light.Pointed = h.elements
		showLinesOf(h.elements[0], s, light)
	case len(h.elements) > 1:
		focus.Elements = h.elements
		*light = story.CornersLight(h.elements...)
		light.Used = s.Used
	case h.isCell && h.cell.Column == board.Labels:
		light.Row = h.cell.Row
		focus.Elements = s.Problem.F[light.Row]
	case h.isCell:
		light.Column = h.cell.Column
		focus.Elements = s.Problem.H[light.Column]
	}
}

// showLinesOf tints an element's row and column, unless the step is tinting a line of its own.
func showLinesOf(e core.Element, s *story.Story, light *story.Spotlight) {
	if light.Row == story.None && light.Column == story.None {
		light.Row = s.Grid.Row(e)
		light.Column = s.Grid.Column(e)
	}
}
