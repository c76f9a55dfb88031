package exercise

import (
	"errors"
	"iter"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/editor"
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
)

// A repair is found by trying sets of the word's elements, smallest first. One drag can change both the row
// and the column of an element, so f and h are mended apart, and only the set is shared. If the work runs
// out, estimateRepair finds a short repair instead. Putting every element of the word in one cell always works, so
// that may be the answer only if the search has shown that nothing shorter will do.

// repairWork bounds the search, as a number of placings to test.
const repairWork = 20_000

// A placing gives the row, or the column, of each element.
type placing []int

// placings returns the present row and column of each element.
func (e *Exercise) placings() (rows, columns placing) {
	for element := range core.Element(len(e.Story.Problem.Names)) {
		rows = append(rows, e.Story.Grid.Row(element))
		columns = append(columns, e.Story.Grid.Column(element))
	}
	return rows, columns
}

func (lines placing) fibres() core.Fibres {
	fibres := make(core.Fibres, slices.Max(lines)+1)
	for e, line := range lines {
		fibres[line] = append(fibres[line], core.Element(e))
	}
	return slices.DeleteFunc(fibres, func(fibre []core.Element) bool { return fibre == nil })
}

// mend tries to make the word cancel by moving some elements to the lines of others, which stay.
// It changes the placing only if it succeeds.
func (lines placing) mend(w core.Word, moving, staying []core.Element, work *int) bool {
	if len(moving) == 0 {
		*work--
		return editor.Cancels(w, func(e core.Element) int { return lines[e] })
	}
	e := moving[0]
	choices := []int{lines[e]}
	for _, other := range staying {
		if !slices.Contains(choices, lines[other]) {
			choices = append(choices, lines[other])
		}
	}
	for _, line := range choices {
		lines[e] = line
		if *work > 0 && lines.mend(w, moving[1:], staying, work) {
			return true
		}
	}
	lines[e] = choices[0]
	return false
}

// repairing is the kind in which elements are dragged until the word is in both kernels.
type repairing struct{}

func (repairing) set(e *Exercise) error {
	s := e.Story
	p := s.Problem
	signs := 0
	for _, l := range p.Word {
		signs += int(l.Sign)
	}
	switch {
	case s.InKernels():
		return errors.New("the word is in both kernels already: move an element first")
	case signs != 0:
		return errors.New("the word does not have as many inverses as plain letters, so no board puts it in a kernel")
	}
	work := repairWork
	for size := 1; size < len(s.Used)-1; size++ {
		for moving := range subsets(s.Used, size) {
			staying := slices.DeleteFunc(slices.Clone(s.Used), func(other core.Element) bool { return slices.Contains(moving, other) })
			rows, columns := e.placings()
			if rows.mend(p.Word, moving, staying, &work) && columns.mend(p.Word, moving, staying, &work) {
				e.setRepair(rows, columns)
				return nil
			}
			if work <= 0 {
				return e.estimateRepair()
			}
		}
	}
	// Nothing shorter will do than to move every element to the cell of the first.
	rows, columns := e.placings()
	for _, other := range s.Used {
		rows[other] = rows[s.Used[0]]
		columns[other] = columns[s.Used[0]]
	}
	e.setRepair(rows, columns)
	return nil
}

// setRepair records a board as the known answer.
func (e *Exercise) setRepair(rows, columns placing) {
	s := e.Story
	e.Repaired = core.Problem{Title: s.Problem.Title, Names: s.Problem.Names, F: rows.fibres(), H: columns.fibres(), Word: s.Problem.Word}
	for _, element := range s.Used {
		if rows[element] != s.Grid.Row(element) || columns[element] != s.Grid.Column(element) {
			e.Moved = append(e.Moved, element)
		}
	}
}

// subsets yields each way to choose some of the elements.
func subsets(elements []core.Element, size int) iter.Seq[[]core.Element] {
	return func(yield func([]core.Element) bool) {
		if size == 0 {
			yield(nil)
			return
		}
		for i := size - 1; i < len(elements); i++ {
			for smaller := range subsets(elements[:i], size-1) {
				if !yield(append(smaller, elements[i])) {
					return
				}
			}
		}
	}
}

// JudgeRepair replies to the board after some drags.
func (e *Exercise) JudgeRepair(now *story.Story, drags int) (reply typeset.Text, solved bool) {
	counts := with{"drags": typeset.Count(drags, "drag"), "enough": len(e.Moved), "verdict": now.Headline()}
	switch {
	case now.InKernels() && drags <= len(e.Moved):
		return of("Right: every letter has a partner in its row and in its column."), true
	case now.InKernels():
		return of("The word is in both kernels, but that took %{drags}, and %{enough} will do. Undo, and try again.", counts), false
	}
	return of("After %{drags} of %{enough}, %{verdict}", counts), false
}

func (e *Exercise) movedNames() typeset.Text {
	var names []typeset.Text
	for _, element := range e.Moved {
		names = append(names, typeset.Text{e.Story.Element(element)})
	}
	return typeset.List(names)
}

// RepairHint names the elements of the known answer.
func (e *Exercise) RepairHint() typeset.Text {
	return of("From the start, it is enough to move %.", e.movedNames())
}

func (repairing) question(e *Exercise) typeset.Text {
	return of("Move elements to other rows or columns until the word is in both kernels. It can be done in %.", typeset.Count(len(e.Moved), "drag"))
}

func (repairing) answer(e *Exercise) typeset.Text {
	return of("One way is to move %, as here. Now the word is in both kernels.", e.movedNames())
}

func (repairing) draw(a Attempt) Picture {
	s := a.Exercise.Story
	if a.Revealed {
		s = story.Must(a.Exercise.Repaired)
	}
	return Picture{Story: s, Light: s.WordLight(), HideMissing: true}
}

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
	inCell := map[axis.Cell]int{}
	for _, element := range s.Used {
		cell := axis.CellOf(s.Grid, element)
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
