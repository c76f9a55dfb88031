package figure

import (
	"maps"
	"slices"

	"meander/core"
	"meander/internal/lesson/exercise"
	"meander/internal/proof/label"
	"meander/internal/proof/story"
)

// neededElements are those of the word, and those of the squares in the known answer.
// So a word that is symmetric on the whole board is symmetric on their rows and columns.
func neededElements(e *exercise.Exercise) []core.Element {
	squares := e.Filled
	if e.Kind == exercise.Decide && e.Evidence() != nil {
		squares = e.Evidence().Squares
	}
	needed := slices.Clone(e.Story.Used)
	for _, square := range squares {
		needed = append(needed, square.A, square.B, square.C, square.D)
	}
	return needed
}

// excerpt returns an exercise's word on the rows and columns that it needs, which keep their labels.
// A cell keeps the elements that are needed, or else its first.
func excerpt(e *exercise.Exercise) *story.Story {
	whole := e.Story.Problem
	grid := e.Story.Grid
	needed := neededElements(e)
	rows, columns := map[int]bool{}, map[int]bool{}
	for _, element := range needed {
		rows[grid.Row(element)] = true
		columns[grid.Column(element)] = true
	}
	labels := label.Fibres(whole)
	part := core.Problem{F: make(core.Fibres, len(rows)), H: make(core.Fibres, len(columns))}
	keptColumns := slices.Sorted(maps.Keys(columns))
	for _, column := range keptColumns {
		part.ColumnLabels = append(part.ColumnLabels, labels[1][column])
	}
	renumbered := map[core.Element]core.Element{}
	for r, row := range slices.Sorted(maps.Keys(rows)) {
		part.RowLabels = append(part.RowLabels, labels[0][row])
		for c, column := range keptColumns {
			for _, element := range keptOf(grid.Cell(row, column), needed) {
				number := core.Element(len(part.Names))
				renumbered[element] = number
				part.Names = append(part.Names, whole.Names[element])
				part.F[r] = append(part.F[r], number)
				part.H[c] = append(part.H[c], number)
			}
		}
	}
	for _, letter := range whole.Word {
		letter.Element = renumbered[letter.Element]
		part.Word = append(part.Word, letter)
	}
	s, err := story.New(part)
	if err != nil {
		panic(err) // a part of a valid problem is valid
	}
	return s
}

func keptOf(cell, needed []core.Element) []core.Element {
	kept := slices.DeleteFunc(slices.Clone(cell), func(e core.Element) bool { return !slices.Contains(needed, e) })
	if len(kept) == 0 && len(cell) > 0 {
		return cell[:1]
	}
	return kept
}
