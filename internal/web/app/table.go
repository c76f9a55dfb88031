package app

import (
	"strconv"

	"meander/core"
	"meander/internal/proof/report"
	"meander/internal/proof/story"
	"meander/internal/web/display"
)

// This file is what the table of squares adds to every mode: pointing at a square lights it alone.

// pointAtSquare takes a square's index, or story.None.
func (a *App) pointAtSquare(k int) {
	if k != a.pointedSquare {
		a.pointedSquare = k
		a.Display.Redraw()
	}
}

func (a *App) drawPointedSquare(c *display.Content) {
	k := a.pointedSquare
	if _, held := a.inHand(); held || k == story.None {
		return
	}
	t := c.Table()
	if t == nil || k >= len(t.Squares) {
		return
	}
	around := c.Board.Light
	c.Board.Light = t.Light(k)
	c.Board.Light.Used = around.Used
	c.Board.Light.Curve = around.Curve
	c.Stage.Focus.Square = &k
	if c.Stage.Table == nil && (c.Step.Chapter == story.Copy || c.Step.Chapter == story.Loops) {
		c.Stage.Focus.Positions = []int{k, c.Story.Opposite(k)}
		c.Closeup = false // the square may be another tour's
	}
}

// squareControls gives each upright square of a table a button.
func (a *App) squareControls() (controls []Control) {
	for i, spot := range a.Display.Squares() {
		key := "square " + strconv.Itoa(spot.Square)
		label := a.Story().SquareName(a.Display.Table(), spot.Square).Speech()
		controls = append(controls, Control{Key: key, Rect: spot.Rect, Point: key, Letter: strconv.Itoa(spot.Square), Skipped: i > 0, Label: label})
	}
	return controls
}

// Squares writes the table on show as JSON.
func (a *App) Squares() string {
	var q core.Quadruple
	if t := a.Content().Table(); t != nil {
		q = t.Squares
	}
	return report.SquaresJSON(q, a.Story().Problem.Names)
}

// describeTable says where the HTML should have the table. While the proof is filling it in, the stage is
// busy with x and y, so it goes under the board.
func (a *App) describeTable(v *View) {
	v.Table = a.Display.Table()
	v.Folded = a.Display.Folded()
	v.Foldable = a.Display.Foldable()
	if v.Table != nil && a.pointedSquare != story.None && a.pointedSquare < len(v.Table.Squares) {
		lit := *v.Table
		lit.Lit = a.pointedSquare
		v.Table = &lit
	}
	step := a.Player.Step()
	filling := step.Chapter >= story.Goal && step.Chapter <= story.Loops && a.Story().Open(step.Chapter)
	v.TableBelow = filling && !v.Folded && a.course == nil
}
