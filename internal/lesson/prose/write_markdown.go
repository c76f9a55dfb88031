package prose

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
)

// This file writes the Markdown of a link. It is plain and regular, so that reading it gives the same HTML again.

// special matches each mark that could begin some markup. It is written as an entity, since a backslash before it could begin a
// formula.
var special = regexp.MustCompile("[\\\\`*_\\[\\]<$&|{^%#]|!$")

func escaped(words string) string { return special.ReplaceAllStringFunc(words, entity) }

func entity(mark string) string { return "&#" + strconv.Itoa(int(mark[0])) + ";" }

// blockMarker matches a start of a line that could open a block. Its last byte is the one to escape.
var blockMarker = regexp.MustCompile(`^([-+=:~>(]|(\d+|[a-zA-Z]|[ivx]+)[.)])`)

// writeLines adds lines to the Markdown, each behind the marks of the containers that are open.
func (w *writer) writeLines(lines ...string) {
	for _, line := range lines {
		for i := range w.around[:w.opened] {
			c := &w.around[i]
			if c.hasLine {
				w.markdown.WriteString(c.indent)
			} else {
				w.markdown.WriteString(c.lead)
			}
			c.hasLine = true
		}
		w.markdown.WriteString(line + "\n")
	}
}

// takeOneLine returns the Markdown of the inlines that have been written, as one line, and starts a new line.
func (w *writer) takeOneLine() string {
	defer w.line.Reset()
	return strings.TrimSpace(strings.ReplaceAll(w.line.String(), hardBreak, " "))
}

const hardBreak = "\n"

func (w *writer) writeParagraph() {
	lines := strings.Split(w.line.String(), hardBreak)
	w.line.Reset()
	for i, line := range lines {
		line = blockMarker.ReplaceAllStringFunc(strings.TrimSpace(line), func(marker string) string {
			return marker[:len(marker)-1] + entity(marker[len(marker)-1:])
		})
		line = cmp.Or(line, entity(" "))
		if i+1 < len(lines) {
			line += "  "
		}
		w.writeLines(line)
	}
	w.writeLines("")
}

var ticks = regexp.MustCompile("`+")

// ticksFor returns a fence that nothing in some code can close.
func ticksFor(code string) string {
	fence := "```"
	for _, run := range ticks.FindAllString(code, -1) {
		fence = max(fence, run+"`")
	}
	return fence
}

// codeMarkdown returns the Markdown of a span of code.
func codeMarkdown(code string) string {
	fence := "`"
	if strings.Contains(code, "`") {
		fence = ticksFor(code)
	}
	if strings.TrimSpace(code) != "" {
		code = " " + code + " "
	}
	return fence + code + fence
}
