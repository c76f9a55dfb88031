package tools

import (
	"meander/core"
	"meander/internal/proof/editor"
	"meander/internal/proof/label"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/document"
	"meander/internal/web/mode"
	"meander/internal/web/view"
)

// delete removes an element, or all those of a row or a column.
func (d tools) delete(what string) {
	before := d.Story()
	var elements []core.Element
	var name typeset.Text
	if by, line, ok := d.Setting().LabelOf(what); ok {
		elements = by.Fibres(before.Problem)[line]
		name = typeset.Of("% with its %", before.LineName(by, line), typeset.Count(len(elements), "element"))
	} else if e, ok := d.Document.Element(what); ok {
		elements = []core.Element{e}
		name = typeset.Text{before.Element(e)}
	} else {
		return
	}
	d.Edit(editor.DeleteAll(before.Problem, elements), nil)
	if lost := len(before.Problem.Word) - len(d.Document.Problem().Word); lost > 0 {
		notice := view.Message{Text: typeset.Of("Deleted %{name}, and %{letters} of the word with it. %{more}",
			typeset.With{"name": name, "letters": typeset.Count(lost, "letter"), "more": d.Notice().Text})}
		notice.Offer(action.Undo, "Undo")
		d.Notify(notice)
	}
}

func (d tools) newWord() {
	p := d.Document.Problem()
	word, err := editor.NewWord(p, d.Story().Grid, d.random)
	if err != nil {
		d.Complain(err)
		return
	}
	p.Word = word
	p.Choices = core.Choices{}
	d.SetWord(p)
}

// takeTour makes the tour round a hole the reader's word, and lets them try to push it.
func (d tools) takeTour(m *mode.ViewingHole) {
	d.SetWord(m.Tour().Problem)
	d.StartPushing()
}

// respell replaces a mistake in a field by the parser's suggestion.
func (d tools) respell(field document.Field) {
	if draft := d.Document.Mistaken(field); draft != nil && draft.Err.Suggestion != "" {
		before, _, after := draft.Locate()
		d.Type(field, string(before)+label.Typed(draft.Err.Suggestion)+string(after))
	}
}

// addUnknown adds an element for the unknown name in a field.
func (d tools) addUnknown(field document.Field) {
	switch draft := d.Document.Mistaken(field); {
	case draft == nil || draft.Err.Unknown == "":
	case field == document.WordField:
		d.Edit(editor.Add(d.Document.Problem(), label.Typed(draft.Err.Unknown)))
	case draft.Err.WithUnknown != "":
		d.Type(field, draft.Err.WithUnknown)
	}
}
