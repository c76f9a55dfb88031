package exercise

import (
	"errors"
	"iter"
	"slices"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
)

// A repair is found by trying sets of the word's elements, smallest first. One drag can change both the row
// and the column of an element, so f and h are mended apart, and only the set is shared. If the work runs
// out, estimate.go finds a short repair instead. Putting every element of the word in one cell always works, so
// that may be the answer only if the search has shown that nothing shorter will do.

// repairWork bounds the search, in words cancelled.
const repairWork = 20_000

// A placing gives the row, or the column, of each element.
type placing []int

func placingOf(fibres core.Fibres, elements int) placing {
	lines := make(placing, elements)
	for line, fibre := range fibres {
		for _, e := range fibre {
			lines[e] = line
		}
	}
	return lines
}

func (lines placing) fibres() core.Fibres {
	fibres := make(core.Fibres, slices.Max(lines)+1)
	for e, line := range lines {
		fibres[line] = append(fibres[line], core.Element(e))
	}
	return slices.DeleteFunc(fibres, func(fibre []core.Element) bool { return fibre == nil })
}

// cancels reports whether a word's image is trivial.
func (lines placing) cancels(w core.Word) bool {
	image := make(core.Word, len(w))
	for i, l := range w {
		image[i] = core.Letter{Element: core.Element(lines[l.Element]), Sign: l.Sign}
	}
	return len(image.Reduce()) == 0
}

// mend tries to make the word cancel by moving some elements to the lines of others, which stay.
// It changes the placing only if it succeeds.
func (lines placing) mend(w core.Word, moving, staying []core.Element, work *int) bool {
	if len(moving) == 0 {
		*work--
		return lines.cancels(w)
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

func (e *Exercise) findRepair() error {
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
	for size := 1; size < len(s.Used)-1 && work > 0; size++ {
		for moving := range subsets(s.Used, size) {
			if work <= 0 {
				break
			}
			if e.tryMoving(moving, &work) {
				return nil
			}
		}
	}
	if work > 0 {
		e.gatherInOneCell()
		return nil
	}
	return e.estimateRepair()
}

func (e *Exercise) tryMoving(moving []core.Element, work *int) bool {
	p := e.Story.Problem
	staying := slices.DeleteFunc(slices.Clone(e.Story.Used), func(other core.Element) bool { return slices.Contains(moving, other) })
	rows, columns := placingOf(p.F, len(p.Names)), placingOf(p.H, len(p.Names))
	if !rows.mend(p.Word, moving, staying, work) || !columns.mend(p.Word, moving, staying, work) {
		return false
	}
	e.setRepair(rows, columns)
	return true
}

func (e *Exercise) gatherInOneCell() {
	p := e.Story.Problem
	rows, columns := placingOf(p.F, len(p.Names)), placingOf(p.H, len(p.Names))
	first := e.Story.Used[0]
	for _, other := range e.Story.Used {
		rows[other] = rows[first]
		columns[other] = columns[first]
	}
	e.setRepair(rows, columns)
}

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
	p := now.Problem
	inF := placingOf(p.F, len(p.Names)).cancels(p.Word)
	inH := placingOf(p.H, len(p.Names)).cancels(p.Word)
	counts := with{"drags": typeset.Count(drags, "drag"), "enough": len(e.Moved), "verdict": now.Headline()}
	switch {
	case inF && inH && drags <= len(e.Moved):
		return of("Right: every letter has a partner in its row and in its column."), true
	case inF && inH:
		return of("The word is in both kernels, but that took %{drags}, and %{enough} will do. Undo, and try again.", counts), false
	}
	return of("After %{drags} of %{enough}, %{verdict}", counts), false
}

// RepairHint names the elements of the known answer.
func (e *Exercise) RepairHint() typeset.Text {
	return of("From the start, it is enough to move %.", e.list(e.Moved))
}

// repairing is the kind in which elements are dragged until the word is in both kernels.
type repairing struct{}

func (repairing) set(e *Exercise) error { return e.findRepair() }

func (repairing) question(e *Exercise) typeset.Text {
	return of("Move elements to other rows or columns until the word is in both kernels. It can be done in %.", typeset.Count(len(e.Moved), "drag"))
}

func (repairing) answer(e *Exercise) typeset.Text {
	return of("One way is to move %, as here. Now the word is in both kernels.", e.list(e.Moved))
}

func (repairing) draw(a Attempt) Picture {
	s := a.Exercise.Story
	if a.Revealed {
		s = story.Must(a.Exercise.Repaired)
	}
	return Picture{Story: s, Light: s.WordLight(), HideMissing: true}
}
