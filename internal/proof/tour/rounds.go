package tour

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
)

// Pushes of one kind fill in a table of squares. Let g be the word, and g′ the word after pushes of lower legs.
// If the lower arcs are nested, each is one square: its ends before the push, and after it. So the top two lines are
// g, folded at its middle, and the bottom two are g′. That short table spells g g′⁻¹.
//
// Any other word has a square for each letter. Let k* be the left end of the lower arc at k. The k-th square is
//
//	g_k, g_k*, g′_k*, g′_k
//
// It is a square because an arc's ends share a row, and a push keeps each letter in its column. Read across
// the table, the second and third corners spell words that cancel, since each arc has one element at both
// ends. So the table spells g g′⁻¹. Pushes of upper legs give the mirror image, whose lines are g, g′, 1, 1.
//
// A push that stays within its cells changes no row and no column, so it fits into a round of either kind.

// A Round is a stretch of pushes of one kind, which has one table.
type Round struct {
	By       axis.Axis
	From, To core.Word
	Arcs     core.Pairing // of its kind
}

// Rounds cuts the run into rounds. Before any push there is one, of lower legs, in which nothing has moved.
func (r *Run) Rounds() []Round {
	rounds := []Round{{By: axis.Rows, From: r.problem.Word, To: r.problem.Word, Arcs: r.Lower}}
	kindIsSet := false
	for _, after := range r.history() {
		if leg := after.Last.Leg; !r.inOneCell(after.Before.Ends(leg)[0], after.Last.To[0]) {
			next := Round{By: leg.By, From: after.Before.Word, Arcs: r.arcs(leg.By)}
			switch {
			case !kindIsSet:
				next.From = rounds[0].From
				rounds[0] = next
			case leg.By != rounds[len(rounds)-1].By:
				rounds = append(rounds, next)
			}
			kindIsSet = true
		}
		rounds[len(rounds)-1].To = after.Word
	}
	return rounds
}

func (r *Run) inOneCell(a, b core.Element) bool {
	return r.grid.Row(a) == r.grid.Row(b) && r.grid.Column(a) == r.grid.Column(b)
}

// Nested reports whether the round pushes lower arcs that lie one inside another, and so has the short table.
func (round Round) Nested() bool {
	for i, partner := range round.Arcs {
		if int(partner) != len(round.Arcs)-1-i {
			return false
		}
	}
	return round.By == axis.Rows
}

// Squares returns the round's table, which spells From times the inverse of To.
func (round Round) Squares() core.Quadruple {
	if round.Nested() {
		q := make(core.Quadruple, len(round.From)/2)
		for k, l := range round.From[:len(q)] {
			other := round.Arcs[k]
			q[k] = core.Square{A: l.Element, B: round.From[other].Element, C: round.To[other].Element, D: round.To[k].Element, Sign: l.Sign}
		}
		return q
	}
	q := make(core.Quadruple, len(round.From))
	for k, l := range round.From {
		left := min(k, int(round.Arcs[k]))
		q[k] = core.Square{A: l.Element, B: round.From[left].Element, C: round.To[left].Element, D: round.To[k].Element, Sign: l.Sign}
		if round.By == axis.Columns {
			q[k].B, q[k].D = q[k].D, q[k].B
		}
	}
	return q
}

// Quadruple returns squares that spell the first word times the inverse of the present one: the first word
// itself, if the present one cancels. They have passed core.Check. With one round they are its table. With
// more, they are the tables in order, with the flat squares of Lemma 2.9 between each and the next.
func (r *Run) Quadruple() (core.Quadruple, error) {
	var product core.Quadruple
	rounds := r.Rounds()
	for i, round := range rounds {
		q := round.Squares()
		if i+1 < len(rounds) {
			q = q.Times(nil)
		}
		product = append(product, q...)
	}
	return product, r.check(product, r.problem.Word, r.Word)
}

// Check checks one round's table from the definition.
func (r *Run) Check(round Round) error { return r.check(round.Squares(), round.From, round.To) }

func (r *Run) check(q core.Quadruple, from, to core.Word) error {
	p := r.problem
	p.Word = slices.Concat(from, to.Inverse())
	return core.Check(p, q)
}

// LastRound returns the pushes that finish a run whose tours lie flat, but do not cancel because a cell holds
// several elements. They make the ends of each upper leg equal, or of each lower one. Otherwise it returns none.
func (r *Run) LastRound() []Push {
	if r.Left() == 0 {
		return nil
	}
	for _, by := range []axis.Axis{axis.Columns, axis.Rows} {
		if pushes, flat := r.makeEndsEqual(by); flat {
			return pushes
		}
	}
	return nil
}

// makeEndsEqual reports false unless each leg of one kind lies within a cell.
func (r *Run) makeEndsEqual(by axis.Axis) (pushes []Push, flat bool) {
	for _, leg := range r.Legs() {
		ends := r.Ends(leg)
		switch {
		case leg.By != by || ends[0] == ends[1]:
		case r.inOneCell(ends[0], ends[1]):
			pushes = append(pushes, Push{leg, [2]core.Element{ends[0], ends[0]}})
		default:
			return nil, false
		}
	}
	return pushes, true
}
