package app

import (
	"fmt"
	"strings"

	"meander/core"
	"meander/internal/proof/typeset"
	"meander/internal/web/action"
	"meander/internal/web/panes"
)

// Words gives the HTML of the page's running text, by the id of its element.
func (v View) Words() map[string]string {
	return map[string]string{
		"caption":    v.Caption.HTML(),
		"aside":      v.Aside.HTML(),
		"stop-title": typeset.Escape(fmt.Sprintf("%d. %s", v.Stop, v.Title)),
		"hypothesis": v.boardHTML(),
		"verdict":    typeset.Escape(v.Subject + v.Story.Headline()),
	}
}

// Ticks says which lines of the status hold good news, by the id of their element.
func (v View) Ticks() map[string]bool {
	return map[string]bool{
		"verdict": v.Story.Decision.Verdict == core.Symmetric,
	}
}

// boardHTML is the status of the board, in which the holes are a button.
func (v View) boardHTML() string {
	html := v.Story.Hypothesis().HTML()
	if holes := v.Story.HoleCount(); v.Story.HolesToShow() > 0 {
		return strings.TrimSuffix(html, holes) + panes.Button(action.Hole.With("1"), holes)
	}
	return html
}
