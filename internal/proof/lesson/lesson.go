// Package lesson reads lessons, which are Markdown files, and holds the built-in one with its replies.
// A run of practice, and a single exercise, are lessons too.
package lesson

import (
	_ "embed"
	"strconv"
	"sync"

	"meander/core"
	"meander/internal/proof/exercise"
	"meander/internal/proof/link"
	"meander/internal/proof/typeset"
)

var of = typeset.Of

// A Lesson is some stops, to be taken in order.
type Lesson struct {
	Title    string
	Language string // as in HTML's lang, if the author gave one
	Stops    []Stop
	// OnOwnProblem is set for a single exercise, whose problem is the link's own.
	OnOwnProblem bool
	name         link.Lesson // without a stop
}

// A Stop is one screen: a problem, the words that go with it, and perhaps something to do.
type Stop struct {
	Title   string
	Text    typeset.Text
	Prompt  typeset.Text // of a Task
	Task    Task
	Ask     exercise.Kind
	Problem core.Problem
	Place   link.Place // in the problem
	Note    string
	line    int // of its block in the file
}

// Source is the built-in lesson's file. Links name its stops by number, so their order must not change.
// No element is called a, b, c or d there, since the table's lines are.
//
//go:embed lesson.md
var Source string

// BuiltIn is the five-minute lesson.
var BuiltIn = sync.OnceValue(func() *Lesson {
	l, err := Parse(Source)
	if err != nil {
		panic(err) // the file is embedded
	}
	return l
})

// Practice is the run of made-up exercises with a seed.
func Practice(seed uint32) *Lesson {
	l := &Lesson{Title: "Practice", name: link.Lesson{Practice: strconv.FormatUint(uint64(seed), 10)}}
	for _, task := range exercise.Practice(seed) {
		l.Stops = append(l.Stops, Stop{Title: titles[task.Kind], Ask: task.Kind, Problem: task.Problem})
	}
	return l
}

// Asking is one exercise on a problem.
func Asking(kind exercise.Kind, p core.Problem) *Lesson {
	return &Lesson{Title: "Exercise", OnOwnProblem: true, Stops: []Stop{{Title: titles[kind], Ask: kind, Problem: p}}}
}

var titles = map[exercise.Kind]string{
	exercise.Pair:   "Draw the arcs",
	exercise.Repair: "Repair the board",
	exercise.Table:  "Fill in the table",
	exercise.Decide: "Symmetric or not?",
}
