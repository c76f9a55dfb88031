package app

import (
	"fmt"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/typeset"
	"meander/internal/render/board"
	"meander/internal/render/scene"
)

// A Control is an invisible button over something drawn, which gives it focus and a name.
type Control struct {
	Key     string
	Rect    scene.Rect // within the board's scrolling content, or within the stage
	Label   string
	Element string // the name, if it is an element's
	Point   string // what it lights, for Point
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

// Controls is current once Advance has been called.
func (a *App) Controls() (c Controls) {
	s := a.story
	for _, spot := range a.picture.Spots {
		at := scene.Placement{Origin: a.stageAt.Origin.Sub(a.screen.Stage.Min), Scale: a.stageAt.Scale}
		c.Stage = append(c.Stage, Control{
			Key: strconv.Itoa(len(c.Stage)), Rect: at.Rect(spot.Rect), Letter: strconv.Itoa(spot.Position), Skipped: len(c.Stage) > 0,
			Label:   of("% at position %", s.Letter(spot.Letter), spot.Position+1).Speech(),
			Point:   fmt.Sprint("letter ", spot.Position, spot.Letter.Element),
			Pressed: a.picked != nil && a.picked.position == spot.Position,
		})
	}
	if a.screen.Board.Empty() {
		return c
	}
	at := a.boardAt()
	at.Origin = at.Origin.Sub(a.screen.Board.Min).Add(a.screen.Scroll)
	c.BoardSize = a.layout.Size.Mul(at.Scale)
	for _, fibre := range s.Problem.F {
		for _, e := range fibre {
			c.Board = append(c.Board, a.chip(e, at, len(c.Board) > 0 && len(s.Problem.Names) > mostStops))
		}
	}
	missing := a.layout.Missing(a.window())
	for i, cell := range missing[:min(len(missing), mostStops)] {
		point := fmt.Sprint("corner ", cell.Row, cell.Column)
		c.Board = append(c.Board, Control{Key: point, Rect: at.Rect(a.layout.Rect(cell)), Point: point, Skipped: i >= mostStops/4,
			Label: "Missing corner at " + a.place(cell)})
	}
	if light := s.Spotlight(a.step); a.hold != nil && a.hold.target != nil && !a.Dragging() {
		c.Reveal = at.Rect(a.layout.Rect(*a.hold.target))
	} else if len(light.Elements) > 0 && a.hold == nil {
		c.Reveal = at.Rect(a.layout.Chips[light.Elements[len(light.Elements)/2]])
	}
	return c
}

// chip is called for every element at every change, so it sets no type.
func (a *App) chip(e core.Element, at scene.Placement, skipped bool) Control {
	s, name := a.story, a.story.Problem.Names[e]
	label := strings.ReplaceAll(name, "'", " prime") + ", in " + a.place(a.layout.CellOf(e))
	if w := s.Weights[e]; w != nil {
		label += ", weight " + w.String()
	}
	key := strconv.Itoa(int(e))
	return Control{Key: key, Rect: at.Rect(a.layout.Chips[e].Grow(2)), Label: label, Element: name, Skipped: skipped,
		Point: "elements " + key, Pressed: a.hold != nil && a.hold.element == e}
}

func (a *App) place(c board.Cell) string {
	row, column := a.story.Fibre(typeset.F, c.Row), a.story.Fibre(typeset.H, c.Column)
	return "row " + row.Base + row.Sub + ", column " + column.Base + column.Sub
}
