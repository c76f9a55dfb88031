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

// A Display holds the two pictures, and their motion.
type Display struct {
	link.Look
	View stage.View
	Fold stage.Fold

	screen  Screen
	layout  *board.Layout
	laidOut *story.Story // whose board the layout is for
	stale   bool         // the state has changed since the target was drawn

	// These are what compose last made.
	target  scene.Scene
	drawn   *story.Story // on the target's stage
	picture stage.Picture
	stageAt scene.Placement
	table   *story.Table
	light   story.Spotlight

	// These lead from what was on screen to the target.
	from, shown       scene.Scene
	tween             *scene.Tween
	elapsed, duration float64 // in milliseconds; the duration is 0 when nothing moves
	backward          bool
}

// These are how many milliseconds the pictures take to follow an edit, and to fold a four-part word.
const (
	EditTime = 320
	foldTime = 1500
)

func (d *Display) Screen() Screen { return d.screen }

// SetScreen takes new measures. It ends any motion if either picture has moved, since the motion began at the old place.
// The board's size does not count, because a pane may open under it as a step begins.
func (d *Display) SetScreen(s Screen) {
	if s == d.screen {
		return
	}
	if s.Stage != d.screen.Stage || s.Board.Min != d.screen.Board.Min {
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

// Table returns the table of squares that goes with the last frame, or nil.
func (d *Display) Table() *story.Table { return d.table }

// HasTable reports whether the stage shows that table, alone or beside a word.
func (d *Display) HasTable() bool { return d.picture.HasTable }

// Folded reports whether the stage shows a table in place of its word.
func (d *Display) Folded() bool { return d.picture.Folded }

// Foldable reports whether the stage shows a four-part word, in either form.
func (d *Display) Foldable() bool { return d.picture.Foldable }

// SetFolded folds the four-part word into its table, or unfolds it.
func (d *Display) SetFolded(folded bool) {
	d.Fold = stage.Unfolded
	if folded {
		d.Fold = stage.Folded
	}
	d.View = stage.View{}
	d.Animate(foldTime)
}

// compose draws the target, and keeps what is needed to find things in it.
func (d *Display) compose(c figure.Content) {
	d.target = d.target[:0]
	d.picture = stage.Picture{}
	d.table = c.Table()
	d.light = c.Board.Light
	if c.Story == nil || d.screen.Stage.Empty() {
		return
	}
	if d.drawn != nil && d.drawn != c.Story && c.Step == story.Opening && d.Moving() {
		if moved := destinations(d.drawn.Problem, c.Story.Problem, c.Origins); moved != nil {
			stage.Rekey(d.from, moved)
		}
	}
	d.drawn = c.Story
	at := d.boardAt()
	room := d.screen.Stage.Size()
	size := stage.FormatFor(room)
	if d.Embed || d.Presenting { // These have no opening picture to match, so they use all their room.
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
