package main

import (
	_ "embed"
	"fmt"
	"log"
	"regexp"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/renderer/html"

	"meander/core/notation"
	"meander/internal/proof/examples"
	"meander/internal/proof/paper"
	"meander/internal/proof/story"
	"meander/internal/render/figure"
	"meander/internal/render/scene"
	"meander/internal/text/typeset"
	"meander/internal/web/app"
	"meander/internal/web/share"
)

var indentation = regexp.MustCompile(`(?m)^[ \t]+`)

// mainPage fills in web/site/index.html with the given markup, and with the menus and buttons that the Go packages define.
func mainPage(head, body, notices string) string {
	var statements, chapterOptions, chapterButtons string
	for _, statement := range paper.All {
		statements += fmt.Sprintf(`<option value="%s">%[1]s %s</option>`, statement.Number, statement.Subject)
	}
	for _, c := range story.Timeline {
		chapterOptions += fmt.Sprintf(`<option value="%d">%s</option>`, c, c.Title())
		chapterButtons += fmt.Sprintf(`<button type="button" id="chapter-%s" data-do="chapter" data-arg="%[1]d">%s</button>`, c, c.Title())
	}
	return strings.NewReplacer(
		"<!--HEAD-->", head, "<!--BODY-->", body, "<!--NOTICES-->", notices,
		"<!--EXAMPLES-->", exampleOptions(), "<!--STATEMENTS-->", statements,
		"<!--CHAPTER-OPTIONS-->", chapterOptions, "<!--CHAPTER-BUTTONS-->", chapterButtons,
	).Replace(indentation.ReplaceAllString(read("web/site/index.html"), ""))
}

// exampleOptions lists the opening example, the paper's others, and then the rest.
func exampleOptions() string {
	var inPaper, beyond string
	for _, e := range examples.All() {
		hidden := ""
		if e.Name == "stuck" { // It is the same problem as "levels", and only links lead to it.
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
	return inPaper + `<optgroup label="Beyond the paper">` + beyond + `</optgroup><option value="` + app.OwnProblem + `">Your own problem…</option>`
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

//go:embed notes.html
var notesTemplate string

var (
	notesTitle = regexp.MustCompile(`^---\ntitle: (.*)\n---\n`)
	notesBlock = regexp.MustCompile("(?s)```\\{\\.meander(?: step=\"(.*?)\")?[^}]*\\}\n(.*?)```")
)

// notesPage does for the sample handout what the pandoc filter does, so that building the site needs no pandoc.
func notesPage(source string) string {
	title := notesTitle.FindStringSubmatch(source)
	if title == nil {
		log.Fatal("notes.md does not open with its title")
	}
	markdown := notesBlock.ReplaceAllStringFunc(source[len(title[0]):], func(block string) string {
		parts := notesBlock.FindStringSubmatch(block)
		in := must(figure.Read(parts[2], notation.PageLimits()))
		in.Place.Step = parts[1]
		return share.EmbedOf(must(figure.FromLink(in.Link)), "index.html").Snippet()
	})
	var body strings.Builder
	check(goldmark.New(goldmark.WithRendererOptions(html.WithUnsafe())).Convert([]byte(markdown), &body))
	return strings.NewReplacer("{{title}}", title[1], "{{body}}", body.String()).Replace(notesTemplate)
}
