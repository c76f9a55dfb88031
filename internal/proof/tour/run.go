package tour

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/label"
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

// Aim returns the push of a leg to a row or a column, and lists the empty cells that prevent it. In a cell of several
// elements it prefers the wanted one, which is −1 if none is wanted, and then one that will cancel.
func (r *Run) Aim(leg Leg, line int, wanted core.Element) (p Push, lacking []axis.Cell) {
	p.Leg = leg
	for k, i := range [2]int{leg.Left, leg.Right} {
		e := r.Word[i].Element
		at := axis.Cell{Row: line, Column: r.grid.Column(e)}
		if leg.By == axis.Columns {
			at = axis.Cell{Row: r.grid.Row(e), Column: line}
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
	same := func(by axis.Axis, a, b core.Element) bool { return by.Of(r.grid, a) == by.Of(r.grid, b) }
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

// A link lists pushes as f3:b:c,h1:a:p. Each is f or h, the left end of the
// leg from 1, and the two elements that its letters become, spelt as in a problem.

// mostPushes bounds what a link may ask for.
const mostPushes = 2000

// List writes the run's pushes, as Replay reads them.
func (r *Run) List() string {
	var pushes []string
	for _, after := range r.history() {
		p := after.Last
		left, right := label.Typed(r.problem.Names[p.To[0]]), label.Typed(r.problem.Names[p.To[1]])
		pushes = append(pushes, fmt.Sprintf("%s%d:%s:%s", p.Leg.By.Function(), p.Leg.Left+1, left, right))
	}
	return strings.Join(pushes, ",")
}

// Replay makes the pushes of a link. With an error, it returns the run as far as it got.
func (r *Run) Replay(list string) (*Run, error) {
	for n, entry := range slices.DeleteFunc(split(list, ','), func(entry string) bool { return entry == "" }) {
		if n == mostPushes {
			return r, fmt.Errorf("the link has more pushes than the limit of %d", mostPushes)
		}
		p, ok := r.read(entry)
		if !ok || !r.allows(p) {
			return r, fmt.Errorf("push %d of the link cannot be made: it is damaged, or belongs to another word", n+1)
		}
		r = r.After(p)
	}
	return r, nil
}

// split cuts a list at a separator, except within a name such as (0,1), x_{0,1} or "a:b".
func split(list string, separator rune) (parts []string) {
	depth, start, quoted := 0, 0, false
	for i, c := range list {
		switch {
		case c == '"':
			quoted = !quoted
		case quoted:
		case c == '(' || c == '{':
			depth++
		case c == ')' || c == '}':
			depth--
		case c == separator && depth == 0:
			parts = append(parts, list[start:i])
			start = i + 1
		}
	}
	return append(parts, list[start:])
}

// read parses one push of a link. It does not check that the push can be made.
func (r *Run) read(entry string) (p Push, ok bool) {
	parts := split(entry, ':')
	if len(parts) != 3 || parts[0] == "" {
		return p, false
	}
	kind := strings.IndexByte("fh", parts[0][0])
	left, err := strconv.Atoi(parts[0][1:])
	if kind < 0 || err != nil || left < 1 || left > len(r.Word) {
		return p, false
	}
	p.Leg = r.LegAt(axis.Axis(kind), left-1)
	for end, name := range parts[1:] {
		p.To[end] = core.Element(slices.Index(r.problem.Names, strings.Trim(name, `"`)))
	}
	return p, p.Leg.Left == left-1 && min(p.To[0], p.To[1]) >= 0
}
