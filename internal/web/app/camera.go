package app

import (
	"meander/internal/render/scene"
	"meander/internal/render/stage"
)

// boardAt fits the board to its frame, unless that would make it too small to
// use. Then it scrolls.
func (a *App) boardAt() scene.Placement {
	frame, size := a.screen.Board, a.layout.Size
	smallest := 0.6
	if a.Embed {
		smallest = 0.36
	}
	scale := min(scene.Contain(size, frame).Scale, max(1.7, frame.Size().X/330))
	if scale < smallest {
		scale = smallest + 0.25
	}
	spare := frame.Size().Sub(size.Mul(scale))
	return scene.Placement{Origin: frame.Min.Add(scene.Pt(max(0, spare.X/2), max(0, spare.Y/2))).Sub(a.screen.Scroll), Scale: scale}
}

// window is the part of the board in view, in its own units.
func (a *App) window() scene.Rect {
	at := a.boardAt()
	return scene.Rect{Min: at.In(a.screen.Board.Min), Max: at.In(a.screen.Board.Max)}
}

// Crowded reports whether the word is long enough for zooming to help.
func (a *App) Crowded() bool { return a.picture.Ruler.Crowded() }

// Zoomed reports whether part of the word is out of view.
func (a *App) Zoomed() bool { return a.picture.Ruler.Zoomed() }

// Zoom enlarges the word by a factor, about a point.
func (a *App) Zoom(factor float64, about scene.Point) {
	a.look(a.picture.Ruler.Zoom(factor, a.stageAt.In(about).X))
}

// Pan moves the word right by a distance.
func (a *App) Pan(by float64) { a.look(a.picture.Ruler.Pan(by / a.stageAt.Scale)) }

func (a *App) look(v stage.View) {
	if a.picture.Ruler.Count > 0 {
		a.view, a.picture.Ruler.View, a.pointed = v, v, pointed{}
		a.redraw()
	}
}
