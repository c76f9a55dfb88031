package figure

import (
	"bytes"
	"cmp"
	"image/png"
	"strings"

	"meander/internal/render/pixels"
	"meander/internal/render/scene"
	"meander/internal/render/svg"
	"meander/internal/text/typeset"
)

// SVG returns a standalone picture that carries its problem.
func (f Figure) SVG() string { return f.svg(f.wideSheet()) }

// SVGFor is like SVG, but takes whichever of the wide and the stacked layout fills more of a box.
func (f Figure) SVGFor(box scene.Point) string {
	area := func(p Part) float64 {
		scale := scene.Contain(p.Size, scene.Rect{Max: box}).Scale
		return p.Size.X * p.Size.Y * scale * scale
	}
	wide, stacked := f.wideSheet(), f.newSheet().stacked(f.stageSize())
	if area(stacked) > area(wide) {
		return f.svg(stacked)
	}
	return f.svg(wide)
}

func (f Figure) wideSheet() Part { return f.newSheet().beside(wideStage, 46) }

func (f Figure) svg(p Part) string {
	title := cmp.Or(f.Story.Problem.Title, "Meander")
	// An exercise takes its stop's title, since the problem's may give the answer away.
	if _, isExercise := f.Subject.(Attempted); isExercise || f.LessonPlace.Lesson != nil && f.LessonPlace.Pictured().Ask != "" {
		title = f.LessonPlace.Stop().Title
	}
	head := "<title>" + typeset.Escape(title) + "</title>\n<desc>" + typeset.Escape(f.Description()) + "</desc>\n" +
		openLink + typeset.Escape(f.StepLink().String()) + closeLink + "\n"
	return svg.Write(p.Scene, p.Size, f.Theme, head)
}

// PNG draws the figure with all its words, and the board beside the stage.
func (f Figure) PNG() ([]byte, error) { return f.png(f.newSheet().beside(f.stageSize(), 34)) }

// SlidePNG draws the figure as a slide for a room, and returns the size of its letters there, in points.
func (f Figure) SlidePNG(room Room) (file []byte, letters float64, err error) {
	layout := fitSlides([]Figure{f}, room, false)
	file, err = f.png(layout.draw(f))
	return file, layout.letters, err
}

// png paints a sheet at two pixels to the unit.
func (f Figure) png(p Part) ([]byte, error) {
	var file bytes.Buffer
	err := png.Encode(&file, pixels.NewPainter(p.Size, 2, f.Theme).Paint(p.Scene))
	return file.Bytes(), err
}

// Undrawable returns the characters of the names and of the author's words that a PNG or a GIF has no font for.
func (f Figure) Undrawable() string {
	return string(typeset.Lacking(strings.Join(f.Story.Problem.Names, "") + f.Words().Caption.String() + NoteText(f.Note).String()))
}
