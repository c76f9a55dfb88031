package story

import (
	"strconv"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/label"
	"meander/internal/text/typeset"
)

// This file typesets the problem's own symbols. A span's Point names what lights up when the reader points at it.

// Element sets an element's name. Each is set only once, since a picture may show it thousands of times.
func (s *Story) Element(e core.Element) typeset.Span {
	if s.setNames == nil {
		s.setNames = typeset.Names(s.Problem.Names)
	}
	if s.setNames[e].Point == "" {
		s.setNames[e].Point = "elements " + strconv.Itoa(int(e))
	}
	return s.setNames[e]
}

// pointingAt makes a span stand for a position of the stage, and for an element there unless that is None.
func pointingAt(span typeset.Span, i int, e core.Element) typeset.Span {
	span.Point = "letter " + strconv.Itoa(i)
	if e != None {
		span.Point += " " + strconv.Itoa(int(e))
	}
	return span
}

// letterAt sets the letter at a position of a word on the stage.
func (s *Story) letterAt(w core.Word, i int) typeset.Span {
	return pointingAt(s.Letter(w[i]), i, w[i].Element)
}

// elementAt sets the element at a position of x.
func (s *Story) elementAt(i int) typeset.Span {
	return pointingAt(s.Element(s.X[i].Element), i, s.X[i].Element)
}

// position sets the number of a position of x, from 1.
func (s *Story) position(i int) typeset.Span {
	return pointingAt(typeset.Span{Base: strconv.Itoa(i + 1), Math: true}, i, s.X[i].Element)
}

// xName sets x with a position as its subscript.
func (s *Story) xName(i int) typeset.Span {
	return pointingAt(typeset.Span{Base: "x", Sub: strconv.Itoa(i + 1), Math: true}, i, s.X[i].Element)
}

// yName sets y with a position as its subscript, given its element there or None.
func (s *Story) yName(i int, e core.Element) typeset.Span {
	return pointingAt(typeset.Span{Base: "y", Sub: strconv.Itoa(i + 1), Math: true}, i, e)
}

func (s *Story) xIs(i int) typeset.Text { return of("$% = %$", s.xName(i), s.Element(s.X[i].Element)) }

func (s *Story) yIs(i int, e core.Element) typeset.Text {
	return of("$% = %$", s.yName(i, e), s.Element(e))
}

func (s *Story) yBecomes(i int, e core.Element) typeset.Text {
	return of("$% := %$", s.yName(i, e), s.Element(e))
}

func (s *Story) Letter(l core.Letter) typeset.Span { return s.Element(l.Element).Signed(l.Sign) }

// Fibre sets the label of a row or a column. If the given labels clash with each other or with elements, as digits
// often do, each of them is set as a subscript of its function.
func (s *Story) Fibre(by axis.Axis, i int) typeset.Span {
	if s.setLabels[by] == nil {
		s.setLabels[by] = typeset.Names(label.Fibres(s.Problem)[by])
	}
	span := s.setLabels[by][i]
	if given := [2][]string{s.Problem.RowLabels, s.Problem.ColumnLabels}[by]; s.labelsClash && i < len(given) && given[i] != "" {
		span = typeset.Span{Base: by.Function(), Sub: typeset.Text{span}.String(), Math: true}
	}
	span.Tone = by.Tone()
	span.Point = by.Noun() + " " + strconv.Itoa(i)
	return span
}

// Image sets a letter's image under f or h.
func (s *Story) Image(by axis.Axis, l core.Letter) typeset.Span {
	return s.Fibre(by, by.Of(s.Grid, l.Element)).Signed(l.Sign)
}

// Spell sets a word, with an ellipsis in place of any letters after the first most.
func (s *Story) Spell(w core.Word, most int) typeset.Text { return spell(w, most, s.Letter) }

// SpellImage is Spell for the word's image under f or h.
func (s *Story) SpellImage(w core.Word, by axis.Axis, most int) typeset.Text {
	return spell(w, most, func(l core.Letter) typeset.Span { return s.Image(by, l) })
}

func spell(w core.Word, most int, set func(core.Letter) typeset.Span) typeset.Text {
	if len(w) == 0 {
		return typeset.Of("the empty word")
	}
	var t typeset.Text
	for i, l := range w {
		if i > 0 {
			t = append(t, typeset.Span{Base: " "})
		}
		if i == most {
			return append(t, typeset.Span{Base: "…"})
		}
		t = append(t, set(l))
	}
	return t
}

// FourPartForm sets the right-hand side of Definition 2.8.
func FourPartForm() typeset.Text { return typeset.Of("$g_a g_b^{-1} g_c g_d^{-1}$") }

// LineName names a row or a column, as in "row f1".
func (s *Story) LineName(by axis.Axis, i int) typeset.Text {
	return of("% %", by.Noun(), s.Fibre(by, i))
}
