package app

import (
	"errors"
	"slices"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/typeset"
	"meander/internal/web/editor"
)

// picking is a square being picked on the board, corner by corner.
type picking struct {
	corners []core.Element
	then    func(core.Quadruple) core.Quadruple // makes the new quadruple from the square
}

func (a *App) startPicking(then func(old, square core.Quadruple) core.Quadruple) {
	old, _ := editor.Squares(a.story.Problem, a.story.Result)
	a.leaveMode()
	a.picking, a.playing = &picking{then: func(square core.Quadruple) core.Quadruple { return then(old, square) }}, false
	a.said = a.pickingNote().Text.Speech()
}

func (a *App) offered() []core.Element {
	if a.picking == nil {
		return nil
	}
	return editor.NextCorners(a.story.Problem, a.story.Grid, a.picking.corners)
}

func (a *App) pickCorner(e core.Element) {
	if !slices.Contains(a.offered(), e) {
		a.said = "That one completes no square. " + a.pickingNote().Text.Speech()
		return
	}
	a.picking.corners = append(a.picking.corners, e)
	if c := a.picking.corners; len(c) == 4 {
		a.spell(a.picking.then(core.Quadruple{{A: c[0], B: c[1], C: c[2], D: c[3], Sign: 1}}))
		return
	}
	a.said = a.pickingNote().Text.Speech()
	a.animate(editTime / 2)
}

func (a *App) pickingNote() (n Note) {
	switch c, name := a.picking.corners, a.story.Element; len(c) {
	case 0:
		n.Text = of("Pick the square’s first corner on the board.")
	case 1:
		n.Text = of("Pick the second corner, in the row of %.", name(c[0]))
	case 2:
		n.Text = of("Pick the third corner, in the column of %.", name(c[1]))
	default:
		n.Text = of("Pick the last corner, in the row of % and the column of %.", name(c[2]), name(c[0]))
	}
	n.offer("cancel", 0, "Cancel")
	return n
}

// spell makes the word the one that some squares spell.
func (a *App) spell(q core.Quadruple) {
	p := a.story.Problem
	if p.Word, p.Choices = q.Word(), (core.Choices{}); len(p.Word) > limits.Letters {
		a.leaveMode()
		a.complain(errors.New("that would pass the limit of " + typeset.Number(limits.Letters) + " letters"))
		return
	}
	a.setWord(p)
}

func (a *App) setWord(p core.Problem) {
	a.drafts[WordField] = nil
	a.edit(p, nil)
	a.rewind()
}

// changeSquares applies a change to the word's squares, if it has any.
func (a *App) changeSquares(change func(core.Quadruple) core.Quadruple) {
	if q, ok := editor.Squares(a.story.Problem, a.story.Result); ok {
		a.spell(change(slices.Clone(q)))
	}
}

func (a *App) changeSquare(k int, change func(core.Quadruple) core.Quadruple) {
	a.changeSquares(func(q core.Quadruple) core.Quadruple {
		if k < 0 || k >= len(q) {
			return q
		}
		return change(q)
	})
}

// operand reads the word u of the squares pane.
func (a *App) operand(text string) (core.Problem, bool) {
	doc, err := notation.ParseWord(text, a.story.Problem, limits)
	if err == nil && len(doc.Problem.Word) == 0 {
		err = errors.New("type a word for u first")
	}
	if err != nil {
		a.complain(err)
	}
	doc.Problem.Choices = core.Choices{}
	return doc.Problem, err == nil
}

func (a *App) conjugate(text string) {
	if u, ok := a.operand(text); ok {
		a.changeSquares(func(q core.Quadruple) core.Quadruple { return q.Conjugate(u.Word) })
	}
}

func (a *App) multiply(text string) {
	u, ok := a.operand(text)
	if !ok {
		return
	}
	if r, ok := editor.Squares(u, mustTell(u).Result); ok {
		a.changeSquares(func(q core.Quadruple) core.Quadruple { return q.Times(r) })
	} else {
		a.complain(errors.New("a factor must be symmetric too, and no squares were found that spell u"))
	}
}

func (a *App) newWord() {
	p := a.story.Problem
	word, err := editor.NewWord(p, a.story.Grid, a.random)
	if p.Word, p.Choices = word, (core.Choices{}); err != nil {
		a.complain(err)
		return
	}
	a.setWord(p)
}
