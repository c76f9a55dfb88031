package lesson

import (
	"regexp"
	"slices"
	"strings"

	"meander/internal/lesson/prose"
	"meander/internal/link"
	"meander/internal/proof/label"
)

// This file writes a lesson anew from its parts, for a link. No part of the file is copied as it stands, so only what was
// understood as something to show can reach the class.

// written returns the lesson as Markdown. A heading that no stop shows loses its words. It is still written, since it may
// separate two stops.
func (b *builder) written(doc *prose.Document) string {
	shown := map[string]bool{}
	for _, stop := range b.Stops {
		shown[stop.Heading.Markdown] = true
	}
	for _, section := range b.Sections {
		shown[section.Name.Markdown] = true
	}
	var out strings.Builder
	out.WriteString(prose.FrontMatter(doc.Title, b.Language))
	stops := b.pictured
	for _, part := range doc.Parts {
		switch part := part.(type) {
		case prose.Heading:
			words := part.Name.Markdown
			if !shown[words] && plain(part.Name) != b.Title {
				b.Remarks = append(b.Remarks, prose.Remark{Treatment: prose.Cut, What: "a heading that no stop shows", First: part.Line, Last: part.Line})
				words = ""
			}
			out.WriteString(strings.Repeat("#", part.Level) + " " + words + "\n\n")
		case prose.Passage:
			out.WriteString(part.Markdown + "___\n\n") // The rule keeps two lists apart.
		case prose.Block:
			out.WriteString(stops[0].block())
			stops = stops[1:]
		}
	}
	return out.String()
}

// block writes a stop's block, with its problem as a link.
func (stop Stop) block() string {
	var options strings.Builder
	option := func(key, value string) {
		if value != "" {
			options.WriteString("#| " + key + `: "` + value + "\"\n")
		}
	}
	option("ask", string(stop.Ask))
	option("task", string(stop.Task))
	option("label", stop.Label)
	if stop.NoCaption {
		option("caption", "false")
	}
	l := link.Link{Work: link.Work{Problem: link.ByName(stop.Problem), Place: stop.Place, Change: stop.Change, Note: stop.Note}}
	return "```meander\n" + options.String() + "#" + l.String() + "\n```\n\n"
}

var (
	printedWords = regexp.MustCompile(`\bfig-(cap|alt) *[=:]`)
	titleLine    = regexp.MustCompile(`(?i)^\s*title\s*:`)
)

// remarksOn returns a remark for each line of a block that has words which no stop shows.
func remarksOn(block prose.Block) (remarks prose.Remarks) {
	for i, text := range slices.Concat([]string{block.Info}, block.Body) {
		remark := prose.Remark{Treatment: prose.Cut, First: block.Line + i, Last: block.Line + i}
		switch {
		case printedWords.MatchString(text):
			remark.What = "a caption for print"
		case i > 0 && label.Uncommented(text) != text && !strings.HasPrefix(text, "#|") && !link.Is(strings.TrimSpace(text)) && !titleLine.MatchString(text):
			remark.What = "a comment in a problem"
		default:
			continue
		}
		remarks = append(remarks, remark)
	}
	return remarks
}
