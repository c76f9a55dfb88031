package tour

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
)

// MostLetters is the longest word that can be pushed by hand.
const MostLetters = 200

// A Push moves both letters of a lower leg to one row, each within its column. For an upper leg, it moves both to
// one column, each within its row.
type Push struct {
	Leg Leg
	To  [2]core.Element // the new elements at its left and right ends
}

// A Run is a word after some pushes. It never changes: each push makes another.
type Run struct {
	Meander
	Before *Run // nil at the start
	Last   Push // the push that led here from Before
	// Favourite, if set, gives the row to which hints take a letter, unless another row needs fewer pushes.
	Favourite func(position int) (row int)

	problem core.Problem
	grid    *core.Grid
}

// Start begins a run on a problem's word, with its arcs.
func Start(p core.Problem, g *core.Grid, m Meander) *Run {
	return &Run{Meander: m, problem: p, grid: g}
}

// A Corner is a cell of the board, which may be empty.
type Corner struct{ Row, Column int }

// Aim returns the push of a leg to a row or a column, and lists the empty cells that prevent it. In a cell of several
// elements it prefers the wanted one, which is −1 if none is wanted, and then one that will cancel.
func (r *Run) Aim(leg Leg, line int, wanted core.Element) (p Push, lacking []Corner) {
	p.Leg = leg
	for k, i := range [2]int{leg.Left, leg.Right} {
		e := r.Word[i].Element
		at := Corner{line, r.grid.Column(e)}
		if leg.By == axis.Columns {
			at = Corner{r.grid.Row(e), line}
		}
		cell := r.grid.Cell(at.Row, at.Column)
		if cell == nil {
			lacking = append(lacking, at)
			continue
		}
		// The choices run from the least preferred to the most: the last that is in the cell wins.
		neighbour := r.Word[r.arcs(leg.By.Other())[i]].Element // The letter would cancel with this one, along its other arc.
		for _, choice := range [4]core.Element{cell[0], e, neighbour, wanted} {
			if slices.Contains(cell, choice) {
				p.To[k] = choice
			}
		}
	}
	return p, slices.Compact(lacking)
}

// Moves reports whether a push would change the word.
func (r *Run) Moves(p Push) bool { return p.To != r.Ends(p.Leg) }

// allows reports whether a push keeps the ends of its leg in one line, and each end in the line that crosses it.
func (r *Run) allows(p Push) bool {
	by := p.Leg.By
	from := r.Ends(p.Leg)
	same := func(by axis.Axis, a, b core.Element) bool { return Line(r.grid, by, a) == Line(r.grid, by, b) }
	return same(by, p.To[0], p.To[1]) && same(by.Other(), p.To[0], from[0]) && same(by.Other(), p.To[1], from[1])
}

// After returns the run with one more push.
func (r *Run) After(p Push) *Run {
	next := *r
	next.Before = r
	next.Last = p
	next.Word = slices.Clone(r.Word)
	next.Word[p.Leg.Left].Element, next.Word[p.Leg.Right].Element = p.To[0], p.To[1]
	return &next
}

// history lists the run after each push, from the first.
func (r *Run) history() (runs []*Run) {
	for ; r.Before != nil; r = r.Before {
		runs = append(runs, r)
	}
	slices.Reverse(runs)
	return runs
}

// Swept returns the square that each push swept out.
func (r *Run) Swept() (squares []core.Square) {
	for _, after := range r.history() {
		from, to := after.Before.Ends(after.Last.Leg), after.Last.To
		s := core.Square{A: from[0], B: from[1], C: to[1], D: to[0], Sign: 1}
		if after.Last.Leg.By == axis.Columns {
			s.B, s.D = s.D, s.B
		}
		squares = append(squares, s)
	}
	return squares
}

// Left counts the letters that do not cancel.
func (r *Run) Left() int { return len(r.Word.Reduce()) }
