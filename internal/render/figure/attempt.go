package figure

import (
	"slices"

	"meander/core"
	"meander/internal/proof/exercise"
	"meander/internal/proof/link"
	"meander/internal/proof/story"
	"meander/internal/render/stage"
)

// An Attempt is an exercise as far as someone has got with it. The page and print both draw it from here.
type Attempt struct {
	Exercise *exercise.Exercise
	Arcs     exercise.Arcs  // drawn so far
	Squares  core.Quadruple // filled in so far
	Revealed bool           // the answer shows, in place of the question
}

// Unanswered is an exercise as it is set.
func Unanswered(e *exercise.Exercise) Attempt {
	return Attempt{Exercise: e, Arcs: e.NoArcs(), Squares: slices.Clone(e.Blanked)}
}

// Answered is an exercise with its known answer.
func Answered(e *exercise.Exercise) Attempt {
	return Attempt{Exercise: e, Arcs: e.AllArcs(), Squares: slices.Clone(e.Filled), Revealed: true}
}

// Pictures gives the stage's subject and the board's light. With no subject, the stage has the overview.
func (a Attempt) Pictures(s *story.Story) (stage.Subject, story.Spotlight) {
	e := a.Exercise
	switch {
	case e.Kind == exercise.Table:
		return stage.Table{Table: e.Picture(a.Squares)}, s.WordLight()
	case e.Kind == exercise.Decide && a.Revealed:
		if evidence := e.Evidence(); evidence != nil {
			return stage.Table{Table: evidence}, story.Squares(evidence.Squares)
		}
		return stage.Reason{}, s.ReasonLight()
	case e.Kind == exercise.Repair, a.Revealed && !s.InKernels():
		return nil, s.WordLight()
	}
	return stage.Drawn{Arcs: a.Arcs}, s.WordLight()
}

// draw shows a repair's answer on the repaired board. It hides the missing corners, which would give a repair away.
func (a Attempt) draw(c *Content) {
	isRepair := a.Exercise.Kind == exercise.Repair
	if isRepair && a.Revealed {
		c.Story = story.Must(a.Exercise.Repaired)
	}
	c.Stage.Subject, c.Board.Light = a.Pictures(c.Story)
	c.Board.HideMissing = isRepair
}

func (a Attempt) words(*story.Story) story.Words {
	if a.Revealed {
		return story.Saying(a.Exercise.Answer())
	}
	return story.Saying(a.Exercise.Question())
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
