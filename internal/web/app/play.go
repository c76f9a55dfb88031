package app

import (
	"meander/internal/proof/story"
	"meander/internal/render/stage"
	"meander/internal/web/player"
)

// GoTo shows a step by its name in links.
func (a *App) GoTo(name string) error {
	a.leaveLesson()
	step, err := a.Story().Find(name)
	if err == nil {
		a.jump(step)
	}
	return err
}

// Scrub shows the step a fraction of the way along the timeline.
func (a *App) Scrub(fraction float64) {
	a.leaveLesson()
	a.jump(a.Player.Along(fraction))
	a.Display.Hurry(160)
}

func (a *App) jump(step story.Step) {
	a.Player.Pause()
	a.moved(a.Player.MoveTo(step))
}

// moved lets the other parts follow the player.
func (a *App) moved(m player.Motion) {
	if m == (player.Motion{}) {
		return
	}
	a.Display.View = stage.Follow(a.Story(), a.Player.Step(), a.Display.View, a.Display.Fold)
	a.said = ""
	a.remark = Note{}
	a.FirstVisit = false
	if !a.notice.Bad {
		a.dismiss()
	}
	a.leaveMode()
	a.Display.Animate(m.Duration)
	if m.Backward {
		a.Display.Reverse()
	}
}

func (a *App) togglePlay() {
	if a.Player.Playing() {
		a.Player.Pause()
		return
	}
	if a.Player.AtEnd() {
		a.jump(story.Opening)
	}
	a.Player.Play()
	a.leaveMode()
}
