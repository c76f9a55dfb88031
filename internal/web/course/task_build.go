package course

import (
	"slices"

	"meander/core"
	"meander/internal/lesson"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/web/action"
	"meander/internal/web/desk"
	"meander/internal/web/display"
	"meander/internal/web/tools"
	"meander/internal/web/view"
)

// buildTask builds a table of two squares, each from two opposite corners: one with four different corners,
// and one flat. Then it has a sign flipped. The word is always the one that the table spells.
type buildTask struct {
	fixedBoard
	desk     *desk.Desk
	squares  core.Quadruple
	first    core.Element // the corner chosen so far, or story.None
	repeated bool         // the last square offered was of the kind that the table has already
}

// Grab takes a drag that starts on an element for a tap.
func (t *buildTask) Grab(h view.Handle) { t.Activate(h) }

func (t *buildTask) Activate(h view.Handle) {
	if e, ok := t.ElementOf(h); ok {
		t.choose(e)
	}
}

func (t *buildTask) choose(e core.Element) {
	t.repeated = false
	switch t.first {
	case story.None:
		t.first = e
		if len(t.squares) == 2 {
			t.squares = nil
		}
	case e:
		t.first = story.None
	default:
		t.add(t.first, e)
	}
	t.Display.Animate(2 * display.EditTime)
}

// add takes the square with two opposite corners. If they are in line, it is flat.
func (t *buildTask) add(a, c core.Element) {
	square := squareAcross(t.Story.Grid, a, c)
	if len(t.squares) == 1 && story.Flat(square) == story.Flat(t.squares[0]) {
		t.repeated = true
		return
	}
	t.first = story.None
	t.squares = append(t.squares, square)
	t.spell()
}

func (t *buildTask) flip() {
	if len(t.squares) == 2 {
		t.squares[1].Sign *= -1
		t.spell()
		t.Display.Animate(2 * display.EditTime)
	}
}

func (t *buildTask) reply() lesson.Reply {
	return lesson.Picked(t.Story, t.squares, t.first, t.repeated)
}

func (t *buildTask) offer(n *view.Message) {
	if len(t.squares) == 2 && !t.reply().Done {
		n.Offer(action.Flip, "Flip its sign")
	}
}

func (t *buildTask) show() {
	at := func(row, column int) core.Element { return t.Story.Grid.Cell(row, column)[0] }
	// The reader's own squares stay, so each kind is offered and add takes the ones that are missing.
	for _, corners := range [][2]core.Element{{at(0, 0), at(1, 1)}, {at(2, 1), at(2, 2)}} {
		if len(t.squares) < 2 {
			t.add(corners[0], corners[1])
		}
	}
	t.flip()
}

func (t *buildTask) Draw(c *figure.Content) {
	c.Board.Light = story.Squares(t.squares)
	table := t.Story.SpeltTable(slices.Clone(t.squares))
	if t.first != story.None || len(t.squares) == 0 { // the square on its way
		table = story.NewTable(append(slices.Clone(t.squares), story.BegunSquare(t.first)))
		table.SpellsAnother = true
	}
	table.Lit = len(table.Squares) - 1
	c.Stage.Subject = stage.Table{Table: table}
	if t.first != story.None {
		c.Board.Light.New = t.first
		c.Board.Light.Elements = []core.Element{t.first}
	}
}

// spell changes the word, and stays in the mode.
func (t *buildTask) spell() {
	tools.Spell(t.desk, t.squares)
	t.desk.Enter(t)
}
