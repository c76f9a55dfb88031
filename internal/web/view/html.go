package view

import (
	"cmp"
	"fmt"
	"maps"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/lesson"
	"meander/internal/lesson/prose"
	"meander/internal/proof/story"
	"meander/internal/render/stage"
	"meander/internal/render/svg"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/panes"
)

// HTML returns each part of the page's running text, by the id of its element.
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
	if v.LessonColumn != nil {
		maps.Copy(words, v.LessonColumn.words(v.Aside))
		words["hypothesis"], words["verdict"] = "", ""
	}
	return words
}

// SpeechHTML returns what a screen reader should say, with an author's words marked as being in their language.
func (v View) SpeechHTML() string {
	speech := typeset.Escape(strings.TrimSpace(v.Speech))
	if r := v.LessonColumn; r != nil && r.AuthorsSpeech != "" {
		return `<span lang="` + typeset.Escape(cmp.Or(r.Lesson.Language, "en")) + `">` + r.AuthorsSpeech + "</span> " + speech
	}
	return speech
}

// mostSet is the most letters that the word field shows typeset. No field is wide enough for more.
const mostSet = 90

// wordHTML typesets the word for its field. Its letters point at nothing, so a drag leaves the HTML as it is.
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

// HTML writes the message with its buttons.
func (n Message) HTML() (html string) {
	if n.Lead != nil {
		html = panes.WithAttributes(panes.Button(n.Lead.Action, n.Lead.Label.HTML()), `class="lead"`)
	}
	if n.Text != nil {
		html += "<span>" + n.Text.HTML() + "</span>"
	}
	for _, o := range n.Offers {
		html += panes.Button(o.Action, o.Label.HTML())
	}
	return html
}

// statement writes one of the two statements under the board, the hypothesis or the verdict. Its news is "good", "bad" or "open".
func statement(news string, t typeset.Text) string {
	return `<b data-news="` + news + `">` + t.HTML() + "</b> "
}

func hypothesisHTML(s *story.Story) string {
	says, corners := s.Hypothesis()
	why := panes.Button(action.WhyHypothesis, "Why?")
	if corners == nil {
		return statement("good", says) + why
	}
	return statement("bad", says) + corners.HTML() + " " + why
}

func verdictHTML(s *story.Story) string {
	table := panes.Button(action.WhyVerdict, "See its table")
	why := panes.Button(action.WhyVerdict, "Why?")
	switch verdict := s.Decision.Verdict; {
	case verdict == core.Undecided:
		return statement("open", s.Headline()) + why
	case verdict != core.Symmetric:
		return statement("bad", s.Headline()) + why
	case s.Grid.Commute():
		return statement("good", s.Headline()) + table
	}
	return statement("good", of("$g$ is symmetric all the same.")) + table
}

// A LessonColumn is the text that stands beside the pictures in a lesson.
type LessonColumn struct {
	lesson.Place
	Text          prose.Passage // which may be any length
	Question      prose.Passage // which stays in view, with the reply under it
	Reply         prose.Passage // the author's own, in place of the aside's text
	Done          bool
	Wrong         bool   // the last answer was wrong
	Looking       bool   // the stop has nothing to do
	AuthorsSpeech string // the author's words as HTML, which a screen reader says before the view's speech
}

// words returns the HTML of each part of the column, by the id of its element.
func (r *LessonColumn) words(aside Message) map[string]string {
	reply := r.Reply.HTML
	if reply == "" {
		reply = aside.Text.PointableHTML()
	}
	aside.Text = nil
	words := map[string]string{
		"stop-title": r.Stop().Heading.HTML, "caption": r.Text.HTML, "question": r.Question.HTML, "reply": reply, "aside": aside.HTML(),
	}
	if r.Lesson != lesson.BuiltIn() && !r.Lesson.OnOwnProblem {
		words["lesson-title"] = typeset.Escape(r.Lesson.Title)
	}
	if len(r.Lesson.Stops) > 1 {
		words["stops"] = r.sectionsHTML()
		words["stop-count"] = fmt.Sprintf("%d of %d", r.Index+1, len(r.Lesson.Stops))
	}
	return words
}

func (r *LessonColumn) sectionsHTML() (html string) {
	sections := r.Lesson.Sections
	for k, section := range sections {
		button := panes.Button(action.Stop.With(r.Lesson.Stops[section.First].Name), section.Name.HTML)
		if section.First <= r.Index && (k == len(sections)-1 || r.Index < sections[k+1].First) {
			button = panes.WithAttributes(button, `aria-current="step"`)
		}
		html += button
	}
	return html
}
