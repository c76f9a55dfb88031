package main

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/renderer/html"

	"meander/core/notation"
	"meander/internal/render/figure"
	"meander/internal/web/share"
)

const notesPage = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>%[1]s</title>
<link rel="icon" href="data:,">
<style>
body { max-width: 46rem; margin: 2rem auto; padding: 0 1rem; font: 1.15rem / 1.5 "Times New Roman", Times, serif; color: #1d232b; }
iframe { break-inside: avoid; }
</style>
<main>
<h1>%[1]s</h1>
<p>A sample handout with <a href="index.html">Meander</a> figures. Its source is <a href="notes.md">notes.md</a>,
which pandoc turns into a page, a PDF or slides with <a href="meander.lua">this filter</a>.</p>
%[2]s</main>
</html>
`

var (
	notesTitle = regexp.MustCompile(`^---\ntitle: (.*)\n---\n`)
	notesBlock = regexp.MustCompile("(?s)```\\{\\.meander(?: step=\"(.*?)\")?[^}]*\\}\n(.*?)```")
)

// notes does for the sample handout what the filter does, so that building the site needs no pandoc.
func notes(source string) (string, error) {
	title := notesTitle.FindStringSubmatch(source)
	if title == nil {
		return "", errors.New("notes.md does not open with its title")
	}
	var failure error
	body := notesBlock.ReplaceAllStringFunc(source[len(title[0]):], func(block string) string {
		parts := notesBlock.FindStringSubmatch(block)
		in, err := figure.Read(parts[2], notation.PageLimits())
		in.Place.Step = parts[1]
		f, stepErr := figure.FromLink(in.Link)
		if failure = errors.Join(failure, err, stepErr); failure != nil {
			return ""
		}
		return share.Of(f, "index.html").Snippet()
	})
	var page strings.Builder
	err := goldmark.New(goldmark.WithRendererOptions(html.WithUnsafe())).Convert([]byte(body), &page)
	return fmt.Sprintf(notesPage, title[1], page.String()), errors.Join(failure, err)
}
