// Package story tells the proof for one problem as chapters of steps, each with an
// argument and a line. It knows nothing of geometry. No step copies the word: each
// position records when it changes, so any step can be read off at once.
package story

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/label"
	"meander/internal/proof/tour"
	"meander/internal/text/typeset"
)

// A Story is a problem and the run of the proof on it. The problem holds only
// those choices that could be honoured.
type Story struct {
	Problem core.Problem
	// Result is how the paper's method fared, and Decision is the verdict to show.
	*core.Result
	Decision *core.Decider

	// Overview is the word as typed with its own arcs, and Meander is x with the
	// proof's. Both are empty outside the kernels.
	Overview, Meander tour.Meander
	// Used lists the elements of the word, in order.
	Used []core.Element
	// Levels numbers each letter's level, if the method stuck.
	Levels []int32

	Free Cancelling // the word, in the free group
	ByF  Cancelling // the word, under f
	// ByH is x under h, or the word under h if there is no x.
	ByH     Cancelling
	WordByH core.Pairing
	// Weighted lists the positions in the word whose weight is not 0.
	Weighted []int
	// Counted is an element whose count alone shows that the word is not symmetric, or None.
	Counted core.Element
	// Vacated is the cell that a drop has just left, if it is known. Of all missing corners, that one is shown.
	Vacated *tour.Corner
	// ImpossibleChoices counts the problem's choices that were impossible.
	ImpossibleChoices int

	labels      [2][]string // of the rows, and of the columns
	labelsClash bool        // one name stands for two of an element, a row and a column

	reason       Reason
	guessIsWrong bool   // the first guess at y breaks rule 2
	aside        *Story // see Aside
	walk
	script [Shortest + 1][]passage

	setNames  []typeset.Span    // by element, once one has been asked for
	setLabels [2][]typeset.Span // likewise, by axis and line
}

// A Cancelling is a pairing of a word, with its arcs in the order that they close.
type Cancelling struct {
	Word    core.Word
	Pairing core.Pairing
	Arcs    []core.Arc
}

func cancelling(w core.Word, p core.Pairing) Cancelling {
	c := Cancelling{w, p, make([]core.Arc, 0, len(w)/2)}
	for right, left := range p {
		if left >= 0 && int(left) < right {
			c.Arcs = append(c.Arcs, core.Arc{Left: int(left), Right: right})
		}
	}
	return c
}

// Gone reports whether letter i is in one of the first count arcs.
func (c Cancelling) Gone(i, count int) bool {
	return count > 0 && c.Pairing[i] >= 0 && max(i, int(c.Pairing[i])) <= c.Arcs[count-1].Right
}

// New runs the proof.
func New(p core.Problem) (*Story, error) {
	r, err := core.Trace(p)
	if err != nil {
		return nil, err
	}
	s := &Story{Problem: p, Result: r, ImpossibleChoices: p.Choices.Len() - r.Choices.Len()}
	if s.Decision, err = core.NewDecider(p, r); err != nil {
		return nil, err
	}
	s.Problem.Choices = r.Choices
	s.labels = label.Fibres(p)
	s.labelsClash = label.Clash(p)
	s.Used = ElementsOf(p.Word)
	s.Free = cancelling(p.Word, p.Word.Pairing())
	s.ByF = cancelling(p.Word, r.PairF)
	s.WordByH = r.Grid.PairH(p.Word)
	s.ByH = cancelling(r.X, r.PairH)
	if !r.PairF.Complete() {
		s.ByH = cancelling(p.Word, s.WordByH)
	}
	for i, l := range p.Word {
		if w := s.Decision.Weights[l.Element]; w != nil && w.Sign() != 0 {
			s.Weighted = append(s.Weighted, i)
		}
	}
	if s.InKernels() {
		s.indexWalk()
		s.findCurves()
		s.guessIsWrong = s.redArcs(axis.Rows, s.walked(-1)) > 0
	}
	if s.Stuck != nil {
		s.Levels = s.Grid.Levels(p.Word)
	}
	s.findReason()
	s.writeScript()
	return s, nil
}

// nested is the pairing of x by its blue arcs.
func (s *Story) nested() core.Pairing {
	pairing := make(core.Pairing, len(s.X))
	for i := range pairing {
		pairing[i] = int32(s.Opposite(i))
	}
	return pairing
}

func (s *Story) findCurves() {
	s.Meander = tour.New(s.X, s.nested(), s.PairH, s.Curves...)
	s.Overview = s.Meander
	if !s.Mirrors() {
		s.Overview = tour.New(s.Problem.Word, s.PairF, s.WordByH)
	}
}

// ElementsOf lists the elements of a word, in order and each once.
func ElementsOf(w core.Word) (elements []core.Element) {
	for _, l := range w {
		if i, found := slices.BinarySearch(elements, l.Element); !found {
			elements = slices.Insert(elements, i, l.Element)
		}
	}
	return elements
}

// InKernels reports whether the word is in both kernels, so that its arcs close into curves.
func (s *Story) InKernels() bool { return s.Verdict != core.NotInKernels }

// Mirrors reports whether the word is its own x.
func (s *Story) Mirrors() bool { return len(s.X) == len(s.Problem.Word) }

// Kernel returns the cancelling that a kernel chapter shows.
func (s *Story) Kernel(c Chapter) Cancelling {
	if c == KernelF {
		return s.ByF
	}
	return s.ByH
}

func (s *Story) writeScript() {
	for c := range s.script {
		s.script[c] = []passage{{Blocked, 1}}
	}
	s.script[Overview] = []passage{{Summary, 1}}
	s.script[Theorem] = []passage{{Hypothesise, 1}, {Define, 1}, {Plan, 1}}
	s.script[Word] = []passage{{Typed, 1}, {Reduce, len(s.Free.Arcs)}, {Normal, min(1, len(s.Free.Arcs))}}
	if len(s.Problem.Word) == 0 {
		return
	}
	s.script[KernelF] = []passage{{Image, 1}, {Cancel, len(s.ByF.Arcs)}, {Kernel, 1}}
	s.script[KernelH] = []passage{{Image, 1}, {Cancel, len(s.ByH.Arcs)}, {Kernel, 1}}
	if s.Mirrors() {
		s.script[Pair] = []passage{{Halves, 1}, {Nest, 1}}
	} else if s.PairF.Complete() {
		s.script[Pair] = []passage{{Shadow, 1}, {Unfold, 1}, {Nest, 1}}
	}
	if s.PairF.Complete() && len(s.Problem.F) < len(s.Problem.Names) {
		s.script[Longer] = []passage{{Shadow, 1}, {Unfold, 1}}
	}
	if !s.InKernels() {
		return
	}
	s.script[Goal] = []passage{{Aim, 1}}
	s.script[Copy] = []passage{{Blank, 1}, {CopyArc, len(s.ByH.Arcs)}, {Copied, 1}}
	s.script[Loops] = []passage{{Walk, len(s.Steps)}}
	weighing := []passage{{Weigh, len(s.Weighted)}, {Weighed, 1}}
	switch {
	case s.Verdict == core.Symmetric:
		s.script[Loops] = append(s.script[Loops], passage{Walked, 1})
		s.script[Result] = []passage{{Join, 1}, {Square, len(s.Squares)}, {Match, 1}, {Vanish, 1}, {FourParts, 1}}
	case s.Verdict == core.NotSymmetric:
		s.script[Result] = weighing
	case s.Decision.Verdict == core.NotSymmetric:
		s.script[Result] = append([]passage{{Unsettled, 1}}, weighing...)
	case s.Decision.Verdict == core.Symmetric:
		s.script[Result] = []passage{{Unsettled, 1}, {Balanced, 1}, {ShortParts, 1}}
	default:
		s.script[Result] = []passage{{Unsettled, 1}}
	}
}

// Partners lists the other positions that a letter could be paired with, in
// the pairing that a beat shows: by f in that kernel's chapter, and else by h.
func (s *Story) Partners(b Beat, i int) []int {
	var partners []int
	switch {
	case b.Chapter == KernelF:
		partners = s.Grid.PartnersF(s.Problem.Word, i)
	case s.ShowsCurves(b) || b.Chapter == KernelH && s.InKernels():
		partners = s.Grid.PartnersH(s.X, i)
	}
	return slices.DeleteFunc(partners, func(j int) bool { return j == int(s.Kernel(b.Chapter).Pairing[i]) })
}

// ShowsCurves reports whether a beat shows x with all its arcs.
func (s *Story) ShowsCurves(b Beat) bool {
	switch {
	case !s.InKernels() || len(s.X) == 0:
		return false
	case b.Move == Summary:
		return s.Decision.Verdict != core.NotSymmetric && s.Mirrors()
	}
	return b.Chapter == Copy || b.Chapter == Loops || b.Move == Unsettled || b.Chapter == KernelH && b.Move == Kernel
}

// BlockOfRow returns the block that holds a row.
func (s *Story) BlockOfRow(row int) core.Block {
	blocks := s.Grid.Blocks()
	return blocks[slices.IndexFunc(blocks, func(b core.Block) bool { return slices.Contains(b.Rows, row) })]
}

// Must is New for a problem that a reader or an edit made, which is well formed. It can fail only if evidence
// fails its check, and then the program must stop rather than show it.
func Must(p core.Problem) *Story {
	s, err := New(p)
	if err != nil {
		panic(err)
	}
	return s
}
