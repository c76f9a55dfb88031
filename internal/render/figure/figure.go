// Package figure puts one step's board, stage and caption on a sheet, for
// exports and for print.
package figure

import (
	"strconv"

	"meander/core/notation"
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
	Stop      int         // of the lesson, from 1, whose text is the caption; or 0
}

// Fragment is the link to the figure's problem and step, without the "#".
func (f Figure) Fragment() string {
	link := notation.Link(f.Story.Problem)
	switch {
	case f.Stop > 0:
		return link + "&lesson=" + strconv.Itoa(f.Stop)
	case f.Hole != nil:
		link += f.Hole.Key()
	case f.Pushed != nil:
		link += f.Pushed.Keys()
	default:
		link += "&step=" + f.Story.Name(f.Step)
	}
	return link + ZoomKeys(f.View) + f.Fold.Key()
}

// Caption is what the figure says.
func (f Figure) Caption() typeset.Text {
	switch {
	case f.Stop > 0:
		return lesson.Stops()[f.Stop-1].Text
	case f.Hole != nil:
		return f.Hole.Caption()
	case f.Pushed != nil:
		return f.Story.PushCaption(f.Pushed, len(f.Pushed.Rounds())-1)
	case f.Fold == stage.Folded:
		return f.Story.FoldedCaption(f.Step)
	}
	return f.Story.Caption(f.Step)
}

// table returns the table that takes the step's place, or nil.
func (f Figure) table() *story.Table {
	switch {
	case f.Pushed != nil:
		return story.PushTable(f.Pushed, len(f.Pushed.Rounds())-1)
	case f.Stop > 0:
		return lesson.Stops()[f.Stop-1].Table(f.Story)
	}
	return nil
}

func (f Figure) light() story.Spotlight {
	if f.Hole != nil {
		return f.Hole.Light()
	}
	if f.Pushed != nil {
		return story.PushLight(f.Pushed)
	}
	return f.Story.Spotlight(f.Step)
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
	title := f.Story.Problem.Title
	if title == "" {
		title = "Meander"
	}
	return svg.Write(s, size, f.Theme, "<title>"+typeset.Escape(title)+"</title>\n<desc>"+typeset.Escape(f.Caption().Speech())+"</desc>\n"+
		openLink+typeset.Escape(f.Fragment())+closeLink+"\n")
}
