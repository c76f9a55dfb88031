package core

import "slices"

// loops is the state of Algorithm 2.11.
type loops struct {
	*Result
	y       []Element
	visited []bool // the complement of the paper's I
	left    int    // the size of I
	m       int
	trace   bool
	corners map[int]Element
	rows    *rowFinder // nil when f and h commute
}

// runLoops makes y and moves it into rows, curve by curve. It reports false
// if some curve finds no row.
func runLoops(r *Result, chosen Choices, trace bool) ([]Element, bool) {
	size := len(r.X)
	a := &loops{Result: r, y: make([]Element, size), visited: make([]bool, size), left: size, trace: trace}
	for k := range a.y {
		a.y[k] = r.X[min(k, a.p(k))].Element
	}
	a.corners = make(map[int]Element, len(chosen.Corners))
	for _, c := range chosen.Corners {
		a.corners[c.Position] = c.Element
	}
	if !r.Grid.Commute() {
		a.rows = newRowFinder(r.Grid)
	}

	// Switch: the chosen starts, or else n; then the smallest index left.
	for _, m := range chosen.Starts {
		if m >= 0 && m < size && !a.visited[m] {
			r.Choices.Starts = append(r.Choices.Starts, m)
			if !a.outerLoop(m) {
				return nil, false
			}
		}
	}
	if size > 0 && a.left == size && !a.outerLoop(size/2-1) {
		return nil, false
	}
	for m := 0; a.left > 0; m++ {
		if !a.visited[m] && !a.outerLoop(m) {
			return nil, false
		}
	}
	return a.y, true
}

func (a *loops) p(i int) int { return int(a.PairH[i]) }
func (a *loops) o(i int) int { return a.Opposite(i) }

// take removes i and o(i) from I.
func (a *loops) take(i int) {
	a.visited[i], a.visited[a.o(i)] = true, true
	a.left -= 2
}

// outerLoop walks the curve through m.
func (a *loops) outerLoop(m int) bool {
	a.m = m
	a.take(m) // the paper prints n for this m
	a.record(Start, m, 0)
	if a.rows != nil {
		a.reroute()
	}
	if !a.testPair(m) {
		return false
	}
	if a.p(m) == a.o(m) {
		a.record(Close, m, 0)
		return true
	}
	a.y[a.p(m)], a.y[a.p(a.o(m))] = a.y[m], a.y[a.o(m)]
	a.record(CopyBoth, m, 0)
	return a.innerLoop(a.p(a.o(m)))
}

func (a *loops) innerLoop(l int) bool {
	for ; ; l = a.p(a.o(l)) {
		a.take(l)
		if a.o(l) == a.p(a.m) {
			a.record(Close, l, 0)
			return true
		}
		if !a.testPair(l) {
			return false
		}
		a.y[a.p(a.o(l))] = a.y[a.o(l)]
		a.record(Copy, l, 0)
	}
}

// testPair brings y_o(j) into the row of y_j, within its own column.
func (a *loops) testPair(j int) bool {
	row := a.Grid.Row(a.y[j])
	if row == a.Grid.Row(a.y[a.o(j)]) {
		a.record(Keep, j, 0)
		return true
	}
	if !a.moveToRow(a.o(j), row) {
		a.record(Stuck, j, 0)
		stuck := a.step(Stuck, j, 0)
		a.Stuck = &stuck
		return false
	}
	a.record(Replace, j, a.y[a.o(j)])
	return true
}

// moveToRow is the look-up of z that Remark 2.12 asks for.
func (a *loops) moveToRow(i, row int) bool {
	cell := a.Grid.Cell(row, a.Grid.Column(a.y[i]))
	if cell == nil {
		return false
	}
	a.y[i] = cell[0]
	if z, chosen := a.corners[i]; chosen && slices.Contains(cell, z) {
		a.y[i] = z
		a.Choices.Corners = append(a.Choices.Corners, Corner{i, z})
	}
	return true
}

// reroute goes beyond the paper: if the row of y_m misses one of the curve's
// columns and another row meets them all, y_m moves there first.
func (a *loops) reroute() {
	var columns []int
	for l := a.m; len(columns) == 0 || l != a.m; l = a.p(a.o(l)) {
		columns = append(columns, a.Grid.Column(a.y[l]))
	}
	own := a.Grid.Row(a.y[a.m])
	if row := a.rows.find(columns, own); row != own {
		a.moveToRow(a.m, row)
		a.record(Reroute, a.m, a.y[a.m])
	}
}

func (a *loops) step(kind StepKind, j int, z Element) Step {
	return Step{Kind: kind, M: a.m, J: j, Left: a.left, Row: a.Grid.Row(a.y[a.m]), Z: z}
}

func (a *loops) record(kind StepKind, j int, z Element) {
	if a.trace {
		a.Steps = append(a.Steps, a.step(kind, j, z))
	}
}
