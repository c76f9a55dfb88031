package desk

import (
	"strconv"

	"meander/core"
	"meander/internal/proof/report"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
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

func (d *Desk) drawPointedSquare(c *figure.Content) {
	k := d.pointedSquare
	if d.HasInHand() || k == story.None {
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

// describeTable gives the view the table that the stage shows, for a screen reader.
func (d *Desk) describeTable(v *view.View) {
	if d.Display.HasTable() {
		v.Table = d.Display.Table()
	}
	v.Folded = d.Display.Folded()
	v.Foldable = d.Display.Foldable()
}
