package desk

import "meander/internal/proof/story"

// This file is about a part of the proof that is played as a unit.

// stretch returns the steps that Play starts again from and stops at. The last is zero for the end of the proof.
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

// isAtEndOfStretch reports whether a stretch has been played to its end.
func (d *Desk) isAtEndOfStretch() bool {
	return d.Shown.HasStretch() && d.Player.Step() == d.Shown.To && d.Shown.From != d.Shown.To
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
