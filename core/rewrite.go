package core

import "fmt"

// A Verdict says what is known about a word.
type Verdict string

// The verdicts. Only the first two occur when f and h commute.
const (
	NotInKernels Verdict = "not-in-kernels" // its image under f or h is not trivial
	Symmetric    Verdict = "symmetric"      // squares spell it
	NotSymmetric Verdict = "not-symmetric"  // weights show that no squares spell it
	Undecided    Verdict = "undecided"      // the method stuck, which settles nothing
)

// A Result is a verdict, its evidence, and the stages of the proof behind it.
type Result struct {
	Verdict Verdict
	Grid    *Grid

	PairF Pairing // of the word, by f
	X     Word    // g_a g_b⁻¹; empty outside the kernel of f
	PairH Pairing // the paper's p: of X, by h

	Squares Quadruple // with Symmetric; they have passed Check
	Weights Weights   // with NotSymmetric; they have passed CheckWeights
	Stuck   *Step     // with NotSymmetric and Undecided: where a corner was missing
	// Unsearched is set with Undecided if weights were not sought in some
	// block, because it has more than MaxWeightBlock occupied cells.
	Unsearched bool

	Choices Choices // the problem's choices, less those that were impossible
	Steps   []Step  // from Trace only
}

// Opposite is the paper's o: the other end of position i's lower arc.
func (r *Result) Opposite(i int) int { return len(r.X) - 1 - i }

// StuckCorner returns the missing corner at which the method stuck. Stuck must not be nil.
func (r *Result) StuckCorner() (row, column int) {
	return r.Stuck.Row, r.Grid.Column(r.X[r.Opposite(r.Stuck.J)].Element)
}

// Rewrite follows the proof of Theorem 2.10. When f and h commute, it takes
// time linear in the size of the problem. It fails if the problem is
// malformed, and rather than return evidence that does not check.
func Rewrite(p Problem) (*Result, error) { return rewrite(p, false) }

// Trace is Rewrite, and also records the steps of Algorithm 2.11.
func Trace(p Problem) (*Result, error) { return rewrite(p, true) }

func rewrite(p Problem, trace bool) (*Result, error) {
	grid, err := NewGrid(p)
	if err != nil {
		return nil, err
	}
	if err := p.Word.validate(len(p.Names)); err != nil {
		return nil, err
	}
	r := &Result{Verdict: NotInKernels, Grid: grid}
	r.follow(p, trace)
	switch r.Verdict {
	case Symmetric:
		err = Check(p, r.Squares)
	case Undecided:
		r.Weights, r.Unsearched = findWeights(grid, p.Word)
		if r.Weights != nil {
			r.Verdict = NotSymmetric
			err = CheckWeights(p, r.Weights)
		}
	}
	if err != nil {
		return nil, unsound(err)
	}
	return r, nil
}

func unsound(err error) error {
	return fmt.Errorf("internal error: the evidence failed its check: %w", err)
}

// follow takes the paper's method as far as it goes.
func (r *Result) follow(p Problem, trace bool) {
	f, h := function(r.Grid.row), function(r.Grid.col)

	r.PairF, r.Choices.PairF = f.pairWith(p.Word, p.Choices.PairF)
	if !r.PairF.Complete() {
		return
	}
	r.X = symmetricPair(f, p.Word, r.PairF, len(r.Choices.PairF) > 0)
	r.PairH, r.Choices.PairH = h.pairWith(r.X, p.Choices.PairH)
	if !r.PairH.Complete() {
		return
	}

	if y, ok := runLoops(r, p.Choices, trace); ok {
		r.Verdict = Symmetric
		r.Squares = r.squares(y)
	} else {
		r.Verdict = Undecided
	}
}

// squares reads the quadruple off x and the final y.
func (r *Result) squares(y []Element) Quadruple {
	q := make(Quadruple, len(r.X)/2)
	for k := range q {
		o := r.Opposite(k)
		s := &q[k] // filling it in place is several times faster than copying a literal
		s.A = r.X[k].Element
		s.B = r.X[o].Element
		s.C = y[o]
		s.D = y[k]
		s.Sign = r.X[k].Sign
	}
	return q
}
