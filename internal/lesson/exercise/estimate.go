package exercise

import (
	"errors"

	"meander/core"
)

// estimateRepair finds a short repair when the shortest is too hard to find. On each axis it pairs the letters so that
// as few arcs as possible are broken, and then gathers the elements that those arcs link.
func (e *Exercise) estimateRepair() error {
	s := e.Story
	p := s.Problem
	rows, columns := e.placings()
	rows.gather(s.Used, p.Word, rows.leastBroken(p.Word))
	columns.gather(s.Used, p.Word, columns.leastBroken(p.Word))
	e.setRepair(rows, columns)

	fullest := 0
	inCell := map[[2]int]int{}
	for _, element := range s.Used {
		cell := [2]int{s.Grid.Row(element), s.Grid.Column(element)}
		inCell[cell]++
		fullest = max(fullest, inCell[cell])
	}
	if len(e.Moved) >= len(s.Used)-fullest {
		return errors.New("no repair was found that is shorter than putting every letter in one cell: move fewer elements out of place")
	}
	return nil
}

// leastBroken pairs letters of opposite sign, with no crossing, so that fewest arcs join two different lines.
// The word must have as many inverses as plain letters.
func (lines placing) leastBroken(w core.Word) (arcs []core.Arc) {
	// For the letters from i up to j, cost[i][j] counts the broken arcs, and partner[i][j] is the best one for letter i.
	const impossible = 2 * mostLetters
	var cost, partner [mostLetters + 1][mostLetters + 1]int
	for i := len(w) - 1; i >= 0; i-- {
		for j := i + 2; j <= len(w); j += 2 {
			cost[i][j] = impossible
			for k := i + 1; k < j; k += 2 {
				broken := cost[i+1][k] + cost[k+1][j]
				if lines[w[i].Element] != lines[w[k].Element] {
					broken++
				}
				if w[i].Sign != w[k].Sign && broken < cost[i][j] {
					cost[i][j] = broken
					partner[i][j] = k
				}
			}
		}
	}
	var collect func(i, j int)
	collect = func(i, j int) {
		if i < j {
			k := partner[i][j]
			arcs = append(arcs, core.Arc{Left: i, Right: k})
			collect(i+1, k)
			collect(k+1, j)
		}
	}
	collect(0, len(w))
	return arcs
}

// gather moves the elements that some arcs link to the line in which most of them are already.
func (lines placing) gather(used []core.Element, w core.Word, arcs []core.Arc) {
	group := make([]int, len(lines)) // Linked elements come to have the same number here.
	for e := range group {
		group[e] = e
	}
	for _, arc := range arcs {
		from, to := group[w[arc.Left].Element], group[w[arc.Right].Element]
		for _, e := range used {
			if group[e] == from {
				group[e] = to
			}
		}
	}
	votes := map[[2]int]int{} // by group and line
	best := map[int]int{}     // by group
	for _, e := range used {
		g := group[e]
		votes[[2]int{g, lines[e]}]++
		if line, known := best[g]; !known || votes[[2]int{g, lines[e]}] > votes[[2]int{g, line}] {
			best[g] = lines[e]
		}
	}
	for _, e := range used {
		lines[e] = best[group[e]]
	}
}
