package app

import (
	"meander/internal/proof/story"
	"meander/internal/render/stage"
)

// A player walks through the story by itself.
type player struct {
	playing bool
	speed   float64
	strides string  // "1" or "0" if the user chose whether Play takes whole curves
	rest    float64 // milliseconds left on this step, once its motion has ended
}

// Times in milliseconds, at normal speed.
const (
	editTime = 320
	stepTime = 900
	jumpTime = 450
)

// longWord is the length past which Play takes whole curves unless asked not
// to. The choice is offered from a third of that.
const longWord = 60

func (a *App) striding() bool {
	return a.strides == "1" || a.strides != "0" && len(a.story.Problem.Word) > longWord
}

// GoTo shows a step by its name in links.
func (a *App) GoTo(name string) error {
	step, err := a.story.Find(name)
	if err == nil {
		a.jump(step)
	}
	return err
}

// Scrub shows the step a fraction of the way along the timeline, on which all
// chapters are equally long.
func (a *App) Scrub(fraction float64) {
	at := max(0, min(fraction, 0.99999)) * float64(story.Chapters)
	c := story.Chapter(at)
	a.jump(story.Step{Chapter: c, K: 1 + int((at-float64(c))*float64(a.story.Len(c)))})
	a.duration = min(a.duration, 160)
}

func (a *App) jump(step story.Step) {
	a.playing = false
	a.moveTo(step)
}

func (a *App) moveTo(step story.Step) {
	from := a.step
	if step = a.story.Beat(step).Step; step == from {
		return
	}
	a.step, a.left, a.view, a.said, a.pointed = step, nil, stage.Follow(a.story, step, a.view), "", pointed{}
	if a.FirstVisit = false; !a.notice.Bad {
		a.notice = Note{}
	}
	a.leaveMode()
	switch {
	case step == a.story.Next(from):
		a.animate(stepTime / a.speed)
	case step == a.story.Previous(from):
		a.animate(stepTime / a.speed)
		a.backward = true
	default:
		a.animate(jumpTime / a.speed)
	}
}

func (a *App) play() {
	if a.story.Next(a.step) == a.step {
		a.moveTo(story.Opening)
	}
	a.playing, a.rest = true, 0
	a.leaveMode()
}

// advance counts down the rest on this step, and then takes the next.
func (a *App) advance(elapsed float64) {
	if a.rest -= elapsed; a.rest > 0 {
		return
	}
	next := a.story.Next(a.step)
	if a.striding() {
		next = a.story.Stride(a.step)
	}
	a.moveTo(next)
	a.playing = a.story.Next(a.step) != a.step
	// A new kind of caption needs time to be read, and a repeat needs less.
	if b := a.story.Beat(a.step); b.Index == 0 || b.Move == story.Walk && !a.striding() {
		a.rest = 24 * float64(len(a.story.Caption(a.step).String())) / a.speed
	} else {
		a.rest = 500 / a.speed
	}
	if a.screen.ReducedMotion {
		a.rest += stepTime / a.speed
	}
}
