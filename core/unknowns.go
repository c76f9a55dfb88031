package core

// This file keeps what a sketch knows of its unknown letters, and finds elements for them.
//
// An unknown has a row and a column. Each is either a line of the board, or a
// variable that several unknowns may share. Giving the variables values, so that no
// unknown lands on an empty cell, is a small puzzle, which we solve by backtracking.

import "slices"

const (
	mostUnknowns = 32     // in one sketch
	solvingWork  = 25_000 // cells tried in one step; 7 unknowns on a 3×3 board take under 7 × (3 + 3² + … + 3⁷)
	anySign      = 0
)

const (
	rowAxis = iota
	columnAxis
)

// A line is a row or a column of the board. If negative, it is a variable.
type line = int32

// unknowns are the letters −1, −2, … of a sketch.
type unknowns struct {
	count int
	lines [2][mostUnknowns]line // by axis
	signs [mostUnknowns]int8    // multiplies the sign that the unknown is written with
}

func unknownIndex(e Element) int { return int(-1 - e) }

// add makes an unknown, with new variables for its row and column.
func (u *unknowns) add(sign int8) Element {
	e := Element(-1 - u.count)
	u.lines[rowAxis][u.count] = line(e)
	u.lines[columnAxis][u.count] = line(e)
	u.signs[u.count] = sign
	u.count++
	return e
}

// giveSign reports whether a letter can have a sign. If it could have either, it now has that one.
func (u *unknowns) giveSign(l Letter, sign int8) bool {
	if l.Element >= 0 {
		return l.Sign == sign
	}
	factor := &u.signs[unknownIndex(l.Element)]
	if *factor == anySign {
		*factor = l.Sign * sign
	}
	return *factor*l.Sign == sign
}

func (u *unknowns) lineOf(g *Grid, axis int, e Element) line {
	switch {
	case e < 0:
		return u.lines[axis][unknownIndex(e)]
	case axis == rowAxis:
		return g.row[e]
	}
	return g.col[e]
}

// align puts two letters in one row, or one column. It fails if they are known to lie in two.
func (u *unknowns) align(g *Grid, axis int, a, b Element) bool {
	x, y := u.lineOf(g, axis, a), u.lineOf(g, axis, b)
	variable, value := min(x, y), max(x, y)
	if variable == value || variable >= 0 {
		return variable == value
	}
	for i, l := range u.lines[axis][:u.count] {
		if l == variable {
			u.lines[axis][i] = value
		}
	}
	return true
}

// A solver finds elements for unknowns.
type solver struct {
	grid     *Grid
	cells    cellLists
	elements [mostUnknowns]Element
	work     int  // cells tried, in all
	limit    int  // on that work, for the step in hand
	gaveUp   bool // some puzzle was too hard, so its failure proved nothing
}

func newSolver(g *Grid) *solver { return &solver{grid: g, cells: cellLists{}} }

// startStep allows the work for one step of a search.
func (s *solver) startStep() { s.limit = s.work + solvingWork }

// solve returns an element for each unknown. They are valid until the next call.
func (s *solver) solve(u *unknowns) (elements []Element, ok bool) {
	return s.elements[:u.count], s.fill(*u, 0)
}

// fill finds elements for the unknowns outside a set, which has a bit for each.
// It first looks up those whose cell is known, and then branches on one that has a known line.
func (s *solver) fill(u unknowns, filled uint64) bool {
	g := s.grid
	next := -1
	vertex := 0 // its known line. If no line is known, all that are left can go in any one cell.
	for i := range u.count {
		row, column := int(u.lines[rowAxis][i]), int(u.lines[columnAxis][i])
		switch {
		case filled&(1<<i) != 0:
		case row >= 0 && column >= 0:
			s.work++
			cell := g.Cell(row, column)
			if cell == nil {
				return false
			}
			s.elements[i] = cell[0]
			filled |= 1 << i
		case row >= 0:
			next, vertex = i, row
		case column >= 0:
			next, vertex = i, len(g.f)+column
		default:
			s.elements[i] = 0
		}
	}
	if next < 0 {
		return true
	}
	for _, e := range s.cells.in(g, vertex) {
		if s.work > s.limit {
			s.gaveUp = true
			return false
		}
		tried := u
		tried.align(g, rowAxis, Element(-1-next), e)
		tried.align(g, columnAxis, Element(-1-next), e)
		if s.fill(tried, filled) {
			return true
		}
	}
	return false
}

// cellLists remembers, for a row or column, the first element of each of its cells.
type cellLists map[int][]Element

func (c cellLists) in(g *Grid, vertex int) []Element {
	if c[vertex] == nil {
		c[vertex] = slices.DeleteFunc(slices.Clone(g.edges(vertex)), func(e Element) bool { return !g.leads(e) })
	}
	return c[vertex]
}
