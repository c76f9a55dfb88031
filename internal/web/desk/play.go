package desk

import (
	"meander/internal/proof/paper"
	"meander/internal/proof/story"
	"meander/internal/render/stage"
	"meander/internal/web/display"
	"meander/internal/web/player"
)

// GoTo shows a step by its name in links.
func (d *Desk) GoTo(name string) error {
	step, err := story.ParseStep(name)
	if err == nil {
		d.Jump(d.Story().SearchTo(step))
	}
	return err
}

// Scrub shows the step a fraction of the way along the timeline.
func (d *Desk) Scrub(fraction float64) {
	d.Jump(d.Player.Along(fraction))
	d.Display.Hurry(160)
}

// Jump pauses, and shows a step.
func (d *Desk) Jump(step story.Step) {
	d.Player.Pause()
	if d.statement != nil && d.statement.Diagram != paper.NoDiagram { // It stands in place of its step, so that step is a change too.
		d.statement = nil
		d.Display.Animate(display.EditTime)
	}
	d.moved(d.Player.MoveTo(step))
}

// moved lets the other parts follow the player.
func (d *Desk) moved(m player.Motion) {
	if m == (player.Motion{}) {
		return
	}
	d.Display.View = stage.Follow(d.Story(), d.Player.Step(), d.Display.View, d.Display.Fold)
	d.leaveStatement()
	d.speech = ""
	if argument := d.onShow().Words().Argument.Text().Speech(); argument != d.spokenArgument {
		d.speech = argument
		d.spokenArgument = argument
	}
	if !d.notice.Bad {
		d.Dismiss()
	}
	d.LeaveMode()
	d.Display.Animate(m.Duration)
	if m.Backward {
		d.Display.Reverse()
	}
}

// TogglePlay plays or pauses. A statement of several steps is played by itself, and from its start if it is over.
func (d *Desk) TogglePlay() {
	if d.Player.Playing() {
		d.Player.Pause()
		return
	}
	first, last := story.Opening, story.Step{}
	if d.statement != nil {
		if from, _, to := d.statement.Steps(d.Story()); from != to {
			first, last = from, to
		}
	}
	isOver := d.Player.AtEnd() || d.Player.Step() == last
	if isOver {
		d.Jump(first)
	}
	d.Player.Play(last)
	if !isOver || first == story.Opening { // The reader has had this step in front of them.
		d.Player.Rest(0)
	}
	d.LeaveMode()
}

// leaveStatement forgets the statement on show, once the step or the problem is no longer one of its own.
func (d *Desk) leaveStatement() {
	if !d.statement.Holds(d.Story(), d.Player.Step()) {
		d.statement = nil
	}
}

// rewind goes to the overview.
func (d *Desk) rewind() {
	d.Player.Restart(story.Overview)
	d.statement = nil
}

// ShowsExampleOfStatement reports whether the problem is the one that the statement on show brings with it.
func (d *Desk) ShowsExampleOfStatement() bool {
	return d.statement != nil && d.statement.Example().Name == d.Document.Printed().Example.Name
}
