package desk

import (
	"errors"

	"meander/core"
	"meander/internal/web/document"
	"meander/internal/web/editor"
	"meander/internal/web/view"
)

// Edit commits a change to the problem, or reports why there is none.
func (d *Desk) Edit(p core.Problem, err error) {
	if err != nil {
		d.Complain(err)
		return
	}
	d.change(func() { d.Document.Commit(document.Tell(p)) })
}

// Type takes a field's new text.
func (d *Desk) Type(field document.Field, text string) {
	var notes []string
	d.change(func() { notes = d.Document.Type(field, text) })
	d.Mention(notes)
}

// Name adds an element, if old is empty, or renames one.
func (d *Desk) Name(old, name string) error {
	var p core.Problem
	var err error
	if e, ok := d.Document.Element(old); ok {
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
	d.rewind()
}
