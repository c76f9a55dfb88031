package app

import (
	"meander/core"
	"meander/internal/proof/lesson"
	"meander/internal/proof/story"
	"meander/internal/web/display"
)

// squaresTask takes two squares, each by two opposite corners, and makes the word the one that they spell.
type squaresTask struct {
	fixedBoard
	spell   func(core.Quadruple)
	squares core.Quadruple
	first   core.Element // the corner chosen so far, or story.None
	flat    core.Element // a second corner that was in line with it, or story.None
}

// spellInTask changes the word, and stays in the mode.
func (a *App) spellInTask(q core.Quadruple) {
	m := a.mode
	a.spell(q)
	a.enter(m)
}

// grab takes a drag that starts on an element for a tap.
func (t *squaresTask) grab(h Handle) { t.activate(h) }

func (t *squaresTask) activate(h Handle) {
	if e, ok := t.element(h); ok {
		t.choose(e)
	}
}

func (t *squaresTask) choose(c core.Element) {
	g := t.story.Grid
	a := t.first
	t.flat = story.None
	switch {
	case a == story.None:
		t.first = c
		if len(t.squares) == 2 {
			t.squares = nil
		}
	case a == c:
		t.first = story.None
	case g.Row(a) == g.Row(c) || g.Column(a) == g.Column(c):
		t.flat = c
	default:
		b := g.Cell(g.Row(a), g.Column(c))[0]
		d := g.Cell(g.Row(c), g.Column(a))[0]
		t.squares = append(t.squares, core.Square{A: a, B: b, C: c, D: d, Sign: 1})
		t.first = story.None
		t.spell(t.squares)
	}
	t.display.Animate(2 * display.EditTime)
}

func (t *squaresTask) reply() lesson.Reply {
	if t.flat != story.None {
		return lesson.NotOpposite(t.story, t.first, t.flat)
	}
	return lesson.Picked(t.story, len(t.squares), t.first)
}

func (t *squaresTask) show() {
	rows := t.story.Problem.F
	t.first = story.None
	for k := len(t.squares); k < 2; k++ {
		t.choose(rows[k][k])
		t.choose(rows[k+1][k+1])
	}
}

func (t *squaresTask) draw(c *display.Content) {
	c.Board.Light = story.Squares(t.squares)
	c.Stage.Spelt = t.squares
	if t.first != story.None {
		c.Board.Light.New = t.first
		c.Board.Light.Elements = []core.Element{t.first}
	}
}
