package app

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/story"
	"meander/internal/render/board"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/document"
	"meander/internal/web/editor"
	"meander/internal/web/panes"
)

// building is the mode in which a board is made from nothing, by clicking its cells. A problem cannot have an
// empty row, so the display is given a full board to lay out, on which each vacant cell has a stand-in element.
// The problem itself has only the filled cells.
type building struct {
	setting
	commit func(core.Problem)
	names  map[board.Cell]string // of the filled cells
	size   board.Cell            // how many rows and columns are on show
}

// OwnProblem is the entry of the menu of examples that starts an empty board.
const OwnProblem = "new"

const (
	fewestLines = 3
	mostLines   = 12
)

func (a *App) startBuilding() {
	a.open(notation.Fragment{})
	a.Document.SetFollow(true)
	a.Pane = panes.Text
	m := &building{setting: a.setting(), names: map[board.Cell]string{}}
	m.commit = func(p core.Problem) {
		a.edit(editor.MakeUpWord(p), nil)
		a.enter(m)
		m.layOut()
	}
	a.enter(m)
	m.layOut()
}

// layOut keeps a spare row and a spare column beyond the filled cells.
func (m *building) layOut() {
	m.size = board.Cell{Row: fewestLines, Column: fewestLines}
	for cell := range m.names {
		m.size.Row = min(mostLines, max(m.size.Row, cell.Row+2))
		m.size.Column = min(mostLines, max(m.size.Column, cell.Column+2))
	}
	m.display.SetBoard(document.Tell(m.problem(true)))
}

// cells lists the cells on show, row by row.
func (m *building) cells() (cells []board.Cell) {
	for row := range m.size.Row {
		for column := range m.size.Column {
			cells = append(cells, board.Cell{Row: row, Column: column})
		}
	}
	return cells
}

// problem makes a board of the filled cells, or of all.
func (m *building) problem(withVacant bool) core.Problem {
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
func (m *building) freeName() string {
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

func (m *building) toggle(cell board.Cell) {
	if _, filled := m.names[cell]; filled {
		delete(m.names, cell)
	} else {
		m.names[cell] = m.freeName()
	}
	m.commit(m.problem(false))
}

func cellHandle(cell board.Cell) Handle {
	return Handle{Cell, fmt.Sprint(cell.Row+1, ":", cell.Column+1)}
}

func (m *building) activate(h Handle) {
	for _, cell := range m.cells() {
		if h == cellHandle(cell) {
			m.toggle(cell)
		}
	}
}

func (m *building) draw(c *display.Content) {
	c.Board.Light = story.Dark()
	c.Board.Editable = false
	for _, cell := range m.cells() {
		c.Board.Vacant = append(c.Board.Vacant, m.names[cell] == "")
	}
}

func (m *building) describe(v *View) {
	v.Caption = of("Click a cell to put an element there, and again to remove it. Its row is its value under $f$, and its column its value under $h$. Meander makes up a word in both kernels as soon as there is one.")
	v.Aside.offer(action.Cancel, "Done")
}

// mark gives each cell a button, and nothing else.
func (m *building) mark(c *Controls) {
	c.BoardSize = m.display.Layout().Size.Mul(m.display.InScroller().Scale)
	for _, cell := range m.cells() {
		h := cellHandle(cell)
		c.Board = append(c.Board, Control{
			Key: "cell " + h.Name, Handle: h, Pressed: m.names[cell] != "",
			Rect:  m.display.InScroller().Rect(m.display.Layout().Rect(cell)),
			Label: fmt.Sprintf("Row %d, column %d %s", cell.Row+1, cell.Column+1, m.names[cell]),
		})
	}
}
