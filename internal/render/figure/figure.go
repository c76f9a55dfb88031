// Package figure defines Figure, the one value that decides the pictures and the words. The screen, the address,
// Undo and Share all work from it. The package converts a Figure to and from a link, opens files,
// and lays a Figure out on a sheet for every export and for print.
package figure

import (
	"fmt"
	"unicode/utf8"

	"meander/internal/lesson"
	"meander/internal/lesson/prose"
	"meander/internal/proof/byhand"
	"meander/internal/proof/paper"
	"meander/internal/proof/story"
	"meander/internal/render/board"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
	"meander/internal/text/typeset"
)

// A Figure is all that is on show.
type Figure struct {
	Story       *story.Story
	Trail       *byhand.Trail // the drags and mends that led to the story, or nil
	ExplainsAct bool          // whether the last drag or mend is being explained
	Step        story.Step
	From, To    story.Step       // the stretch of the proof that Play, a GIF or a Beamer frame covers; zero for none
	Statement   *paper.Statement // the paper's statement that the step illustrates, or nil
	Subject     Subject          // what is shown in place of the step, or nil
	Pane        string           // the open pane, by its name in links
	LessonPlace lesson.Place     // the lesson and its stop, if the figure is in one
	Note        string           // the author's words
	Notice      typeset.Text     // why the problem is not the one that was asked for, or nil
	Theme       *scene.Theme
	View        stage.View
	Fold        stage.Fold
	NoBoard     bool
	NoCaption   bool
}

// Words returns what is said under the pictures.
func (f Figure) Words() story.Words {
	if f.showsAuthorsText() {
		return story.Saying(f.LessonPlace.Pictured().Text.Text)
	}
	if f.Subject != nil {
		return f.Subject.words(f.Story)
	}
	return f.trailWords(f.Statement.Words(f.Story, f.Step))
}

// showsAuthorsText reports whether a stop's own text stands under the pictures. A question, an answer or a reply takes its place.
func (f Figure) showsAuthorsText() bool {
	if f.LessonPlace.Lesson == nil || f.LessonPlace.Pictured().Text.Text == nil {
		return false
	}
	switch subject := f.Subject.(type) {
	case Attempted:
		return !subject.Revealed && f.LessonPlace.Pictured().Ask == ""
	case Worked:
		return false
	}
	return true
}

// AwaitsSearch reports whether the figure will look different once the search for a short table is over.
func (f Figure) AwaitsSearch() bool {
	return f.Story.AwaitsSearch(f.Step) || f.Subject == WhyVerdict{} && f.Story.Searching()
}

// Description returns the caption, the argument and the note as speech, for someone who cannot see the picture.
func (f Figure) Description() string {
	words := f.Words()
	return typeset.Of("% % %", words.Caption, words.Argument.Text(), NoteText(f.Note)).Speech()
}

// Content is what the stage and the board show. Whoever draws it fills in the theme and the sizes.
type Content struct {
	Story *story.Story // the story on the stage, which may be a preview; nil for no pictures
	Step  story.Step
	Stage stage.Options
	Board board.Options
	// FullBoard, if it is not nil, gives the board to lay out, which has more elements than Story's.
	FullBoard *story.Story
	// Origins, if it is not nil, gives each letter's position in the previous picture's word, or −1 for a new letter.
	Origins []int
}

// Table returns the table of squares that goes with the pictures, or nil.
func (c Content) Table() *story.Table {
	switch subject := c.Stage.Subject.(type) {
	case stage.Pushed:
		return subject.Table
	case stage.Table:
		return subject.Table
	case stage.Gathered:
		return subject.Table()
	}
	if c.Story == nil {
		return nil
	}
	return c.Story.TableAt(c.Step)
}

// Content returns what the figure's pictures show, on the screen and in every export.
func (f Figure) Content() Content {
	c := Content{Story: f.Story, Step: f.Step}
	c.Board.Light = f.Statement.Spotlight(f.Story, f.Step)
	if f.Statement != nil && f.Statement.Diagram != paper.NoDiagram {
		c.Stage.Subject = stage.Diagram{Diagram: f.Statement.Diagram}
	} else if f.LessonPlace.Lesson != nil && f.Subject == nil {
		if table := f.LessonPlace.Pictured().Task.Table(f.Story); table != nil {
			c.Stage.Subject = stage.Table{Table: table}
		}
	}
	f.drawTrail(&c)
	if f.Subject != nil {
		f.Subject.Draw(&c)
	}
	return c
}

// AtOverview reports whether the figure is at the word with its arcs, and at no step of the proof.
func (f Figure) AtOverview() bool { return f.Step == story.Opening && f.Statement == nil }

// drawTrail adds what the trail leaves in the pictures: the arcs that it kept, and the marks of the last drop or mend.
func (f Figure) drawTrail(c *Content) {
	switch t := f.Trail; {
	case t == nil:
	case f.ExplainsAct && t.Mend != nil:
		c.Stage.New = t.Mend.IsNew()
		c.Origins = t.Mend.Origins
		c.Board.Light = t.Story.WordLight()
		t.Mend.ShowStandIn(&c.Board.Light)
		if f.AtOverview() {
			c.Stage.Subject = stage.Paired{Arcs: t.Arcs}
		}
	case !f.AtOverview():
	case f.ExplainsAct:
		c.Stage.Subject = stage.Paired{Arcs: t.Arcs, Moved: t.Drop.Moved, Bold: t.Drop.Fresh()}
		c.Board.Light.New = story.None
		if len(t.Drop.Moved) == 1 {
			c.Board.Light.New = t.Drop.Moved[0]
		}
	case !t.Arcs.Equal(byhand.OwnArcs(t.Story)):
		c.Stage.Subject = stage.Paired{Arcs: t.Arcs}
	}
}

// trailWords changes the step's own words to explain the last drop or mend, or the arcs that are still broken.
func (f Figure) trailWords(own story.Words) story.Words {
	switch t := f.Trail; {
	case t == nil:
	case f.ExplainsAct && t.Mend != nil:
		return story.Words{Caption: t.Caption(), Rules: own.Rules}
	case f.ExplainsAct && f.AtOverview():
		return story.Saying(t.Caption())
	case f.ExplainsAct:
		own.Caption = t.Drop.InProof(f.Step, own.Caption)
	case f.AtOverview() && !t.Arcs.Whole(t.Story):
		return story.Saying(t.Arcs.BrokenCaption(t.Story))
	}
	return own
}

// CheckNote returns an error if a note is too long to show.
func CheckNote(note string) error {
	const limit = 1000
	if n := utf8.RuneCountInString(note); n > limit {
		return fmt.Errorf("the note has %d characters, past the limit of %d", n, limit)
	}
	return nil
}

// NoteText sets the author's note under a label that keeps it apart from what Meander has checked. It is nil for no note.
func NoteText(note string) typeset.Text {
	words := prose.Note(note)
	if words == nil {
		return nil
	}
	return append(typeset.Of("Author’s note: "), words...)
}
