package course

import (
	"meander/core"
	"meander/internal/lesson"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// swapTask takes a word of two squares down to nothing, by one swap and by dropping out each square.
type swapTask struct {
	fixedBoard
	phase stage.Phase
}

func (t *swapTask) reply() lesson.Reply {
	switch t.phase {
	case stage.Apart:
		return lesson.Reply{Text: of("One marked pair cancels by rows, and the other by columns. So they commute, and we may swap them.")}
	case stage.Swapped:
		return lesson.Reply{Text: of("The four corners of the second square have come together. A square’s word does nothing, so it drops out.")}
	case stage.OneLeft:
		return lesson.Reply{Text: of("That leaves the word of the first square, which drops out too.")}
	}
	return lesson.Reply{Text: of("Both squares have dropped out, and nothing is left."), Done: true}
}

func (t *swapTask) offer(n *view.Message) {
	switch t.phase {
	case stage.Apart:
		n.Lead = &view.Offer{Label: of("Swap them"), Action: action.Answer.With(true)}
	case stage.Swapped, stage.OneLeft:
		n.Lead = &view.Offer{Label: of("Drop it out"), Action: action.Answer.With(true)}
	}
}

func (t *swapTask) answer(bool) { t.goTo(min(t.phase+1, stage.NoneLeft)) }
func (t *swapTask) show()       { t.goTo(stage.NoneLeft) }

func (t *swapTask) goTo(phase stage.Phase) {
	t.phase = phase
	t.Display.Animate(4 * display.EditTime)
}

func (t *swapTask) Draw(c *figure.Content) {
	squares, _ := core.Spelling(t.Story.Problem) // Prepare has seen that there are two
	gathered := stage.Gathered{Squares: squares, Phase: t.phase}
	c.Stage.Subject = gathered
	c.Board.Light = story.Squares(squares)
	if k := t.phase.Square(); k != story.None {
		c.Board.Light = story.Squares(squares[k : k+1])
	}
}
