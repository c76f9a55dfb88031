package desk

import (
	"meander/internal/proof/story"
	"meander/internal/render/stage"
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
	d.moved(d.Player.MoveTo(step))
}

// moved lets the other parts follow the player.
func (d *Desk) moved(m player.Motion) {
	if m == (player.Motion{}) {
		return
	}
	d.Display.View = stage.Follow(d.Story(), d.Player.Step(), d.Display.View, d.Display.Fold)
	d.speech = ""
	if !d.notice.Bad {
		d.Dismiss()
	}
	d.LeaveMode()
	d.Display.Animate(m.Duration)
	if m.Backward {
		d.Display.Reverse()
	}
}

// TogglePlay plays or pauses.
func (d *Desk) TogglePlay() {
	if d.Player.Playing() {
		d.Player.Pause()
		return
	}
	if d.Player.AtEnd() {
		d.Jump(story.Opening)
	}
	d.Player.Play()
	d.LeaveMode()
}
