// Package link parses and prints the page's links, so that the rest of the program sees the fields of a Link and never its keys.
// The keys of the problem itself are read and written by core/notation.
package link

import (
	"strconv"
	"strings"
	"sync"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/examples"
)

// A Link is all that the fragment of an address can say.
type Link struct {
	Work
	Lesson   Lesson
	Look     Look
	Playback Playback
	Drafts   Drafts
	Tried    string // what the reader has done at the stop or the exercise, as package tutor lists it
}

// Work is what a reader has open. The address holds it, and so do the history of Undo and a lesson that has set it aside.
type Work struct {
	Problem  Problem
	Place    Place
	Change   Change
	Grid     string // where the rows and the columns lie on a grid that is being filled in, as in "1,3;1,2"
	Follow   bool   // the word follows drags
	Note     string // the author's words
	Question string // the kind of exercise that is set on the problem, if any
	Pane     string // the pane that is open under the board
}

// A Problem is a link's problem. The zero value is none.
type Problem struct {
	core.Problem
	keys func() string // its keys in a link, worked out only when needed, since a word may have millions of letters
}

// InFull returns a problem that a link writes out, even if it is an example.
func InFull(p core.Problem) Problem {
	return Problem{p, sync.OnceValue(func() string { return notation.Link(p) })}
}

// ByName returns a problem that a link names if it is an example, and otherwise writes out.
func ByName(p core.Problem) Problem {
	return Problem{p, sync.OnceValue(func() string {
		if name := (Problem{Problem: p}).Example(); name != "" {
			return version + "&example=" + name
		}
		return notation.Link(p)
	})}
}

// Example returns the name of the example that the problem is, unchanged, or else nothing.
func (p Problem) Example() string {
	if p.Title == "" { // Every example has a title.
		return ""
	}
	e, _ := examples.WithText(notation.Format(p.Problem))
	return e.Name
}

// Given reports whether there is a problem.
func (p Problem) Given() bool { return p.keys != nil }

// A Change is what was done by hand to reach a problem. The zero value is nothing.
type Change struct {
	Was  Problem
	Did  string // the drags and mends, as package byhand lists them
	Told bool   // the last thing done is on show
}

// A Place is where a reader is in a problem. The zero value is its overview.
type Place struct {
	Step    string
	From    string // where the stretch that ends at To begins, if that is not at Step
	To      string // the step at which Play stops
	Show    string // a reason, a table of the pushes or a double tour that is on show, as package figure names it
	Paper   string // the number of the paper's statement that is on show
	Pushing bool   // the pushes are on show, in place of the step
	Pushes  string // the pushes made, as package tour lists them
	Hole    string // the number of the hole on show
	Zoom    float64
	Centre  float64 // the middle of the view along the zoomed word, from 0 to 1
	Table   Choice  // whether a four-part word is folded
}

// A Choice is a switch that may be left to the program.
type Choice int

const (
	Unset Choice = iota // left to the program
	Yes
	No
)

// A Lesson names a lesson, and a stop in it. A stop alone names the built-in lesson.
type Lesson struct {
	Packed   string // a lesson file, under the key course
	Practice string // a seed
	Stop     string
}

// Given reports whether a lesson is named.
func (l Lesson) Given() bool { return l != Lesson{} }

// HasOwnProblems reports whether the lesson brings its problems with it, in a file or by a seed.
func (l Lesson) HasOwnProblems() bool { return l.Packed != "" || l.Practice != "" }

// A Look says how the page is displayed.
type Look struct {
	Theme      string // or empty, to follow the system
	Embed      bool
	NoBoard    bool
	Presenting bool
}

// Playback says how the proof plays.
type Playback struct {
	Playing   bool
	Speed     float64 // or 0 for the usual
	ByMoments bool
	Strides   Choice // whether Play takes whole curves
}

// Drafts are text that was typed and cannot be read yet.
type Drafts struct{ Word, Problem string }

const version = "v=1"

// String writes the fragment, without the "#".
func (l Link) String() string {
	var b strings.Builder
	if l.Problem.Given() {
		b.WriteString(l.Problem.keys())
	} else {
		b.WriteString(version)
	}
	text := func(key, value string) {
		if value != "" {
			b.WriteString("&" + key + "=" + notation.Escape(value))
		}
	}
	flag := func(key string, on bool) {
		if on {
			text(key, "1")
		}
	}
	choice := func(key string, c Choice) { text(key, [...]string{Yes: "1", No: "0"}[c]) }

	text("paper", l.Place.Paper)
	text("step", l.Place.Step)
	text("from", l.Place.From)
	text("to", l.Place.To)
	flag("push", l.Place.Pushing)
	text("pushes", l.Place.Pushes)
	text("hole", l.Place.Hole)
	text("show", l.Place.Show)
	if l.Place.Zoom > 1 {
		text("zoom", strconv.FormatFloat(l.Place.Zoom, 'f', 2, 64))
		text("at", strconv.FormatFloat(l.Place.Centre, 'f', 5, 64))
	}
	choice("table", l.Place.Table)
	if l.Change.Was.Given() {
		text("was", strings.TrimPrefix(l.Change.Was.keys(), version+"&"))
		text("did", l.Change.Did)
		flag("told", l.Change.Told)
	}
	text("grid", l.Grid)
	text("ask", l.Question)
	if l.Note != "" { // A note may end in a full stop, which chat and mail would take off the link.
		b.WriteString("&note=" + strings.ReplaceAll(notation.Escape(l.Note), ".", "%2E"))
	}
	flag("follow", l.Follow)

	text("course", l.Lesson.Packed)
	text("practice", l.Lesson.Practice)
	text("lesson", l.Lesson.Stop)
	text("tried", l.Tried)

	text("theme", l.Look.Theme)
	flag("embed", l.Look.Embed)
	if l.Look.NoBoard {
		text("board", "0")
	}
	flag("present", l.Look.Presenting)
	flag("play", l.Playback.Playing)
	text("pane", l.Pane)
	if speed := l.Playback.Speed; speed != 0 && speed != 1 {
		text("speed", strconv.FormatFloat(speed, 'f', -1, 64))
	}
	flag("moments", l.Playback.ByMoments)
	choice("stride", l.Playback.Strides)
	text("typed", l.Drafts.Word)
	text("draft", l.Drafts.Problem)
	return b.String()
}
