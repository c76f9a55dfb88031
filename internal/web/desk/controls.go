package desk

import (
	"fmt"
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
	"meander/internal/web/mode"
	"meander/internal/web/view"
)

// Controls is current once Advance has been called.
func (d *Desk) Controls() (c view.Controls) {
	s := d.Story()
	screen := d.Display
	for _, spot := range screen.Letters() {
		c.Stage = append(c.Stage, view.Control{
			Key: strconv.Itoa(len(c.Stage)), Rect: spot.Rect, Letter: strconv.Itoa(spot.Position), Skipped: len(c.Stage) > 0,
			Label: of("% at position %", s.Letter(spot.Letter), spot.Position+1).Speech(),
			Point: fmt.Sprint("letter ", spot.Position, spot.Letter.Element),
		})
	}
	if squares := screen.Squares(); len(squares) == len(c.Stage) { // the letters of a four-part word stand for their squares
		for i, spot := range squares {
			c.Stage[i].Point = "square " + strconv.Itoa(spot.Square)
		}
	}
	subject := d.Figure().Subject
	if _, isFilling := subject.(figure.Filling); !isFilling && !screen.Screen().Board.Empty() { // A grid has buttons of its own.
		addBoard(&c, s, screen, d.Guide == nil && d.Player.Step().Chapter == story.Result || subject == figure.WhyVerdict{})
		if links := screen.Light().Links; len(links) > 0 && !d.overBoard && d.Highlighted().IsNothing() {
			c.Reveal = screen.InScroller().Rect(screen.Layout().Chips[links[0].B])
		}
	}
	if m, ok := d.mode.(mode.Marker); ok {
		m.Mark(&c)
	}
	if d.Guide != nil {
		d.Guide.Mark(&c)
	}
	if screen.Folded() {
		c.Stage = d.squareControls()
	}
	if d.Dragging() { // the board must hold still
		c.Reveal = scene.Rect{}
	}
	return c
}

// addBoard speaks of weights only if asked, since they give the verdict away.
func addBoard(c *view.Controls, s *story.Story, screen *display.Display, weighted bool) {
	at := screen.InScroller()
	layout := screen.Layout()
	c.BoardSize = layout.Size.Mul(at.Scale)
	for _, e := range slices.Concat(s.Problem.F...) {
		key := strconv.Itoa(int(e))
		c.Board = append(c.Board, view.Control{
			Key: key, Rect: at.Rect(layout.Chips[e].Grow(2)), Label: chipLabel(s, e, weighted), Handle: view.Handle{Kind: view.Element, Name: s.Problem.Names[e]},
			Point: "elements " + key, Skipped: len(c.Board) > 0 && len(s.Problem.Names) > view.MostStops,
		})
	}
	first, last := layout.Visible(screen.Window())
	for _, by := range axis.Both {
		for i := first.Line(by); i <= last.Line(by); i++ {
			h := view.FibreHandle(by, i)
			c.Board = append(c.Board, view.Control{Key: h.Name, Rect: at.Rect(layout.Place(board.Label(by, i), screen.Window()).Grow(-3)), Handle: h,
				Label: "Label of " + s.LineName(by, i).String(), Skipped: i > first.Line(by)})
		}
	}
	missing := layout.Missing(screen.Window())
	for i, cell := range missing[:min(len(missing), view.MostStops)] {
		point := fmt.Sprint("corner ", cell.Row, cell.Column)
		c.Board = append(c.Board, view.Control{Key: point, Rect: at.Rect(layout.Rect(cell)), Point: point, Skipped: i >= view.MostStops/4,
			Label: "Missing corner at " + cellLabel(s, cell.Row, cell.Column)})
	}
}

// chipLabel is called for every element at every change, so it sets no type.
func chipLabel(s *story.Story, e core.Element, weighted bool) string {
	label := strings.ReplaceAll(s.Problem.Names[e], "'", " prime") + ", in " + cellLabel(s, s.Grid.Row(e), s.Grid.Column(e))
	if w := s.Decision.Weights[e]; w != nil && weighted {
		label += ", weight " + w.String()
	}
	return label
}

func cellLabel(s *story.Story, row, column int) string {
	r, c := s.Fibre(axis.Rows, row), s.Fibre(axis.Columns, column)
	return "row " + r.Base + r.Sub + ", column " + c.Base + c.Sub
}
