package view

import (
	"fmt"

	"meander/internal/proof/lesson"
	"meander/internal/proof/typeset"
	"meander/internal/web/action"
)

// Words gives the HTML of the page's running text, by the id of its element.
func (v View) Words() map[string]string {
	return map[string]string{
		"caption":      v.Caption.HTML(),
		"aside":        v.Aside.HTML(),
		"stop-title":   typeset.Escape(v.stopTitle()),
		"lesson-title": typeset.Escape(v.lessonTitle()),
		"stops":        v.stopsHTML(),
		"authors-note": v.AuthorsNote.HTML(),
		"hypothesis":   hypothesisHTML(v.Story),
		"verdict":      verdictHTML(v.Story),
	}
}

func (v View) stopTitle() string {
	if v.Lesson == nil || len(v.Lesson.Stops) == 1 {
		return v.Title
	}
	return fmt.Sprintf("%d. %s", v.Stop, v.Title)
}

// stopsHTML gives each stop of the lesson a dot, unless there is only one.
func (v View) stopsHTML() (html string) {
	if v.Lesson == nil || len(v.Lesson.Stops) == 1 {
		return ""
	}
	for k, stop := range v.Lesson.Stops {
		current := ""
		if k+1 == v.Stop {
			current = ` aria-current="step"`
		}
		html += fmt.Sprintf(`<button type="button" id="stop-%d" data-do="%s" data-arg="%[1]d" aria-label="Stop %[1]d: %[3]s"%[4]s></button>`,
			k+1, action.Stop.Name, typeset.Escape(stop.Title), current)
	}
	return html
}

// lessonTitle is empty for the built-in lesson, and for a single exercise.
func (v View) lessonTitle() string {
	if v.Lesson == nil || v.Lesson == lesson.BuiltIn() || v.Lesson.OnOwnProblem {
		return ""
	}
	return v.Lesson.Title
}
