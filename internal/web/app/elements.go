package app

import (
	"errors"
	"slices"

	"meander/core"
	"meander/internal/proof/typeset"
	"meander/internal/web/editor"
)

func (a *App) element(name string) (core.Element, bool) {
	i := slices.Index(a.story.Problem.Names, name)
	return core.Element(i), i >= 0
}

// Name adds an element, if old is empty, or renames one.
func (a *App) Name(old, name string) error {
	var p core.Problem
	var err error
	if e, ok := a.element(old); ok {
		p, err = editor.Rename(a.story.Problem, e, name)
	} else {
		p, err = editor.Add(a.story.Problem, name)
	}
	if err != nil {
		return errors.New(sentence(cause(err)))
	}
	a.edit(p, nil)
	return nil
}

func (a *App) delete(name string) {
	e, ok := a.element(name)
	if !ok {
		return
	}
	before, span := len(a.story.Problem.Word), a.story.Element(e)
	a.edit(editor.Delete(a.story.Problem, e), nil)
	if lost := before - len(a.story.Problem.Word); lost > 0 {
		a.inform(of("Deleted %, and % of the word with it. %", span, typeset.Count(lost, "letter"), a.notice.Text))
		a.notice.offer("undo", 0, "Undo")
	}
}
