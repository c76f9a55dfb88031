package story

import (
	"unicode/utf8"

	"meander/internal/proof/typeset"
)

// characterTime is how many milliseconds a character of a caption takes to read: about 240 words a minute.
const characterTime = 45

// ReadingTime is how many milliseconds a caption takes to read.
func ReadingTime(caption typeset.Text) float64 {
	return characterTime * float64(utf8.RuneCountInString(caption.String()))
}

// Pace gives the milliseconds for a step's motion, and for the rest after it. A new kind of caption
// needs to be read, its first repeat to be recognised, and later ones only to be seen.
func (s *Story) Pace(step Step) (motion, rest float64) {
	reading := ReadingTime(s.Caption(step))
	switch repeats := s.Repeats(s.Beat(step)); {
	case s.IsKey(step):
		return 1500, 1.2 * reading
	case repeats == 0:
		return 750, reading - 750
	case repeats == 1:
		return 600, 450
	}
	return 280, 40
}
