package lesson

import (
	"errors"
	"strconv"
	"strings"

	"meander/internal/lesson/exercise"
	"meander/internal/lesson/prose"
	"meander/internal/link"
)

// A link names a run of practice by its seed, so what a seed gives must never change. A plain number is a run of
// the first edition. One that starts with this is of the second.
const secondEdition = "2."

// Practice is the run of made-up exercises with a seed.
func Practice(seed uint32) *Lesson {
	l := &Lesson{name: link.Lesson{Practice: secondEdition + strconv.FormatUint(uint64(seed), 10)}}
	for _, task := range exercise.RisingPractice(seed) {
		stop := asking(task.Kind, task.Problem)
		if task.Push != "" {
			stop = Stop{Title: task.Push, Heading: prose.Of(of("%", task.Push)), Task: Push, NoCaption: true, Problem: task.Problem}
			stop.Prompt = prose.Of(of("Find a table for this word. Push its blue legs, by their rings, until the pushed word cancels."))
		}
		l.Stops = append(l.Stops, stop)
	}
	return l.asPractice()
}

func firstPractice(seed uint32) *Lesson {
	l := &Lesson{name: link.Lesson{Practice: strconv.FormatUint(uint64(seed), 10)}}
	for _, task := range exercise.Practice(seed) {
		l.Stops = append(l.Stops, asking(task.Kind, task.Problem))
	}
	return l.asPractice()
}

func (l *Lesson) asPractice() *Lesson {
	l.Title = "Practice"
	l.Stops = append(l.Stops, summary())
	for i := range l.Stops {
		l.Stops[i].Name = strconv.Itoa(i + 1)
	}
	l.listEveryStop()
	return l
}

func practiceNamed(name string) (*Lesson, error) {
	digits, isSecond := strings.CutPrefix(name, secondEdition)
	seed, err := strconv.ParseUint(digits, 10, 32)
	switch {
	case err != nil:
		return nil, errors.New("the seed of a run of practice is a whole number from 0 to 4,294,967,295, which may have “2.” before it")
	case isSecond:
		return Practice(uint32(seed)), nil
	}
	return firstPractice(uint32(seed)), nil
}

// summary is the stop that ends any lesson with exercises.
func summary() Stop {
	const title = "How it went"
	return Stop{Name: "summary", Title: title, Heading: prose.Of(of(title)), WordsOnly: true, Report: true}
}

// IsPractice reports whether the lesson is a run of made-up exercises.
func (l *Lesson) IsPractice() bool { return l.name.Practice != "" }
