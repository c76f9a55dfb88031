package mode

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/editor"
	"meander/internal/proof/story"
	"meander/internal/render/board"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// Building is the mode in which a board is filled in by clicking the cells of a grid. A problem cannot have an empty
// row, so the grid says on which of its lines each row and column lies. The display is given a full board to lay out,
// on which each vacant cell has a stand-in element.
type Building struct {
	Setting
	commit func(p core.Problem, grid string, err error)
	places [2][]int // by axis: the line of the grid for each of the problem's, in order
	size   board.Cell
}

const (
	fewestLines = 3
	mostLines   = 12
	// CompactGrid puts the rows and the columns side by side, as any grid does that is not the problem's own.
	CompactGrid = ";"
)

// FitsGrid reports whether a board is small enough to be filled in by clicking.
func FitsGrid(p core.Problem) bool { return max(len(p.F), len(p.H)) <= mostLines }

// NewBuilding shows the story's board on a grid. Each change is handed to commit, with no grid once the reader is done.
func NewBuilding(s Setting, grid string, commit func(p core.Problem, grid string, err error)) *Building {
	m := &Building{Setting: s, commit: commit}
	rows, columns, _ := strings.Cut(grid, ";")
	var size [2]int
	for by, list := range []string{rows, columns} {
		m.places[by] = readPlaces(list, s.lines(axis.Axis(by)))
		// There is always a spare line beyond the filled cells.
		size[by] = min(mostLines, slices.Max(append([]int{fewestLines - 2}, m.places[by]...))+2)
	}
	m.size = board.Cell{Row: size[axis.Rows], Column: size[axis.Columns]}
	return m
}

// readPlaces reads some increasing numbers from 1, and counts them from 0. If they are not that, it puts the lines side by side.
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

func writeGrid(places [2][]int) string {
	var lists [2][]string
	for by, lines := range places {
		for _, line := range lines {
			lists[by] = append(lists[by], strconv.Itoa(line+1))
		}
	}
	return strings.Join(lists[0], ",") + ";" + strings.Join(lists[1], ",")
}

// cells lists the cells on show, row by row.
func (m *Building) cells() (cells []board.Cell) {
	for row := range m.size.Row {
		for column := range m.size.Column {
			cells = append(cells, board.Cell{Row: row, Column: column})
		}
	}
	return cells
}

// occupants lists the elements in a cell of the grid.
func (m *Building) occupants(cell board.Cell) []core.Element {
	row, column := slices.Index(m.places[axis.Rows], cell.Row), slices.Index(m.places[axis.Columns], cell.Column)
	if row < 0 || column < 0 {
		return nil
	}
	return m.Story.Grid.Cell(row, column)
}

// FullBoard has the problem's elements, and after them a stand-in for each vacant cell.
func (m *Building) FullBoard() *story.Story {
	p := core.Problem{Names: slices.Clone(m.Story.Problem.Names), F: make(core.Fibres, m.size.Row), H: make(core.Fibres, m.size.Column)}
	for _, cell := range m.cells() {
		elements := m.occupants(cell)
		if elements == nil {
			elements = []core.Element{core.Element(len(p.Names))}
			p.Names = append(p.Names, strconv.Itoa(len(p.Names))+"'")
		}
		p.F[cell.Row] = append(p.F[cell.Row], elements...)
		p.H[cell.Column] = append(p.H[cell.Column], elements...)
	}
	return story.Must(p)
}

// freeName passes over the letters that name other things on the page.
func (m *Building) freeName() string {
	const letters = "pqrstuvwzjk"
	for i := 0; ; i++ {
		name := letters[i%len(letters):][:1]
		if i >= len(letters) {
			name += strconv.Itoa(i / len(letters))
		}
		if !slices.Contains(m.Story.Problem.Names, name) {
			return name
		}
	}
}

// toggle fills a vacant cell, or takes the last element out of one. A word that the reader typed stays.
func (m *Building) toggle(cell board.Cell) {
	p := m.Story.Problem
	places := [2][]int{slices.Clone(m.places[0]), slices.Clone(m.places[1])}
	var index [2]int
	var isNew [2]bool
	for _, by := range axis.Both {
		at, found := slices.BinarySearch(places[by], cell.Line(by))
		index[by], isNew[by] = at, !found
	}
	var after core.Problem
	var err error
	if there := m.occupants(cell); there != nil {
		after = editor.Delete(p, there[len(there)-1])
	} else {
		after, err = editor.Insert(p, m.freeName(), editor.Target{Row: index[axis.Rows], Column: index[axis.Columns]}, isNew)
	}
	for _, by := range axis.Both {
		if grown := len(editor.Fibres(after, by)) - m.lines(by); grown > 0 {
			places[by] = slices.Insert(places[by], index[by], cell.Line(by))
		} else if grown < 0 {
			places[by] = slices.Delete(places[by], index[by], index[by]+1)
		}
	}
	if editor.IsMadeUp(p) {
		after = editor.MakeUpWord(after)
	} else if len(after.Word) < len(p.Word) {
		err = errors.New("your word uses the element in that cell: take it out of the word first")
	}
	m.commit(after, writeGrid(places), err)
}

func cellHandle(cell board.Cell) view.Handle {
	return view.Handle{Kind: view.Cell, Name: fmt.Sprint(cell.Row+1, ":", cell.Column+1)}
}

func (m *Building) Activate(h view.Handle) {
	for _, cell := range m.cells() {
		if h == cellHandle(cell) {
			m.toggle(cell)
		}
	}
}

func (m *Building) Cancel() bool {
	m.commit(m.Story.Problem, "", nil)
	return true
}

func (m *Building) Draw(c *display.Content) {
	c.Board.Light = story.Unlit()
	c.Board.Editable = false
	c.Board.Vacant = make([]bool, len(m.Display.Layout().Chips))
	for e := len(m.Story.Problem.Names); e < len(c.Board.Vacant); e++ {
		c.Board.Vacant[e] = true
	}
}

func (m *Building) Describe(v *view.View) {
	v.Words = story.Saying(of("Click a cell to put an element there, and again to remove it. Its row is its value under $f$, and its column its value under $h$. " +
		"Meander makes up a word in both kernels as soon as there is one, unless you type your own."))
	v.Aside.Offer(action.Cancel, "Done")
}

// Mark gives each cell a button, and nothing else.
func (m *Building) Mark(c *view.Controls) {
	c.BoardSize = m.Display.Layout().Size.Mul(m.Display.InScroller().Scale)
	for _, cell := range m.cells() {
		h := cellHandle(cell)
		label := fmt.Sprintf("Row %d, column %d", cell.Row+1, cell.Column+1)
		for _, e := range m.occupants(cell) {
			label += " " + m.Story.Problem.Names[e]
		}
		c.Board = append(c.Board, view.Control{
			Key: "cell " + h.Name, Handle: h, Pressed: m.occupants(cell) != nil, Label: label,
			Rect: m.Display.InScroller().Rect(m.Display.Layout().Rect(cell)),
		})
	}
}
