package display

import (
	"slices"

	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
)

// foldTime is how many milliseconds a four-part word takes to fold.
const foldTime = 1500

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
