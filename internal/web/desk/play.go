package desk

import (
	"cmp"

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
	if d.Shown.Statement != nil && d.Shown.Statement.Diagram != paper.NoDiagram { // It stands in place of its step, so that step is a change too.
		d.Shown.Statement = nil
		d.Display.Animate(display.EditTime)
	}
	d.moved(d.Player.MoveTo(d.withinStretch(step)))
}

// moved lets the other parts follow the player.
func (d *Desk) moved(m player.Motion) {
	if m == (player.Motion{}) {
		return
	}
	d.Display.View = stage.Follow(d.Story(), d.Player.Step(), d.Display.View, d.Display.Fold)
	d.leaveStatement()
	d.leaveStretch()
	d.LeaveMode()
	d.speech = ""
	d.speakArgument()
	if !d.notice.Bad {
		d.Dismiss()
	}
	d.Display.Animate(m.Duration)
	if m.Backward {
		d.Display.Reverse()
	}
}

// speakArgument gives a screen reader the step's argument, unless it has just had it.
func (d *Desk) speakArgument() {
	if argument := d.Figure().Words().Argument.Text().Speech(); argument != d.spokenArgument {
		d.speech = cmp.Or(argument, d.speech)
		d.spokenArgument = argument
	}
}

// TogglePlay plays or pauses. A stretch of the proof is played by itself, and from its start if it is over.
func (d *Desk) TogglePlay() {
	if d.Player.Playing() {
		d.Player.Pause()
		return
	}
	first, last := d.stretch()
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
	if !d.Shown.Statement.Holds(d.Story(), d.Player.Step()) {
		d.Shown.Statement = nil
	}
}

// rewind goes to the overview.
func (d *Desk) rewind() {
	d.Player.Restart(story.Overview)
	d.Shown.Statement = nil
}

// ShowsExampleOfStatement reports whether the problem is the one that the statement on show brings with it.
func (d *Desk) ShowsExampleOfStatement() bool {
	return d.Shown.Statement != nil && d.Shown.Statement.Example().Name == d.Document.Printed().Example.Name
}
