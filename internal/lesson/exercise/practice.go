package exercise

import (
	"math/rand/v2"
	"slices"

	"meander/core"
)

// A Task is a made-up problem, with the exercise to set on it.
type Task struct {
	Kind    Kind
	Push    string // the title, if the word is to be pushed instead
	Problem core.Problem
}

// A recipe says how to make one. Every word is a rook's tour that turns in each of some rows and columns once.
type recipe struct {
	kind          Kind
	rows, columns int
	turns         int  // the rows that the tour visits
	displaced     int  // elements moved to another cell afterwards
	maybe         bool // or, half the time, none
	sparse        bool // most elements off the tour are left out, which may leave a hole
}

// course lists the recipes, from easy to hard. Links name a run by its seed, so what a seed gives must not change.
var course = []recipe{
	{kind: Pair, rows: 2, columns: 2, turns: 2},
	{kind: Table, rows: 2, columns: 3, turns: 2},
	{kind: Repair, rows: 3, columns: 3, turns: 2, displaced: 1},
	{kind: Pair, rows: 3, columns: 3, turns: 3, displaced: 1, maybe: true},
	{kind: Decide, rows: 3, columns: 3, turns: 3, sparse: true},
	{kind: Table, rows: 3, columns: 3, turns: 3},
	{kind: Repair, rows: 3, columns: 4, turns: 3, displaced: 2},
	{kind: Decide, rows: 4, columns: 4, turns: 4, sparse: true},
}

// Practice makes up a run of the first edition.
func Practice(seed uint32) (tasks []Task) {
	random := rand.New(rand.NewPCG(uint64(seed), 2103))
	for _, r := range course {
		p := r.draw(random)
		for r.kind == Repair && inKernels(p) {
			p = r.draw(random)
		}
		tasks = append(tasks, Task{Kind: r.kind, Problem: p})
	}
	return tasks
}

const names = "pqrstuvwzjklmnie"

func inKernels(p core.Problem) bool {
	return placingOf(p.F, len(p.Names)).cancels(p.Word) && placingOf(p.H, len(p.Names)).cancels(p.Word)
}

func (r recipe) draw(random *rand.Rand) (p core.Problem) {
	rowOrder, columnOrder := random.Perm(r.rows), random.Perm(r.columns)
	var tour []int // its cells, numbered row by row
	for k := range r.turns {
		first := rowOrder[k] * r.columns
		tour = append(tour, first+columnOrder[k], first+columnOrder[(k+1)%r.turns])
	}
	var rows, columns placing
	elementIn := map[int]core.Element{}
	for cell := range r.rows * r.columns {
		if r.sparse && !slices.Contains(tour, cell) && random.IntN(4) > 0 {
			continue
		}
		elementIn[cell] = core.Element(len(p.Names))
		p.Names = append(p.Names, string(names[len(p.Names)]))
		rows = append(rows, cell/r.columns)
		columns = append(columns, cell%r.columns)
	}
	for i, cell := range tour {
		p.Word = append(p.Word, core.Letter{Element: elementIn[cell], Sign: int8(1 - 2*(i%2))})
	}
	if !r.maybe || random.IntN(2) == 0 {
		for _, i := range random.Perm(len(tour))[:r.displaced] {
			rows[p.Word[i].Element] = random.IntN(r.rows)
			columns[p.Word[i].Element] = random.IntN(r.columns)
		}
	}
	p.F, p.H = rows.fibres(), columns.fibres()
	return p
}
