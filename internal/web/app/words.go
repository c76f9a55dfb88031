package app

import (
	"fmt"

	"meander/core"
	"meander/internal/proof/typeset"
)

// Words gives the HTML of the page's running text, by the id of its element.
func (v View) Words() map[string]string {
	return map[string]string{
		"caption":    v.Caption.HTML(),
		"aside":      v.Aside.HTML(),
		"stop-title": typeset.Escape(fmt.Sprintf("%d. %s", v.Stop, v.Title)),
		"hypothesis": v.Story.Hypothesis().HTML(),
		"verdict":    typeset.Escape(v.Story.Headline()),
	}
}

// Ticks says which lines of the status hold good news, by the id of their element.
func (v View) Ticks() map[string]bool {
	return map[string]bool{
		"hypothesis": len(v.Story.Decision.Holes) == 0,
		"verdict":    v.Story.Decision.Verdict == core.Symmetric,
	}
}
