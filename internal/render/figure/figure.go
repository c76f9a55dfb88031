// Package figure has the one value that makes the picture. The screen, the address, Undo and Share all draw from a
// Figure, and the package puts it on a sheet for every export and for print.
package figure

import (
	"cmp"

	"meander/internal/lesson"
	"meander/internal/proof/byhand"
	"meander/internal/proof/paper"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
	"meander/internal/render/svg"
	"meander/internal/text/typeset"
)

// A Figure is all that is on show.
type Figure struct {
	Story     *story.Story
	Trail     *byhand.Trail // the drags and mends that led to the story, or nil
	Told      bool          // the last of those is on show
	Step      story.Step
	From, To  story.Step       // the stretch of the proof that Play and a frame of overlays take, or zero for none
	Statement *paper.Statement // that the step is shown for, or nil
	Subject   Subject          // or nil, for the step itself
	Pane      string           // that is open beside the pictures, by its name in links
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
	if f.showsAuthorsText() {
		return story.Saying(f.In.Pictured().Text.Text)
	}
	if f.Subject != nil {
		return f.Subject.words(f.Story)
	}
	return f.trailWords(f.Statement.Words(f.Story, f.Step))
}

// showsAuthorsText reports whether a stop's own text stands under the pictures. A question, an answer or a reply takes its place.
func (f Figure) showsAuthorsText() bool {
	if f.In.Lesson == nil || f.In.Pictured().Text.Text == nil {
		return false
	}
	switch subject := f.Subject.(type) {
	case Attempt:
		return !subject.Revealed && f.In.Pictured().Ask == ""
	case Worked:
		return false
	}
	return true
}

// Awaits reports whether the figure will look different once the search for a short table is over.
func (f Figure) Awaits() bool {
	return f.Story.Awaits(f.Step) || f.Subject == WhyVerdict{} && f.Story.Searching()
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
	if _, isExercise := f.Subject.(Attempt); isExercise || f.In.Lesson != nil && f.In.Pictured().Ask != "" { // A problem's title may give the answer away.
		title = f.In.Stop().Title
	}
	return svg.Write(s, size, f.Theme, "<title>"+typeset.Escape(title)+"</title>\n<desc>"+typeset.Escape(f.Description())+"</desc>\n"+
		openLink+typeset.Escape(f.Fragment())+closeLink+"\n")
}
