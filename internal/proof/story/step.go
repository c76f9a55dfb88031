package story

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
)

// A Chapter is one part of the proof.
type Chapter int

// The chapters, in order.
const (
	Overview Chapter = iota
	Theorem
	Word
	KernelF
	Pair
	Longer // an aside on Proposition 2.6, for a word that did not need it
	KernelH
	Goal
	Copy
	Loops
	Result
	Chapters // how many the proof has

	// Shortest shows the shortest quadruple found. It is no part of the proof, so Next and Play never enter it.
	Shortest = Chapters
)

var chapterNames = []string{
	Overview: "overview",
	Theorem:  "theorem",
	Longer:   "longer",
	Word:     "word",
	KernelF:  "kernel-f",
	Pair:     "pair",
	KernelH:  "kernel-h",
	Goal:     "goal",
	Copy:     "copy",
	Loops:    "loops",
	Result:   "result",
	Shortest: "shortest",
}

var chapterTitles = []string{
	Overview: "Overview",
	Theorem:  "Theorem",
	Longer:   "A longer word",
	Word:     "Word",
	KernelF:  "Kernel of f",
	Pair:     "Pair",
	KernelH:  "Kernel of h",
	Goal:     "Goal",
	Copy:     "Copy",
	Loops:    "Loops",
	Result:   "Result",
	Shortest: "Shortest found",
}

// Timeline lists the chapters that have a place on the timeline. The aside Longer shares that of Pair.
var Timeline = []Chapter{Overview, Theorem, Word, KernelF, Pair, KernelH, Goal, Copy, Loops, Result}

// OnTimeline returns the step that stands for another on the timeline.
func (s *Story) OnTimeline(step Step) Step {
	switch step.Chapter {
	case Longer:
		return s.End(Pair)
	case Shortest:
		return s.End(Result)
	}
	return step
}

// String returns the chapter's name in links.
func (c Chapter) String() string { return chapterNames[c] }

// Title returns the chapter's name on screen.
func (c Chapter) Title() string { return chapterTitles[c] }

// A Step is a place in the story. Links name steps, so what the K-th step of a
// chapter shows must not change between releases.
type Step struct {
	Chapter Chapter
	K       int // from 1
}

// Before reports whether a step comes earlier in the story than another.
func (step Step) Before(other Step) bool { return compareSteps(step, other) < 0 }

func compareSteps(a, b Step) int { return cmp.Or(int(a.Chapter-b.Chapter), a.K-b.K) }

// Opening is the overview.
var Opening = Step{Overview, 1}

// A Move is a kind of step.
type Move int

// The moves, by chapter.
const (
	Summary Move = iota
	Blocked      // the chapter needs something that this word lacks

	Hypothesise // three corners of a rectangle, and its fourth
	Define      // a table, and the word that it spells
	Plan        // the theorem, and what each half of the table will do

	Typed
	Reduce // one pair cancels in the word
	Normal

	Image  // the word's image under f or h appears
	Cancel // one pair cancels in the image
	Kernel

	Halves // the word is g_a g_b⁻¹ as it stands
	Shadow // g_b is written under the word
	Unfold
	Nest

	Aim // the four parts, with two still blank

	Blank
	CopyArc
	Copied

	Walk // one step of Algorithm 2.11
	Walked

	Join
	Square
	Match // the letters of the added part pair off
	Vanish
	FourParts
	Weigh // one more letter's weight is added
	Weighed
	Unsettled // the method has stuck
	Balanced  // every level is a sum of squares

	ShortSquare
	ShortParts
)

// A Beat is what one step shows. Index counts repeats of its move, from 0.
type Beat struct {
	Step
	Move  Move
	Index int
}

// A passage is a move and how many steps repeat it.
type passage struct {
	move  Move
	count int
}

// Len is the number of steps in a chapter.
func (s *Story) Len(c Chapter) (n int) {
	for _, p := range s.script[c] {
		n += p.count
	}
	return n
}

// Open reports whether the proof gets as far as a chapter.
func (s *Story) Open(c Chapter) bool { return s.script[c][0].move != Blocked }

// HasWork reports whether a chapter has anything to do. Next, Back and Play pass over one that has not.
func (s *Story) HasWork(c Chapter) bool {
	switch {
	case !s.Open(c):
		return false
	case c == Word:
		return len(s.Free.Arcs) > 0
	case c == Longer:
		return s.Mirrors()
	case c == Loops:
		return s.guessIsWrong
	}
	return true
}

// End is a chapter's finished picture.
func (s *Story) End(c Chapter) Step { return Step{c, s.Len(c)} }

// Beat says what a step shows. A step past its chapter's end shows the last.
func (s *Story) Beat(step Step) Beat {
	step = s.Clamp(step)
	b := Beat{Step: step, Index: step.K - 1}
	for _, p := range s.script[step.Chapter] {
		b.Move = p.move
		if b.Index < p.count {
			break
		}
		b.Index -= p.count
	}
	return b
}

// Next returns the step after, or the same step at the story's end.
func (s *Story) Next(step Step) Step {
	if step.K < s.Len(step.Chapter) {
		return Step{step.Chapter, step.K + 1}
	}
	for c := step.Chapter + 1; c < Chapters; c++ {
		if s.HasWork(c) {
			return Step{c, 1}
		}
	}
	return step
}

// Previous returns the step before, or the overview.
func (s *Story) Previous(step Step) Step {
	if step.K > 1 {
		return Step{step.Chapter, step.K - 1}
	}
	for c := step.Chapter - 1; c > Overview; c-- {
		if s.HasWork(c) {
			return s.End(c)
		}
	}
	return Opening
}

// Stride is Next for a long word: it takes a whole curve at once, and any
// other repeated move in about eight parts.
func (s *Story) Stride(step Step) Step {
	b := s.Beat(s.Next(step))
	if b.Move == Walk {
		i, _ := slices.BinarySearch(s.curveEnds, b.Index)
		return Step{Loops, s.curveEnds[i] + 1}
	}
	for _, p := range s.script[b.Chapter] {
		if p.move == b.Move {
			b.K += min(p.count/8, p.count-1-b.Index)
		}
	}
	return b.Step
}

// Name writes a step as links do.
func (s *Story) Name(step Step) string {
	if step == s.End(step.Chapter) {
		return step.Chapter.String()
	}
	return step.Chapter.String() + "." + strconv.Itoa(step.K)
}

// pastTheEnd is a K that no chapter reaches.
const pastTheEnd = math.MaxInt32

// ParseStep reads CHAPTER or CHAPTER.K, where a chapter alone means its last step.
// The K may lie outside the chapter, until a story's Clamp or SearchTo brings it in.
func ParseStep(name string) (Step, error) {
	chapter, number, numbered := strings.Cut(strings.ToLower(strings.TrimSpace(name)), ".")
	c := Chapter(slices.Index(chapterNames, chapter))
	k, err := strconv.ParseUint(number, 10, 30)
	switch {
	case c < 0:
		return Opening, errors.New("there is no such step as " + strconv.Quote(name) + ": the chapters are " + strings.Join(chapterNames, ", "))
	case !numbered || errors.Is(err, strconv.ErrRange):
		return Step{c, pastTheEnd}, nil
	case err != nil:
		return Opening, errors.New("a step is a chapter and a number, as in " + chapter + ".2")
	}
	return Step{c, int(k)}, nil
}

// Clamp returns the nearest step that the chapter has now. Shortest gains its steps only as the search ends.
func (s *Story) Clamp(step Step) Step {
	return Step{step.Chapter, max(1, min(step.K, s.Len(step.Chapter)))}
}
