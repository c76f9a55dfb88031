package desk

import (
	"strings"

	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/document"
	"meander/internal/web/view"
)

func mistakeIn(doc *document.Document, field document.Field) (m view.Mistake) {
	draft := doc.Mistaken(field)
	if draft == nil {
		return m
	}
	const context = 24
	before, place, after := draft.Locate()
	m.Before = string(before[max(0, len(before)-context):])
	m.Before = m.Before[strings.LastIndexByte(m.Before, '\n')+1:]
	m.Place = string(place[:min(len(place), context)])
	if len(place) <= context {
		m.After, _, _ = strings.Cut(string(after[:min(len(after), context)]), "\n")
	}
	where := of("Line %, character %", draft.Err.Line, draft.Err.Column)
	if field == document.WordField {
		where = of("At character %", draft.Err.Column)
	}
	m.Bad = true
	m.Text = of("%: %", where, typeset.Verbatim(draft.Err.Sentence()))
	if draft.Err.Suggestion != "" {
		m.Offer(action.Respell.With(field), "Use %", typeset.Verbatim(draft.Err.Suggestion))
	}
	if draft.Err.Unknown != "" && (field == document.WordField || draft.Err.WithUnknown != "") {
		m.Offer(action.AddUnknown.With(field), "Add % as an element", typeset.Verbatim(draft.Err.Unknown))
	}
	if !doc.Unread() {
		m.Offer(action.Discard.With(field), "Discard the change")
	}
	return m
}
