package mode

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/text/typeset"
)

// A BoardEditor is what a mode needs to preview a change of f or h, and to make it.
type BoardEditor interface {
	// Try works out a change without making it.
	Try(byhand.Act) *byhand.Trail
	// Land makes it.
	Land(*byhand.Trail)
	// StepIn returns the step to show of another story.
	StepIn(*story.Story) story.Step
}

// drawPreview shows a change that is still in hand. In the middle of the proof, that is the step which the drop
// would lead to. Otherwise it is the old arcs on the new board.
func drawPreview(c *figure.Content, ed BoardEditor, d *byhand.Drop, label func(axis.Axis, core.Element) typeset.Span) {
	c.Story = d.After
	c.Step = ed.StepIn(d.After)
	c.Stage.Subject = nil
	c.Stage.New = nil
	before, after := d.Before.Problem, d.After.Problem
	if c.Step == story.Opening {
		c.Stage.Subject = stage.Paired{Arcs: d.Old, Moved: d.Moved, Label: label}
	} else if keepsItsLines(d) && len(after.F) == len(before.F) && len(after.H) == len(before.H) {
		c.Board.Light = d.After.Spotlight(c.Step)
	}
}

// keepsItsLines reports whether no row and no column is emptied, so that the others keep their numbers.
func keepsItsLines(d *byhand.Drop) bool {
	s := d.Before
	return !slices.ContainsFunc(d.Moved, func(e core.Element) bool {
		return len(s.Problem.F[s.Grid.Row(e)]) == 1 || len(s.Problem.H[s.Grid.Column(e)]) == 1
	})
}

// previewWords says what that change would do.
func previewWords(ed BoardEditor, d *byhand.Drop) story.Words {
	step := ed.StepIn(d.After)
	if step == story.Opening {
		return story.Saying(d.Forecast())
	}
	words := d.After.Words(step)
	words.Caption = d.ForecastInProof(step, words.Caption)
	return words
}
