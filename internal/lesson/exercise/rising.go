package exercise

import (
	"math/rand/v2"

	"meander/core"
	"meander/internal/proof/story"
)

// RisingPractice makes up a run that follows the lesson: arcs, then pushes, and then boards without the hypothesis.
// Links name a run by its seed, so what a seed gives must not change.
func RisingPractice(seed uint32) []Task {
	random := rand.New(rand.NewPCG(uint64(seed), 4793))
	drawUntil := func(r recipe, suits func(core.Problem) bool) core.Problem {
		for {
			if p := r.draw(random); suits(p) {
				return p
			}
		}
	}
	gappy := recipe{rows: 3, columns: 4, turns: 3, sparse: true}
	verdicts := []Task{
		{Kind: Decide, Problem: drawUntil(gappy, lacksHypothesis(core.Symmetric))},
		{Kind: Decide, Problem: drawUntil(gappy, lacksHypothesis(core.NotSymmetric))},
	}
	random.Shuffle(2, func(i, j int) { verdicts[i], verdicts[j] = verdicts[j], verdicts[i] })
	return append([]Task{
		{Kind: Pair, Problem: recipe{rows: 3, columns: 3, turns: 3}.draw(random)},
		{Kind: Repair, Problem: drawUntil(recipe{rows: 3, columns: 4, turns: 3, displaced: 1, sparse: true}, func(p core.Problem) bool { return !inKernels(p) })},
		{Push: "Push a nested word", Problem: nestedWord(core.Pairing{3, 2, 1, 0, 5, 4}, random)},
		{Push: "Push two curves", Problem: nestedWord(core.Pairing{1, 0, 3, 2, 5, 4, 7, 6}, random)},
		{Push: "Use the trick", Problem: recipe{rows: 4, columns: 4, turns: 4}.draw(random)},
		{Kind: Table, Problem: nestedWord(core.Pairing{1, 0, 7, 6, 5, 4, 3, 2}, random)},
	}, verdicts...)
}

func lacksHypothesis(verdict core.Verdict) func(core.Problem) bool {
	return func(p core.Problem) bool {
		s, err := story.New(p)
		return err == nil && !s.Grid.Commute() && s.Decision.Verdict == verdict
	}
}

// nestedWord has nested lower arcs and the upper arcs given, on a full board with a row or a column for each arc.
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
