package core

// This file decides a word in two phases.
//
// The verdict comes first. If the paper's method finished, its verdict stands. If
// it stuck at a missing corner, the criterion in levels.go settles the word.
//
// Then a symmetric word gets as short a quadruple as we can find. We try those that
// cost nothing, and then the finders that nextFinder lists. Each quadruple passes
// Check before it is kept, and the work stops early if one meets the lower bound.

import (
	"errors"
	"math/big"
)

// A Decision says whether a word is symmetric, for any f and h, and whether all
// words in both kernels are. It goes beyond the paper; docs/mathematics.md has the proof.
type Decision struct {
	// Verdict is Undecided only if the word winds through a block that has missing
	// corners and more than MaxWeightBlock occupied cells.
	Verdict Verdict
	Grid    *Grid

	// Holes are the invariant factors, other than 1, of the board's cycles modulo
	// its squares, with 0 for an infinite one. Every word in both kernels is
	// symmetric exactly when there are none. It is nil if a block is too large.
	Holes []*big.Int

	// With NotSymmetric, these have passed CheckFailingLevel.
	Weights  Weights
	Modulus  *big.Int // 0 for none
	Position int

	// With Symmetric, Squares is the shortest quadruple found, and has passed Check.
	// If none was built it is nil, and Levels has passed CheckLevels.
	Squares Quadruple
	Fewest  bool // it is proved that no quadruple is shorter; false means only "not proved"
	Levels  []Level
}

// Decide settles the problem's word. Its quadruple is never longer than
// Rewrite's, and is the same on every run. It fails as Rewrite does.
func Decide(p Problem) (*Decision, error) {
	r, err := Rewrite(p)
	if err != nil {
		return nil, err
	}
	d, err := NewDecider(p, r)
	for err == nil && !d.Done() {
		err = d.Work()
	}
	if err != nil {
		return nil, err
	}
	return &d.Decision, nil
}

// A Decider is Decide in small pieces, for a program that must stay responsive.
// Its verdict is final from the start, and Work only looks for a shorter quadruple.
type Decider struct {
	Decision
	problem  Problem
	reduced  Word    // the problem's word; nil until the first Work
	levels   []Level // Levels, kept after a quadruple has taken their place
	least    int     // no quadruple has fewer squares
	stage    stage   // of the finder
	finder   finder  // nil between stages
	fallBack bool    // neither the paper's method nor the first two finders gave a quadruple
	done     bool
}

// A finder looks for a quadruple in small steps.
type finder interface {
	// step does a little. When it reports that it is done, found is nil if it failed.
	step() (found Quadruple, done bool)
	// spent is the work so far, in units that take very roughly as long for every finder.
	spent() int
}

// A stage is one way of looking for a quadruple. They come in this order.
type stage int

const (
	freeStage stage = iota
	exactStage
	beamStage
	spliceStage
	constructionStage
	sketchStage
	lastStage = sketchStage
)

// NewDecider gives the verdict, in time linear in the word. It takes the result of Rewrite or Trace on p.
func NewDecider(p Problem, r *Result) (*Decider, error) {
	d := &Decider{Decision: Decision{Verdict: r.Verdict, Grid: r.Grid, Squares: r.Squares}, problem: p}
	holes, err := r.Grid.holes(p)
	if err != nil {
		return nil, unsound(err)
	}
	d.Holes = holes
	if r.Stuck != nil {
		if err := d.weighLevels(r.Weights); err != nil {
			return nil, unsound(err)
		}
	}
	d.done = d.Verdict != Symmetric
	return d, nil
}

// weighLevels sets the verdict by the criterion, and checks its evidence. If
// Rewrite found weights that rule out the whole word, they are passed as known:
// the levels' sums add up to the word's, so those weights rule out some level too.
func (d *Decider) weighLevels(known Weights) error {
	verdict := Symmetric
	for position, letters := range d.Grid.eachLevel(d.problem.Word) {
		var proof levelProof
		if known == nil {
			proof = d.Grid.proveCycle(signedSum(letters))
		} else if known.Sum(letters).Sign() != 0 {
			proof = levelProof{weights: known, modulus: new(big.Int)}
		}
		switch {
		case proof.weights != nil:
			if proof.weights.Sum(letters).Sign() < 0 && proof.modulus.Sign() == 0 && known == nil {
				for e, w := range proof.weights { // a positive sum reads better
					proof.weights[e] = new(big.Int).Neg(w)
				}
			}
			d.Verdict = NotSymmetric
			d.Weights = proof.weights
			d.Modulus = proof.modulus
			d.Position = position
			d.Levels = nil
			return CheckFailingLevel(d.problem, d.Weights, d.Modulus, position)
		case proof.unsettled:
			verdict = Undecided
		case len(proof.terms) > 0:
			d.Levels = append(d.Levels, Level{position, proof.terms})
		}
	}
	d.Verdict = verdict
	if verdict == Undecided {
		d.Levels = nil
		return nil
	}
	return CheckLevels(d.problem, d.Levels)
}

// Done reports whether the decision is as Decide would give it.
func (d *Decider) Done() bool { return d.done }

// Work does a small, fixed amount of the search.
func (d *Decider) Work() error {
	const workAtOnce = 2_000
	switch {
	case d.done:
		return nil
	case d.reduced == nil:
		return d.begin()
	case d.finder == nil:
		d.stage++
		d.finder = d.nextFinder()
		d.done = d.stage > lastStage
		return nil
	}
	for limit := d.finder.spent() + workAtOnce; d.finder.spent() < limit; limit-- {
		if found, done := d.finder.step(); done {
			d.finder = nil
			return d.offer(found)
		}
	}
	return nil
}

// nextFinder starts the finder of the present stage. It is nil if that does not suit the word.
func (d *Decider) nextFinder() finder {
	g, w := d.Grid, d.reduced
	toBeat := len(d.Squares)
	if d.Squares == nil {
		toBeat = 4 * len(w)
	}
	if d.stage == spliceStage {
		d.fallBack = d.Squares == nil
	}
	switch {
	case d.stage == exactStage && len(w) <= longestExact:
		return newExactSearch(g, w, &d.least, toBeat)
	case d.stage == beamStage:
		return newSearch(g, w, toBeat)
	case d.stage == spliceStage && d.fallBack && len(w) <= longestSpliced:
		return newSplicing(g, w)
	case d.stage == constructionStage && d.fallBack: // even after splicing, since either may be the shorter
		return newConstruction(g, d.problem.Word, d.levels)
	case d.stage == sketchStage && len(w) <= longestSketched:
		return newSketchBeam(g, w, toBeat)
	}
	return nil
}

// begin sets the lower bound, and offers the quadruples that cost no search.
func (d *Decider) begin() error {
	reduced := d.problem
	reduced.Word = reduced.Word.Reduce()
	reduced.Choices = Choices{}
	d.reduced = reduced.Word
	d.levels = d.Levels

	// A square gives four letters, so L letters need L/4 squares. With exactly
	// that many nothing cancels, and they must spell the word letter by letter.
	reducedSpelling, canSpell := Spelling(reduced)
	d.least = len(reduced.Word) / 4
	if !canSpell {
		d.least++
	}
	typedSpelling, _ := Spelling(d.problem)
	rewritten := &Result{Grid: d.Grid} // the paper's method again, if the word got shorter
	if len(reduced.Word) < len(d.problem.Word) {
		rewritten.follow(reduced, false)
	}
	var err error
	for _, q := range []Quadruple{d.Squares, reducedSpelling, typedSpelling, rewritten.Squares} {
		err = errors.Join(err, d.offer(q))
	}
	return err
}

// offer keeps a quadruple, which may be nil, if it is the shortest so far.
// It ends the work if the shortest meets the lower bound.
func (d *Decider) offer(q Quadruple) error {
	if q != nil {
		q = q.Reduce()
	}
	if q != nil && (d.Squares == nil || len(q) < len(d.Squares)) {
		if err := Check(d.problem, q); err != nil {
			return unsound(err)
		}
		d.Squares = q
		d.Levels = nil
	}
	d.Fewest = d.Squares != nil && len(d.Squares) == d.least
	d.done = d.Fewest
	return nil
}
