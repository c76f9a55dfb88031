package mode

import (
	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/render/stage"
	"meander/internal/web/display"
)

// A BoardEditor is what a mode needs to preview a change of f or h, and to make it.
type BoardEditor interface {
	// Try works out a change without making it.
	Try(after core.Problem, what typeset.Text, moved ...core.Element) *byhand.Drop
	// Land makes it. The occupants are those of the cell where an element lands.
	Land(d *byhand.Drop, occupants []core.Element)
	// StepIn returns the step to show of another story.
	StepIn(*story.Story) story.Step
}

// drawPreview shows a change that is still in hand: the old arcs on the new board. In the middle of the proof, it
// shows the same step instead, as long as no arc breaks.
func drawPreview(c *display.Content, ed BoardEditor, d *byhand.Drop, label func(axis.Axis, core.Element) typeset.Span) {
	c.Story = d.After
	c.Step = ed.StepIn(d.After)
	c.Stage.Subject = nil
	if c.Step == story.Opening || !d.Old.Whole(d.After) {
		c.Stage.Subject = stage.Paired{Arcs: d.Old, Moved: d.Moved, Label: label}
	}
}
