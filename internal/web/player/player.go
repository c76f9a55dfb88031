// Package player keeps the reader's place in a story, and moves it on by itself during Play.
package player

import (
	"cmp"

	"meander/internal/proof/link"
	"meander/internal/proof/story"
)

// A Player is a place in a story.
type Player struct {
	Speed   float64
	Strides link.Choice // whether Play takes whole curves

	ByMoments bool // Next and Back stop at key moments only

	story   *story.Story
	step    story.Step
	left    *place // where the user was when an edit took them to the overview
	playing bool
	rest    float64 // milliseconds left on this step, once its motion has ended
}

// New starts at a story's overview.
func New(s *story.Story) *Player { return &Player{Speed: 1, story: s, step: story.Opening} }

// Playback says how the proof plays, for a link.
func (p *Player) Playback() link.Playback {
	return link.Playback{Playing: p.playing, Speed: p.Speed, ByMoments: p.ByMoments, Strides: p.Strides}
}

// Set takes a link's choices, but does not start to play.
func (p *Player) Set(choices link.Playback) {
	p.Speed = cmp.Or(choices.Speed, 1)
	p.ByMoments = choices.ByMoments
	p.Strides = choices.Strides
}

// Times in milliseconds, at normal speed.
const (
	stepTime = 900
	jumpTime = 450
)

// longWord is the length past which Play takes whole curves unless asked not to.
const longWord = 60

// Step returns the current step.
func (p *Player) Step() story.Step { return p.step }

// Beat says what the current step shows.
func (p *Player) Beat() story.Beat { return p.story.Beat(p.step) }

// Playing reports whether Play is on.
func (p *Player) Playing() bool { return p.playing }

// Pause turns Play off.
func (p *Player) Pause() { p.playing = false }

// Play turns Play on.
func (p *Player) Play() {
	p.playing = true
	p.rest = 0
}

// PlayAfterRest turns Play on, but first leaves time to read this step's caption.
func (p *Player) PlayAfterRest() {
	_, rest := p.pace()
	p.playing = true
	p.rest = rest / p.Speed
}

// AtEnd reports whether no step comes next.
func (p *Player) AtEnd() bool { return p.story.Next(p.step) == p.step }

// Long reports whether the word is long enough to offer taking whole curves.
func (p *Player) Long() bool { return len(p.story.Problem.Word) > longWord/3 }

// Striding reports whether Play takes whole curves.
func (p *Player) Striding() bool {
	return p.Strides == link.Yes || p.Strides != link.No && len(p.story.Problem.Word) > longWord
}

// ToggleStrides changes that.
func (p *Player) ToggleStrides() {
	if p.Striding() {
		p.Strides = link.No
	} else {
		p.Strides = link.Yes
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
	at := max(0, min(fraction, 0.99999)) * float64(story.Chapters)
	c := story.Chapter(at)
	return story.Step{Chapter: c, K: 1 + int((at-float64(c))*float64(p.story.Len(c)))}
}

// A Motion is how the picture should get from one step to another. It is zero if they are the same.
type Motion struct {
	Duration float64
	Backward bool
}

// MoveTo goes to a step.
func (p *Player) MoveTo(step story.Step) Motion {
	from := p.step
	step = p.story.Beat(step).Step
	if step == from {
		return Motion{}
	}
	p.step = step
	p.left = nil
	if back := step == p.story.Previous(from); back || step == p.story.Next(from) {
		return Motion{stepTime / p.Speed, back}
	}
	return Motion{Duration: jumpTime / p.Speed}
}

// Wait is how many milliseconds may pass before Play needs attention, or 0 if it is off.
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
	next := p.story.Next(p.step)
	if p.Striding() {
		next = p.story.Stride(p.step)
	}
	motion := p.MoveTo(next)
	p.playing = !p.AtEnd()
	duration, rest := p.pace()
	if motion.Duration > 0 {
		motion.Duration = duration / p.Speed
	}
	p.rest = rest / p.Speed
	if motionless {
		p.rest += motion.Duration
	}
	return motion
}

// pace is the story's, except that a stride covers too much to be hurried.
func (p *Player) pace() (motion, rest float64) {
	motion, rest = p.story.Pace(p.step)
	if p.Striding() {
		return max(motion, 600), max(rest, 450)
	}
	return motion, rest
}
