package app

import (
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/render/board"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
)

// pointed is what the pointer or the focus is on. Board and stage both light it.
type pointed struct {
	positions []int
	elements  []core.Element // one, or the corners of a square in order
	corner    *board.Cell    // a missing one
}

func (a *App) point(p pointed) {
	same := slices.Equal(p.positions, a.pointed.positions) && slices.Equal(p.elements, a.pointed.elements) &&
		(p.corner == a.pointed.corner || p.corner != nil && a.pointed.corner != nil && *p.corner == *a.pointed.corner)
	if !same {
		a.pointed = p
		a.redraw()
	}
}

// PointAt follows the pointer over the board and the stage.
func (a *App) PointAt(p scene.Point) {
	if a.hold != nil {
		if !a.Dragging() && a.screen.Board.Has(p) {
			a.hover(a.cellAt(p))
		}
		return
	}
	var at pointed
	end := a.layout.Last()
	if spot, ok := a.picture.At(a.stageAt.In(p)); ok && a.screen.Stage.Has(p) && !a.stale {
		at = pointed{positions: []int{spot.Position}, elements: []core.Element{spot.Letter.Element}}
	} else if c := a.cellAt(p); c != nil && min(c.Row, c.Column) >= 0 && c.Row < end.Row && c.Column < end.Column {
		on := a.boardAt().In(p)
		if e := slices.IndexFunc(a.layout.Chips, func(r scene.Rect) bool { return r.Has(on) }); e >= 0 {
			at.elements = []core.Element{core.Element(e)}
		} else if a.story.Grid.Missing(c.Row, c.Column) {
			at.corner = c
		}
	}
	a.point(at)
}

// hover aims between two taps. The held element's own cell is no target, so
// that a second tap there puts it back.
func (a *App) hover(c *board.Cell) {
	if c != nil && *c == a.layout.CellOf(a.hold.element) {
		c = nil
	}
	a.aim(c)
}

// Point follows the focus, or the pointer on a pane. The text is a control's
// Point, such as "elements 3 4", or is empty.
func (a *App) Point(text string) {
	kind, rest, _ := strings.Cut(text, " ")
	var numbers []int
	for field := range strings.FieldsSeq(rest) {
		n, _ := strconv.Atoi(field)
		numbers = append(numbers, n)
	}
	var at pointed
	if kind == "letter" {
		at.positions, numbers = numbers[:1], numbers[1:]
	}
	if end := a.layout.Last(); kind == "corner" {
		if numbers[0] < end.Row && numbers[1] < end.Column && a.story.Grid.Missing(numbers[0], numbers[1]) {
			at.corner = &board.Cell{Row: numbers[0], Column: numbers[1]}
		}
		numbers = nil
	}
	for _, n := range numbers {
		if n < len(a.story.Problem.Names) {
			at.elements = append(at.elements, core.Element(n))
		}
	}
	a.point(at)
}

func (a *App) focus() stage.Focus {
	switch {
	case a.hold != nil && a.hold.preview == nil:
		return stage.Focus{Elements: []core.Element{a.hold.element}}
	case a.hold != nil:
		return stage.Focus{}
	case a.picked != nil:
		return stage.Focus{Positions: []int{a.picked.position}, Partners: a.picked.partners}
	case len(a.pointed.positions) > 0:
		return stage.Focus{Positions: a.pointed.positions}
	}
	return stage.Focus{Elements: a.pointed.elements}
}

func (a *App) spotlight() story.Spotlight {
	switch p := a.pointed; {
	case a.hold != nil:
		return story.Dark()
	case a.picking != nil:
		return story.Around(a.picking.corners...)
	case p.corner != nil:
		return a.story.Incomplete(p.corner.Row, p.corner.Column)
	case len(p.elements) == 1:
		light := story.Around(p.elements...)
		light.Row, light.Column = a.story.Grid.Row(p.elements[0]), a.story.Grid.Column(p.elements[0])
		return light
	case len(p.elements) > 1:
		return story.Around(p.elements...)
	}
	return a.story.Spotlight(a.step)
}
