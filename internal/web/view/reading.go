package view

import (
	"fmt"
	"strings"

	"meander/internal/lesson"
	"meander/internal/lesson/prose"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
	"meander/internal/web/panes"
)

// A Reading is a lesson's column of text.
type Reading struct {
	lesson.Place
	Text     prose.Passage // which may be any length
	Question prose.Passage // which stays in view, with the reply under it
	Reply    prose.Passage // the author's own, in place of the aside's text
	Done     bool
	Wrong    bool // the last answer was
	Looking  bool // the stop has nothing to do
	// Authors is the HTML that a screen reader should say in the lesson's language, before the view's speech.
	Authors string
}

// words gives the column's HTML by the id of its element.
func (r *Reading) words(aside Message) map[string]string {
	reply := r.Reply.HTML
	if reply == "" {
		reply = aside.Text.PointableHTML()
	}
	aside.Text = nil
	words := map[string]string{"stop-title": r.Stop().Heading.HTML, "caption": r.Text.HTML, "question": r.Question.HTML, "reply": reply, "aside": aside.HTML()}
	if r.Lesson != lesson.BuiltIn() && !r.Lesson.OnOwnProblem {
		words["lesson-title"] = typeset.Escape(r.Lesson.Title)
	}
	if len(r.Lesson.Stops) > 1 {
		words["stops"] = r.sectionsHTML()
		words["stop-count"] = fmt.Sprintf("%d of %d", r.Index+1, len(r.Lesson.Stops))
	}
	return words
}

func (r *Reading) sectionsHTML() (html string) {
	sections := r.Lesson.Sections
	for k, section := range sections {
		button := panes.Button(action.Stop.With(r.Lesson.Stops[section.First].Name), section.Name.HTML)
		if section.First <= r.Index && (k == len(sections)-1 || r.Index < sections[k+1].First) {
			button = strings.Replace(button, "<button", `<button aria-current="step"`, 1)
		}
		html += button
	}
	return html
}
