package byhand

import (
	"maps"
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/story"
	"meander/internal/proof/tour"
	"meander/internal/text/typeset"
)

// A Mend is a change of the word that makes it cancel both ways again.
type Mend struct {
	Broken, Mended *story.Story // on one board
	// Origins gives, for each letter of the new word, its position in the old one or story.None.
	Origins []int
	// StandIns holds the word that took each replaced element's place, if the word was mended in that way.
	StandIns map[core.Element]core.Word
	// ByOneLetter is set if one letter was changed, added or left out instead.
	ByOneLetter bool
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
	case m.ByOneLetter:
		t = of("One letter has been changed, added or left out, and now the word cancels both ways.")
	case len(m.StandIns) == 0:
		t = of("No stand-ins were found that mend the old word and keep it short, so this is a new one that cancels both ways.")
	case len(m.StandIns) > mostStandIns:
		t = of("Several letters give way to the lit ones, which cancel down to the rows and columns that the old arcs need.")
	default:
		for k, e := range m.replaced() {
			if k > 0 {
				t = of("% ", t)
			}
			t = append(t, m.tellStandIn(e)...)
		}
	}
	t = of("%% All arcs are drawn afresh.", t, m.cancelled())
	if m.Mended.Decision.Verdict == core.NotSymmetric {
		t = of("% But no table of squares spells the new word.", t)
	}
	return t
}

// replaced lists the elements that have stand-ins, in the order of the old word.
func (m *Mend) replaced() (elements []core.Element) {
	for _, l := range m.Broken.Problem.Word {
		if _, has := m.StandIns[l.Element]; has && !slices.Contains(elements, l.Element) {
			elements = append(elements, l.Element)
		}
	}
	return elements
}

func (m *Mend) tellStandIn(e core.Element) typeset.Text {
	letter, standIn := m.asInWord(e)
	names := with{
		"letter": m.Mended.Letter(letter), "standIn": m.Mended.Spell(standIn, mostSpelt),
		"row": m.image(m.StandIns[e], axis.Rows), "column": m.image(m.StandIns[e], axis.Columns),
	}
	if len(standIn) == 1 {
		return of("The arcs of %{letter} need a letter in row %{row} and column %{column}, so it becomes %{standIn}, which is there.", names)
	}
	names["rows"] = m.Mended.SpellImage(standIn, axis.Rows, mostSpelt)
	names["columns"] = m.Mended.SpellImage(standIn, axis.Columns, mostSpelt)
	names["oneRow"] = m.image(standIn, axis.Rows)
	names["oneColumn"] = m.image(standIn, axis.Columns)
	return of("The arcs of %{letter} need a letter in row %{row} and column %{column}, so it becomes %{standIn}. "+
		"By rows that is $%{rows} = %{oneRow}$, and by columns $%{columns} = %{oneColumn}$.", names)
}

// asInWord returns an element's first letter in the old word, which may be its inverse, and what that becomes.
func (m *Mend) asInWord(e core.Element) (core.Letter, core.Word) {
	word := m.Broken.Problem.Word
	letter := word[slices.IndexFunc(word, func(l core.Letter) bool { return l.Element == e })]
	if letter.Sign < 0 {
		return letter, m.StandIns[e].Inverse()
	}
	return letter, m.StandIns[e]
}

// image spells what is left of a word by rows, or by columns.
func (m *Mend) image(w core.Word, by axis.Axis) typeset.Text {
	image := slices.Clone(w)
	for i, l := range w {
		image[i].Element = core.Element(tour.Line(m.Mended.Grid, by, l.Element))
	}
	return m.Mended.SpellImage(image.Pairing().Survivors(w), by, mostSpelt)
}

// cancelled says so, if the new word is shorter than the stand-ins alone would make it.
func (m *Mend) cancelled() string {
	length := 0
	for _, l := range m.Broken.Problem.Word {
		length += max(1, len(m.StandIns[l.Element]))
	}
	if len(m.StandIns) > 0 && len(m.Mended.Problem.Word) < length {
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
			if i > 0 {
				by := axis.Columns
				if m.Mended.Grid.Row(path[i-1].Element) == m.Mended.Grid.Row(l.Element) {
					by = axis.Rows
				}
				light.Tour = append(light.Tour, story.Stroke{Key: -1 - len(light.Tour), Ends: [2]core.Element{path[i-1].Element, l.Element}, By: by})
			}
		}
	}
}
