// Package story tells the proof for one problem as chapters of steps, each with an
// argument and a caption. It knows nothing of geometry. No step copies the word: each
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

	// Overview is the word as typed with its own arcs, and Meander is x with the proof's. Both are empty outside the kernels.
	Overview, Meander tour.Meander
	Curves            []int          // one position on each curve of Meander, in walking order
	Used              []core.Element // the elements of the word, sorted
	Levels            []int32        // each letter's level, if the method stuck

	Free    Cancelling   // the word, in the free group
	ByF     Cancelling   // the word, under f
	ByH     Cancelling   // x under h, or the word under h if there is no x
	WordByH core.Pairing // the word under h, even if there is an x

	// Weighted lists the positions in the word whose weight is not 0.
	Weighted []int
	// Counted is an element whose count alone shows that the word is not symmetric, or None.
	Counted core.Element
	// Vacated is the cell that a drop has just left, if it is known. FirstGap prefers it to other missing corners.
	Vacated *axis.Cell
	// ImpossibleChoices counts the problem's choices that were impossible.
	ImpossibleChoices int

	labelsClash  bool              // a given label is also the name of an element, or of both a row and a column
	reason       Reason            // why the word is not symmetric
	guessIsWrong bool              // the first guess at y breaks rule 2
	aside        *Story            // made by the first call of Aside
	histories    []PositionHistory // by position in x
	script       [Shortest + 1][]passage

	// These hold the typeset names and labels, once they have been asked for.
	setNames  []typeset.Span
	setLabels [2][]typeset.Span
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
		s.findCurves()
		s.indexWalk()
		s.guessIsWrong = s.redArcs(axis.Rows, s.walked(-1)) > 0
	}
	if s.Stuck != nil {
		s.Levels = s.Grid.Levels(p.Word)
	}
	s.findReason()
	s.writeScript()
	return s, nil
}

// Must is New for a problem that is known to be well formed. It panics if evidence fails its check,
// since the program must stop rather than show that.
func Must(p core.Problem) *Story {
	s, err := New(p)
	if err != nil {
		panic(err)
	}
	return s
}

// nested returns the pairing of x by its blue arcs.
func (s *Story) nested() core.Pairing {
	pairing := make(core.Pairing, len(s.X))
	for i := range pairing {
		pairing[i] = int32(s.Opposite(i))
	}
	return pairing
}

// findCurves numbers the curves in the order that the walk takes them. The walk ends at a curve that sticks,
// so any that remain are numbered from the left.
func (s *Story) findCurves() {
	for _, step := range s.Steps {
		if step.Kind == core.Start {
			s.Curves = append(s.Curves, step.M)
		}
	}
	s.Meander = tour.New(s.X, s.nested(), s.PairH, s.Curves...)
	for i, curve := range s.Meander.Curve {
		if int(curve) == len(s.Curves) {
			s.Curves = append(s.Curves, i)
		}
	}
	s.Overview = s.Meander
	if !s.IsNested() {
		s.Overview = tour.New(s.Problem.Word, s.PairF, s.WordByH)
	}
}

// ElementsOf lists the elements of a word, sorted and each once.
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

// IsNested reports whether the word's blue arcs can be nested, so that it is its own x.
func (s *Story) IsNested() bool { return len(s.X) == len(s.Problem.Word) }

// Kernel returns the cancelling that a chapter shows: by f in KernelF, and by h in the later chapters.
func (s *Story) Kernel(c Chapter) Cancelling {
	if c == KernelF {
		return s.ByF
	}
	return s.ByH
}

// Partners lists the other positions that letter i could be paired with, in the pairing that a beat shows.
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
		return s.Decision.Verdict != core.NotSymmetric && s.IsNested()
	}
	return b.Chapter == Copy || b.Chapter == Loops || b.Move == Unsettled || b.Chapter == KernelH && b.Move == Kernel
}
