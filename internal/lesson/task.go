package lesson

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"meander/core"
	"meander/internal/lesson/exercise"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
)

// A Task is one of the guided things to do that the built-in lesson has. Its value is its name in a lesson file.
type Task string

const (
	Break  Task = "break"  // drag an element until the word leaves a kernel
	Square Task = "square" // choose one square
	Build  Task = "build"  // build a table of two squares
	Corner Task = "corner" // fill in one blank
	Fold   Task = "fold"   // fold a nested word into the top of its table
	Slide  Task = "slide"  // make the last push of the block's link
	Trace  Task = "trace"  // follow one curve
	Land   Task = "land"   // choose the corner of the block's step of the loops
	Walk   Task = "walk"   // land each letter of one curve in turn
	Swap   Task = "swap"   // gather each square of a word, and drop it out
	Push   Task = "push"   // push each curve into one row
	Stick  Task = "stick"  // try a push that is refused
	Watch  Task = "watch"  // watch the paper's method as pushes, and then the whole proof
	Onward Task = "onward" // choose between the whole proof and practice
)

func taskNamed(name string) (Task, error) {
	const names = "break square build corner fold slide trace land walk swap push stick watch onward"
	if slices.Contains(strings.Fields(names), name) {
		return Task(name), nil
	}
	return "", fmt.Errorf("there is no task %q: the tasks are %s", name, strings.ReplaceAll(names, " ", ", "))
}

// Pushes returns the run that the stop's link holds, or nil if it holds none that can be made.
func (stop Stop) Pushes(s *story.Story) *tour.Run {
	run, err := byhand.StartPushing(s)
	if err == nil {
		run, err = run.Replay(stop.Place.Pushes)
	}
	if err != nil || run.Before == nil {
		return nil
	}
	return run
}

// Landing returns the stop's step. It reports false unless a leg is pushed there.
func (stop Stop) Landing(s *story.Story) (story.Beat, bool) {
	step, err := story.ParseStep(stop.Place.Step)
	b := s.Beat(step)
	if err != nil || b.Move != story.Walk {
		return b, false
	}
	walk := s.Steps[b.Index]
	return b, walk.Kind == core.Replace || walk.Kind == core.Close && walk.J != walk.M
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
	if need := stop.unmetNeed(s); need != "" {
		return nil, fmt.Errorf("the task %q needs %s", stop.Task, need)
	}
	return nil, nil
}

// unmetNeed returns what the stop's task needs of a problem if this problem lacks it, and otherwise "".
func (stop Stop) unmetNeed(s *story.Story) string {
	task := stop.Task
	_, cannotPush := byhand.StartPushing(s)
	_, lands := stop.Landing(s)
	switch {
	case task == Break && !isOneSquare(s):
		return "a word that goes once round a square with four different corners"
	case task == Build && !isFullBlock(s, 3):
		return "one full block of at least three rows and three columns"
	case task == Square && !isFullBlock(s, 2):
		return "one full block of at least two rows and two columns"
	case task == Trace && cannotPush != nil:
		return "a word in both kernels that can be pushed by hand"
	case task == Fold && (cannotPush != nil || !s.IsNested()):
		return "a word in both kernels whose blue arcs are nested"
	case task == Slide && (stop.Pushes(s) == nil || stop.Pushes(s).Last.Leg.By != axis.Rows):
		return "a link with pushes, of which the last is of a blue leg"
	case task == Land && !lands:
		return "a step of Loops at which TestPair fetches a corner, or a curve closes"
	case task == Walk && (cannotPush != nil || !s.IsNested() || s.Overview.Curves != 1 || len(s.Problem.Word) < 4 || !hasOneElementInEachCell(s)):
		return "a board with one element in each cell, and a nested word of at least four letters that is one curve"
	case task == Swap && !isTwoSquares(s):
		return "a word that a table of two squares spells, letter for letter"
	case task == Push && (cannotPush != nil || !s.Grid.Commute()):
		return "a board with no missing corner, and a word in both kernels that can be pushed by hand"
	case task == Stick && (cannotPush != nil || !countsFirstLetter(s)):
		return "a word in both kernels whose first letter is plain, occurs once, and is a corner of flat squares only"
	case task == Watch:
		if _, ok := byhand.Compare(s); !ok {
			return "a word, such as one curve, that the paper pushes into one row, and on which its first TestPair fetches a corner"
		}
	}
	return ""
}

func isOneSquare(s *story.Story) bool {
	q, spelt := core.Spelling(s.Problem)
	return spelt && len(q) == 1 && len(s.Used) == 4 && s.Grid.Column(q[0].A) != s.Grid.Column(q[0].B) && s.Grid.Row(q[0].A) != s.Grid.Row(q[0].D)
}

func isTwoSquares(s *story.Story) bool {
	q, spelt := core.Spelling(s.Problem)
	return spelt && len(q) == 2
}

// isFullBlock reports whether the board is one block with no missing corner, and has at least so many rows and columns.
func isFullBlock(s *story.Story, least int) bool {
	return s.Grid.Commute() && len(s.Grid.Blocks()) == 1 && min(len(s.Problem.F), len(s.Problem.H)) >= least
}

func hasOneElementInEachCell(s *story.Story) bool {
	p := s.Problem
	return isFullBlock(s, 1) && len(p.Names) == len(p.F)*len(p.H)
}

// countsFirstLetter reports whether the first letter is no inverse and occurs once, and counting it proves that the word is not
// symmetric.
func countsFirstLetter(s *story.Story) bool {
	first := s.Problem.Word[0]
	again := slices.ContainsFunc(s.Problem.Word[1:], func(l core.Letter) bool { return l.Element == first.Element })
	return first.Sign > 0 && !again && core.CheckWeights(s.Problem, core.Weights{first.Element: big.NewInt(1)}) == nil
}

// Table returns the table with which a task opens, or nil, given its problem's story.
func (task Task) Table(s *story.Story) *story.Table {
	switch task {
	case Build, Square:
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
