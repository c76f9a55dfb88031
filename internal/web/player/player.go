// Package player keeps the reader's place in a story, and moves it on by itself during Play.
package player

import (
	"cmp"
	"math"

	"meander/internal/link"
	"meander/internal/proof/story"
)

// A Player holds the step on show, and the state of Play.
type Player struct {
	Speed     float64
	ByMoments bool // Next and Back stop at key moments only

	strides link.Choice // whether Play takes a whole curve at each step
	story   *story.Story
	step    story.Step
	left    *place // where the reader was when an edit took them elsewhere
	playing bool
	until   story.Step // where Play stops, if that is before the end
	pacer   story.Pacer
	rest    float64 // milliseconds left on this step, once its motion has ended

	timed     showing // what totalTime was measured for
	totalTime float64 // in milliseconds, at normal speed
}

// A showing holds all that the length of Play depends on, apart from the speed.
type showing struct {
	story     *story.Story
	searching bool // the search for a short table, which may add steps, is still on
	striding  bool
	until     story.Step
}

// New starts at a story's overview.
func New(s *story.Story) *Player { return &Player{Speed: 1, story: s, step: story.Opening} }

// Playback says how the proof plays, for a link.
func (p *Player) Playback() link.Playback {
	return link.Playback{Playing: p.playing, Speed: p.Speed, ByMoments: p.ByMoments, Strides: p.strides}
}

// Set takes a link's settings for Play, but does not start it.
func (p *Player) Set(choices link.Playback) {
	p.Speed = cmp.Or(choices.Speed, 1)
	p.ByMoments = choices.ByMoments
	p.strides = choices.Strides
}

// These are the times of motions in milliseconds, at normal speed.
const (
	stepTime        = 900
	jumpTime        = 450
	leastStrideTime = 600
)

// longWord is the length past which Play takes whole curves unless asked not to.
const longWord = 60

func (p *Player) Step() story.Step { return p.step }
func (p *Player) Beat() story.Beat { return p.story.Beat(p.step) }
func (p *Player) Playing() bool    { return p.playing }
func (p *Player) Pause()           { p.playing = false }

// Play turns Play on, and first leaves time to read this step. It stops at until, or at the end if until is the zero Step.
func (p *Player) Play(until story.Step) {
	p.playing = true
	p.until = until
	p.pacer = story.Pacer{}
	_, p.rest = p.pace(&p.pacer, p.step)
	p.rest /= p.Speed
}

// Rest sets the milliseconds for which Play stays on this step.
func (p *Player) Rest(milliseconds float64) { p.rest = milliseconds }

// AtEnd reports whether no step comes next.
func (p *Player) AtEnd() bool { return p.story.Next(p.step) == p.step }

// Long reports whether the word is long enough to offer taking whole curves.
func (p *Player) Long() bool { return len(p.story.Problem.Word) > longWord/3 }

// Striding reports whether Play takes whole curves.
func (p *Player) Striding() bool {
	return p.strides == link.Yes || p.strides != link.No && len(p.story.Problem.Word) > longWord
}

func (p *Player) ToggleStrides() {
	if p.Striding() {
		p.strides = link.No
	} else {
		p.strides = link.Yes
	}
}

// Ahead returns the step that Next leads to.
func (p *Player) Ahead() story.Step {
	if p.ByMoments {
		return p.story.NextMoment(p.step)
	}
	return p.story.Next(p.step)
}

// Behind returns the step that Back leads to.
func (p *Player) Behind() story.Step {
	if p.ByMoments {
		return p.story.PreviousMoment(p.step)
	}
	return p.story.Previous(p.step)
}

// Along returns the step a fraction of the way along the timeline, on which all
// chapters are equally long.
func (p *Player) Along(fraction float64) story.Step {
	at := max(0, min(fraction, 0.99999)) * float64(len(story.Timeline))
	c := story.Timeline[int(at)]
	return story.Step{Chapter: c, K: 1 + int((at-math.Floor(at))*float64(p.story.Len(c)))}
}

// A Motion is how the picture should get from one step to another. It is zero if they are the same.
type Motion struct {
	Duration float64
	Backward bool
}

// MoveTo goes to a step, and returns the motion. Only a move to the step just before runs backwards.
func (p *Player) MoveTo(step story.Step) Motion {
	from := p.step
	step = p.story.Beat(step).Step
	if step == from {
		return Motion{}
	}
	p.step = step
	p.left = nil
	switch step {
	case p.story.Previous(from):
		return Motion{max(stepTime, p.story.Beat(from).LeastMotion()/2) / p.Speed, true}
	case p.story.Next(from):
		return Motion{max(stepTime, p.Beat().LeastMotion()) / p.Speed, false}
	}
	return Motion{Duration: jumpTime / p.Speed}
}

// Wait returns how many milliseconds may pass before Advance must be called, or 0 if Play is off.
func (p *Player) Wait() float64 {
	if !p.playing {
		return 0
	}
	return max(1, p.rest)
}

// Advance counts down the rest on this step, and then takes the next. If motions
// are not shown, their time is added to the rest.
func (p *Player) Advance(elapsed float64, motionless bool) Motion {
	p.rest -= elapsed
	if !p.playing || p.rest > 0 {
		return Motion{}
	}
	motion := p.MoveTo(p.after(p.step))
	p.playing = !p.AtEnd() && p.step != p.until
	duration, rest := p.pace(&p.pacer, p.step)
	if motion.Duration > 0 {
		motion.Duration = duration / p.Speed
	}
	p.rest = rest / p.Speed
	if motionless {
		p.rest += motion.Duration
	}
	return motion
}

// after returns the step that Play goes on to.
func (p *Player) after(step story.Step) story.Step {
	if !p.Striding() {
		return p.story.Next(step)
	}
	next := p.story.Stride(step)
	if step.Before(p.until) && p.until.Before(next) {
		return p.until
	}
	return next
}

// pace returns the pacer's times for a step. A stride covers many steps, so its motion is never brisk.
func (p *Player) pace(pacer *story.Pacer, step story.Step) (motion, rest float64) {
	motion, rest = pacer.Pace(p.story, step)
	if p.Striding() {
		motion = max(motion, leastStrideTime)
	}
	return motion, rest
}

// Minutes returns roughly how long Play takes over the whole story. Every view of the overview asks, and a long word
// has tens of thousands of steps, so the sum is kept.
func (p *Player) Minutes() int {
	if now := (showing{p.story, p.story.Searching(), p.Striding(), p.until}); now != p.timed {
		p.timed = now
		p.totalTime = 0
		var pacer story.Pacer
		for step := story.Opening; p.story.Next(step) != step; {
			step = p.after(step)
			motion, rest := p.pace(&pacer, step)
			p.totalTime += motion + rest
		}
	}
	return max(1, int(math.Round(p.totalTime/p.Speed/60_000)))
}
