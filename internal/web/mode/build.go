package mode

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"meander/core"
	"meander/internal/proof/story"
	"meander/internal/render/board"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/document"
	"meander/internal/web/view"
)

// Building is the mode in which a board is made from nothing, by clicking its cells. A problem cannot have an
// empty row, so the display is given a full board to lay out, on which each vacant cell has a stand-in element.
// The problem itself has only the filled cells.
type Building struct {
	Setting
	commit func(core.Problem)
	names  map[board.Cell]string // of the filled cells
	size   board.Cell            // how many rows and columns are on show
}

const (
	fewestLines = 3
	mostLines   = 12
)

// NewBuilding starts an empty board. Each change of it is handed to commit.
func NewBuilding(s Setting, commit func(core.Problem)) *Building {
	return &Building{Setting: s, commit: commit, names: map[board.Cell]string{}}
}

// LayOut keeps a spare row and a spare column beyond the filled cells.
func (m *Building) LayOut() {
	m.size = board.Cell{Row: fewestLines, Column: fewestLines}
	for cell := range m.names {
		m.size.Row = min(mostLines, max(m.size.Row, cell.Row+2))
		m.size.Column = min(mostLines, max(m.size.Column, cell.Column+2))
	}
	m.Display.SetBoard(document.Tell(m.problem(true)))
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

// problem makes a board of the filled cells, or of all.
func (m *Building) problem(withVacant bool) core.Problem {
	p := core.Problem{F: make(core.Fibres, m.size.Row), H: make(core.Fibres, m.size.Column)}
	for i, cell := range m.cells() {
		name, filled := m.names[cell]
		if !filled && !withVacant {
			continue
		}
		e := core.Element(len(p.Names))
		p.Names = append(p.Names, cmp.Or(name, strconv.Itoa(i)))
		p.F[cell.Row] = append(p.F[cell.Row], e)
		p.H[cell.Column] = append(p.H[cell.Column], e)
	}
	isEmpty := func(fibre []core.Element) bool { return len(fibre) == 0 }
	p.F = slices.DeleteFunc(p.F, isEmpty)
	p.H = slices.DeleteFunc(p.H, isEmpty)
	return p
}

// freeName passes over the letters that name other things on the page.
func (m *Building) freeName() string {
	const letters = "pqrstuvwzjk"
	taken := slices.Collect(maps.Values(m.names))
	for i := 0; ; i++ {
		name := letters[i%len(letters):][:1]
		if i >= len(letters) {
			name += strconv.Itoa(i / len(letters))
		}
		if !slices.Contains(taken, name) {
			return name
		}
	}
}

func (m *Building) toggle(cell board.Cell) {
	if _, filled := m.names[cell]; filled {
		delete(m.names, cell)
	} else {
		m.names[cell] = m.freeName()
	}
	m.commit(m.problem(false))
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

func (m *Building) Draw(c *display.Content) {
	c.Board.Light = story.Unlit()
	c.Board.Editable = false
	for _, cell := range m.cells() {
		c.Board.Vacant = append(c.Board.Vacant, m.names[cell] == "")
	}
}

func (m *Building) Describe(v *view.View) {
	v.Words = story.Saying(of("Click a cell to put an element there, and again to remove it. Its row is its value under $f$, and its column its value under $h$. Meander makes up a word in both kernels as soon as there is one."))
	v.Aside.Offer(action.Cancel, "Done")
}

// Mark gives each cell a button, and nothing else.
func (m *Building) Mark(c *view.Controls) {
	c.BoardSize = m.Display.Layout().Size.Mul(m.Display.InScroller().Scale)
	for _, cell := range m.cells() {
		h := cellHandle(cell)
		c.Board = append(c.Board, view.Control{
			Key: "cell " + h.Name, Handle: h, Pressed: m.names[cell] != "",
			Rect:  m.Display.InScroller().Rect(m.Display.Layout().Rect(cell)),
			Label: fmt.Sprintf("Row %d, column %d %s", cell.Row+1, cell.Column+1, m.names[cell]),
		})
	}
}
