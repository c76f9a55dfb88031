package stage

import (
	"slices"

	"meander/internal/lesson/exercise"
	"meander/internal/proof/story"
)

// drawn shows the word with just the arcs that a reader has drawn, which may be none.
func (d *drawing) drawn(arcs exercise.Arcs) {
	d.lay(plan{letters: d.s.Problem.Word, rows: 1, above: true, below: true})
	for _, f := range []family{d.upper(arcs.Upper), d.lower(arcs.Lower)} {
		if slices.Max(arcs.Side(f.by)) != story.None { // or its legend would name nothing
			d.arcs(f, all(normal))
		}
	}
	d.Numbered = true
	d.numbers()
	d.row(0, of("$g$"), roleLetter, d.plain)
}
