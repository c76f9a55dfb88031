package app

import (
	"slices"
	"strings"

	"meander/internal/web/editor"
)

// A Mistake is an error in a field, with the text around its place.
type Mistake struct {
	Note
	Before, Place, After string
}

// locate cuts a draft at its error's place.
func (d *draft) locate() (before, place, after []rune) {
	text := []rune(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimPrefix(d.text, "\ufeff")))
	start := 0
	for range d.err.Line - 1 {
		start += slices.Index(text[start:], '\n') + 1
	}
	start = min(len(text), start+d.err.Column-1)
	end := min(len(text), start+d.err.Length)
	return text[:start], text[start:end], text[end:]
}

func (a *App) mistake(field Field) (m Mistake) {
	d := a.drafts[field]
	if d == nil || d.err == nil {
		return m
	}
	const context = 24
	before, place, after := d.locate()
	m.Before = string(before[max(0, len(before)-context):])
	m.Before = m.Before[strings.LastIndexByte(m.Before, '\n')+1:]
	m.Place = string(place[:min(len(place), context)])
	if len(place) <= context {
		m.After, _, _ = strings.Cut(string(after[:min(len(after), context)]), "\n")
	}
	m.Bad, m.Text = true, of("Line %, column %: %.", d.err.Line, d.err.Column, strings.TrimSuffix(d.err.Message, "."))
	if field == WordField {
		m.Text = of("Column %: %.", d.err.Column, d.err.Message)
	}
	if strings.HasSuffix(d.err.Message, "?") {
		last := &m.Text[len(m.Text)-1]
		last.Base = strings.TrimSuffix(last.Base, ".")
	}
	if d.err.Suggestion != "" {
		m.offer("respell", int(field), "Use %", d.err.Suggestion)
	}
	if d.err.Unknown != "" && (field == WordField || a.withUnknown(d) != "") {
		m.offer("add-unknown", int(field), "Add % as an element", d.err.Unknown)
	}
	if !a.unread {
		m.offer("discard", int(field), "Discard the change")
	}
	return m
}

func (a *App) respell(field Field) {
	if d := a.drafts[field]; d != nil && d.err != nil && d.err.Suggestion != "" {
		before, _, after := d.locate()
		a.Type(field, string(before)+d.err.Suggestion+string(after))
	}
}

func (a *App) addUnknown(field Field) {
	switch d := a.drafts[field]; {
	case d == nil || d.err == nil || d.err.Unknown == "":
	case field == WordField:
		a.edit(editor.Add(a.story.Problem, d.err.Unknown))
	default:
		if mended := a.withUnknown(d); mended != "" {
			a.Type(field, mended)
		}
	}
}

// withUnknown returns the draft with its unknown name added to f, as a fibre
// or as a map's entry, or "" if neither mends it.
func (a *App) withUnknown(d *draft) string {
	lines, name := strings.Split(d.text, "\n"), d.err.Unknown
	i := slices.IndexFunc(lines, func(line string) bool {
		key := strings.ToLower(strings.ReplaceAll(line[:min(len(line), 12)], " ", ""))
		return strings.HasPrefix(key, "f:") || strings.HasPrefix(key, "f=")
	})
	if i < 0 {
		return ""
	}
	for _, entry := range []string{" | " + name, ", " + name + " -> " + name} {
		mended := strings.Join(slices.Concat(lines[:i], []string{strings.TrimRight(lines[i], " |;\r") + entry}, lines[i+1:]), "\n")
		if _, err := a.read(TextField, mended); err == nil || err.Unknown != "" && err.Unknown != name {
			return mended
		}
	}
	return ""
}
