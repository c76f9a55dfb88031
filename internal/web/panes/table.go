package panes

import (
	"strconv"
	"strings"

	"meander/internal/proof/story"
	"meander/internal/text/typeset"
)

// TableHTML writes a table of squares as a real table, for a screen reader.
// Of a long table, it holds the part round the square in play.
func TableHTML(s *story.Story, t *story.Table) string {
	first := max(0, min(t.Lit-mostRows/2, len(t.Squares)-mostRows))
	end := min(len(t.Squares), first+mostRows)
	var b strings.Builder
	b.WriteString(`<table><caption>The table of squares. Each column is one square.`)
	if end-first < len(t.Squares) {
		b.WriteString(html(" These are squares %{first} to %{last} of %{all}.", typeset.With{"first": first + 1, "last": end, "all": len(t.Squares)}))
	}
	b.WriteString(`</caption><tr><th scope="col">Line</th>`)
	for k := first; k < end; k++ {
		b.WriteString(`<th scope="col">` + strconv.Itoa(k+1) + "</th>")
	}
	if t.Lines[0].Note != nil {
		b.WriteString(`<th scope="col">Value</th>`)
	}
	for line, name := range story.LineNames() {
		b.WriteString(`</tr><tr><th scope="row">` + name.HTML() + "</th>")
		for k := first; k < end; k++ {
			b.WriteString("<td>" + cornerHTML(s, t, line, k) + "</td>")
		}
		if note := t.Lines[line].Note; note != nil {
			b.WriteString("<td>" + note.HTML() + "</td>")
		}
	}
	return b.String() + "</tr></table>"
}

func cornerHTML(s *story.Story, t *story.Table, line, k int) string {
	if l, known := t.Letter(line, k); known {
		return html("%", s.Letter(l))
	}
	return "blank"
}
