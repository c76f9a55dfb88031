package lesson

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"meander/internal/lesson/exercise"
	"meander/internal/link"
)

// A link names a run of practice by its seed, so what a seed gives must never change. A plain number names a run of the first
// edition, and a number with this prefix names one of the second.
const secondEdition = "2."

// Practice returns the run of made-up exercises that a seed gives in the second edition.
func Practice(seed uint32) *Lesson {
	var stops []Stop
	for _, task := range exercise.RisingPractice(seed) {
		stop := asking(task.Kind, task.Problem)
		if task.Push != "" {
			stop = Stop{Title: task.Push, Heading: passage(task.Push), Task: Push, NoCaption: true, Problem: task.Problem}
			stop.Prompt = passage("Find a table for this word. Push its blue legs, by their rings, until the pushed word cancels.")
		}
		stops = append(stops, stop)
	}
	return practiceOf(secondEdition+fmt.Sprint(seed), stops)
}

func firstPractice(seed uint32) *Lesson {
	var stops []Stop
	for _, task := range exercise.Practice(seed) {
		stops = append(stops, asking(task.Kind, task.Problem))
	}
	return practiceOf(fmt.Sprint(seed), stops)
}

func practiceOf(name string, stops []Stop) *Lesson {
	l := &Lesson{Title: "Practice", Stops: append(stops, summary()), name: link.Lesson{Practice: name}}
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

// IsPractice reports whether the lesson is a run of made-up exercises.
func (l *Lesson) IsPractice() bool { return l.name.Practice != "" }
