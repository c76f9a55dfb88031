package app

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/render/board"
	"meander/internal/render/scene"
	"meander/internal/web/display"
)

// A Control is an invisible button over something drawn, which gives it focus and a name.
type Control struct {
	Key     string
	Rect    scene.Rect // within the board's scrolling content, or within the stage
	Label   string
	Handle  Handle // if it can be taken up
	Point   string // what it lights, for ParseHighlight
	Letter  string // the position, if it is a letter's
	Pressed bool
	Skipped bool // by Tab; arrow keys reach it
}

// mostStops is how many elements Tab visits one by one.
const mostStops = 40

// Controls are the buttons over the pictures.
type Controls struct {
	Board, Stage []Control
	BoardSize    scene.Point
	// Reveal is the part of the board to scroll into view, if it is not empty.
	Reveal scene.Rect
}

func (c *Controls) press(h Handle) {
	for i := range c.Board {
		c.Board[i].Pressed = c.Board[i].Handle == h
	}
}

// Controls is current once Advance has been called.
func (a *App) Controls() (c Controls) {
	s := a.Story()
	d := a.Display
	for _, spot := range d.Letters() {
		c.Stage = append(c.Stage, Control{
			Key: strconv.Itoa(len(c.Stage)), Rect: spot.Rect, Letter: strconv.Itoa(spot.Position), Skipped: len(c.Stage) > 0,
			Label: of("% at position %", s.Letter(spot.Letter), spot.Position+1).Speech(),
			Point: fmt.Sprint("letter ", spot.Position, spot.Letter.Element),
		})
	}
	if squares := d.Squares(); len(squares) == len(c.Stage) { // the letters of a four-part word stand for their squares
		for i, spot := range squares {
			c.Stage[i].Point = "square " + strconv.Itoa(spot.Square)
		}
	}
	if _, isBuilding := a.mode.(*building); !isBuilding && !d.Screen().Board.Empty() { // that has a layout of its own
		c.addBoard(s, d, a.course == nil)
		if light := s.Spotlight(a.Player.Step()); len(light.Elements) > 0 {
			c.Reveal = d.InScroller().Rect(d.Layout().Chips[light.Elements[len(light.Elements)/2]])
		}
	}
	if m, ok := a.mode.(marker); ok {
		m.mark(&c)
	}
	if a.course != nil {
		if m, ok := a.course.task.(*repairTask); ok {
			m.mark(&c)
		}
	}
	if d.Folded() {
		c.Stage = a.squareControls()
	}
	if d.Enlarged() {
		inView := d.InScroller().Rect(d.Window())
		c.Board = slices.DeleteFunc(c.Board, func(b Control) bool { return b.Rect.Meet(inView) != b.Rect })
		c.BoardSize = d.Screen().Board.Size()
	}
	if a.Dragging() || d.Enlarged() { // the board must hold still
		c.Reveal = scene.Rect{}
	}
	return c
}

// addBoard speaks of weights only if asked, since they give the verdict away.
func (c *Controls) addBoard(s *story.Story, d *display.Display, weighted bool) {
	at := d.InScroller()
	layout := d.Layout()
	c.BoardSize = layout.Size.Mul(at.Scale)
	for _, e := range slices.Concat(s.Problem.F...) {
		key := strconv.Itoa(int(e))
		c.Board = append(c.Board, Control{
			Key: key, Rect: at.Rect(layout.Chips[e].Grow(2)), Label: chipLabel(s, e, weighted), Handle: Handle{Element, s.Problem.Names[e]},
			Point: "elements " + key, Skipped: len(c.Board) > 0 && len(s.Problem.Names) > mostStops,
		})
	}
	first, last := layout.Visible(d.Window())
	for _, by := range []typeset.Tone{typeset.F, typeset.H} {
		for i := first.Line(by); i <= last.Line(by); i++ {
			h := fibreHandle(by, i)
			c.Board = append(c.Board, Control{Key: h.Name, Rect: at.Rect(layout.Place(board.Label(by, i), d.Window()).Grow(-3)), Handle: h,
				Label: "Label of " + s.LineName(by, i).String(), Skipped: i > first.Line(by)})
		}
	}
	missing := layout.Missing(d.Window())
	for i, cell := range missing[:min(len(missing), mostStops)] {
		point := fmt.Sprint("corner ", cell.Row, cell.Column)
		c.Board = append(c.Board, Control{Key: point, Rect: at.Rect(layout.Rect(cell)), Point: point, Skipped: i >= mostStops/4,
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
	r, c := s.Fibre(typeset.F, row), s.Fibre(typeset.H, column)
	return "row " + r.Base + r.Sub + ", column " + c.Base + c.Sub
}
