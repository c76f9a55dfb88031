package panes

import (
	"fmt"
	"strconv"
	"strings"

	"meander/core"
	"meander/internal/proof/editor"
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
	"meander/internal/web/action"
)

// mostSquares is how many squares a table lists, since a word may have thousands.
const mostSquares = 60

// squares writes the pane in which the reader builds a word from squares (Definition 2.8 and Lemma 2.9).
func squares(s *story.Story) string {
	q, known := editor.Squares(s)
	out := `<p class="buttons">` + Button(action.FirstSquare, "Start from a square")
	if !known {
		return out + "</p><p>" + html("No squares are known to spell this word. "+
			"Pick some on the board: whichever you pick, the word that they spell is in both kernels.") + "</p>"
	}
	out += Button(action.AddSquare, "Add a square") + Button(action.TimesSquare, "Multiply by a square") + Button(action.Invert, "Invert") + "</p>"
	shown := q[:min(len(q), mostSquares)]
	row := func(heading string, cell func(k int, square core.Square) string) {
		out += `<tr><th scope="row">` + heading + "</th>"
		for k, square := range shown {
			out += fmt.Sprintf(`<td data-point="elements %d %d %d %d">%s</td>`, square.A, square.B, square.C, square.D, cell(k, square))
		}
		out += "</tr>"
	}
	out += `<table class="squares"><caption>` + html("This table spells $g = %$.", story.FourPartForm()) + "</caption>"
	for line, name := range story.LineNames() {
		row(name.HTML(), func(_ int, square core.Square) string {
			return html("%", s.Element(story.Corners(square)[line]).Signed(square.Sign))
		})
	}
	row(`<span class="unseen">Change</span>`, func(k int, _ core.Square) string {
		return labelled(Button(action.FlipSquare.With(k), "±"), "Flip sign") + labelled(Button(action.DropSquare.With(k), "×"), "Remove")
	})
	out += "</table>"
	if len(q) > mostSquares {
		out += "<p>" + html("And % more.", len(q)-mostSquares) + "</p>"
	}
	return out
}

// labelled gives a name to a button that shows only a symbol.
func labelled(button, name string) string {
	return WithAttributes(button, `aria-label="`+name+`" title="`+name+`"`)
}

// TableHTML writes a table of squares for a screen reader. Of a long table, it writes only the part round the square that is lit.
func TableHTML(s *story.Story, t *story.Table) string {
	first := max(0, min(t.Lit-mostSquares/2, len(t.Squares)-mostSquares))
	end := min(len(t.Squares), first+mostSquares)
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
