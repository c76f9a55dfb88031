package tools

import (
	"errors"
	"slices"

	"meander/core"
	"meander/core/notation"
	"meander/internal/proof/editor"
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
	"meander/internal/web/desk"
	"meander/internal/web/mode"
)

var limits = notation.PageLimits()

// Spell makes the word the one that some squares spell.
func Spell(d *desk.Desk, q core.Quadruple) {
	p := d.Document.Problem()
	p.Word = q.Word()
	p.Choices = core.Choices{}
	if len(p.Word) > limits.Letters {
		d.LeaveMode()
		d.Complain(errors.New("that would pass the limit of " + typeset.Number(limits.Letters) + " letters"))
		return
	}
	d.SetWord(p)
}

// changeSquares applies a change to the word's squares, if it has any.
func (d tools) changeSquares(change func(core.Quadruple) core.Quadruple) {
	if q, ok := editor.Squares(d.Story()); ok {
		Spell(d.Desk, change(slices.Clone(q)))
	}
}

func (d tools) flipSquare(k int) {
	d.changeSquares(func(q core.Quadruple) core.Quadruple {
		if k < len(q) {
			q[k].Sign *= -1
		}
		return q
	})
}

func (d tools) dropSquare(k int) {
	d.changeSquares(func(q core.Quadruple) core.Quadruple {
		if k < len(q) {
			return slices.Delete(q, k, k+1)
		}
		return q
	})
}

// operand reads the word u of the squares pane.
func (d tools) operand(text string) (core.Problem, bool) {
	doc, err := notation.ParseWord(text, d.Document.Problem(), limits)
	if err == nil && len(doc.Problem.Word) == 0 {
		err = errors.New("type a word for u first")
	}
	if err != nil {
		d.Complain(err)
	}
	doc.Problem.Choices = core.Choices{}
	return doc.Problem, err == nil
}

func (d tools) conjugate(text string) {
	if u, ok := d.operand(text); ok {
		d.changeSquares(func(q core.Quadruple) core.Quadruple { return q.Conjugate(u.Word) })
	}
}

func (d tools) multiply(text string) {
	u, ok := d.operand(text)
	if !ok {
		return
	}
	factor := story.Must(u)
	if factor.Stuck != nil {
		factor.FinishSearch()
	}
	if r, ok := editor.Squares(factor); ok {
		d.changeSquares(func(q core.Quadruple) core.Quadruple { return q.Times(r) })
	} else {
		d.Complain(errors.New("a factor must be symmetric too, and no squares were found that spell u"))
	}
}

// pickSquare has the reader pick a square, which is then combined with those that spell the word.
func (d tools) pickSquare(combine func(old, square core.Quadruple) core.Quadruple) {
	d.Enter(mode.NewPicking(d.Setting(), func(square core.Quadruple) {
		old, _ := editor.Squares(d.Story())
		Spell(d.Desk, combine(old, square))
	}))
}
