package desk

import (
	"errors"

	"meander/core"
	"meander/internal/proof/editor"
	"meander/internal/proof/label"
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
	"meander/internal/web/document"
	"meander/internal/web/view"
)

// Edit commits a change to the problem, or reports why there is none.
func (d *Desk) Edit(p core.Problem, err error) {
	if err != nil {
		d.Complain(err)
		return
	}
	d.change(func() { d.Document.Commit(story.Must(p)) })
}

// Type takes a field's new text.
func (d *Desk) Type(field document.Field, text string) {
	var notes []string
	d.change(func() { notes = d.Document.Type(field, text) })
	if d.Document.Mistaken(field) == nil { // otherwise the picture stays, and so do the notes on it
		d.Mention(notes)
	}
}

// Naming returns the title of the dialog that names something, and the name to start from.
// That is an element, a label as in "fibre f:2", or for nothing a new element.
func (d *Desk) Naming(what string) (title typeset.Text, name string) {
	if by, line, ok := d.Setting().LabelOf(what); ok {
		return of("Rename %", d.Story().LineName(by, line)), label.Typed(label.Fibres(d.Story().Problem)[by][line])
	} else if what == "" {
		return of("Add an element"), editor.FreshName(d.Story().Problem)
	}
	return of("Rename %", typeset.Verbatim(what)), label.Typed(what)
}

// Name gives that a name.
func (d *Desk) Name(what, name string) error {
	var p core.Problem
	var err error
	if by, line, ok := d.Setting().LabelOf(what); ok {
		p, err = editor.Relabel(d.Document.Problem(), by, line, name)
	} else if e, ok := d.Document.Element(what); ok {
		p, err = editor.Rename(d.Document.Problem(), e, name)
	} else {
		p, err = editor.Add(d.Document.Problem(), name)
	}
	if err != nil {
		return errors.New(view.Sentence(err))
	}
	d.Edit(p, nil)
	return nil
}

// SetWord is Edit for a new word, which starts from the overview.
func (d *Desk) SetWord(p core.Problem) {
	d.Document.Discard(document.WordField)
	d.Edit(p, nil)
	d.Mention(nil)
	d.rewind()
	d.LeaveMode()
}
