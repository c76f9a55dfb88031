package story

import (
	"slices"
	"unicode/utf8"

	"meander/core"
	"meander/internal/text/typeset"
)

// These times are in milliseconds.
const (
	characterTime = 50   // to read one character, at about 220 words a minute
	usualMotion   = 750  // for a step of a new kind
	slowMotion    = 2600 // for a step whose motion carries the argument
	briskMotion   = 450  // for a repeat
	briskRest     = 450  // after a repeat
	walkRest      = 1600 // after a repeat in the walk, where two arguments take turns
)

// ReadingTime is how many milliseconds a text takes to read.
func ReadingTime(t typeset.Text) float64 {
	return characterTime * float64(utf8.RuneCountInString(t.String()))
}

// A Pacer times the steps of one showing. It waits for each new argument to be read, and for each new kind
// of caption, and runs briskly through the repeats. The zero value has shown nothing yet.
type Pacer struct {
	arguments map[*Argument]bool // those shown so far
	captions  map[captionKind]bool
}

// A captionKind is shared by the steps whose captions differ only in their values.
type captionKind struct {
	chapter Chapter
	move    Move
	walk    core.StepKind
}

// Pace notes that a step is shown. It gives the milliseconds for its motion, and for the rest after that.
func (p *Pacer) Pace(s *Story, step Step) (motion, rest float64) {
	if p.captions == nil {
		p.arguments = map[*Argument]bool{}
		p.captions = map[captionKind]bool{}
	}
	b := s.Beat(step)
	kind := captionKind{chapter: b.Chapter, move: b.Move}
	motion, rest = briskMotion, briskRest
	if b.Move == Walk {
		kind.walk = s.Steps[b.Index].Kind
		motion, rest = usualMotion, walkRest
	}
	if !p.captions[kind] {
		p.captions[kind] = true
		motion = max(usualMotion, b.LeastMotion())
		rest = ReadingTime(s.Caption(step))
	}
	if argument := s.argument(b)(); !p.arguments[argument] {
		p.arguments[argument] = true
		rest += ReadingTime(argument.Text())
	}
	return motion, rest
}

// LeastMotion returns the milliseconds that a beat needs if its motion carries the argument, and otherwise 0.
func (b Beat) LeastMotion() float64 {
	switch {
	case slices.Contains([]Move{Hypothesise, Define, Shadow, Unfold, Nest, Aim, Join, Vanish}, b.Move):
		return slowMotion
	case b.Move == Square && b.Index == 0, b.Move == Match:
		return slowMotion * 0.7
	}
	return 0
}
