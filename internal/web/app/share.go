package app

import (
	"errors"

	"meander/internal/render/figure"
)

// Shared returns what Share offers: the link's fragment, the figure and its title. They are of the present
// step or, if a kind is given, of that exercise on the problem. The error says why it cannot be set.
func (a *App) Shared(ask string) (link string, f figure.Figure, title string, err error) {
	if ask == "" || a.course != nil {
		return a.Link(), a.Figure(), a.View().Title, nil
	}
	f, err = figure.FromLink(a.Story().Problem, map[string]string{"ask": ask, "note": a.Note})
	if err != nil {
		return "", f, "", errors.New(sentence(err))
	}
	link = a.Document.Printed().Link + f.Keys()
	if a.Display.Theme != "" {
		link += "&theme=" + a.Display.Theme
	}
	return link, f, f.Lesson.Stops[0].Title, nil
}
