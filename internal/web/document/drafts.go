package document

import (
	"errors"
	"slices"
	"strings"

	"meander/core/notation"
	"meander/internal/link"
	"meander/internal/proof/editor"
	"meander/internal/proof/label"
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
)

// A Field is a place to type.
type Field int

const (
	WordField Field = iota
	TextField
)

// A Draft is what was typed in a field. While it cannot be read, the picture
// stays with the last problem that could.
type Draft struct {
	Text string
	Err  *notation.Error
}

var newlines = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// Locate cuts a draft at its error's place.
func (d *Draft) Locate() (before, place, after []rune) {
	text := []rune(newlines.Replace(strings.TrimPrefix(d.Text, "\ufeff")))
	start := 0
	for range d.Err.Line - 1 {
		start += slices.Index(text[start:], '\n') + 1
	}
	start = min(len(text), start+d.Err.Column-1)
	end := min(len(text), start+d.Err.Length)
	return text[:start], text[start:end], text[end:]
}

// Shown returns what a field should hold: its draft, or else the problem.
func (d *Document) Shown(field Field) string {
	switch {
	case d.drafts[field] != nil:
		return d.drafts[field].Text
	case field == WordField:
		return typeset.InOrder(d.printed.Word)
	}
	return d.Legible()
}

// Legible returns the problem text, with marks that keep right-to-left names in order.
func (d *Document) Legible() string {
	i := 0
	if d.Problem().Title != "" { // The title is prose, and keeps its own direction.
		i = strings.IndexByte(d.printed.Text, '\n')
	}
	return d.printed.Text[:i] + typeset.InOrder(d.printed.Text[i:])
}

// Mistaken returns a field's draft if it cannot be read, and otherwise nil.
func (d *Document) Mistaken(field Field) *Draft {
	if field > TextField || d.drafts[field] == nil || d.drafts[field].Err == nil {
		return nil
	}
	return d.drafts[field]
}

func (d *Document) read(field Field, text string) (notation.Document, *notation.Error) {
	var doc notation.Document
	var err error
	if field == WordField {
		doc, err = notation.ParseWord(text, d.Problem(), notation.PageLimits())
	} else {
		doc, err = SupplyWord(notation.Parse(text, notation.PageLimits()))
	}
	place, _ := errors.AsType[*notation.Error](err)
	return doc, place
}

// SupplyWord takes the results of parsing a text. If the text gave a board but no word, it makes up a word and adds a note.
func SupplyWord(doc notation.Document, err error) (notation.Document, error) {
	fault, ok := errors.AsType[*notation.Error](err)
	if !ok || fault.Board == nil {
		return doc, err
	}
	doc = *fault.Board
	doc.Problem = editor.MakeUpWord(doc.Problem)
	note := "No word was given, so this one is made up."
	if len(doc.Problem.Word) == 0 {
		note = "No word was given, and none could be made up for this board, so the word is empty."
	}
	doc.Notes = append(doc.Notes, note)
	return doc, nil
}

// Type takes a field's new text, and returns the parser's notes on it.
func (d *Document) Type(field Field, text string) (notes []string) {
	if d.drafts[field] == nil {
		d.drafts[field] = &Draft{}
	}
	draft := d.drafts[field]
	doc, err := d.read(field, text)
	draft.Text = text
	draft.Err = err
	if err == nil {
		s := story.Must(doc.Problem)
		if field == WordField { // In the text field, the title is the reader's to change.
			retitled(s)
		}
		d.commit(s, draft)
		d.revise(1 - field)
	}
	return doc.Notes
}

// StopTyping ends the run of keystrokes that one Undo takes back.
func (d *Document) StopTyping() {
	if word := d.drafts[WordField]; word != nil && word.Err == nil {
		word.Text = typeset.InOrder(word.Text)
	}
	d.typing = nil
}

// Discard forgets a field's draft.
func (d *Document) Discard(field Field) {
	if field <= TextField {
		d.drafts[field] = nil
	}
}

// Keep puts a draft in a field, to be mended.
func (d *Document) Keep(field Field, draft Draft) { d.drafts[field] = &draft }

// Drafts returns the text that cannot be read yet, for the address.
func (d *Document) Drafts() link.Drafts {
	const longest = 200_000 // which keeps the address well inside what browsers accept
	text := func(field Field) string {
		if draft := d.Mistaken(field); draft != nil && len(draft.Text) <= longest {
			return draft.Text
		}
		return ""
	}
	return link.Drafts{Word: text(WordField), Problem: text(TextField)}
}

// Restore puts the drafts from an address back in their fields, if they still cannot be read.
func (d *Document) Restore(drafts link.Drafts) {
	for field, text := range []string{WordField: drafts.Word, TextField: drafts.Problem} {
		if _, err := d.read(Field(field), text); text != "" && err != nil {
			d.Keep(Field(field), Draft{text, err})
		}
	}
}

func (d *Document) reviseDrafts() {
	d.revise(WordField)
	d.revise(TextField)
}

// revise updates a field's draft after an edit elsewhere. A draft with a mistake is kept, and takes effect if the edit has
// mended it. Any other draft is kept only if it still spells the problem.
func (d *Document) revise(field Field) {
	draft := d.drafts[field]
	if draft == nil {
		return
	}
	doc, err := d.read(field, draft.Text)
	switch {
	case draft.Err != nil && err != nil:
		draft.Err = err
	case draft.Err != nil:
		d.Type(field, draft.Text)
	case err != nil || notation.Format(doc.Problem) != d.printed.Text:
		d.drafts[field] = nil
	}
}

// OneLine makes pasted text fit the word field, without changing what it spells.
func OneLine(text string) string {
	text = strings.ReplaceAll(newlines.Replace(text), "\\\n", "")
	lines := strings.Split(strings.TrimRight(text, "\n"), "\n")
	for i := range lines[:len(lines)-1] { // A comment would swallow the lines after it.
		lines[i] = label.Uncommented(lines[i])
	}
	return strings.Join(lines, " ")
}
