package app

import (
	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/render/board"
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

// A film turns changes of state into frames.
type film struct {
	stale    bool // the state has changed since the target was drawn
	picture  stage.Picture
	stageAt  scene.Placement
	target   scene.Scene
	shown    scene.Scene
	from     scene.Scene
	tween    *scene.Tween
	elapsed  float64
	duration float64 // 0 when nothing moves
	backward bool
}

// SetScreen takes the display's current measures.
func (a *App) SetScreen(s Screen) {
	if s == a.screen {
		return
	}
	if s.Stage != a.screen.Stage || s.Board != a.screen.Board {
		a.duration = 0
	}
	a.screen = s
	a.redraw()
}

// redraw makes the next frame show the state, and keeps any motion going.
func (a *App) redraw() { a.stale = true }

// animate is redraw with a motion from what is on screen now.
func (a *App) animate(duration float64) {
	a.stale, a.backward, a.elapsed, a.duration = true, false, 0, 0
	if !a.screen.ReducedMotion && len(a.shown) > 0 {
		a.from, a.duration = append(a.from[:0], a.shown...), duration
	}
}

// A Frame is one moment's picture.
type Frame struct {
	Scene   scene.Scene // valid until the next frame
	Theme   *scene.Theme
	Changed bool // since the frame before
	Fresh   bool // the state has changed too, and not just the time
	Moving  bool // the next frame will differ
	// Wait is how many milliseconds may pass before the next frame, if Play is resting.
	Wait float64
}

// Advance lets some milliseconds pass, and returns the picture.
func (a *App) Advance(elapsed float64) Frame {
	if a.playing && a.duration == 0 {
		a.advance(elapsed)
	}
	f := Frame{Theme: a.theme(), Changed: a.stale || a.duration > 0, Fresh: a.stale}
	if a.stale {
		a.compose()
		a.stale, a.tween = false, nil
	}
	if a.elapsed == 0 {
		elapsed = 16 // the time before a motion began is no part of it
	}
	if a.elapsed += elapsed; a.elapsed >= a.duration {
		if a.duration = 0; f.Changed {
			a.shown = a.target.Sorted(a.shown[:0])
		}
	} else {
		a.shown = a.between(a.elapsed / a.duration)
	}
	if f.Scene, f.Moving = a.shown, a.duration > 0; a.playing {
		f.Wait = max(1, a.rest)
	}
	return f
}

func (a *App) between(t float64) scene.Scene {
	earlier, later := a.from, a.target
	if a.backward {
		earlier, later, t = later, earlier, 1-t
	}
	if a.tween == nil {
		a.tween = scene.NewTween(earlier, later)
	}
	return a.tween.At(t, a.shown[:0])
}

// showing is what the stage shows: the outcome of the move in hand, if there is one.
func (a *App) showing() (*story.Story, story.Step) {
	if a.hold != nil && a.hold.preview != nil {
		return a.hold.preview, a.placeIn(a.hold.preview)
	}
	return a.story, a.step
}

func (a *App) compose() {
	a.target, a.picture = a.target[:0], stage.Picture{}
	at := a.boardAt()
	if a.unread || a.screen.Stage.Empty() {
		return
	}
	size := stage.FormatFor(a.screen.Stage.Size())
	if a.Embed || a.Presenting { // these have no opening picture to match, so they use all their room
		size.Y = max(200, size.X*a.screen.Stage.Size().Y/a.screen.Stage.Size().X)
	}
	a.stageAt = scene.Contain(size, a.screen.Stage)
	o := stage.Options{Size: size, Theme: a.theme(), Bold: a.Presenting, View: a.view, Focus: a.focus()}
	if !a.screen.Board.Empty() {
		o.Locate = func(e core.Element) scene.Point { return a.stageAt.In(at.Out(a.layout.Chips[e].Centre())) }
		drawn := a.layout.Draw(board.Options{Theme: a.theme(), Window: a.window(), Light: a.spotlight(), Editable: true, Offered: a.offered(), Held: a.held()})
		a.target = a.target.Place(drawn, at, a.screen.Board, 0)
	}
	s, step := a.showing()
	a.picture = stage.Draw(s, step, o)
	a.target = a.target.Place(a.picture.Scene, a.stageAt, a.screen.Stage, 10)
}

// Settle ends any motion at once, for a page that nobody can see.
func (a *App) Settle() {
	if a.duration > 0 {
		a.duration, a.stale = 0, true
	}
}
