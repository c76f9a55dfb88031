package core

import (
	"errors"
	"math/big"
)

// A Decision says whether a word is symmetric, for any f and h, and whether all
// words in both kernels are. It goes beyond the paper; docs/mathematics.md has the proof.
type Decision struct {
	// Verdict is Undecided only if the word winds through a block that has missing
	// corners and more than MaxWeightBlock elements.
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
	Fewest  bool // no quadruple is shorter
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
	problem      Problem
	least        int // no quadruple has fewer squares
	search       *search
	construction *construction
	done         bool
}

// NewDecider gives the verdict, in time linear in the word. It takes the result of Rewrite or Trace on p.
func NewDecider(p Problem, r *Result) (*Decider, error) {
	d := &Decider{Decision: Decision{Verdict: r.Verdict, Grid: r.Grid, Squares: r.Squares}, problem: p}
	var err error
	if d.Holes, err = r.Grid.holes(p); err == nil && r.Stuck != nil {
		err = d.weighLevels(r.Weights)
	}
	if err != nil {
		return nil, unsound(err)
	}
	d.done = d.Verdict != Symmetric
	return d, nil
}

// weighLevels applies the criterion. Weights that rule out the whole word rule out one of its levels.
func (d *Decider) weighLevels(known Weights) error {
	verdict := Symmetric
	for position, letters := range d.Grid.eachLevel(d.problem.Word) {
		var proof levelProof
		if known == nil {
			proof = d.Grid.prove(multiples(letters))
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
	switch {
	case d.done:
		return nil
	case d.search == nil:
		return d.begin()
	case d.construction != nil:
		found, done := d.construction.step()
		d.done = done
		return d.offer(found)
	}
	for range 32 {
		if found, done := d.search.step(); done {
			d.search = new(search)
			d.done = found != nil || d.Squares != nil
			if !d.done {
				d.construction = newConstruction(d.Grid, d.problem.Word, d.Levels)
			}
			return d.offer(found)
		}
	}
	return nil
}

// begin tries the quadruples that cost no search. Each square spells four
// letters, and a word of just four letters a square leaves no room to cancel.
func (d *Decider) begin() error {
	p := d.problem
	p.Word = p.Word.Reduce()
	p.Choices = Choices{}
	spelt, literal := Spelling(p)
	d.least = len(p.Word)/4 + 1
	if literal {
		d.least--
	}
	typed, _ := Spelling(d.problem)
	again := &Result{Grid: d.Grid}
	if len(p.Word) < len(d.problem.Word) {
		again.follow(p, false)
	}
	if err := errors.Join(d.offer(d.Squares), d.offer(spelt), d.offer(typed), d.offer(again.Squares)); err != nil || d.done {
		return err
	}
	beat := len(d.Squares)
	if d.Squares == nil {
		beat = 4 * len(p.Word)
	}
	d.search = newSearch(d.Grid, p.Word, beat)
	return nil
}

// offer keeps a quadruple, which may be nil, if it is the shortest so far.
func (d *Decider) offer(q Quadruple) error {
	if q == nil {
		return nil
	}
	q = q.Reduce()
	if d.Squares == nil || len(q) < len(d.Squares) {
		if err := Check(d.problem, q); err != nil {
			return unsound(err)
		}
		d.Squares = q
		d.Levels = nil
	}
	d.Fewest = len(d.Squares) == d.least
	d.done = d.done || d.Fewest
	return nil
}
