package panes

import (
	"fmt"
	"strings"

	"meander/core"
	"meander/internal/proof/editor"
	"meander/internal/proof/story"
	"meander/internal/web/action"
)

// squares is Definition 2.8 read forwards, and Lemma 2.9.
func squares(s *story.Story) string {
	q, known := editor.Squares(s)
	out := `<p class="buttons">` + Button(action.FirstSquare, "Start from a square")
	if !known {
		return out + "</p>" + paragraph("No squares are known to spell this word. Pick some on the board: whichever you pick, the word that they spell is in both kernels.")
	}
	out += Button(action.AddSquare, "Add a square") + Button(action.TimesSquare, "Multiply by a square") + Button(action.Invert, "Invert") + "</p>"
	shown := q[:min(len(q), mostRows)]
	row := func(heading string, cell func(k int, square core.Square) string) {
		out += `<tr><th scope="row">` + heading + "</th>"
		for k, square := range shown {
			out += "<td" + pointing(square) + ">" + cell(k, square) + "</td>"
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
	return out + "</table>" + more(len(q))
}

// labelled gives a name to a button that shows only a symbol.
func labelled(button, name string) string {
	return strings.Replace(button, "<button", `<button aria-label="`+name+`" title="`+name+`"`, 1)
}

// pointing makes a cell light its square on the board.
func pointing(q core.Square) string {
	return fmt.Sprintf(` data-point="elements %d %d %d %d"`, q.A, q.B, q.C, q.D)
}
