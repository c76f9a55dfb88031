package view

import (
	"cmp"
	"maps"
	"strings"

	"meander/internal/proof/typeset"
)

// Words gives the HTML of the page's running text, by the id of its element.
func (v View) Words() map[string]string {
	words := map[string]string{
		"caption":      v.Caption.HTML(),
		"aside":        v.Aside.HTML(),
		"authors-note": v.AuthorsNote.HTML(),
		"hypothesis":   hypothesisHTML(v.Story),
		"verdict":      verdictHTML(v.Story),
		"stop-title":   "", "lesson-title": "", "stops": "", "stop-count": "", "question": "", "reply": "",
	}
	if v.Reading != nil {
		maps.Copy(words, v.Reading.words(v.Aside))
		words["hypothesis"], words["verdict"] = "", ""
	}
	return words
}

// SpeechHTML is what a screen reader should say, with an author's words marked as being in their language.
func (v View) SpeechHTML() string {
	speech := typeset.Escape(strings.TrimSpace(v.Speech))
	if r := v.Reading; r != nil && r.Authors != "" {
		return `<span lang="` + typeset.Escape(cmp.Or(r.Lesson.Language, "en")) + `">` + typeset.Escape(r.Authors) + "</span> " + speech
	}
	return speech
}
