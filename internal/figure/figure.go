// Package figure puts one step's board, stage and caption on a sheet, for
// exports and for print.
package figure

import (
	"meander/core/notation"
	"meander/internal/board"
	"meander/internal/paint/svg"
	"meander/internal/paint/tikz"
	"meander/internal/scene"
	"meander/internal/stage"
	"meander/internal/story"
	"meander/internal/typeset"
)

// A Figure is a step as it is to be exported.
type Figure struct {
	Story     *story.Story
	Step      story.Step
	Theme     *scene.Theme
	View      stage.View
	NoBoard   bool
	NoCaption bool
}

// The sheet's measures. They do not depend on the screen, so that the page and
// the command line export the same figure.
const (
	stageWidth, stageHeight = 880, 480
	boardWidth              = 340
	captionEms              = 46 // across the sheet, so that a caption can be read at the width of a page
	margin                  = 20
	// smallestBoard is the scale below which a board's names cannot be read, and it is left out.
	smallestBoard = 0.3
)

// Scene returns the sorted scene and its size.
func (f Figure) Scene() (scene.Scene, scene.Point) {
	sheet, left := scene.Scene{{Fill: f.Theme.Paper}}, 0.0
	layout := board.Lay(f.Story)
	panel := scene.Rect{Max: scene.Pt(boardWidth, stageHeight)}
	if at := scene.Contain(layout.Size, panel.Grow(-6)); !f.NoBoard && at.Scale >= smallestBoard {
		if at.Scale > 1.7 {
			at = scene.Contain(layout.Size, scene.Around(panel.Centre(), layout.Size.Mul(1.7/2)))
		}
		left = boardWidth
		sheet = append(sheet, scene.Item{At: panel.Centre(), Size: panel.Size().Mul(0.5), Radius: 8, Fill: f.Theme.Panel})
		sheet = sheet.Place(layout.Draw(board.Options{Theme: f.Theme, Window: scene.Rect{Max: layout.Size}, Light: f.Story.Spotlight(f.Step)}), at, scene.Rect{}, 1)
	}
	size := scene.Pt(left+stageWidth, stageHeight)
	picture := stage.Draw(f.Story, f.Step, stage.Options{Size: scene.Pt(stageWidth, stageHeight), Theme: f.Theme, View: f.View})
	var clip scene.Rect
	if picture.Ruler.Zoomed() {
		clip = scene.Rect{Min: scene.Pt(left, 0), Max: size}
	}
	sheet = sheet.Place(picture.Scene, scene.Placement{Origin: scene.Pt(left, 0), Scale: 1}, clip, 10)
	if !f.NoCaption {
		captionEm := size.X / captionEms
		// The lines stop short, since TeX sets them a little wider.
		for _, line := range f.Story.Caption(f.Step).Wrap(0.94 * (size.X - 2*margin) / captionEm) {
			size.Y += captionEm * 1.4
			sheet = append(sheet, scene.Item{Shape: scene.Label, Layer: 20, Text: line, At: scene.Pt(margin, size.Y), Em: captionEm, Fill: f.Theme.Ink})
		}
		size.Y += margin
	}
	sheet[0].At, sheet[0].Size = size.Mul(0.5), size.Mul(0.5)
	return sheet.Sorted(nil), size
}

// Fragment is the link to the figure's problem and step, without the "#".
func (f Figure) Fragment() string {
	return notation.Link(f.Story.Problem) + "&step=" + f.Story.Name(f.Step)
}

// SVG writes a standalone picture that carries its problem.
func (f Figure) SVG() string {
	s, size := f.Scene()
	title := f.Story.Problem.Title
	if title == "" {
		title = "Meander"
	}
	return svg.Write(s, size, f.Theme, "<title>"+typeset.Escape(title)+"</title>\n<desc>"+typeset.Escape(f.Story.Caption(f.Step).Speech())+"</desc>\n"+
		openCargo+typeset.Escape(f.Fragment())+closeCargo+"\n")
}

// TikZ writes one tikzpicture, with the link in a comment. The base is the page's address.
func (f Figure) TikZ(base string) string {
	s, size := f.Scene()
	comments := []string{"Drawn by Meander. This link opens the same step:"}
	// TeX reads a whole line into a buffer of limited size, comment or not.
	for link := base + "#" + f.Fragment(); link != ""; {
		n := min(len(link), 20_000)
		comments, link = append(comments, link[:n]), link[n:]
	}
	return tikz.Write(s, size, f.Theme, comments...)
}
