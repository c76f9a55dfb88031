package tools

import (
	"meander/core"
	"meander/internal/proof/typeset"
	"meander/internal/web/action"
	"meander/internal/web/desk"
	"meander/internal/web/editor"
	"meander/internal/web/mode"
	"meander/internal/web/view"
)

func (d tools) delete(name string) {
	e, ok := d.Document.Element(name)
	if !ok {
		return
	}
	before := d.Story()
	d.Edit(editor.Delete(before.Problem, e), nil)
	if lost := len(before.Problem.Word) - len(d.Document.Problem().Word); lost > 0 {
		notice := view.Message{Text: typeset.Of("Deleted %{element}, and %{letters} of the word with it. %{more}",
			typeset.With{"element": before.Element(e), "letters": typeset.Count(lost, "letter"), "more": d.Notice().Text})}
		notice.Offer(action.Undo, "Undo")
		d.Notify(notice)
	}
}

func (d tools) newWord() {
	p := d.Document.Problem()
	word, err := editor.NewWord(p, d.Story().Grid, d.random)
	p.Word = word
	p.Choices = core.Choices{}
	if err != nil {
		d.Complain(err)
		return
	}
	d.SetWord(p)
}

// takeTour makes the tour round a hole the reader's word, and lets them try to push it.
func (d tools) takeTour(m *mode.ViewingHole) {
	d.SetWord(m.Tour().Problem)
	d.StartPushing()
}

// Build starts an empty board, to be filled by clicking its cells.
func Build(d *desk.Desk) {
	var m *mode.Building
	show := func() {
		d.Enter(m)
		m.LayOut()
	}
	m = mode.NewBuilding(d.Setting(), func(p core.Problem) {
		d.Edit(editor.MakeUpWord(p), nil)
		show()
	})
	show()
}
