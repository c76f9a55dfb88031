package mode

import (
	"fmt"
	"slices"
	"strconv"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/byhand"
	"meander/internal/proof/editor"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// This file has the modes in which the reader picks things one by one: letters, the corners of a square, or the cells of a grid.

// ChoosingPartner is the mode in which a letter has been picked on the stage, to make one of the proof's choices there.
type ChoosingPartner struct {
	Pointing
	beat     story.Beat
	position int
	partners []int
}

// mostOffers is how many of the possible partners get a button.
const mostOffers = 5

// NewChoosingPartner picks the letter at a position.
func NewChoosingPartner(s Setting, b story.Beat, position int) *ChoosingPartner {
	m := &ChoosingPartner{Pointing: Pointing{Setting: s}, beat: b, position: position, partners: s.Story.Partners(b, position)}
	m.Say(m.aside().Text.Speech())
	return m
}

// Position returns the position of the picked letter.
func (m *ChoosingPartner) Position() int { return m.position }

// PairedWith returns the problem in which the picked letter is paired with letter j, and reports whether that is allowed.
func (m *ChoosingPartner) PairedWith(j int) (core.Problem, bool) {
	p := m.Story.Problem
	if m.beat.Chapter == story.KernelF {
		p.Choices.PairF = editor.Pin(p.Choices.PairF, m.position, j)
	} else {
		p.Choices.PairH = editor.Pin(p.Choices.PairH, m.position, j)
	}
	return p, slices.Contains(m.partners, j)
}

func (m *ChoosingPartner) Draw(c *figure.Content) {
	m.Pointing.Draw(c)
	c.Stage.Subject = nil // The choice is among the word's own arcs, and not any that a drag has kept.
	c.Stage.Numbered = true
	c.Stage.Focus = stage.Focus{Positions: []int{m.position}, Partners: m.partners}
}

func (m *ChoosingPartner) Describe(v *view.View) {
	m.Pointing.Describe(v)
	v.Aside = m.aside()
}

func (m *ChoosingPartner) Mark(c *view.Controls) {
	for i := range c.Stage {
		c.Stage[i].Pressed = c.Stage[i].Letter == strconv.Itoa(m.position)
	}
}

func (m *ChoosingPartner) aside() (n view.Message) {
	n.Text = of("Letter % cannot be paired another way.", m.position+1)
	if len(m.partners) > 0 {
		n.Text = of("Pair letter % with:", m.position+1)
	}
	for _, j := range m.partners[:min(len(m.partners), mostOffers)] {
		n.Offer(action.Letter.With(j), "letter %", j+1)
	}
	if m.Story.ShowsCurves(m.beat) {
		n.Offer(action.Walk.With(m.position), "Walk its curve next")
	}
	n.Offer(action.Cancel, "Cancel")
	return n
}

// Picking is the mode in which a square is picked on the board, corner by corner.
type Picking struct {
	Pointing
	corners []core.Element
	finish  func(square core.Quadruple)
}

// NewPicking starts the mode, which calls finish once all four corners have been picked.
func NewPicking(s Setting, finish func(square core.Quadruple)) *Picking {
	m := &Picking{Pointing: Pointing{Setting: s}, finish: finish}
	m.Say(m.prompt().Speech())
	return m
}

func (m *Picking) offered() []core.Element {
	return editor.NextCorners(m.Story.Problem, m.Story.Grid, m.corners)
}

func (m *Picking) Activate(h view.Handle) {
	e, ok := m.ElementOf(h)
	if !ok || !slices.Contains(m.offered(), e) {
		m.Say("That one completes no square. " + m.prompt().Speech())
		return
	}
	m.corners = append(m.corners, e)
	if c := m.corners; len(c) == 4 {
		m.finish(core.Quadruple{{A: c[0], B: c[1], C: c[2], D: c[3], Sign: 1}})
		return
	}
	m.Say(m.prompt().Speech())
	m.Display.Animate(display.EditTime / 2)
}

func (m *Picking) Draw(c *figure.Content) {
	m.highlight.draw(c)
	c.Board.Light = story.CornersLight(m.corners...)
	c.Board.Offered = m.offered()
}

func (m *Picking) Describe(v *view.View) {
	m.Pointing.Describe(v)
	v.Aside.Text = m.prompt()
	v.Aside.Offer(action.Cancel, "Cancel")
}

func (m *Picking) prompt() typeset.Text {
	c := m.corners
	name := m.Story.Element
	switch len(c) {
	case 0:
		return of("Pick the square’s first corner on the board.")
	case 1:
		return of("Pick the second corner, in the row of %.", name(c[0]))
	case 2:
		return of("Pick the third corner, in the column of %.", name(c[1]))
	}
	return of("Pick the last corner, in the row of % and the column of %.", name(c[2]), name(c[0]))
}

// Building is the mode in which a board is filled in by clicking the cells of a grid.
type Building struct {
	Setting
	grid   byhand.ClickableGrid
	commit func(p core.Problem, grid string, err error)
}

// NewBuilding shows the story's board on a grid. It calls commit at each change, and with an empty grid once the reader is done.
func NewBuilding(s Setting, grid byhand.ClickableGrid, commit func(p core.Problem, grid string, err error)) *Building {
	return &Building{Setting: s, grid: grid, commit: commit}
}

func (m *Building) Subject() figure.Subject { return figure.ClickedGrid{Grid: m.grid} }

func cellHandle(cell axis.Cell) view.Handle {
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

// Mark gives each cell a button.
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
			Rect: m.Display.InScroller().Rect(m.Display.Layout().Rect(cell)),
		})
	}
}
