package panes

import (
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
)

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
