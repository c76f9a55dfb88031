package byhand

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/editor"
	"meander/internal/proof/story"
)

// A ClickableGrid is a board that is being filled in by clicking cells. A problem cannot have an empty row, so the grid says
// on which of its lines each row and column lies.
type ClickableGrid struct {
	story  *story.Story
	places [2][]int // for each row and each column of the problem, its line of the grid
	size   [2]int   // the numbers of rows and of columns on show
}

const (
	fewestLines = 3
	mostLines   = 12
	// CompactGrid is the text of a grid with no gap between its lines. Any text that does not suit the problem gives that grid.
	CompactGrid = ";"
)

// FitsGrid reports whether a board is small enough to be filled in by clicking.
func FitsGrid(p core.Problem) bool { return max(len(p.F), len(p.H)) <= mostLines }

// NewClickableGrid lays a story's board on a grid, which is written as in a link.
func NewClickableGrid(s *story.Story, text string) ClickableGrid {
	g := ClickableGrid{story: s}
	rows, columns, _ := strings.Cut(text, ";")
	lists := [2]string{axis.Rows: rows, axis.Columns: columns}
	for _, by := range axis.Both {
		g.places[by] = readPlaces(lists[by], len(by.Fibres(s.Problem)))
		// There is always a spare line beyond the filled cells.
		g.size[by] = min(mostLines, slices.Max(append([]int{fewestLines - 2}, g.places[by]...))+2)
	}
	return g
}

// readPlaces reads count increasing line numbers, and returns them counted from 0. Given another number of them, it returns 0, 1, 2, ….
func readPlaces(list string, count int) (places []int) {
	last := 0
	for field := range strings.SplitSeq(list, ",") {
		if n, err := strconv.Atoi(field); err == nil && n > last && n <= mostLines {
			places = append(places, n-1)
			last = n
		}
	}
	if len(places) != count {
		places = make([]int, count)
		for i := range places {
			places[i] = i
		}
	}
	return places
}

// String writes the grid as a link holds it, as in "1,3;1,2,4".
func (g ClickableGrid) String() string {
	var lists [2][]string
	for by, lines := range g.places {
		for _, line := range lines {
			lists[by] = append(lists[by], strconv.Itoa(line+1))
		}
	}
	return strings.Join(lists[0], ",") + ";" + strings.Join(lists[1], ",")
}

// Cells lists the cells on show, row by row.
func (g ClickableGrid) Cells() (cells []axis.Cell) {
	for row := range g.size[axis.Rows] {
		for column := range g.size[axis.Columns] {
			cells = append(cells, axis.Cell{Row: row, Column: column})
		}
	}
	return cells
}

// Occupants lists the elements in a cell of the grid.
func (g ClickableGrid) Occupants(cell axis.Cell) []core.Element {
	row, column := slices.Index(g.places[axis.Rows], cell.Row), slices.Index(g.places[axis.Columns], cell.Column)
	if row < 0 || column < 0 {
		return nil
	}
	return g.story.Grid.Cell(row, column)
}

// FullBoard returns the story of a board with no word, which has the problem's elements and a placeholder in each vacant cell.
func (g ClickableGrid) FullBoard() *story.Story {
	p := core.Problem{Names: slices.Clone(g.story.Problem.Names), F: make(core.Fibres, g.size[axis.Rows]), H: make(core.Fibres, g.size[axis.Columns])}
	for _, cell := range g.Cells() {
		elements := g.Occupants(cell)
		if elements == nil {
			elements = []core.Element{core.Element(len(p.Names))}
			p.Names = append(p.Names, strconv.Itoa(len(p.Names))+"'")
		}
		p.F[cell.Row] = append(p.F[cell.Row], elements...)
		p.H[cell.Column] = append(p.H[cell.Column], elements...)
	}
	return story.Must(p)
}

// freeName returns a name that no element has. It avoids the letters that name other things on the page.
func (g ClickableGrid) freeName() string {
	const letters = "pqrstuvwzjk"
	for i := 0; ; i++ {
		name := letters[i%len(letters):][:1]
		if i >= len(letters) {
			name += strconv.Itoa(i / len(letters))
		}
		if !slices.Contains(g.story.Problem.Names, name) {
			return name
		}
	}
}

// Toggle fills a vacant cell, or takes the last element out of one. A word that the reader typed stays.
// It returns the new problem, and its grid as a link writes it.
func (g ClickableGrid) Toggle(cell axis.Cell) (after core.Problem, grid string, err error) {
	p := g.story.Problem
	var index [2]int // the cell's row and column in the problem
	var isNew [2]bool
	for _, by := range axis.Both {
		at, found := slices.BinarySearch(g.places[by], cell.Line(by))
		index[by], isNew[by] = at, !found
	}
	if there := g.Occupants(cell); there != nil {
		after = editor.Delete(p, there[len(there)-1])
	} else {
		after, err = editor.Insert(p, g.freeName(), axis.Cell{Row: index[axis.Rows], Column: index[axis.Columns]}, isNew)
	}
	for _, by := range axis.Both {
		if grown := len(by.Fibres(after)) - len(g.places[by]); grown > 0 {
			g.places[by] = slices.Insert(slices.Clone(g.places[by]), index[by], cell.Line(by))
		} else if grown < 0 {
			g.places[by] = slices.Delete(slices.Clone(g.places[by]), index[by], index[by]+1)
		}
	}
	if editor.IsMadeUp(p) {
		after = editor.MakeUpWord(after)
	} else if len(after.Word) < len(p.Word) {
		err = errors.New("your word uses the element in that cell: take it out of the word first")
	}
	return after, g.String(), err
}
