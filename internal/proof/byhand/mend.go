package byhand

import (
	"maps"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/editor"
	"meander/internal/proof/story"
	"meander/internal/text/typeset"
)

// A Mend is a change of the word that makes it cancel both ways again.
type Mend struct {
	editor.Outcome
	broken, mended *story.Story // the old word and the new, on one board
}

// IsNew marks the letters that the mend brought in.
func (m *Mend) IsNew() (marks []bool) {
	for _, origin := range m.Origins {
		marks = append(marks, origin == story.None)
	}
	return marks
}

// These bound the stand-ins that a caption spells out.
const (
	mostStandIns = 2
	mostSpelt    = 7
)

// Caption says what the mend did, and why that serves.
func (m *Mend) Caption() (t typeset.Text) {
	switch {
	case m.Way == editor.Respelt:
		t = of("One letter has been changed, added or left out, and now the word cancels both ways.")
	case len(m.StandIns) == 0:
		t = of("No stand-ins were found that mend the old word and keep it short, so this is a new one that cancels both ways.")
	case len(m.StandIns) > mostStandIns:
		t = of("Several letters give way to the lit ones, which cancel down to the rows and columns that the old arcs need.")
	default:
		told := map[core.Element]bool{}
		for _, l := range m.broken.Problem.Word {
			if m.StandIns[l.Element] == nil || told[l.Element] {
				continue
			}
			if t != nil {
				t = of("% ", t)
			}
			t = append(t, m.tellStandIn(l)...)
			told[l.Element] = true
		}
	}
	t = of("%% All arcs are drawn afresh.", t, m.cancelled())
	if m.mended.Decision.Verdict == core.NotSymmetric {
		t = of("% But no table of squares spells the new word.", t)
	}
	return t
}

// tellStandIn says what a letter of the old word becomes.
func (m *Mend) tellStandIn(letter core.Letter) typeset.Text {
	e := letter.Element
	standIn := m.StandIns[e]
	if letter.Sign < 0 {
		standIn = standIn.Inverse()
	}
	names := with{
		"letter": m.mended.Letter(letter), "standIn": m.mended.Spell(standIn, mostSpelt),
		"row": m.image(m.StandIns[e], axis.Rows), "column": m.image(m.StandIns[e], axis.Columns),
	}
	if len(standIn) == 1 {
		return of("The arcs of %{letter} need a letter in row %{row} and column %{column}, so it becomes %{standIn}, which is there.", names)
	}
	names["rows"] = m.mended.SpellImage(standIn, axis.Rows, mostSpelt)
	names["columns"] = m.mended.SpellImage(standIn, axis.Columns, mostSpelt)
	names["oneRow"] = m.image(standIn, axis.Rows)
	names["oneColumn"] = m.image(standIn, axis.Columns)
	return of("The arcs of %{letter} need a letter in row %{row} and column %{column}, so it becomes %{standIn}. "+
		"By rows that is $%{rows} = %{oneRow}$, and by columns $%{columns} = %{oneColumn}$.", names)
}

// image spells what is left of a word's image by rows, or by columns, once it has cancelled.
func (m *Mend) image(w core.Word, by axis.Axis) typeset.Text {
	image := editor.Image(w, func(e core.Element) int { return by.Of(m.mended.Grid, e) })
	return m.mended.SpellImage(image.Pairing().Survivors(w), by, mostSpelt)
}

// cancelled returns a sentence to add if the new word is shorter than the stand-ins alone would make it.
func (m *Mend) cancelled() string {
	length := 0
	for _, l := range m.broken.Problem.Word {
		length += max(1, len(m.StandIns[l.Element]))
	}
	if len(m.StandIns) > 0 && len(m.mended.Problem.Word) < length {
		return " Then some neighbours cancel."
	}
	return ""
}

// ShowStandIn draws each stand-in on the board, as a path that turns at each of its letters.
func (m *Mend) ShowStandIn(light *story.Spotlight) {
	if len(m.StandIns) == 0 || len(m.StandIns) > mostStandIns {
		return
	}
	light.Elements = nil
	for _, e := range slices.Sorted(maps.Keys(m.StandIns)) {
		path := m.StandIns[e]
		for i, l := range path {
			light.Elements = append(light.Elements, l.Element)
			if i == 0 {
				continue
			}
			stroke := story.Stroke{Key: -1 - len(light.Tour), Ends: [2]core.Element{path[i-1].Element, l.Element}, By: axis.Columns}
			if m.mended.Grid.Row(path[i-1].Element) == m.mended.Grid.Row(l.Element) {
				stroke.By = axis.Rows
			}
			light.Tour = append(light.Tour, stroke)
		}
	}
}
