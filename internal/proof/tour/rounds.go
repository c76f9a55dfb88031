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
	Arcs     core.Pairing // the lower arcs if By is axis.Rows, and otherwise the upper
}

// Rounds cuts the run into rounds. Before any push there is one, of lower legs, in which nothing has moved.
func (r *Run) Rounds() []Round {
	rounds := []Round{{By: axis.Rows, From: r.problem.Word, To: r.problem.Word, Arcs: r.Lower}}
	kindIsSet := false
	for _, after := range r.history() {
		if by := after.Last.Leg.By; after.Before.changesCell(after.Last) {
			if !kindIsSet {
				rounds[0] = Round{By: by, From: r.problem.Word, Arcs: r.arcs(by)}
			} else if by != rounds[len(rounds)-1].By {
				rounds = append(rounds, Round{By: by, From: after.Before.Word, Arcs: r.arcs(by)})
			}
			kindIsSet = true
		}
		rounds[len(rounds)-1].To = after.Word
	}
	return rounds
}

// changesCell reports whether a push takes the right end of its leg to another cell.
func (r *Run) changesCell(p Push) bool {
	return axis.CellOf(r.grid, r.Ends(p.Leg)[1]) != axis.CellOf(r.grid, p.To[1])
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

// Fold makes a square of each arc of a nested word x, from the letters at its ends and the elements of y under them.
func Fold(x core.Word, y func(position int) core.Element) core.Quadruple {
	q := make(core.Quadruple, len(x)/2)
	for left := range q {
		right := len(x) - 1 - left
		q[left] = core.Square{A: x[left].Element, B: x[right].Element, C: y(right), D: y(left), Sign: x[left].Sign}
	}
	return q
}

// Squares returns the round's table, which spells From times the inverse of To.
func (round Round) Squares() core.Quadruple {
	if round.Nested() {
		return Fold(round.From, func(i int) core.Element { return round.To[i].Element })
	}
	// The table is the first half of core's quadruple. The second half only makes the other lines cancel.
	if round.By == axis.Rows {
		return core.PushRows(round.From, round.To, round.Arcs)[:len(round.From)]
	}
	return core.PushColumns(round.From, round.To, round.Arcs)[:len(round.From)]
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
	for _, by := range []axis.Axis{axis.Columns, axis.Rows} {
		if pushes := r.makeEndsEqual(r.Legs(), by); r.Left() > 0 && !slices.ContainsFunc(pushes, r.changesCell) {
			return pushes
		}
	}
	return nil
}

// makeEndsEqual lists the pushes that copy the left end of each leg of one kind to its right end, where they differ.
// Such a push can be made only if the leg lies within a cell.
func (r *Run) makeEndsEqual(legs []Leg, by axis.Axis) (pushes []Push) {
	for _, leg := range legs {
		if ends := r.Ends(leg); leg.By == by && ends[0] != ends[1] {
			pushes = append(pushes, Push{leg, [2]core.Element{ends[0], ends[0]}})
		}
	}
	return pushes
}
