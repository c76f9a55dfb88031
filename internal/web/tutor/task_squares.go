package tutor

import (
	"slices"

	"meander/core"
	"meander/internal/proof/byhand"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/stage"
	"meander/internal/web/action"
	"meander/internal/web/tools"
	"meander/internal/web/view"
)

// This file holds the guided tasks about squares, and the words that they spell.

// breakTask waits for a drag that takes the word out of a kernel.
type breakTask struct {
	baseTask
	start core.Problem
}

func (t *breakTask) reply() Reply {
	caption := t.desk.DropCaption()
	switch {
	case !t.desk.Story().InKernels() && caption == nil:
		return Reply{Text: t.desk.Story().Headline(), Done: true}
	case !t.desk.Story().InKernels():
		return Reply{Text: caption, Done: true}
	case caption != nil:
		return Reply{Text: of("% Try another cell.", caption)}
	case t.desk.HasHeld():
		return Reply{Text: of("It is back where it was. Take an element right into another cell.")}
	}
	return Reply{}
}

// show moves the element of the word's third letter into the cell of the second.
func (t *breakTask) show() {
	t.desk.Cancel()
	t.undoAll()
	for _, l := range []core.Letter{t.start.Word[2], t.start.Word[1]} {
		t.desk.Activate(view.Handle{Kind: view.Element, Name: t.start.Names[l.Element]})
	}
}

// paint writes each letter's row and column, so that the reader sees why an arc breaks.
func (t *breakTask) paint(c *figure.Content) {
	arcs, isPaired := c.Stage.Subject.(stage.Paired)
	if !isPaired {
		arcs.Arcs = byhand.OwnArcs(c.Story)
	}
	arcs.Images = [2]bool{true, true}
	c.Stage.Subject = arcs
	c.Board.HideMissing = true
}

// squareTask has the reader choose a square by two opposite corners, as often as they like.
type squareTask struct {
	fixedBoard
	first  core.Element // the corner chosen so far, or story.None
	square core.Quadruple
}

func (t *squareTask) choose(e core.Element) {
	if t.first == story.None {
		t.first = e
		t.square = nil
	} else {
		t.square = core.Quadruple{squareAcross(t.Story.Grid, t.first, e)}
		t.first = story.None
	}
	t.animate(2)
}

// squareAcross returns the square of a full block with the opposite corners a and c. It is flat if they share a row or a column.
func squareAcross(g *core.Grid, a, c core.Element) core.Square {
	return core.Square{A: a, B: g.Cell(g.Row(a), g.Column(c))[0], C: c, D: g.Cell(g.Row(c), g.Column(a))[0], Sign: 1}
}

func (t *squareTask) reply() Reply {
	switch {
	case t.square != nil:
		return Reply{Text: of("That is a square, and its word cancels both ways."), Done: true}
	case t.first != story.None:
		return Reply{Text: of("Now choose the corner opposite %.", t.Story.Element(t.first))}
	}
	return Reply{}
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
	c.Board.Light = story.SquaresLight(t.square)
	c.Board.Light.Used = nil
	c.Board.Light.New = t.first
	if t.square == nil {
		table = story.NewTable(core.Quadruple{story.BegunSquare(t.first)})
	}
	table.SpellsAnother = true
	c.Stage.Subject = stage.Table{Table: table}
}

// buildTask has the reader build a table of two squares, each chosen by two opposite corners. One square must be flat, and the
// other must not. Then the reader flips a sign. The word is always the one that the table spells.
type buildTask struct {
	fixedBoard
	squares  core.Quadruple
	first    core.Element // the corner chosen so far, or story.None
	repeated bool         // the last square offered was of the kind that the table has already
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
	t.animate(2)
}

// add appends the square with the opposite corners a and c, unless the table has one of its kind already.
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
		t.animate(2)
	}
}

func (t *buildTask) reply() Reply {
	s, squares, first := t.Story, t.squares, t.first
	wantsFlat := len(squares) == 1 && !story.Flat(squares[0])
	again := ""
	if t.repeated {
		again = "Not that one. "
	}
	switch {
	case len(squares) == 2 && squares[1].Sign < 0:
		return Reply{Text: of("Corners share one sign. Where they coincide in pairs, the square is flat. Whatever the squares, the word cancels both ways: press Unfold to see its arcs."), Done: true}
	case len(squares) == 2:
		return Reply{Text: of("Two squares, so two letters on each line. A square may also be inverted.")}
	case first != story.None && wantsFlat:
		return Reply{Text: of("%Now another element in the row or the column of %.", again, s.Element(first))}
	case first != story.None:
		return Reply{Text: of("%Now the corner opposite %, in another row and another column.", again, s.Element(first))}
	case wantsFlat:
		return Reply{Text: of("One square. Its corners may also coincide in pairs: then it is flat. For a flat one, choose two elements of one row.")}
	case len(squares) == 1:
		return Reply{Text: of("Its corners coincide in pairs, so that square is flat. For a full one, choose two elements that are not in line.")}
	}
	return Reply{}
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
	c.Board.Light = story.SquaresLight(t.squares)
	table := t.Story.SpeltTable(slices.Clone(t.squares))
	if t.first != story.None || len(t.squares) == 0 { // The table ends in an unfinished square.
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

// spell makes the word the one that the table spells. An edit ends the mode, so the task enters it again.
func (t *buildTask) spell() {
	tools.Spell(t.desk, t.squares)
	t.desk.Enter(t)
}

// swapTask takes a word of two squares down to nothing, by one swap and by dropping out each square.
type swapTask struct {
	fixedBoard
	phase stage.Phase
}

func (t *swapTask) reply() Reply {
	switch t.phase {
	case stage.Apart:
		return Reply{Text: of("One marked pair cancels by rows, and the other by columns. So they commute, and we may swap them.")}
	case stage.Swapped:
		return Reply{Text: of("The four corners of the second square have come together. A square’s word does nothing, so it drops out.")}
	case stage.OneLeft:
		return Reply{Text: of("That leaves the word of the first square, which drops out too.")}
	}
	return Reply{Text: of("Both squares have dropped out, and nothing is left."), Done: true}
}

func (t *swapTask) offer(n *view.Message) {
	switch t.phase {
	case stage.Apart:
		n.Lead = &view.Offer{Label: of("Swap them"), Action: action.Answer.With(true)}
	case stage.Swapped, stage.OneLeft:
		n.Lead = &view.Offer{Label: of("Drop it out"), Action: action.Answer.With(true)}
	}
}

func (t *swapTask) answer(bool) { t.goTo(min(t.phase+1, stage.NoneLeft)) }
func (t *swapTask) show()       { t.goTo(stage.NoneLeft) }

func (t *swapTask) goTo(phase stage.Phase) {
	t.phase = phase
	t.animate(4)
}

func (t *swapTask) Draw(c *figure.Content) {
	squares, _ := core.Spelling(t.Story.Problem) // Prepare has checked that there are two.
	c.Stage.Subject = stage.Gathered{Squares: squares, Phase: t.phase}
	if k := t.phase.Square(); k != story.None {
		squares = squares[k : k+1]
	}
	c.Board.Light = story.SquaresLight(squares)
}
