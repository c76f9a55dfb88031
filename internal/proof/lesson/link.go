package lesson

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"meander/internal/proof/exercise"
	"meander/internal/proof/link"
)

// A link carries a lesson file under the key course, deflated and in base 64. The alphabet has
// none of the characters that Markdown, chat or mail would take for their own.
var linkAlphabet = base64.NewEncoding("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-.").WithPadding(base64.NoPadding)

// Pack writes a lesson file for a link.
func Pack(source string) string {
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, flate.BestCompression) // the level is valid
	_, _ = io.WriteString(w, source)                        // and a buffer takes anything
	_ = w.Close()
	return linkAlphabet.EncodeToString(packed.Bytes())
}

// unpack stops as soon as the text is past the limit, and leaves it to Parse to say so.
func unpack(packed string) (string, error) {
	r := flate.NewReader(base64.NewDecoder(linkAlphabet, strings.NewReader(packed)))
	source, err := io.ReadAll(io.LimitReader(r, MostBytes+1))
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

// Stop returns the stop.
func (p Place) Stop() Stop { return p.Lesson.Stops[p.Index] }

// Link names the place. A single exercise has no name, since it is part of the reader's work.
func (p Place) Link() link.Lesson {
	if p.Lesson == nil || p.Lesson.OnOwnProblem {
		return link.Lesson{}
	}
	name := p.Lesson.name
	name.Stop = strconv.Itoa(p.Index + 1)
	return name
}

// In returns the place that a link names, if it names one.
func In(l link.Link) (Place, error) {
	lesson, err := find(l)
	if lesson == nil || l.Lesson.Stop == "" {
		return Place{Lesson: lesson}, err
	}
	n, err := strconv.Atoi(l.Lesson.Stop)
	if err != nil || n < 1 || n > len(lesson.Stops) {
		return Place{}, fmt.Errorf("the lesson has no such stop: they run from 1 to %d", len(lesson.Stops))
	}
	return Place{lesson, n - 1}, nil
}

func find(l link.Link) (*Lesson, error) {
	switch name := l.Lesson; {
	case name.Course != "":
		source, err := unpack(name.Course)
		if err != nil {
			return nil, err
		}
		lesson, err := Parse(source)
		if err == nil {
			lesson.name.Course = name.Course
		}
		return lesson, err
	case name.Practice != "":
		seed, err := strconv.ParseUint(name.Practice, 10, 32)
		if err != nil {
			return nil, errors.New("the seed of a run of practice is a whole number from 0 to 4,294,967,295")
		}
		return Practice(uint32(seed)), nil
	case name.Given():
		return BuiltIn(), nil
	case l.Question != "":
		kind, err := exercise.KindNamed(l.Question)
		if err != nil {
			return nil, err
		}
		return Asking(kind, l.Problem.Problem), nil
	}
	return nil, nil
}
