package app

import (
	"errors"
	"fmt"
	"strconv"

	"meander/internal/lesson"
	"meander/internal/lesson/exercise"
	"meander/internal/link"
	"meander/internal/proof/examples"
	"meander/internal/proof/story"
	"meander/internal/web/tutor"
)

// This file enters and leaves lessons. The reader's own desk is set aside meanwhile, just as it is.

// enterLesson starts the lesson or the exercise that a link names, if it names one.
func (a *App) enterLesson(l link.Link) {
	place, err := lesson.PlaceIn(l)
	if place.Lesson != nil && place.Lesson.OnOwnProblem {
		_, err = place.Stop().Prepare(a.own.Story())
	}
	if err != nil {
		a.own.Question = ""
		a.Complain(withLine(err))
	} else if place.Lesson != nil {
		a.teach(place)
		a.tutor.Retry(l.Tried)
	}
}

// teachBuiltIn shows the stop of the built-in lesson that has this number in links. Any other number ends the lesson.
func (a *App) teachBuiltIn(number int) {
	if place, err := lesson.BuiltIn().Find(strconv.Itoa(number)); err == nil {
		a.teach(place)
	} else if a.tutor != nil {
		a.Visits++ // The browser's Back then returns to the stop.
		a.leaveLesson()
	}
}

// teach shows one stop of a lesson.
func (a *App) teach(place lesson.Place) {
	if a.tutor == nil || a.tutor.Lesson != place.Lesson {
		a.Visits++
	}
	a.own.SetAside()
	a.tutor = tutor.Start(place, tutor.Host{Display: a.Display, Store: a.store, Note: a.own.Shown.Note, Show: a.show, End: a.finishLesson})
}

// practise starts a new run of made-up exercises. A short seed is easy to read out to a class.
func (a *App) practise() { a.teach(lesson.Place{Lesson: lesson.Practice(1 + a.random.Uint32N(9999))}) }

// tryRules sets the exercise of filling in y. It is on the reader's own word if that is short and suits it.
func (a *App) tryRules() {
	const mostLetters = 8
	w := a.workOn(a.Story().Problem)
	w.Question = string(exercise.Rules)
	if _, err := exercise.New(exercise.Rules, a.Story()); err != nil || len(a.Story().X) > mostLetters {
		short, _ := examples.Named("nested")
		w.Problem = link.ByName(short.Problem)
	}
	a.replace(w)
	a.enterLesson(link.Link{Work: w})
}

// finishLesson leaves a lesson past its last stop, and remembers that stop for a presenter's Back.
func (a *App) finishLesson() {
	last := a.tutor.Place
	a.leaveLesson()
	if a.Display.Presenting {
		a.finished = &last
	}
}

// leaveLesson gives the reader their own work back.
func (a *App) leaveLesson() {
	a.finished = nil
	if a.tutor != nil {
		a.tutor = nil
		a.show(a.own)
		a.own.Resume()
	}
}

// watchProof leaves the lesson, and plays the proof on the problem of its stop.
func (a *App) watchProof() {
	a.replace(a.workOn(a.Story().Problem))
	a.Jump(story.Step{Chapter: story.Theorem, K: 1})
	a.Player.Play(story.Step{})
}

// Exercise writes the state of the exercise on show as JSON.
func (a *App) Exercise() string {
	if a.tutor == nil {
		return "null"
	}
	return a.tutor.ExerciseJSON()
}

// withLine puts the line of a lesson's mistake into its message, since no field holds the text to point into.
func withLine(err error) error {
	if mistake, ok := errors.AsType[*lesson.Error](err); ok {
		return fmt.Errorf("line %d of the lesson: %s", mistake.Place.Line, mistake.Place.Message)
	}
	return err
}

// Unsolved reports whether an exercise is waiting for its answer.
func (a *App) Unsolved() bool { return a.tutor != nil && a.tutor.Unsolved() }
