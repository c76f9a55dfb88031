package main

import (
	"fmt"
	"strings"

	"meander/internal/proof/examples"
	"meander/internal/proof/paper"
	"meander/internal/proof/story"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
	"meander/internal/web/app"
)

// fill puts into the page what the Go packages define, and how to load the rest.
func fill(template, body, notices, head string) string {
	var chapterOptions, chapterButtons string
	var inPaper, beyond, statements string
	for _, e := range examples.All() {
		hidden := ""
		if e.Name == "stuck" { // it is the same problem as levels, and only links lead to it
			hidden = " hidden"
		}
		option := fmt.Sprintf(`<option value="%s"%s>%s</option>`, e.Name, hidden, typeset.Escape(e.Problem.Title))
		switch {
		case e.Name == examples.Opening:
			inPaper = option + inPaper
		case paper.ShownBy(e.Name) != nil:
			inPaper += option
		default:
			beyond += option
		}
	}
	options := inPaper + `<optgroup label="Beyond the paper">` + beyond + `</optgroup><option value="` + app.OwnProblem + `">Your own problem…</option>`
	for _, statement := range paper.All {
		statements += fmt.Sprintf(`<option value="%s">%[1]s %s</option>`, statement.Number, statement.Subject)
	}
	for _, c := range story.Timeline {
		chapterOptions += fmt.Sprintf(`<option value="%d">%s</option>`, c, c.Title())
		chapterButtons += fmt.Sprintf(`<button type="button" id="chapter-%s" data-do="chapter" data-arg="%[1]d">%s</button>`, c, c.Title())
	}
	return strings.NewReplacer(
		"<!--HEAD-->", head, "<!--BODY-->", body, "<!--NOTICES-->", notices,
		"<!--EXAMPLES-->", options, "<!--STATEMENTS-->", statements, "<!--CHAPTER-OPTIONS-->", chapterOptions, "<!--CHAPTER-BUTTONS-->", chapterButtons,
	).Replace(template)
}

// themeCSS gives the HTML the colours of the pictures.
func themeCSS() string {
	variables := func(t *scene.Theme) string {
		css := "{ color-scheme: light;"
		if t == scene.Dark {
			css = "{ color-scheme: dark;"
		}
		names := strings.Fields("paper panel ink muted rule f h good bad lit")
		for i, c := range []scene.Color{t.Paper, t.Panel, t.Ink, t.Muted, t.Rule, t.F, t.H, t.Good, t.Bad, t.Lit} {
			css += " --" + names[i] + ": " + c.Hex() + ";"
		}
		return css + " }"
	}
	css := "html " + variables(scene.Light) + "\n@media (prefers-color-scheme: dark) { html " + variables(scene.Dark) + " }\n"
	for _, t := range scene.Themes() {
		css += `html[data-theme="` + t.Name + `"] ` + variables(t) + "\n"
	}
	return css
}
