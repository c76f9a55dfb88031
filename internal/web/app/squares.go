package app

import (
	"errors"
	"slices"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/typeset"
	"meander/internal/web/document"
	"meander/internal/web/editor"
)

// spell makes the word the one that some squares spell.
func (a *App) spell(q core.Quadruple) {
	p := a.Document.Problem()
	p.Word = q.Word()
	p.Choices = core.Choices{}
	if len(p.Word) > limits.Letters {
		a.leaveMode()
		a.complain(errors.New("that would pass the limit of " + typeset.Number(limits.Letters) + " letters"))
		return
	}
	a.setWord(p)
}

// changeSquares applies a change to the word's squares, if it has any.
func (a *App) changeSquares(change func(core.Quadruple) core.Quadruple) {
	if q, ok := editor.Squares(a.Story()); ok {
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
	doc, err := notation.ParseWord(text, a.Document.Problem(), limits)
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
	factor := document.Tell(u)
	if factor.Stuck != nil {
		factor.FinishSearch()
	}
	if r, ok := editor.Squares(factor); ok {
		a.changeSquares(func(q core.Quadruple) core.Quadruple { return q.Times(r) })
	} else {
		a.complain(errors.New("a factor must be symmetric too, and no squares were found that spell u"))
	}
}
