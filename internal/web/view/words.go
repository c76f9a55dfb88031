package view

import (
	"cmp"
	"maps"
	"strconv"
	"strings"

	"meander/internal/proof/story"
	"meander/internal/render/stage"
	"meander/internal/render/svg"
	"meander/internal/text/typeset"
	"meander/internal/web/panes"
)

// HTML gives the HTML of the page's running text, by the id of its element.
func (v View) HTML() map[string]string {
	words := map[string]string{
		"caption":      v.Caption.HTML(),
		"argument":     panes.ArgumentHTML(v.Argument),
		"rectangle":    v.rectangleHTML(),
		"rules":        rulesHTML(v.Rules),
		"word-set":     v.wordHTML(),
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
		return `<span lang="` + typeset.Escape(cmp.Or(r.Lesson.Language, "en")) + `">` + r.Authors + "</span> " + speech
	}
	return speech
}

// mostSet is the most letters that the word field shows typeset. No field is wide enough for more.
const mostSet = 90

// wordHTML sets the word for its field. Its letters point at nothing, so a drag leaves the HTML as it is.
func (v View) wordHTML() string {
	word := v.Story.Spell(v.Story.Problem.Word, mostSet)
	for i := range word {
		word[i].Point = ""
	}
	return word.HTML()
}

func (v View) rectangleHTML() string {
	if v.Rectangle == nil {
		return ""
	}
	picture, size := stage.Rectangle(v.Rectangle, v.Palette)
	return svg.Write(picture, size, v.Palette, "")
}

func rulesHTML(rules []story.Rule) (html string) {
	if rules == nil {
		return ""
	}
	for k, rule := range rules {
		number := strconv.Itoa(k + 1)
		tally := `<b data-red>` + rule.Tally() + "</b>"
		if rule.Broken == 0 && !rule.Open {
			tally = `<b data-news="good"><span class="unseen">` + rule.Tally() + "</span></b>"
		}
		html += `<li data-point="rule ` + number + `"><b>` + number + "</b><span>" + rule.Text.HTML() + "</span>" + tally + "</li>"
	}
	return "<h2>Three rules for " + of("$y$").HTML() + "</h2><ol>" + html + "</ol>"
}
