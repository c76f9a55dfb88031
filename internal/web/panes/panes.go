// Package panes writes the HTML of the panes under the board, each of which
// explores one statement of the paper.
package panes

import (
	"strconv"

	"meander/internal/proof/story"
	"meander/internal/proof/typeset"
	"meander/internal/web/action"
)

// The panes' names in links.
const (
	Algorithm  = "algorithm"
	Conjugates = "conjugates"
	Squares    = "squares"
	Extension  = "extension"
	Text       = "text"
)

// Names lists the panes in the order of the menu.
func Names() []string { return []string{Algorithm, Conjugates, Squares, Extension, Text} }

// Title is a pane's name on screen.
func Title(pane string) string {
	return map[string]string{
		Algorithm: "The algorithm", Conjugates: "Conjugates", Squares: "Build from squares", Extension: "Double extension", Text: "Type f and h",
	}[pane]
}

// HTML writes a pane for a step. The text pane is a plain field, and has none.
func HTML(pane string, s *story.Story, step story.Step) string {
	switch pane {
	case Algorithm:
		return algorithm(s, s.Beat(step))
	case Conjugates:
		return conjugates(s)
	case Squares:
		return squares(s)
	case Extension:
		return extension(s)
	}
	return ""
}

// mostRows bounds a list, since a word may have thousands of letters.
const mostRows = 60

func html(template string, args ...any) string { return typeset.Of(template, args...).HTML() }

func paragraph(template string, args ...any) string { return "<p>" + html(template, args...) + "</p>" }

func more(total int) string {
	if total <= mostRows {
		return ""
	}
	return paragraph("And % more.", total-mostRows)
}

// Button writes a control for an action of the app. Its label is HTML.
func Button(a action.Action, label string) string {
	return `<button type="button" data-do="` + a.Name + `" data-arg="` + typeset.Escape(a.Arg) + `">` + label + "</button>"
}

// pointing makes a row light some elements, by pointer and by focus.
func pointing[E ~int32](elements ...E) string {
	attributes := ` tabindex="0" data-point="elements`
	for _, e := range elements {
		attributes += " " + strconv.Itoa(int(e))
	}
	return attributes + `"`
}
