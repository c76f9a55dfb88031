package mode

import (
	"fmt"

	"meander/core"
	"meander/internal/proof/byhand"
	"meander/internal/proof/tour"
	"meander/internal/render/board"
	"meander/internal/render/figure"
	"meander/internal/web/action"
	"meander/internal/web/view"
)

// Building is the mode in which a board is filled in by clicking the cells of a grid.
type Building struct {
	Setting
	grid   byhand.Grid
	commit func(p core.Problem, grid string, err error)
}

// NewBuilding shows the story's board on a grid. Each change is handed to commit, with no grid once the reader is done.
func NewBuilding(s Setting, grid byhand.Grid, commit func(p core.Problem, grid string, err error)) *Building {
	return &Building{Setting: s, grid: grid, commit: commit}
}

func (m *Building) Subject() figure.Subject { return figure.Filling{Grid: m.grid} }

func cellHandle(cell tour.Corner) view.Handle {
	return view.Handle{Kind: view.Cell, Name: fmt.Sprint(cell.Row+1, ":", cell.Column+1)}
}

func (m *Building) Activate(h view.Handle) {
	for _, cell := range m.grid.Cells() {
		if h == cellHandle(cell) {
			m.commit(m.grid.Toggle(cell))
		}
	}
}

func (m *Building) Cancel() bool {
	m.commit(m.Story.Problem, "", nil)
	return true
}

func (m *Building) Draw(c *figure.Content) { c.Board.Editable = false }

func (m *Building) Describe(v *view.View) { v.Aside.Offer(action.Cancel, "Done") }

// Mark gives each cell a button, and nothing else.
func (m *Building) Mark(c *view.Controls) {
	c.BoardSize = m.Display.Layout().Size.Mul(m.Display.InScroller().Scale)
	for _, cell := range m.grid.Cells() {
		h := cellHandle(cell)
		label := fmt.Sprintf("Row %d, column %d", cell.Row+1, cell.Column+1)
		for _, e := range m.grid.Occupants(cell) {
			label += " " + m.Story.Problem.Names[e]
		}
		c.Board = append(c.Board, view.Control{
			Key: "cell " + h.Name, Handle: h, Pressed: m.grid.Occupants(cell) != nil, Label: label,
			Rect: m.Display.InScroller().Rect(m.Display.Layout().Rect(board.Cell(cell))),
		})
	}
}
