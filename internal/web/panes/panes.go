// Package panes writes the HTML of the panes under the board, each of which
// explores one statement of the paper.
package panes

import (
	"meander/internal/proof/paper"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/render/stage"
	"meander/internal/render/svg"
	"meander/internal/text/typeset"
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

// Names lists the panes.
func Names() []string { return []string{Algorithm, Conjugates, Squares, Extension, Text} }

// Title is a pane's name on screen.
func Title(pane string) string {
	return map[string]string{
		Algorithm: "The algorithm", Conjugates: "Conjugates", Squares: "Build from squares", Extension: "Double extension", Text: "Type f and h",
	}[pane]
}

// StatementOf returns the statement that a pane shows in small, or nil if it is a pane to work in.
func StatementOf(pane string) *paper.Statement { return figure.PaneStatement(pane) }

// HTML writes a pane for a step. The text pane is a plain field, and has none.
func HTML(pane string, s *story.Story, step story.Step, theme *scene.Theme) string {
	switch statement := StatementOf(pane); {
	case pane == Squares:
		return squares(s)
	case pane == Algorithm:
		return ArgumentHTML(paper.Algorithm(s, s.Beat(step)))
	case statement == nil:
		return ""
	case !statement.Suits(s):
		return "<p>" + statement.Needs().HTML() + ".</p>"
	default:
		size := scene.Pt(390, 200)
		picture := stage.Draw(s, step, stage.Options{Size: size, Theme: theme, Subject: stage.Diagram{Diagram: statement.Diagram}})
		return `<div aria-hidden="true" translate="no">` + svg.Write(picture.Scene.Sorted(nil), size, theme, "") + "</div><p>" + statement.Words(s, step).Caption.HTML() + "</p>"
	}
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
