package figure

import (
	"cmp"
	"math"
	"slices"

	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/render/tikz"
)

// A Room is the space that a figure has on a slide, in points.
type Room struct{ Width, Height float64 }

// BeamerRoom is what a default Beamer slide has under its title.
var BeamerRoom = Room{307, 208}

// gifRoom is what a wide slide has under its title.
var gifRoom = Room{398, 210}

// These are the least legible sizes of a word's letters, in points.
const (
	LeastOnSlide = 9
	LeastOnPaper = 8
)

// A slide is measured in the stage's units.
const (
	slideEm      = 20 // the size of the caption
	leastSlideEm = 16 // its size when it must make way for the letters
	slideMargin  = 8
	slideBoard   = 225 // the width of the board's place
	lowestBoard  = 135 // the height of that place, when it is under the stage
)

// pointsOf returns the printed size of letters of the given em, when one unit of the scene takes unit points.
func pointsOf(em, unit float64) float64 { return em * tikz.TypeScale * unit }

// emFor is the inverse of pointsOf, with a little to spare for rounding.
func emFor(points, unit float64) float64 { return 1.02 * points / pointsOf(1, unit) }

// A boardPlace says where a slide has its board.
type boardPlace int

const (
	nowhere boardPlace = iota
	besideStage
	besideCaption
)

// A slideLayout is shared by the slides of one frame or GIF, so that nothing shifts between them.
type slideLayout struct {
	stage     scene.Point
	board     boardPlace
	isTeX     bool
	captionEm float64
	size      scene.Point
	leastEm   float64
	letters   float64 // the size of the smallest letter, in points
}

// fitSlides chooses one layout for some steps in a room. Of the layouts whose letters are large enough, it prefers
// the larger caption, and then the one that is drawn largest. If there is none, it takes the one with the largest letters.
func fitSlides(steps []Figure, room Room, isTeX bool) slideLayout {
	places := []boardPlace{nowhere}
	if slices.ContainsFunc(steps, Figure.usesBoard) {
		places = []boardPlace{besideStage, besideCaption}
	}
	sheets := make([]sheet, len(steps))
	for k, step := range steps {
		sheets[k] = *step.newSlide(isTeX)
	}
	var layouts []slideLayout
	for _, place := range places {
		for _, stage := range []scene.Point{narrowStage, {X: 600, Y: 285}, {X: 600, Y: 240}, {X: 760, Y: 285}, wideStage} {
			for _, captionEm := range []float64{slideEm, leastSlideEm} {
				l := slideLayout{stage: stage, board: place, isTeX: isTeX, captionEm: captionEm}
				for _, s := range sheets {
					_, size := l.surround(&s)
					l.size = scene.Pt(size.X, max(l.size.Y, size.Y))
				}
				layouts = append(layouts, l)
			}
		}
	}
	unit := func(l slideLayout) float64 { return min(room.Width/(l.size.X+0.5), room.Height/l.size.Y) }
	// A taller stage has larger arcs, which is worth a slightly smaller caption.
	merit := func(l slideLayout) float64 { return unit(l) * math.Pow(l.stage.Y, 0.4) }
	slices.SortStableFunc(layouts, func(a, b slideLayout) int {
		return cmp.Or(cmp.Compare(b.captionEm, a.captionEm), cmp.Compare(merit(b), merit(a)))
	})
	var best slideLayout
	for k, l := range layouts {
		l.leastEm = emFor(LeastOnSlide, unit(l))
		if l.board == besideCaption { // The board takes what height is left.
			l.size.Y = max(l.size.Y, min(room.Height/unit(l)-1, l.stage.Y+slideBoard))
		}
		l.letters = math.Inf(1)
		for _, s := range sheets {
			s.leastEm = l.leastEm
			s.stage(scene.Rect{Max: l.stage})
			l.letters = min(l.letters, pointsOf(s.letterEm, unit(l)))
		}
		if l.letters >= LeastOnSlide {
			return l
		}
		if k == 0 || l.letters > best.letters {
			best = l
		}
	}
	return best
}

// usesBoard reports whether the figure's words are about the board, or the board points something out.
func (f Figure) usesBoard() bool {
	c := f.Content()
	light := c.Board.Light
	switch chapter := f.Step.Chapter; {
	case f.NoBoard:
		return false
	case f.Subject != nil || f.ExplainsAct || chapter == story.Overview || chapter == story.Theorem || chapter == story.Word:
		return true
	}
	return len(light.Elements)+len(light.Edges)+len(light.Tour)+len(light.MissingCorners) > 0 || light.Gap != nil || light.Weights != nil ||
		light.New != story.None || light.Row != story.None || light.Column != story.None
}

// newSlide starts a sheet whose board stands on the paper itself.
func (f Figure) newSlide(isTeX bool) *sheet {
	theme := *f.Theme
	theme.Panel = theme.Paper
	f.Theme = &theme
	s := f.newSheet()
	s.isSlide, s.isTeX = true, isTeX
	return s
}

// surround draws the board and the caption, and returns the stage's place and the size that the slide needs.
func (l slideLayout) surround(s *sheet) (stage scene.Rect, size scene.Point) {
	stage = scene.Rect{Max: l.stage}
	size = l.stage
	captionAt := scene.Pt(slideMargin, l.stage.Y)
	least := s.leastPanel()
	width := max(slideBoard, least.X)
	switch l.board {
	case besideStage:
		size = scene.Pt(width+l.stage.X, max(l.stage.Y, least.Y))
		s.board(scene.Rect{Max: scene.Pt(width, size.Y)})
		stage = scene.Rect{Min: scene.Pt(width, 0), Max: scene.Pt(size.X, l.stage.Y)}
		captionAt.Y = size.Y
	case besideCaption:
		size.Y += max(lowestBoard, least.Y)
		size.X = max(size.X, 2*width)
		if s.board(scene.Rect{Min: scene.Pt(0, l.stage.Y), Max: scene.Pt(width, max(size.Y, l.size.Y))}) {
			captionAt.X += width
		}
	case nowhere:
	}
	em := l.captionEm * math.Sqrt(size.X/narrowStage.X)
	size.Y = max(size.Y, s.caption(captionAt, size.X-captionAt.X-slideMargin, em))
	return stage, size
}

// draw returns the sorted scene of one step.
func (l slideLayout) draw(f Figure) Part {
	s := f.newSlide(l.isTeX)
	s.leastEm = l.leastEm
	stage, _ := l.surround(s)
	s.stage(stage)
	return s.finish(l.size)
}
