package app

import (
	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/web/display"
)

// guessTask asks whether a word is symmetric.
type guessTask struct {
	fixedBoard
	answer lesson.Reply
}

func (t *guessTask) guess(yes bool) {
	t.story.FinishSearch()
	t.answer = lesson.Guessed(t.story, yes)
	t.display.Animate(3 * display.EditTime)
}

func (t *guessTask) reply() lesson.Reply { return t.answer }

func (t *guessTask) show() { t.guess(true) }

func (t *guessTask) draw(c *display.Content) {
	if t.answer.Done {
		c.Board.Light = story.Squares(t.story.Short())
		c.Stage.Spelt = t.story.Short()
	}
}
