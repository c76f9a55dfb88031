package tools

import (
	"meander/internal/proof/editor"
	"meander/internal/proof/label"
	"meander/internal/web/document"
)

func (d tools) respell(field document.Field) {
	if draft := d.Document.Mistaken(field); draft != nil && draft.Err.Suggestion != "" {
		before, _, after := draft.Locate()
		d.Type(field, string(before)+label.Typed(draft.Err.Suggestion)+string(after))
	}
}

func (d tools) addUnknown(field document.Field) {
	switch draft := d.Document.Mistaken(field); {
	case draft == nil || draft.Err.Unknown == "":
	case field == document.WordField:
		d.Edit(editor.Add(d.Document.Problem(), label.Typed(draft.Err.Unknown)))
	case draft.Err.WithUnknown != "":
		d.Type(field, draft.Err.WithUnknown)
	}
}
