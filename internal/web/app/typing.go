package app

import (
	"errors"
	"strings"

	"meander/core/notation"
)

// A Field is a place to type.
type Field int

// The fields.
const (
	WordField Field = iota
	TextField
)

// A draft is what was typed in a field. While it cannot be read, the picture
// stays with the last problem that could.
type draft struct {
	text string
	err  *notation.Error
}

func (a *App) read(field Field, text string) (notation.Document, *notation.Error) {
	var doc notation.Document
	var err error
	if field == WordField {
		doc, err = notation.ParseWord(text, a.story.Problem, limits)
	} else {
		doc, err = notation.Parse(text, limits)
	}
	var place *notation.Error
	errors.As(err, &place)
	return doc, place
}

// Type takes a field's new text.
func (a *App) Type(field Field, text string) {
	if a.drafts[field] == nil {
		a.drafts[field] = &draft{}
	}
	d := a.drafts[field]
	doc, err := a.read(field, text)
	if d.text, d.err = text, err; err != nil {
		return
	}
	a.commit(mustTell(doc.Problem), d)
	a.revise(1 - field)
	a.mention(doc.Notes)
}

// StopTyping ends the run of keystrokes that one Undo takes back.
func (a *App) StopTyping() { a.typing = nil }

func (a *App) restoreDraft(field Field, text string) {
	if _, err := a.read(field, text); err != nil {
		a.drafts[field] = &draft{text, err}
	}
}

func (a *App) reviseDrafts() {
	a.revise(WordField)
	a.revise(TextField)
}

// revise keeps a draft after an edit elsewhere if it still spells the problem,
// or if it is unfinished work that would otherwise be lost.
func (a *App) revise(field Field) {
	d := a.drafts[field]
	if d == nil {
		return
	}
	doc, err := a.read(field, d.text)
	switch {
	case d.err != nil && err != nil:
		d.err = err
	case d.err != nil:
		a.Type(field, d.text)
	case err != nil || notation.Format(doc.Problem) != a.printed.text:
		a.drafts[field] = nil
	}
}

// OneLine makes pasted text fit the word field, without changing what it spells.
func OneLine(text string) string {
	text = strings.ReplaceAll(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), "\\\n", "")
	lines := strings.Split(strings.TrimRight(text, "\n"), "\n")
	for i := range lines[:len(lines)-1] { // a comment would swallow the lines after it
		lines[i], _, _ = strings.Cut(lines[i], "#")
	}
	return strings.Join(lines, " ")
}
