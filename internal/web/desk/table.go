package desk

import (
	"strconv"

	"meander/core"
	"meander/internal/proof/report"
	"meander/internal/proof/story"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// This file is what the table of squares adds to every mode: pointing at a square lights it alone.

// pointAtSquare takes a square's index, or story.None.
func (d *Desk) pointAtSquare(k int) {
	if k != d.pointedSquare {
		d.pointedSquare = k
		d.Display.Redraw()
	}
}

func (d *Desk) drawPointedSquare(c *display.Content) {
	k := d.pointedSquare
	if _, held := d.inHand(); held || k == story.None {
		return
	}
	t := c.Table()
	if t == nil || k >= len(t.Squares) {
		return
	}
	around := c.Board.Light
	c.Board.Light = t.Light(k)
	c.Board.Light.Used = around.Used
	c.Stage.Focus.Square = &k
	if c.Stage.Subject == nil && (c.Step.Chapter == story.Copy || c.Step.Chapter == story.Loops) {
		c.Stage.Focus.Positions = []int{k, c.Story.Opposite(k)}
		c.Closeup = false // the square may be another tour's
	}
}

// squareControls gives each upright square of a table a button.
func (d *Desk) squareControls() (controls []view.Control) {
	for i, spot := range d.Display.Squares() {
		key := "square " + strconv.Itoa(spot.Square)
		label := d.Story().SquareName(d.Display.Table(), spot.Square).Speech()
		controls = append(controls, view.Control{Key: key, Rect: spot.Rect, Point: key, Letter: strconv.Itoa(spot.Square), Skipped: i > 0, Label: label})
	}
	return controls
}

// Squares writes the table on show as JSON.
func (d *Desk) Squares() string {
	var q core.Quadruple
	if t := d.Content().Table(); t != nil {
		q = t.Squares
	}
	return report.SquaresJSON(q, d.Story().Problem.Names)
}

// describeTable says where the HTML should have the table. While the proof is filling it in, the stage is
// busy with x and y, so it goes under the board.
func (d *Desk) describeTable(v *view.View) {
	v.Table = d.Display.Table()
	v.Folded = d.Display.Folded()
	v.Foldable = d.Display.Foldable()
	if v.Table != nil && d.pointedSquare != story.None && d.pointedSquare < len(v.Table.Squares) {
		lit := *v.Table
		lit.Lit = d.pointedSquare
		v.Table = &lit
	}
	step := d.Player.Step()
	filling := step.Chapter >= story.Goal && step.Chapter <= story.Loops && d.Story().Open(step.Chapter)
	v.TableBelow = filling && !v.Folded && d.Guide == nil
}
