package lesson

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"meander/internal/lesson/exercise"
	"meander/internal/link"
)

// A link carries a lesson file under the key course, deflated and in base 64. The alphabet has
// none of the characters that Markdown, chat or mail would take for their own.
var linkAlphabet = base64.NewEncoding("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-.").WithPadding(base64.NoPadding)

// Link returns a link to the lesson, which holds all that its stops show and nothing else.
func (l *Lesson) Link() link.Lesson { return link.Lesson{Course: Pack(l.public)} }

// Pack compresses and encodes some text for a link.
func Pack(source string) string {
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, flate.BestCompression) // The level is valid,
	_, _ = io.WriteString(w, source)                        // and writing to a buffer cannot fail.
	_ = w.Close()
	return linkAlphabet.EncodeToString(packed.Bytes())
}

// unpack undoes Pack. It stops one byte past the limit, so that parse reports the lesson as too long.
func unpack(packed string) (string, error) {
	r := flate.NewReader(base64.NewDecoder(linkAlphabet, strings.NewReader(packed)))
	source, err := io.ReadAll(io.LimitReader(r, mostInLink+1))
	if err != nil {
		return "", errors.New("the link is damaged or cut short: its lesson cannot be unpacked")
	}
	return string(source), nil
}

// A Place is one stop of a lesson. The zero value is outside any lesson.
type Place struct {
	Lesson *Lesson
	Index  int
}

func (p Place) Stop() Stop { return p.Lesson.Stops[p.Index] }

// Link returns the place as a link names it. That is empty for a single exercise, which a link holds as part of the reader's
// work.
func (p Place) Link() link.Lesson {
	if p.Lesson == nil || p.Lesson.OnOwnProblem {
		return link.Lesson{}
	}
	name := p.Lesson.name
	name.Stop = p.Stop().Name
	return name
}

// In returns the place that a link names, if it names one.
func In(l link.Link) (Place, error) {
	lesson, err := lessonIn(l)
	if lesson == nil || l.Lesson.Stop == "" {
		return Place{Lesson: lesson}, err
	}
	return lesson.Find(l.Lesson.Stop)
}

// Find returns the stop with a name, or else with that label.
func (l *Lesson) Find(name string) (Place, error) {
	if n, err := strconv.Atoi(name); err == nil {
		name = strconv.Itoa(n)
	}
	if label, ok := l.formerLabels[name]; ok {
		name = label
	}
	i := slices.IndexFunc(l.Stops, func(stop Stop) bool { return stop.Name == name })
	if i < 0 && name != "" {
		i = slices.IndexFunc(l.Stops, func(stop Stop) bool { return stop.Label == name })
	}
	if i < 0 {
		last := 0
		for _, stop := range l.Stops {
			if n, err := strconv.Atoi(stop.Name); err == nil {
				last = max(last, n)
			}
		}
		return Place{}, fmt.Errorf("the lesson has no such stop: give a block's label, or a number from 1 to %d", last)
	}
	return Place{l, i}, nil
}

// Pictured returns the stop whose picture a figure shows here. That is the first stop with a block from this one on, or else the
// last before it.
func (p Place) Pictured() Stop {
	hasBlock := func(stop Stop) bool { return !stop.WordsOnly }
	before := slices.Clone(p.Lesson.Stops[:p.Index])
	slices.Reverse(before)
	near := slices.Concat(p.Lesson.Stops[p.Index:], before)
	return near[slices.IndexFunc(near, hasBlock)]
}

// lessonIn returns the lesson that a link names, or nil if it names none.
func lessonIn(l link.Link) (*Lesson, error) {
	switch name := l.Lesson; {
	case name.Course != "":
		source, err := unpack(name.Course)
		if err != nil {
			return nil, err
		}
		lesson, err := parse(source, mostInLink)
		if err != nil {
			return nil, err
		}
		lesson.name.Course = name.Course
		if lesson.public != source { // An older link may hold what its author hid, which must not be passed on.
			lesson.name = lesson.Link()
		}
		return lesson, nil
	case name.Practice != "":
		return practiceNamed(name.Practice)
	case name.Given():
		return BuiltIn(), nil
	case l.Question != "":
		kind, err := exercise.KindNamed(l.Question)
		if err != nil {
			return nil, err
		}
		return &Lesson{Title: "Exercise", OnOwnProblem: true, Stops: []Stop{asking(kind, l.Problem.Problem)}}, nil
	}
	return nil, nil
}
