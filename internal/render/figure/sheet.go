package figure

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"meander/core"
	"meander/internal/lesson/exercise"
	"meander/internal/proof/label"
	"meander/internal/proof/story"
	"meander/internal/render/board"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
)

// A sheet's sizes do not depend on the screen, so that the page and the
// command export the same figure. Both of these are among stage.Formats.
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
	// largestBoard is the scale beyond which a small board is not enlarged.
	largestBoard = 1.7
	// workingBoard is the scale that an exercise's board needs, since the reader must work from it.
	workingBoard = 0.7
)

// The backgrounds have keys that the pictures do not use, so that they hold still in a GIF.
var (
	paperKey = scene.Key{Role: -1}
	panelKey = scene.Key{Role: -2}
)

// A Part is a scene with its size.
type Part struct {
	Scene scene.Scene
	Size  scene.Point
}

// A sheet is a figure being laid out.
type sheet struct {
	Figure
	items       scene.Scene
	boardPart   Part
	isExcerpt   bool    // whether the board has only the rows and columns that an exercise needs
	boardBottom float64 // where the board's panel ends, once it is drawn
	isSlide     bool    // whether to leave out the board's panel, the rules, the argument and the pane
	isTeX       bool    // whether TeX will set the words
	leastEm     float64 // the size that the stage should give its letters, or 0
	letterEm    float64 // the size of the smallest letter on the stage, or +Inf if it has none
}

func (f Figure) newSheet() *sheet {
	c := f.Content()
	s := &sheet{Figure: f}
	s.prepareBoard(cmp.Or(c.FullBoard, c.Story), c.Board)
	if e := f.question(); e != nil && !f.NoBoard && max(s.boardPart.Size.X, s.boardPart.Size.Y) > largestWholeBoard {
		if needed := excerpt(e); len(needed.Problem.Names) < len(e.Story.Problem.Names) {
			c.Board.Light = needed.WordLight()
			s.prepareBoard(needed, c.Board)
			s.isExcerpt = true
		}
	}
	return s
}

// prepareBoard draws a story's board at its natural size, to be placed later.
func (s *sheet) prepareBoard(of *story.Story, o board.Options) {
	layout := board.Lay(of)
	o.Theme = s.Theme
	o.Window = scene.Rect{Max: layout.Size}
	s.boardPart = Part{layout.Draw(o), layout.Size}
}

// question returns the exercise that the figure sets, or nil if it sets none or shows the answer.
func (f Figure) question() *exercise.Exercise {
	if a, ok := f.Subject.(Attempted); ok && !a.Revealed {
		return a.Exercise
	}
	return nil
}

// leastPanel returns the least size of the board's panel. It is zero except in an exercise.
func (s *sheet) leastPanel() scene.Point {
	if s.question() == nil || s.NoBoard {
		return scene.Point{}
	}
	return s.boardPart.Size.Mul(workingBoard).Add(scene.Pt(2*panelRim, 2*panelRim))
}

// beside puts the board beside a stage of the given size, and the words under both.
// The size of the words is such that the sheet is emsAcross ems wide.
func (s *sheet) beside(room scene.Point, emsAcross float64) Part {
	left := 0.0
	size := room
	least := s.leastPanel()
	panel := scene.Rect{Max: scene.Pt(max(room.X*340/880, least.X), max(room.Y, least.Y))}
	if s.board(panel) {
		left = panel.Max.X
		size = scene.Pt(left+room.X, panel.Max.Y)
	}
	corner := scene.Pt(left, (size.Y-room.Y)/2)
	s.stage(scene.Rect{Min: corner, Max: corner.Add(room)})
	size.Y = s.caption(scene.Pt(margin, size.Y), size.X-2*margin, size.X/emsAcross)
	return s.finish(size)
}

// stageSize returns the narrow stage, whose letters are larger, unless the word needs the wide one.
func (f Figure) stageSize() scene.Point {
	if f.View.Zoom > 1 || f.picture(narrowStage, 0).Ruler.Crowded() {
		return wideStage
	}
	return narrowStage
}

// StageAndBoard returns the stage and the board as separate sorted scenes, for the caller to lay out. The board may be empty.
func (f Figure) StageAndBoard() (stagePart, boardPart Part) {
	s := f.newSheet()
	size := f.stageSize()
	s.stage(scene.Rect{Max: size})
	if part := s.boardPart; !f.NoBoard && max(part.Size.X, part.Size.Y) < 340/smallestBoard {
		boardPart = Part{part.Scene.Sorted(nil), part.Size}
	}
	return Part{s.items.Sorted(nil), size}, boardPart
}

// stacked gives the whole width to a stage of the given size, and puts the board and the words under it.
// It suits a column of text, where letters beside a board would be too small.
func (s *sheet) stacked(size scene.Point) Part {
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
	}
	if at.Scale > largestBoard {
		at = scene.Contain(part.Size, scene.Around(panel.Centre(), part.Size.Mul(largestBoard/2)))
	}
	if !s.isSlide {
		s.items = append(s.items, scene.Item{Key: panelKey, At: panel.Centre(), Size: panel.Size().Mul(0.5), Radius: 8, Fill: s.Theme.Panel})
	}
	s.boardBottom = panel.Max.Y
	s.items = s.items.Place(part.Scene, at, scene.Rect{}, 1)
	return true
}

// picture draws the figure's stage at a size.
func (f Figure) picture(size scene.Point, leastEm float64) stage.Picture {
	c := f.Content()
	o := c.Stage
	o.Size, o.Theme = size, f.Theme
	o.View, o.Fold = f.View, f.Fold
	o.LeastEm = leastEm
	return stage.Draw(c.Story, c.Step, o)
}

// stage draws the stage in a rectangle of the sheet, and records the size of its letters.
func (s *sheet) stage(room scene.Rect) {
	picture := s.picture(room.Size(), s.leastEm)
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
func (s *sheet) finish(size scene.Point) Part {
	paper := scene.Item{Key: paperKey, At: size.Mul(0.5), Size: size.Mul(0.5), Fill: s.Theme.Paper}
	return Part{s.items.Sorted(scene.Scene{paper}), size}
}

// HasTable reports whether the figure shows a table of squares.
func (f Figure) HasTable() bool { return f.picture(wideStage, 0).HasTable }

// neededElements returns the elements of an exercise's word, and those of the squares in its known answer.
// So a word that is symmetric on the whole board is still symmetric on their rows and columns.
func neededElements(e *exercise.Exercise) []core.Element {
	squares := e.Filled
	if e.Kind == exercise.Decide && e.Evidence() != nil {
		squares = e.Evidence().Squares
	}
	needed := slices.Clone(e.Story.Used)
	for _, square := range squares {
		needed = append(needed, square.A, square.B, square.C, square.D)
	}
	return needed
}

// excerpt returns an exercise's word on only the rows and columns that it needs, which keep their labels.
func excerpt(e *exercise.Exercise) *story.Story {
	whole := e.Story.Problem
	grid := e.Story.Grid
	needed := neededElements(e)
	rows, columns := map[int]bool{}, map[int]bool{}
	for _, element := range needed {
		rows[grid.Row(element)] = true
		columns[grid.Column(element)] = true
	}
	labels := label.Fibres(whole)
	part := core.Problem{F: make(core.Fibres, len(rows)), H: make(core.Fibres, len(columns))}
	keptColumns := slices.Sorted(maps.Keys(columns))
	for _, column := range keptColumns {
		part.ColumnLabels = append(part.ColumnLabels, labels[1][column])
	}
	renumbered := map[core.Element]core.Element{}
	for r, row := range slices.Sorted(maps.Keys(rows)) {
		part.RowLabels = append(part.RowLabels, labels[0][row])
		for c, column := range keptColumns {
			for _, element := range keptOf(grid.Cell(row, column), needed) {
				number := core.Element(len(part.Names))
				renumbered[element] = number
				part.Names = append(part.Names, whole.Names[element])
				part.F[r] = append(part.F[r], number)
				part.H[c] = append(part.H[c], number)
			}
		}
	}
	for _, letter := range whole.Word {
		letter.Element = renumbered[letter.Element]
		part.Word = append(part.Word, letter)
	}
	return story.Must(part)
}

// keptOf returns the needed elements of a cell, or else its first, so that the cell does not become empty.
func keptOf(cell, needed []core.Element) []core.Element {
	kept := slices.DeleteFunc(slices.Clone(cell), func(e core.Element) bool { return !slices.Contains(needed, e) })
	if len(kept) == 0 && len(cell) > 0 {
		return cell[:1]
	}
	return kept
}
