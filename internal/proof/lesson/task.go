package lesson

import (
	"fmt"
	"math/big"
	"slices"

	"meander/core"
	"meander/internal/proof/byhand"
	"meander/internal/proof/exercise"
	"meander/internal/proof/story"
)

// A Task is one of the guided things to do that the built-in lesson has. Its value is its name in a lesson file.
type Task string

// The tasks.
const (
	Break  Task = "break"  // drag an element until the word leaves a kernel
	Build  Task = "build"  // a table of two squares
	Corner Task = "corner" // fill in one blank
	Trace  Task = "trace"  // the first legs of a tour
	Push   Task = "push"   // a tour into one row
	Stick  Task = "stick"  // a push that is refused
	Watch  Task = "watch"  // the paper's method as pushes, and then the whole proof
)

func taskNamed(name string) (Task, error) {
	if task := Task(name); slices.Contains([]Task{Break, Build, Corner, Trace, Push, Stick, Watch}, task) {
		return task, nil
	}
	return "", fmt.Errorf("there is no task %q: the tasks are break, build, corner, trace, push, stick and watch", name)
}

// Prepare returns the stop's exercise, or nil if it has none, given its problem's story.
// The error says why the exercise or the task makes no sense for that problem.
func (stop Stop) Prepare(s *story.Story) (*exercise.Exercise, error) {
	switch {
	case stop.Ask != "":
		return exercise.New(stop.Ask, s)
	case stop.Task == Corner:
		e, err := exercise.New(exercise.Table, s)
		if err == nil {
			e.KeepOneBlank()
		}
		return e, err
	}
	if need := stop.Task.unmetNeed(s); need != "" {
		return nil, fmt.Errorf("the task %q needs %s", stop.Task, need)
	}
	return nil, nil
}

// unmetNeed says what a task's replies take for granted, if the problem does not have it.
func (task Task) unmetNeed(s *story.Story) string {
	p := s.Problem
	_, cannotPush := byhand.StartPushing(s)
	switch {
	case task == Break && !isOneSquare(s):
		return "a word that goes once round a square with four different corners"
	case task == Build && (!s.Grid.Commute() || len(s.Grid.Blocks()) != 1 || min(len(p.F), len(p.H)) < 3):
		return "one full block of at least three rows and three columns"
	case task == Trace && (cannotPush != nil || len(p.Word) < 4 || s.PairF[0] != 1 || s.WordByH[1] != 2):
		return "a word in both kernels whose letters 1 and 2 pair by f, and 2 and 3 by h"
	case task == Push && (cannotPush != nil || !s.Grid.Commute()):
		return "a board with no missing corner, and a word in both kernels that can be pushed by hand"
	case task == Stick && (cannotPush != nil || !countsFirstLetter(s)):
		return "a word in both kernels whose first letter is plain, occurs once, and is a corner of flat squares only"
	case task == Watch:
		if _, ok := byhand.Compare(s); !ok {
			return "a word, such as one tour, that the paper pushes into one row, and on which its first TestPair fetches a corner"
		}
	}
	return ""
}

func isOneSquare(s *story.Story) bool {
	q, spelt := core.Spelling(s.Problem)
	return spelt && len(q) == 1 && len(s.Used) == 4 && s.Grid.Column(q[0].A) != s.Grid.Column(q[0].B) && s.Grid.Row(q[0].A) != s.Grid.Row(q[0].D)
}

func countsFirstLetter(s *story.Story) bool {
	first := s.Problem.Word[0]
	again := slices.ContainsFunc(s.Problem.Word[1:], func(l core.Letter) bool { return l.Element == first.Element })
	return first.Sign > 0 && !again && core.CheckWeights(s.Problem, core.Weights{first.Element: big.NewInt(1)}) == nil
}

// Table returns the table with which a task opens, or nil, given its problem's story.
func (task Task) Table(s *story.Story) *story.Table {
	switch task {
	case Build:
		t := story.NewTable(core.Quadruple{story.BegunSquare(story.None)})
		t.SpellsAnother = true
		return t
	case Watch:
		if byHand, ok := byhand.Compare(s); ok {
			return byHand.OpenTable()
		}
	}
	return nil
}
