// Package panes writes the HTML of the panes under the board, and the arguments, tables and buttons that other parts of the page use too.
package panes

import (
	"strings"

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

func Names() []string { return []string{Algorithm, Conjugates, Squares, Extension, Text} }

// Title returns a pane's name on screen.
func Title(pane string) string {
	return map[string]string{
		Algorithm: "The algorithm", Conjugates: "Conjugates", Squares: "Build from squares", Extension: "Double extension", Text: "Type f and h",
	}[pane]
}

// HTML writes a pane for a step. The text pane is a plain field, and has none.
func HTML(pane string, s *story.Story, step story.Step, theme *scene.Theme) string {
	switch statement := figure.PaneStatement(pane); {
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
		return `<div aria-hidden="true" translate="no">` + svg.Write(picture.Scene.Sorted(nil), size, theme, "") +
			"</div><p>" + statement.Words(s, step).Caption.HTML() + "</p>"
	}
}

func html(template string, args ...any) string { return typeset.Of(template, args...).HTML() }

// Button writes a button that carries out an action. Its label is HTML.
func Button(a action.Action, label string) string {
	return `<button type="button" data-do="` + a.Name + `" data-arg="` + typeset.Escape(a.Arg) + `">` + label + "</button>"
}

// WithAttributes adds attributes to what Button wrote.
func WithAttributes(button, attributes string) string {
	return strings.Replace(button, "<button", "<button "+attributes, 1)
}

// ArgumentHTML writes an argument, or nothing for nil.
func ArgumentHTML(a *story.Argument) string {
	if a == nil {
		return ""
	}
	source := typeset.Escape(a.Source)
	if a.Source == story.PaperName {
		source = `<a href="https://arxiv.org/abs/2103.04793" target="_blank" rel="noopener">` + source + "</a>"
	}
	out := `<div class="heading"><h2>` + a.Heading.HTML() + "</h2> <cite>" + source + "</cite>"
	if a.Symbols != nil {
		out += " <small>" + a.Symbols.HTML() + "</small>"
	}
	out += "</div>"
	for _, p := range a.Paragraphs {
		out += "<p"
		if p.Indented {
			out += ` class="inner"`
		}
		if p.Lit {
			out += ` aria-current="step"`
		}
		out += ">" + p.Text.HTML() + "</p>"
	}
	return out
}
