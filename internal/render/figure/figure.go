// Package figure puts one step's board, stage and caption on a sheet, for
// exports and for print.
package figure

import (
	"cmp"
	"strconv"
	"strings"

	"meander/core/notation"
	"meander/internal/proof/exercise"
	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/proof/typeset"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
	"meander/internal/render/svg"
)

// A Figure is a step as it is to be exported.
type Figure struct {
	Story     *story.Story
	Step      story.Step
	Theme     *scene.Theme
	View      stage.View
	Fold      stage.Fold // a figure has no screen to go by, so it folds only when asked
	NoBoard   bool
	NoCaption bool
	Pushed    *tour.Run   // shown in place of the step, if it is not nil
	Hole      *story.Hole // likewise
	Note      string      // the author's words

	Lesson   *lesson.Lesson     // if it is not nil, the figure is one of its stops
	Stop     int                // the index of that
	Exercise *exercise.Exercise // the stop's, or nil
	Answered bool               // the exercise's answer shows, in place of its question
}

// Fragment is the link to the figure's problem and step, without the "#".
func (f Figure) Fragment() string {
	keys := f.Keys()
	if f.Lesson == nil && f.Hole == nil && f.Pushed == nil && f.Step == story.Opening {
		keys = "&step=overview" + keys
	}
	if f.Lesson != nil && !f.Lesson.OnOwnProblem && f.Lesson.Key != "" {
		return "v=1" + keys
	}
	return notation.Link(f.Story.Problem) + keys
}

// Keys is what a link needs besides the problem.
func (f Figure) Keys() (keys string) {
	switch {
	case f.Lesson != nil && !f.Lesson.OnOwnProblem:
		return f.Lesson.Keys(f.Stop)
	case f.Lesson != nil:
		return f.Lesson.Keys(f.Stop) + NoteKey(f.Note)
	case f.Hole != nil:
		keys = f.Hole.Key()
	case f.Pushed != nil:
		keys = f.Pushed.Keys()
	case f.Step != story.Opening:
		keys = "&step=" + f.Story.Name(f.Step)
	}
	return keys + ZoomKeys(f.View) + f.Fold.Key() + NoteKey(f.Note)
}

// Caption is what the figure says.
func (f Figure) Caption() typeset.Text {
	switch {
	case f.Answered:
		return f.Exercise.Answer()
	case f.Exercise != nil && f.stop().Ask != "":
		return f.Exercise.Question()
	case f.Lesson != nil && f.stop().Text != nil:
		return f.stop().Text
	case f.Hole != nil:
		return f.Hole.Caption()
	case f.Pushed != nil:
		return f.Story.PushCaption(f.Pushed, len(f.Pushed.Rounds())-1)
	case f.Fold == stage.Folded:
		return f.Story.FoldedCaption(f.Step)
	}
	return f.Story.Caption(f.Step)
}

// Description is the caption and the author's note, for someone who cannot see the picture.
func (f Figure) Description() string {
	return strings.TrimSpace(f.Caption().Speech() + " " + NoteText(f.Note).Speech())
}

// ZoomKeys writes a view for a link, or nothing if it fits the whole word.
func ZoomKeys(v stage.View) string {
	if v.Zoom <= 1 {
		return ""
	}
	return "&zoom=" + strconv.FormatFloat(v.Zoom, 'f', 2, 64) + "&at=" + strconv.FormatFloat(v.Centre, 'f', 5, 64)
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
	if f.Exercise != nil { // a problem's title may give the answer away
		title = f.stop().Title
	}
	return svg.Write(s, size, f.Theme, "<title>"+typeset.Escape(title)+"</title>\n<desc>"+typeset.Escape(f.Description())+"</desc>\n"+
		openLink+typeset.Escape(f.Fragment())+closeLink+"\n")
}
