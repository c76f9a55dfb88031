package course

import (
	"meander/core"
	"meander/internal/lesson"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/web/display"
	"meander/internal/web/view"
)

// squareTask has the reader choose a square by two opposite corners, as often as they like.
type squareTask struct {
	fixedBoard
	first  core.Element // the corner chosen so far, or story.None
	square core.Quadruple
}

// Grab takes a drag that starts on an element for a tap.
func (t *squareTask) Grab(h view.Handle) { t.Activate(h) }

func (t *squareTask) Activate(h view.Handle) {
	if e, ok := t.ElementOf(h); ok {
		t.choose(e)
	}
}

func (t *squareTask) choose(e core.Element) {
	if t.first == story.None {
		t.first = e
		t.square = nil
	} else {
		t.square = core.Quadruple{squareAcross(t.Story.Grid, t.first, e)}
		t.first = story.None
	}
	t.Display.Animate(2 * display.EditTime)
}

// squareAcross returns the square with two opposite corners, in a full block. If they are in line, it is flat.
func squareAcross(g *core.Grid, a, c core.Element) core.Square {
	return core.Square{A: a, B: g.Cell(g.Row(a), g.Column(c))[0], C: c, D: g.Cell(g.Row(c), g.Column(a))[0], Sign: 1}
}

func (t *squareTask) reply() lesson.Reply {
	switch {
	case t.square != nil:
		return lesson.Reply{Text: of("That is a square, and its word cancels both ways."), Done: true}
	case t.first != story.None:
		return lesson.Reply{Text: of("Now choose the corner opposite %.", t.Story.Element(t.first))}
	}
	return lesson.Reply{}
}

func (t *squareTask) show() {
	p := t.Story.Problem
	if t.first == story.None {
		t.first = p.F[0][0]
	}
	g := t.Story.Grid
	t.choose(g.Cell((g.Row(t.first)+1)%len(p.F), (g.Column(t.first)+len(p.H)-1)%len(p.H))[0])
}

func (t *squareTask) Draw(c *figure.Content) {
	table := t.Story.SpeltTable(t.square)
	c.Board.Light = story.Squares(t.square)
	c.Board.Light.Used = nil
	c.Board.Light.New = t.first
	if t.square == nil {
		table = story.NewTable(core.Quadruple{story.BegunSquare(t.first)})
	}
	table.SpellsAnother = true
	c.Stage.Subject = stage.Table{Table: table}
}
