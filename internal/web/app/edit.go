package app

import (
	"errors"

	"meander/core"
	"meander/internal/proof/typeset"
	"meander/internal/web/action"
	"meander/internal/web/document"
	"meander/internal/web/editor"
)

// edit commits a change to the problem, or reports why there is none.
func (a *App) edit(p core.Problem, err error) {
	if err != nil {
		a.complain(err)
		return
	}
	a.change(func() { a.Document.Commit(document.Tell(p)) })
}

// Type takes a field's new text.
func (a *App) Type(field document.Field, text string) {
	var notes []string
	a.leaveLesson()
	a.change(func() { notes = a.Document.Type(field, text) })
	a.mention(notes)
}

// Name adds an element, if old is empty, or renames one.
func (a *App) Name(old, name string) error {
	var p core.Problem
	var err error
	if e, ok := a.Document.Element(old); ok {
		p, err = editor.Rename(a.Document.Problem(), e, name)
	} else {
		p, err = editor.Add(a.Document.Problem(), name)
	}
	if err != nil {
		return errors.New(sentence(err))
	}
	a.edit(p, nil)
	return nil
}

func (a *App) delete(name string) {
	e, ok := a.Document.Element(name)
	if !ok {
		return
	}
	before := a.Story()
	a.edit(editor.Delete(before.Problem, e), nil)
	if lost := len(before.Problem.Word) - len(a.Document.Problem().Word); lost > 0 {
		a.inform(of("Deleted %{element}, and %{letters} of the word with it. %{more}",
			with{"element": before.Element(e), "letters": typeset.Count(lost, "letter"), "more": a.notice.Text}))
		a.notice.offer(action.Undo, "Undo")
	}
}

func (a *App) setWord(p core.Problem) {
	a.Document.Discard(document.WordField)
	a.edit(p, nil)
	a.Player.Rewind()
}

func (a *App) newWord() {
	p := a.Document.Problem()
	word, err := editor.NewWord(p, a.Story().Grid, a.random)
	p.Word = word
	p.Choices = core.Choices{}
	if err != nil {
		a.complain(err)
		return
	}
	a.setWord(p)
	a.Document.SetFollow(true)
}

func (a *App) undo() {
	if m, ok := a.mode.(undoer); ok {
		m.undo()
	} else {
		a.change(a.Document.Undo)
	}
}

func (a *App) redo() {
	if m, ok := a.mode.(undoer); ok {
		m.redo()
	} else {
		a.change(a.Document.Redo)
	}
}
