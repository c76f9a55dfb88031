// Package lesson reads lessons from Markdown files, and packs them into links. It holds the built-in lesson, and says what
// each guided task needs of its problem. A run of practice is a lesson too, and so is a single exercise.
package lesson

import (
	_ "embed"
	"slices"
	"strconv"
	"sync"

	"meander/core"
	"meander/internal/lesson/exercise"
	"meander/internal/lesson/prose"
	"meander/internal/link"
	"meander/internal/text/typeset"
)

var of = typeset.Of

// passage returns some plain words as a passage.
func passage(words string) prose.Passage { return prose.Of(of("%", words)) }

// A Lesson is some stops, to be taken in order.
type Lesson struct {
	Title    string
	Language string // as in HTML's lang, if the author gave one
	Stops    []Stop
	Sections []Section
	Formulas []prose.Formula // those that the page must set with Temml
	Remarks  prose.Remarks   // what in its file is cut, folded or not understood
	// OnOwnProblem is set for a single exercise on the problem that the reader has open.
	OnOwnProblem bool

	name         link.Lesson       // how a link names it, without a stop
	public       string            // its Markdown written anew, with only what its stops show
	formerLabels map[string]string // the present label for each that was removed
}

// A Section is a run of stops with a name.
type Section struct {
	Name  prose.Passage
	First int // the index of its first stop
}

// listEveryStop makes each stop a section, for a lesson that has no headings to go by.
func (l *Lesson) listEveryStop() {
	l.Sections = nil
	for i, stop := range l.Stops {
		l.Sections = append(l.Sections, Section{Name: prose.Of(of("%. %", i+1, stop.Title)), First: i})
	}
}

// A Stop is one screen: some words, and usually a problem with something to do.
type Stop struct {
	Name    string // in links: its block's number, or K.J for the J-th stop of words alone after block K
	Label   string // the author's name for it, which links may use too
	Title   string
	Heading prose.Passage
	Text    prose.Passage
	Prompt  prose.Passage // what a task asks
	After   prose.Passage // to read once the task or the exercise is done

	Report    bool // its words say how a run of practice went
	WordsOnly bool // it has no block, so the fields below are unset
	Task      Task
	Ask       exercise.Kind
	Problem   core.Problem
	Place     link.Place  // in the problem
	Change    link.Change // the drags that led to the problem
	Note      string
	NoCaption bool // Meander's own caption is left out
	line      int  // the line of its block in the file
}

// Source is the built-in lesson's file. Links name its stops by their labels, so a label that is removed must be added to
// formerLabels. No element in it is called a, b, c or d, since those are the names of the table's lines.
//
//go:embed lesson.md
var Source string

// numbered lists the labels of the stops that links to the built-in lesson call 1 to 7.
var numbered = []string{"rows", "squares", "theorem", "curves", "push", "hypothesis", "names"}

// formerLabels maps the labels of stops that the built-in lesson once had to the stops that now have their subjects.
var formerLabels = map[string]string{
	"columns":  "rows",
	"trick":    "any",
	"longer":   "any",
	"count":    "hypothesis",
	"testpair": "names",
}

// BuiltIn is the lesson that proves the theorem.
var BuiltIn = sync.OnceValue(func() *Lesson {
	l, err := Parse(Source)
	if err != nil {
		panic(err) // the file is embedded
	}
	for i, stop := range l.Stops {
		l.Stops[i].Name = stop.Label
		if k := slices.Index(numbered, stop.Label); k >= 0 {
			l.Stops[i].Name = strconv.Itoa(k + 1)
		}
	}
	l.formerLabels = formerLabels
	return l
})

// asking returns a stop that sets an exercise.
func asking(kind exercise.Kind, p core.Problem) Stop {
	return Stop{Name: "1", Title: kind.Title(), Heading: passage(kind.Title()), Ask: kind, Problem: p}
}

// summary returns the stop that ends any lesson with exercises.
func summary() Stop {
	const title = "How it went"
	return Stop{Name: "summary", Title: title, Heading: passage(title), WordsOnly: true, Report: true}
}
