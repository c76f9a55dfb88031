package display

import (
	"math"
	"slices"

	"meander/internal/proof/axis"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
)

// This file places the pictures on the screen, and finds what lies where.

// A small board is enlarged by at most LargestBoard or, in a wide frame, until BoardRoom of its units fill the width.
const (
	LargestBoard = 1.7
	BoardRoom    = 330
)

// boardAt fits the board to its frame. If that would make it too small to use, the board is larger and scrolls.
func (d *Display) boardAt() scene.Placement {
	frame := d.screen.Board
	size := d.layout.Size
	smallest := 0.45
	if d.Embed {
		smallest = 0.36
	}
	scale := min(scene.Contain(size, frame).Scale, max(LargestBoard, frame.Size().X/BoardRoom))
	if scale < smallest {
		scale = smallest + 0.4
	}
	spare := frame.Size().Sub(size.Mul(scale))
	return scene.Placement{Origin: frame.Min.Add(scene.Pt(max(0, spare.X/2), max(0, spare.Y/2))).Sub(d.screen.Scroll), Scale: scale}
}

// Window returns the part of the board in view, in its own units.
func (d *Display) Window() scene.Rect {
	at := d.boardAt()
	return scene.Rect{Min: at.In(d.screen.Board.Min), Max: at.In(d.screen.Board.Max)}
}

// BoardScrolls reports whether part of the board is out of view.
func (d *Display) BoardScrolls() bool {
	spare := d.screen.Board.Size().Sub(d.layout.Size.Mul(d.boardAt().Scale))
	return !d.screen.Board.Empty() && min(spare.X, spare.Y) < -1
}

// Crowded reports whether the word is long enough for zooming to help.
func (d *Display) Crowded() bool { return d.picture.Ruler.Crowded() }

// Zoomed reports whether part of the word is out of view.
func (d *Display) Zoomed() bool { return d.picture.Ruler.Zoomed() }

// Zoom enlarges the word by a factor, about a point.
func (d *Display) Zoom(factor float64, about scene.Point) {
	d.look(d.picture.Ruler.Zoom(factor, d.stageAt.In(about).X))
}

// Pan moves the word right by a distance.
func (d *Display) Pan(by float64) { d.look(d.picture.Ruler.Pan(by / d.stageAt.Scale)) }

func (d *Display) look(v stage.View) {
	if d.picture.Ruler.Count > 0 {
		if d.Folded() { // Otherwise a table that folded by itself would unfold as it grew.
			d.Fold = stage.Folded
		}
		d.View = v
		d.picture.Ruler.View = v
		d.Redraw()
	}
}

// ExactView rounds the view to the digits that a link holds, so that the link opens the very same picture.
func (d *Display) ExactView() stage.View {
	return stage.View{Zoom: math.Round(d.View.Zoom*100) / 100, Centre: math.Round(d.View.Centre*1e5) / 1e5}
}

// Illegible reports whether the letters are too small to be drawn.
func (d *Display) Illegible() bool { return d.Crowded() && d.picture.Ruler.Em == 0 }

// OnBoard converts a point of the screen to the board's units.
func (d *Display) OnBoard(p scene.Point) scene.Point { return d.boardAt().In(p) }

// CellAt returns the board's cell at a point of the screen, or nil.
func (d *Display) CellAt(p scene.Point) *axis.Cell {
	if c, ok := d.layout.At(d.OnBoard(p), d.Window()); ok {
		return &c
	}
	return nil
}

// LetterAt returns the stage's letter at a point of the screen, or that of the arc there.
func (d *Display) LetterAt(p scene.Point) (stage.Spot, bool) {
	spot, ok := d.picture.At(d.stageAt.In(p))
	return spot, ok && d.screen.Stage.Has(p) && !d.stale
}

// fingerRoom is the size of a target, in CSS pixels, that a finger hits with ease.
const fingerRoom = 44

// Letters returns the letters in view, placed within the stage.
func (d *Display) Letters() []stage.Spot {
	at := d.inStage()
	spots := slices.Clone(d.picture.Spots)
	for i := range spots {
		half := spots[i].Rect.Size().Mul(0.5)
		if d.picture.OneLine { // There is room to make each spot as large as a finger needs.
			half = scene.Pt(max(half.X, d.picture.Ruler.Pitch/2), max(half.Y, fingerRoom/2/at.Scale))
		}
		spots[i].Rect = at.Rect(scene.Around(spots[i].Rect.Centre(), half))
	}
	return spots
}

// InScroller places the board within its scrolling content.
func (d *Display) InScroller() scene.Placement {
	at := d.boardAt()
	at.Origin = at.Origin.Sub(d.screen.Board.Min).Add(d.screen.Scroll)
	return at
}

// inStage places the stage's picture within the stage's own element.
func (d *Display) inStage() scene.Placement {
	return scene.Placement{Origin: d.stageAt.Origin.Sub(d.screen.Stage.Min), Scale: d.stageAt.Scale}
}

// SquareAt returns the square of the table that a point of the screen stands for.
func (d *Display) SquareAt(p scene.Point) (int, bool) {
	for _, spot := range d.picture.SquareSpots {
		if spot.Rect.Has(d.stageAt.In(p)) && d.screen.Stage.Has(p) {
			return spot.Square, true
		}
	}
	return 0, false
}

// Squares returns the spots of the squares in view, placed within the stage.
func (d *Display) Squares() []stage.SquareSpot {
	spots := slices.Clone(d.picture.SquareSpots)
	for i := range spots {
		spots[i].Rect = d.inStage().Rect(spots[i].Rect)
	}
	return spots
}
