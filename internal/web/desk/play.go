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
	if d.Shown.Statement != nil && d.Shown.Statement.Diagram != paper.NoDiagram { // A diagram hides its step, so any jump leaves it.
		d.Shown.Statement = nil
		d.Display.Animate(display.EditTime)
	}
	d.moved(d.Player.MoveTo(d.withinStretch(step)))
}

// moved brings the rest of the desk up to date after the player has moved, and starts the motion.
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

// TogglePlay plays or pauses. Play keeps to the stretch, if there is one, and starts again if it is at the end.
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
	if !isOver || first == story.Opening { // The reader has already had time to read this step.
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

// rewind goes to the overview, and forgets any statement.
func (d *Desk) rewind() {
	d.Player.Restart(story.Overview)
	d.Shown.Statement = nil
}

// ShowsExampleOfStatement reports whether the problem is the one that the statement on show brings with it.
func (d *Desk) ShowsExampleOfStatement() bool {
	return d.Shown.Statement != nil && d.Shown.Statement.Example().Name == d.Document.Printed().Example.Name
}

// stretch returns the part of the proof that Play covers: the one that a link or a statement names, or else all of it.
// A zero last step means the end of the proof.
func (d *Desk) stretch() (first, last story.Step) {
	if d.Shown.HasStretch() {
		return d.Shown.From, d.Shown.To
	}
	if d.Shown.Statement != nil {
		if from, _, to := d.Shown.Statement.Steps(d.Story()); from != to {
			return from, to
		}
	}
	return story.Opening, story.Step{}
}

// withinStretch keeps an embed to its stretch. The full page lets the reader go anywhere.
func (d *Desk) withinStretch(step story.Step) story.Step {
	switch f := d.Shown; {
	case !f.HasStretch() || !d.Display.Embed:
	case step.Before(f.From):
		return f.From
	case f.To.Before(step):
		return f.To
	}
	return step
}

// leaveStretch forgets a stretch that the reader has stepped out of.
func (d *Desk) leaveStretch() {
	if step := d.Player.Step(); !d.Display.Embed && (step.Before(d.Shown.From) || d.Shown.To.Before(step)) {
		d.Shown.From, d.Shown.To = story.Step{}, story.Step{}
	}
}

// clampStretch fits the stretch to the chapters of a new story.
func (d *Desk) clampStretch() {
	if d.Shown.HasStretch() {
		d.Shown.From = d.Story().Clamp(d.Shown.From)
		d.Shown.To = d.Story().Clamp(d.Shown.To)
	}
}
