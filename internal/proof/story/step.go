package story

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"meander/internal/proof/axis"
	"meander/internal/text/typeset"
)

// A Chapter is one part of the proof.
type Chapter int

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

// chapters gives each chapter's name in links, its title on screen, and the caption of its steps.
var chapters = [...]struct {
	name, title string
	caption     func(*Story, Beat) typeset.Text
}{
	Overview: {"overview", "Overview", (*Story).overviewCaption},
	Theorem:  {"theorem", "Theorem", (*Story).theoremCaption},
	Word:     {"word", "Word", (*Story).wordCaption},
	KernelF:  {"kernel-f", "Kernel of f", (*Story).kernelCaption},
	Pair:     {"pair", "Pair", (*Story).pairCaption},
	Longer:   {"longer", "A longer word", (*Story).asideCaption},
	KernelH:  {"kernel-h", "Kernel of h", (*Story).kernelCaption},
	Goal:     {"goal", "Goal", (*Story).goalCaption},
	Copy:     {"copy", "Copy", (*Story).copyCaption},
	Loops:    {"loops", "Loops", (*Story).loopCaption},
	Result:   {"result", "Result", (*Story).resultCaption},
	Shortest: {"shortest", "Shortest found", (*Story).shortCaption},
}

// Timeline lists the chapters that have a place on the timeline. The aside Longer shares that of Pair.
var Timeline = []Chapter{Overview, Theorem, Word, KernelF, Pair, KernelH, Goal, Copy, Loops, Result}

// OnTimeline returns the step to mark on the timeline, which has no place for Longer or Shortest.
func (s *Story) OnTimeline(step Step) Step {
	switch step.Chapter {
	case Longer:
		return s.End(Pair)
	case Shortest:
		return s.End(Result)
	}
	return step
}

func (c Chapter) String() string { return chapters[c].name }

func (c Chapter) Title() string { return chapters[c].title }

// By returns the axis by which a chapter's pairing cancels: the rows in KernelF, and the columns in the later chapters.
func (c Chapter) By() axis.Axis {
	if c == KernelF {
		return axis.Rows
	}
	return axis.Columns
}

// A Step is a place in the story. Links name steps, so what the K-th step of a
// chapter shows must not change between releases.
type Step struct {
	Chapter Chapter
	K       int // from 1
}

func (step Step) Before(other Step) bool { return compareSteps(step, other) < 0 }

func compareSteps(a, b Step) int { return cmp.Or(int(a.Chapter-b.Chapter), a.K-b.K) }

var Opening = Step{Overview, 1}

// A Move is a kind of step.
type Move int

// The moves are grouped by chapter.
const (
	Summary Move = iota
	Blocked      // the chapter needs something that this word lacks

	Hypothesise // three corners of a rectangle, and its fourth
	Define      // a table, and the word that it spells
	Plan        // the theorem, and what each half of the table will do

	Typed  // the word as it was typed
	Reduce // one pair cancels in the word
	Normal // what is left of the word

	Image  // the word's image under f or h appears
	Cancel // one pair cancels in the image
	Kernel // the image has cancelled as far as it can

	Halves // the word is g_a g_b⁻¹ as it stands
	Shadow // g_b is written under the word
	Unfold // g_b⁻¹ goes after the word, which makes x
	Nest   // x folds into the top half of a table

	Aim // the four parts, with two still blank

	Blank   // y has no elements yet
	CopyArc // y is guessed at both ends of one orange arc
	Copied  // the whole guess is judged

	Walk   // one step of Algorithm 2.11
	Walked // every curve is done

	Join      // y swings out to stand after x
	Square    // one square of the proof's table
	Match     // the letters of the added part pair off
	Vanish    // the added part cancels
	FourParts // the finished table
	Weigh     // one more letter's weight is added
	Weighed   // the sum shows that the word is not symmetric
	Unsettled // the method has stuck
	Balanced  // every level is a sum of squares

	ShortSquare // one square of the shortest table found
	ShortParts  // the whole of that table
)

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

// Name writes a step as links do. The last step of a chapter needs no number.
func (s *Story) Name(step Step) string {
	if step == s.End(step.Chapter) {
		return step.Chapter.String()
	}
	return step.Chapter.String() + "." + strconv.Itoa(step.K)
}

// Last is a K that no chapter reaches, so Clamp turns it into the last step of any chapter.
const Last = math.MaxInt32

// ParseStep reads CHAPTER or CHAPTER.K, where a chapter alone means its last step.
// The K may lie outside the chapter, until a story's Clamp or SearchTo brings it in.
func ParseStep(name string) (Step, error) {
	chapter, number, numbered := strings.Cut(strings.ToLower(strings.TrimSpace(name)), ".")
	var names []string
	for _, c := range chapters {
		names = append(names, c.name)
	}
	c := Chapter(slices.Index(names, chapter))
	k, err := strconv.ParseUint(number, 10, 30)
	switch {
	case c < 0:
		return Opening, errors.New("there is no such step as " + strconv.Quote(name) + ": the chapters are " + strings.Join(names, ", "))
	case !numbered || errors.Is(err, strconv.ErrRange):
		return Step{c, Last}, nil
	case err != nil:
		return Opening, errors.New("a step is a chapter and a number, as in " + chapter + ".2")
	}
	return Step{c, int(k)}, nil
}
