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
	positions []int
	elements  []core.Element // one, or the corners of a square in order
	lines     [2][]int       // by axis: a row or a column
	rule      int            // from 1 to 3, or 0 for none
	corner    board.Cell
	missing   bool // it is that corner
	square    int
	isSquare  bool // it is that square of the table
}

// ParseHighlight reads an attribute data-point: "letter POSITION [ELEMENT]", "corner ROW COLUMN", "square INDEX",
// "row INDEX", "column INDEX", "rule NUMBER" or "elements ELEMENT…". Anything else is no highlight.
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
		return Highlight{corner: board.Cell{Row: numbers[0], Column: numbers[1]}, missing: true}
	case kind == "square":
		return OfSquare(numbers[0])
	case kind == "rule":
		return Highlight{rule: numbers[0]}
	case kind == "row":
		return Highlight{lines: [2][]int{axis.Rows: numbers[:1]}}
	case kind == "column":
		return Highlight{lines: [2][]int{axis.Columns: numbers[:1]}}
	case kind == "letter":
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

// IsNothing reports whether nothing is pointed at.
func (h Highlight) IsNothing() bool { return !h.isSquare && h.equal(Highlight{}) }

// Lights reports whether a part of the words, which stands for another highlight, should light up with this one.
// A position goes by its place if both have one, and otherwise by its element.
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

func (h Highlight) equal(other Highlight) bool {
	return slices.Equal(h.positions, other.positions) && slices.Equal(h.elements, other.elements) &&
		slices.Equal(h.lines[0], other.lines[0]) && slices.Equal(h.lines[1], other.lines[1]) &&
		h.rule == other.rule && h.corner == other.corner && h.missing == other.missing
}

// within drops what a story does not have. A control may outlive its problem by a frame.
func (h Highlight) within(s *story.Story) Highlight {
	p := s.Problem
	c := h.corner
	h.missing = h.missing && min(c.Row, c.Column) >= 0 && c.Row < len(p.F) && c.Column < len(p.H) && s.Grid.Missing(c.Row, c.Column)
	h.elements = slices.DeleteFunc(h.elements, func(e core.Element) bool { return int(e) >= len(p.Names) })
	for by, fibres := range []core.Fibres{p.F, p.H} {
		h.lines[by] = slices.DeleteFunc(h.lines[by], func(line int) bool { return line >= len(fibres) })
	}
	if !h.missing {
		h.corner = board.Cell{}
	}
	return h
}

// highlightAt returns what is under a point of the screen.
func highlightAt(d *display.Display, p scene.Point) Highlight {
	if spot, ok := d.LetterAt(p); ok {
		return Highlight{positions: []int{spot.Position}, elements: []core.Element{spot.Letter.Element}, rule: spot.Rule}
	}
	c := d.CellAt(p)
	switch {
	case c == nil:
		return Highlight{}
	case c.Column == board.Labels:
		return Highlight{lines: [2][]int{axis.Rows: {c.Row}}}
	case c.Row == board.Labels:
		return Highlight{lines: [2][]int{axis.Columns: {c.Column}}}
	}
	if e, ok := d.Layout().ChipAt(d.OnBoard(p)); ok {
		return Highlight{elements: []core.Element{e}}
	}
	return Highlight{corner: *c, missing: true}
}

// draw adds the highlight to what the step shows. Only a corner, a rule or a whole square takes the board for itself.
func (h Highlight) draw(c *figure.Content) {
	s := c.Story
	light := &c.Board.Light
	focus := &c.Stage.Focus
	switch {
	case h.missing:
		used := light.Used
		*light = story.Unlit()
		light.ShowGap(s.GapAt(h.corner.Row, h.corner.Column))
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
		*light = story.Around(h.elements...)
		light.Used = s.Used
	case len(h.lines[axis.Rows]) > 0:
		light.Row = h.lines[axis.Rows][0]
		focus.Elements = s.Problem.F[light.Row]
	case len(h.lines[axis.Columns]) > 0:
		light.Column = h.lines[axis.Columns][0]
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
