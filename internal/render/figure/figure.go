// Package figure puts one step's board, stage and caption on a sheet, for
// exports and for print.
package figure

import (
	"cmp"

	"meander/internal/proof/lesson"
	"meander/internal/proof/paper"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
	"meander/internal/render/svg"
)

// A Figure is a step as it is to be exported.
type Figure struct {
	Story     *story.Story
	Step      story.Step
	Statement *paper.Statement // that the step is shown for, or nil
	Subject   Subject          // or nil, for the step itself
	In        lesson.Place     // if the figure is a stop of a lesson
	Note      string           // the author's words
	Notice    typeset.Text     // why the problem is not the one that was asked for, or nil
	Theme     *scene.Theme
	View      stage.View
	Fold      stage.Fold
	NoBoard   bool
	NoCaption bool
}

// Words are what the figure says.
func (f Figure) Words() story.Words {
	a, isExercise := f.Subject.(Attempt)
	switch {
	case isExercise && (a.Revealed || f.In.Pictured().Ask != ""):
		return story.Saying(a.caption(f))
	case f.In.Lesson != nil && f.In.Pictured().Text.Text != nil:
		return story.Saying(f.In.Pictured().Text.Text)
	case f.Subject != nil:
		return story.Saying(f.Subject.caption(f))
	}
	return f.Statement.Words(f.Story, f.Step)
}

// Description is the line, the argument and the author's note, for someone who cannot see the picture.
func (f Figure) Description() string {
	words := f.Words()
	return typeset.Of("% % %", words.Caption, words.Argument.Text(), NoteText(f.Note)).Speech()
}

// SVG writes a standalone picture that carries its problem.
func (f Figure) SVG() string { return f.svg(f.wide()) }

// SVGFor is SVG in whichever layout fills more of a box.
func (f Figure) SVGFor(box scene.Point) string {
	covers := func(size scene.Point) float64 {
		scale := scene.Contain(size, scene.Rect{Max: box}).Scale
		return size.X * size.Y * scale * scale
	}
	wide, wideSize := f.wide()
	if narrow, size := f.narrow(); covers(size) > covers(wideSize) {
		return f.svg(narrow, size)
	}
	return f.svg(wide, wideSize)
}

func (f Figure) svg(s scene.Scene, size scene.Point) string {
	title := cmp.Or(f.Story.Problem.Title, "Meander")
	if _, isExercise := f.Subject.(Attempt); isExercise { // a problem's title may give the answer away
		title = f.In.Stop().Title
	}
	return svg.Write(s, size, f.Theme, "<title>"+typeset.Escape(title)+"</title>\n<desc>"+typeset.Escape(f.Description())+"</desc>\n"+
		openLink+typeset.Escape(f.Fragment())+closeLink+"\n")
}
