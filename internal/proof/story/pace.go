package story

import (
	"unicode/utf8"

	"meander/core"
	"meander/internal/text/typeset"
)

// Times in milliseconds.
const (
	characterTime = 50   // to read one character, at about 220 words a minute
	usualMotion   = 750  // of a step that is new
	slowMotion    = 2600 // of a step whose motion is its point
	briskMotion   = 450  // of a repeat
	briskRest     = 450
	walkRest      = 1600 // after a repeat in the walk, where two arguments take turns
)

// ReadingTime is how many milliseconds a text takes to read.
func ReadingTime(t typeset.Text) float64 {
	return characterTime * float64(utf8.RuneCountInString(t.String()))
}

// A Pacer times the steps of one showing. It waits for each new argument to be read, and for each new kind
// of line, and runs briskly through the repeats. The zero value has shown nothing yet.
type Pacer struct {
	arguments map[*Argument]bool
	lines     map[lineKind]bool
}

// A lineKind is shared by the steps whose lines differ only in their values.
type lineKind struct {
	chapter Chapter
	move    Move
	walk    core.StepKind
}

// Pace notes that a step is shown. It gives the milliseconds for its motion, and for the rest after that.
func (p *Pacer) Pace(s *Story, step Step) (motion, rest float64) {
	if p.lines == nil {
		p.arguments = map[*Argument]bool{}
		p.lines = map[lineKind]bool{}
	}
	b := s.Beat(step)
	kind := lineKind{chapter: b.Chapter, move: b.Move}
	motion, rest = briskMotion, briskRest
	if b.Move == Walk {
		kind.walk = s.Steps[b.Index].Kind
		motion, rest = usualMotion, walkRest
	}
	if !p.lines[kind] {
		p.lines[kind] = true
		motion = max(usualMotion, b.LeastMotion())
		rest = ReadingTime(s.Caption(step))
	}
	if argument := s.argument(b)(); !p.arguments[argument] {
		p.arguments[argument] = true
		rest += ReadingTime(argument.Text())
	}
	return motion, rest
}

// LeastMotion is the milliseconds that a beat needs, if its motion carries the argument, and otherwise 0.
func (b Beat) LeastMotion() float64 {
	switch {
	case b.Move == Hypothesise, b.Move == Define, b.Move == Shadow, b.Move == Unfold, b.Move == Nest, b.Move == Aim, b.Move == Join, b.Move == Vanish:
		return slowMotion
	case b.Move == Square && b.Index == 0, b.Move == Match:
		return slowMotion * 0.7
	}
	return 0
}
