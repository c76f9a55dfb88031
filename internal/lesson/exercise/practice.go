package exercise

import (
	"math/rand/v2"
	"slices"

	"meander/core"
	"meander/internal/proof/editor"
	"meander/internal/proof/story"
)

// Links name a run of practice by its seed. So the random draws in this file must never change, and nor must their order.

// A Drill is a made-up problem, with the exercise to set on it.
type Drill struct {
	Kind    Kind
	Push    string // a title, which is set in place of Kind if the word is to be pushed
	Problem core.Problem
}

// A recipe says how to make up a problem. Its word is a rook's tour that visits each of some rows and columns once.
type recipe struct {
	rows, columns int
	turns         int  // how many rows the tour visits
	displaced     int  // how many of the tour's elements are then moved to random cells
	maybe         bool // whether, half the time, none is moved
	sparse        bool // whether most elements off the tour are left out, which may leave a hole
}

// Practice makes up a run of the first edition, from easy to hard.
func Practice(seed uint32) []Drill {
	random := rand.New(rand.NewPCG(uint64(seed), 2103))
	return []Drill{
		{Kind: Pair, Problem: recipe{rows: 2, columns: 2, turns: 2}.draw(random)},
		{Kind: Table, Problem: recipe{rows: 2, columns: 3, turns: 2}.draw(random)},
		{Kind: Repair, Problem: recipe{rows: 3, columns: 3, turns: 2, displaced: 1}.drawUntil(isBroken, random)},
		{Kind: Pair, Problem: recipe{rows: 3, columns: 3, turns: 3, displaced: 1, maybe: true}.draw(random)},
		{Kind: Decide, Problem: recipe{rows: 3, columns: 3, turns: 3, sparse: true}.draw(random)},
		{Kind: Table, Problem: recipe{rows: 3, columns: 3, turns: 3}.draw(random)},
		{Kind: Repair, Problem: recipe{rows: 3, columns: 4, turns: 3, displaced: 2}.drawUntil(isBroken, random)},
		{Kind: Decide, Problem: recipe{rows: 4, columns: 4, turns: 4, sparse: true}.draw(random)},
	}
}

// RisingPractice makes up a run of the second edition. It follows the lesson: arcs, pushes, and boards without the hypothesis.
func RisingPractice(seed uint32) []Drill {
	random := rand.New(rand.NewPCG(uint64(seed), 4793))
	gappy := recipe{rows: 3, columns: 4, turns: 3, sparse: true}
	verdicts := []Drill{
		{Kind: Decide, Problem: gappy.drawUntil(lacksHypothesis(core.Symmetric), random)},
		{Kind: Decide, Problem: gappy.drawUntil(lacksHypothesis(core.NotSymmetric), random)},
	}
	random.Shuffle(2, func(i, j int) { verdicts[i], verdicts[j] = verdicts[j], verdicts[i] })
	return append([]Drill{
		{Kind: Pair, Problem: recipe{rows: 3, columns: 3, turns: 3}.draw(random)},
		{Kind: Repair, Problem: recipe{rows: 3, columns: 4, turns: 3, displaced: 1, sparse: true}.drawUntil(isBroken, random)},
		{Push: "Push a nested word", Problem: nestedWord(core.Pairing{3, 2, 1, 0, 5, 4}, random)},
		{Push: "Push two curves", Problem: nestedWord(core.Pairing{1, 0, 3, 2, 5, 4, 7, 6}, random)},
		{Push: "Use the trick", Problem: recipe{rows: 4, columns: 4, turns: 4}.draw(random)},
		{Kind: Table, Problem: nestedWord(core.Pairing{1, 0, 7, 6, 5, 4, 3, 2}, random)},
	}, verdicts...)
}

// names has a letter for each element of the largest board.
const names = "pqrstuvwzjklmnie"

func isBroken(p core.Problem) bool { return !editor.InKernels(p) }

func lacksHypothesis(verdict core.Verdict) func(core.Problem) bool {
	return func(p core.Problem) bool {
		s, err := story.New(p)
		return err == nil && !s.Grid.Commute() && s.Decision.Verdict == verdict
	}
}

func (r recipe) drawUntil(suits func(core.Problem) bool, random *rand.Rand) core.Problem {
	for {
		if p := r.draw(random); suits(p) {
			return p
		}
	}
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

// nestedWord makes a word with nested lower arcs and the given upper arcs, on a full board with a line for each arc.
func nestedWord(upper core.Pairing, random *rand.Rand) (p core.Problem) {
	size := len(upper) / 2
	var rows, columns placing
	for cell := range size * size {
		p.Names = append(p.Names, string(names[cell]))
		rows = append(rows, cell/size)
		columns = append(columns, cell%size)
	}
	p.F, p.H = rows.fibres(), columns.fibres()
	rowOfArc, unusedColumns := random.Perm(size), random.Perm(size)
	columnAt := make([]int, len(upper))
	for i, partner := range upper {
		if int(partner) > i {
			columnAt[i], columnAt[partner] = unusedColumns[0], unusedColumns[0]
			unusedColumns = unusedColumns[1:]
		}
		row := rowOfArc[min(i, len(upper)-1-i)]
		p.Word = append(p.Word, core.Letter{Element: core.Element(row*size + columnAt[i]), Sign: int8(1 - 2*(i%2))})
	}
	return p
}
