package figure

import (
	"cmp"

	"meander/internal/proof/paper"
	"meander/internal/proof/story"
	"meander/internal/render/board"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
)

// Content is what the two pictures show. Whoever draws it fills in the theme and the measures.
type Content struct {
	Story *story.Story // on the stage, which may be a preview; nil for no pictures
	Step  story.Step
	Stage stage.Options
	Board board.Options
	// FullBoard has the board to lay out, if that has more on it than the story's own.
	FullBoard *story.Story
	// Origins says where each letter stood in the last picture's word, or −1, if that is known.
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
	} else if f.In.Lesson != nil && f.Subject == nil {
		if table := f.In.Pictured().Task.Table(f.Story); table != nil {
			c.Stage.Subject = stage.Table{Table: table}
		}
	}
	f.drawTrail(&c)
	if f.Subject != nil {
		f.Subject.draw(&c)
	}
	return c
}

func (f Figure) picture(size scene.Point) stage.Picture {
	c := f.Content()
	o := c.Stage
	o.Size, o.Theme = size, f.Theme
	o.View, o.Fold = f.View, f.Fold
	return stage.Draw(c.Story, c.Step, o)
}

// wholeBoard draws the figure's board. Its scene is not sorted.
func (f Figure) wholeBoard() Part {
	c := f.Content()
	return f.drawBoard(cmp.Or(c.FullBoard, c.Story), c.Board.Light)
}

// drawBoard draws a story's board as the figure would its own, in some light.
func (f Figure) drawBoard(s *story.Story, light story.Spotlight) Part {
	layout := board.Lay(s)
	o := f.Content().Board
	o.Theme = f.Theme
	o.Window = scene.Rect{Max: layout.Size}
	o.Light = light
	return Part{layout.Draw(o), layout.Size}
}
