package app

import (
	"strings"

	"meander/internal/proof/typeset"
	"meander/internal/web/action"
	"meander/internal/web/document"
	"meander/internal/web/editor"
)

// A Mistake is an error in a field, with the text around its place.
type Mistake struct {
	Note
	Before, Place, After string
}

func mistakeIn(doc *document.Document, field document.Field) (m Mistake) {
	d := doc.Mistaken(field)
	if d == nil {
		return m
	}
	const context = 24
	before, place, after := d.Locate()
	m.Before = string(before[max(0, len(before)-context):])
	m.Before = m.Before[strings.LastIndexByte(m.Before, '\n')+1:]
	m.Place = string(place[:min(len(place), context)])
	if len(place) <= context {
		m.After, _, _ = strings.Cut(string(after[:min(len(after), context)]), "\n")
	}
	where := of("Line %, character %", d.Err.Line, d.Err.Column)
	if field == document.WordField {
		where = of("At character %", d.Err.Column)
	}
	m.Bad = true
	m.Text = of("%: %", where, typeset.Verbatim(d.Err.Sentence()))
	if d.Err.Suggestion != "" {
		m.offer(action.Respell.With(field), "Use %", typeset.Verbatim(d.Err.Suggestion))
	}
	if d.Err.Unknown != "" && (field == document.WordField || d.Err.WithUnknown != "") {
		m.offer(action.AddUnknown.With(field), "Add % as an element", typeset.Verbatim(d.Err.Unknown))
	}
	if !doc.Unread() {
		m.offer(action.Discard.With(field), "Discard the change")
	}
	return m
}

func (a *App) respell(field document.Field) {
	if d := a.Document.Mistaken(field); d != nil && d.Err.Suggestion != "" {
		before, _, after := d.Locate()
		a.Type(field, string(before)+d.Err.Suggestion+string(after))
	}
}

func (a *App) addUnknown(field document.Field) {
	switch d := a.Document.Mistaken(field); {
	case d == nil || d.Err.Unknown == "":
	case field == document.WordField:
		a.edit(editor.Add(a.Document.Problem(), d.Err.Unknown))
	case d.Err.WithUnknown != "":
		a.Type(field, d.Err.WithUnknown)
	}
}
