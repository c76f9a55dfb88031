package figure

import (
	"cmp"

	"meander/internal/lesson/exercise"
	"meander/internal/link"
	"meander/internal/proof/story"
	"meander/internal/render/stage"
)

// An Attempt is an exercise as far as someone has got with it. The page and print both draw it from here.
type Attempt struct{ exercise.Attempt }

// Unanswered is an exercise as it is set.
func Unanswered(e *exercise.Exercise) Attempt { return Attempt{e.Unanswered()} }

// Answered is an exercise with its known answer.
func Answered(e *exercise.Exercise) Attempt { return Attempt{e.Answered()} }

// Draw changes the pictures into the attempt's.
func (a Attempt) Draw(c *Content) {
	p := a.Picture()
	c.Story = cmp.Or(p.Story, c.Story)
	c.Board.Light = p.Light
	c.Board.HideMissing = p.HideMissing
	switch {
	case p.Table != nil:
		c.Stage.Subject = stage.Table{Table: p.Table}
	case p.Y != nil:
		c.Stage.Subject = stage.Filled{Y: p.Y, At: a.At}
	case p.Arcs != nil:
		c.Stage.Subject = stage.Drawn{Arcs: *p.Arcs}
	case p.Reason:
		c.Stage.Subject = stage.Reason{}
	default:
		c.Stage.Subject = nil
	}
}

func (a Attempt) draw(c *Content) { a.Draw(c) }

func (a Attempt) words(*story.Story) story.Words {
	words := story.Words{Caption: a.Exercise.Question(), Rules: a.Picture().Rules}
	if a.Revealed {
		words.Caption = a.Exercise.Answer()
	}
	return words
}

func (Attempt) locate(*link.Work) {}

// Worked is a stop of a lesson as the reader has left it, in the page.
type Worked struct {
	Content Content
	Words   story.Words
	Tried   string // as a link holds it
}

func (w Worked) draw(c *Content)                { *c = w.Content }
func (w Worked) words(*story.Story) story.Words { return w.Words }
func (Worked) locate(*link.Work)                {}
