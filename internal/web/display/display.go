// Package display puts the board and the stage on the screen, and turns each change of them into frames.
package display

import (
	"meander/core"
	"meander/internal/link"
	"meander/internal/proof/story"
	"meander/internal/render/board"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
)

// A Screen is what the browser says about the display. Its rectangles are in
// CSS pixels, as are the scene and the points of gestures.
type Screen struct {
	Stage, Board  scene.Rect // an empty one is not shown
	Scroll        scene.Point
	Dark          bool
	ReducedMotion bool
}

// A Display is the two pictures, and their motion.
type Display struct {
	link.Look
	View stage.View
	Fold stage.Fold

	screen  Screen
	layout  *board.Layout
	laidOut *story.Story // whose board that is
	picture stage.Picture
	table   *story.Table
	light   story.Spotlight
	stageAt scene.Placement
	stale   bool // the state has changed since the target was drawn
	target  scene.Scene
	drawn   *story.Story // on the target's stage
	motion
}

// EditTime is how many milliseconds the pictures take to follow an edit.
const EditTime = 320

// Screen returns the display's measures.
func (d *Display) Screen() Screen { return d.screen }

// SetScreen takes the display's current measures.
func (d *Display) SetScreen(s Screen) {
	if s == d.screen {
		return
	}
	if s.Stage != d.screen.Stage || s.Board.Min != d.screen.Board.Min { // a pane may open under the board as a step begins
		d.duration = 0
	}
	d.screen = s
	d.Redraw()
}

// SetBoard lays out a story's board.
func (d *Display) SetBoard(s *story.Story) {
	if s != d.laidOut {
		d.layout = board.Lay(s)
		d.laidOut = s
	}
}

// Layout returns the board's layout.
func (d *Display) Layout() *board.Layout { return d.layout }

// Light returns what the board points out in the last frame.
func (d *Display) Light() story.Spotlight { return d.light }

// Palette returns the theme in force.
func (d *Display) Palette() *scene.Theme {
	if t := scene.ThemeNamed(d.Theme); t != nil {
		return t
	} else if d.screen.Dark {
		return scene.Dark
	}
	return scene.Light
}

// Redraw makes the next frame show the state, and keeps any motion going.
func (d *Display) Redraw() { d.stale = true }

// A Frame is one moment's picture.
type Frame struct {
	Scene   scene.Scene // valid until the next frame
	Theme   *scene.Theme
	Changed bool // since the frame before
	Fresh   bool // the state has changed too, and not just the time
	Moving  bool // the next frame will differ
}

// Advance lets some milliseconds pass, and returns the picture. It asks for the content only after a change.
func (d *Display) Advance(elapsed float64, content func() figure.Content) Frame {
	f := Frame{Theme: d.Palette(), Changed: d.stale || d.Moving(), Fresh: d.stale}
	if d.stale {
		d.compose(content())
		d.stale = false
		d.tween = nil
	}
	if f.Changed {
		d.move(elapsed, d.target)
	}
	f.Scene = d.shown
	f.Moving = d.Moving()
	return f
}

func (d *Display) compose(c figure.Content) {
	d.target = d.target[:0]
	d.picture = stage.Picture{}
	d.table = c.Table()
	d.light = c.Board.Light
	if c.Story == nil || d.screen.Stage.Empty() {
		return
	}
	if d.drawn != nil && d.drawn != c.Story && c.Step == story.Opening && d.Moving() {
		moved := align(d.drawn.Problem, c.Story.Problem)
		if c.Origins != nil {
			moved = destinations(c.Origins, len(d.drawn.Problem.Word))
		}
		if moved != nil {
			stage.Rekey(d.from, moved)
		}
	}
	d.drawn = c.Story
	at := d.boardAt()
	room := d.screen.Stage.Size()
	size := stage.FormatFor(room)
	if d.Embed || d.Presenting { // these have no opening picture to match, so they use all their room
		size.Y = max(130, size.X*room.Y/room.X)
	}
	d.stageAt = scene.Contain(size, d.screen.Stage)
	c.Stage.Size = size
	c.Stage.Theme = d.Palette()
	c.Stage.Bold = d.Presenting
	c.Stage.View = d.ExactView()
	c.Stage.Fold = d.Fold
	if !d.screen.Board.Empty() {
		c.Stage.Locate = func(e core.Element) scene.Point { return d.stageAt.In(at.Out(d.layout.Chips[e].Centre())) }
		c.Board.Theme = d.Palette()
		c.Board.Window = d.Window()
		d.target = d.target.Place(d.layout.Draw(c.Board), at, d.screen.Board, 0)
	}
	d.picture = stage.Draw(c.Story, c.Step, c.Stage)
	d.target = d.target.Place(d.picture.Scene, d.stageAt, d.screen.Stage, 10)
}
