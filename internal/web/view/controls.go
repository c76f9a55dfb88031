package view

import "meander/internal/render/scene"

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

// MostStops is how many elements Tab visits one by one.
const MostStops = 40

// Controls are the buttons over the pictures.
type Controls struct {
	Board, Stage []Control
	BoardSize    scene.Point
	// Reveal is the part of the board to scroll into view, if it is not empty.
	Reveal scene.Rect
}

// Press marks one control of the board as pressed.
func (c *Controls) Press(h Handle) {
	for i := range c.Board {
		c.Board[i].Pressed = c.Board[i].Handle == h
	}
}
