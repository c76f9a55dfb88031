package mode

import (
	"meander/core"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/render/stage"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// An Outcome is what a change of the board would lead to.
type Outcome struct {
	*byhand.Drop
	Unmended *story.Story // the old word on the new board
	Step     story.Step   // at which to show that
}

// Draw previews a move that is still in hand: the arcs that it would break, or else the same step on the new board.
func (o Outcome) Draw(c *display.Content) {
	if o.Broken != nil {
		c.Stage.Subject = stage.Broken{Legs: o.Broken}
		return
	}
	c.Story = o.Unmended
	c.Step = o.Step
}

func (o Outcome) Describe(v *view.View) {
	v.Story = o.Unmended
	v.Step = o.Step
	v.Caption = o.Forecast()
}

// remark says what will become of the word.
func (o Outcome) remark() typeset.Text {
	switch {
	case o.Origins == nil:
		return nil
	case len(o.StandIns) == 0:
		return of("A new word will take this one’s place.")
	}
	return of("The word will be mended, to stay in both kernels.")
}

// A BoardEditor is what a mode needs to preview a change of f or h, and to make it.
type BoardEditor interface {
	WordFollows() bool
	OutcomeOf(before *story.Story, after core.Problem, what typeset.Text, moved ...core.Element) Outcome
	Land(o Outcome, e core.Element, occupants []core.Element)
}
