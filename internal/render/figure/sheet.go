package figure

import (
	"math"

	"meander/internal/lesson/exercise"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
)

// A sheet's measures do not depend on the screen, so that the page and the
// command line export the same figure. The stage's sizes are among its formats.
var (
	wideStage   = scene.Pt(880, 480)
	narrowStage = scene.Pt(600, 330)
)

const (
	margin   = 20
	panelRim = 6
	// largestWholeBoard is the longest side of a board that an exercise shows in full.
	largestWholeBoard = 320
	// smallestBoard is the scale below which a board's names cannot be read, and it is left out.
	smallestBoard = 0.3
	// workingBoard is the scale that an exercise's board needs, since the reader must work from it.
	workingBoard = 0.7
)

// The grounds have keys that the pictures do not use, so that they hold still in a GIF.
var (
	paperKey = scene.Key{Role: -1}
	panelKey = scene.Key{Role: -2}
)

// A sheet is a figure being laid out.
type sheet struct {
	Figure
	items       scene.Scene
	boardPart   Part
	isExcerpt   bool    // the board has only the rows and columns that an exercise needs
	boardBottom float64 // where the board's panel ends, once it is drawn
	isSlide     bool    // it has the line without the argument, and the board without its panel
	isTeX       bool    // its words will be set by TeX
	leastEm     float64 // the size that the stage should give its letters, or 0
	letterEm    float64 // the size of the smallest letter on the stage, or +Inf if it has none
}

func (f Figure) newSheet() *sheet {
	s := &sheet{Figure: f, boardPart: f.wholeBoard()}
	if e := f.question(); e != nil && !f.NoBoard && max(s.boardPart.Size.X, s.boardPart.Size.Y) > largestWholeBoard {
		if needed := excerpt(e); len(needed.Problem.Names) < len(e.Story.Problem.Names) {
			s.boardPart = f.drawBoard(needed, needed.WordLight())
			s.isExcerpt = true
		}
	}
	return s
}

// question is the exercise that the figure sets, or nil if it sets none or shows the answer.
func (f Figure) question() *exercise.Exercise {
	if a, ok := f.Subject.(Attempt); ok && !a.Revealed {
		return a.Exercise
	}
	return nil
}

// leastPanel is the room that the board must have. Only an exercise's asks for any.
func (s *sheet) leastPanel() scene.Point {
	if s.question() == nil || s.NoBoard {
		return scene.Point{}
	}
	return s.boardPart.Size.Mul(workingBoard).Add(scene.Pt(2*panelRim, 2*panelRim))
}

// wide puts the board beside the stage, and the caption under both.
func (f Figure) wide() (scene.Scene, scene.Point) { return f.newSheet().beside(wideStage, 46) }

// beside lays out a wide sheet for a stage of some size. Its words have so many ems to the sheet's width.
func (s *sheet) beside(room scene.Point, emsAcross float64) (scene.Scene, scene.Point) {
	left := 0.0
	size := room
	least := s.leastPanel()
	if panel := (scene.Rect{Max: scene.Pt(max(room.X*340/880, least.X), max(room.Y, least.Y))}); s.board(panel) {
		left = panel.Max.X
		size = scene.Pt(left+room.X, panel.Max.Y)
	}
	corner := scene.Pt(left, (size.Y-room.Y)/2)
	s.stage(scene.Rect{Min: corner, Max: corner.Add(room)})
	size.Y = s.caption(scene.Pt(margin, size.Y), size.X-2*margin, size.X/emsAcross)
	return s.finish(size)
}

// stageSize is the narrow stage, whose letters are larger, unless the word needs the wide one.
func (f Figure) stageSize() scene.Point {
	if f.View.Zoom > 1 || f.picture(narrowStage).Ruler.Crowded() {
		return wideStage
	}
	return narrowStage
}

// A Part is a sorted scene with its size.
type Part struct {
	Scene scene.Scene
	Size  scene.Point
}

// Apart returns the stage and the board by themselves, for a layout that is not ours. The board may be empty.
func (f Figure) Apart() (stagePart, boardPart Part) {
	s := f.newSheet()
	size := f.stageSize()
	s.stage(scene.Rect{Max: size})
	if part := s.boardPart; !f.NoBoard && max(part.Size.X, part.Size.Y) < 340/smallestBoard {
		boardPart = Part{part.Scene.Sorted(nil), part.Size}
	}
	return Part{s.items.Sorted(nil), size}, boardPart
}

// narrow is for a column of text, where letters beside a board would be too
// small. The stage has the whole width, over the board and the caption.
func (f Figure) narrow() (scene.Scene, scene.Point) { return f.newSheet().stacked(f.stageSize()) }

// stacked lays out a narrow sheet for a stage of some size.
func (s *sheet) stacked(size scene.Point) (scene.Scene, scene.Point) {
	s.stage(scene.Rect{Max: size})
	left := 0.0
	top := size.Y
	side := 0.4 * size.X
	least := s.leastPanel()
	panel := scene.Rect{Min: scene.Pt(0, top), Max: scene.Pt(side, top+max(0.85*side, min(least.Y, size.X)))}
	isFullWidth := s.NoCaption || least.X > side
	if isFullWidth {
		panel.Max.X = size.X
	}
	if s.board(panel) {
		size.Y = panel.Max.Y
		if isFullWidth && !s.NoCaption {
			top = panel.Max.Y
		} else {
			left = panel.Max.X
		}
	}
	size.Y = max(size.Y, s.caption(scene.Pt(left+margin, top), size.X-left-2*margin, size.X/32))
	return s.finish(size)
}

// board draws the board in a panel, and reports whether it did.
func (s *sheet) board(panel scene.Rect) bool {
	part := s.boardPart
	at := scene.Contain(part.Size, panel.Grow(-panelRim))
	if s.NoBoard || at.Scale < smallestBoard && s.question() == nil {
		return false
	} else if at.Scale > 1.7 {
		at = scene.Contain(part.Size, scene.Around(panel.Centre(), part.Size.Mul(1.7/2)))
	}
	if !s.isSlide {
		s.items = append(s.items, scene.Item{Key: panelKey, At: panel.Centre(), Size: panel.Size().Mul(0.5), Radius: 8, Fill: s.Theme.Panel})
	}
	s.boardBottom = panel.Max.Y
	s.items = s.items.Place(part.Scene, at, scene.Rect{}, 1)
	return true
}

func (s *sheet) stage(room scene.Rect) {
	c := s.Content()
	o := c.Stage
	o.Size, o.Theme = room.Size(), s.Theme
	o.View, o.Fold = s.View, s.Fold
	o.LeastEm = s.leastEm
	picture := stage.Draw(c.Story, c.Step, o)
	s.letterEm = math.Inf(1)
	if em, found := picture.LetterEm(); found {
		s.letterEm = em
	}
	clip := scene.Rect{}
	if picture.Ruler.Zoomed() {
		clip = room
	}
	s.items = s.items.Place(picture.Scene, scene.Placement{Origin: room.Min, Scale: 1}, clip, 10)
}

// finish lays the paper under everything, and sorts the scene.
func (s *sheet) finish(size scene.Point) (scene.Scene, scene.Point) {
	return s.items.Sorted(scene.Scene{{Key: paperKey, At: size.Mul(0.5), Size: size.Mul(0.5), Fill: s.Theme.Paper}}), size
}

// HasTable reports whether the figure shows a table of squares.
func (f Figure) HasTable() bool { return f.picture(wideStage).HasTable }
