package story

import (
	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/typeset"
)

// Element sets an element's name.
func (s *Story) Element(e core.Element) typeset.Span { return typeset.Name(s.Problem.Names[e]) }

// Letter sets a letter.
func (s *Story) Letter(l core.Letter) typeset.Span { return s.Element(l.Element).Signed(l.Sign) }

// Fibre sets the label of a row or a column.
func (s *Story) Fibre(by axis.Axis, i int) typeset.Span {
	label := typeset.Name(s.labels[by][i])
	label.Tone = by.Tone()
	return label
}

// Image sets a letter's image under f or h.
func (s *Story) Image(by axis.Axis, l core.Letter) typeset.Span {
	if by == axis.Rows {
		return s.Fibre(by, s.Grid.Row(l.Element)).Signed(l.Sign)
	}
	return s.Fibre(by, s.Grid.Column(l.Element)).Signed(l.Sign)
}

// Spell sets a word. It stops after some letters.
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

// Parts sets a quadruple's four parts, each as one unbreakable run, or nothing if they are long.
func (s *Story) Parts(q core.Quadruple) (t typeset.Text) {
	const most = 7
	if len(q) > most || len(q) == 0 {
		return nil
	}
	var words [4]core.Word
	words[0], words[1], words[2], words[3] = q.Parts()
	for k, name := range []string{"$g_a =$ %", "$g_b =$ %", "$g_c =$ %", "$g_d =$ %"} {
		for _, span := range typeset.Of(name, s.Spell(words[k], most)) {
			span.Math = true
			t = append(t, span)
		}
		t = append(t, typeset.Span{Base: "\u2003"})
	}
	return t
}

// By returns the axis by which a kernel chapter cancels.
func (c Chapter) By() axis.Axis {
	if c == KernelF {
		return axis.Rows
	}
	return axis.Columns
}

// FourPartForm sets the right-hand side of Definition 2.8.
func FourPartForm() typeset.Text { return typeset.Of("$g_a g_b^{-1} g_c g_d^{-1}$") }

// LineName describes a row or a column.
func (s *Story) LineName(by axis.Axis, i int) typeset.Text {
	return of("% %", by.Noun(), s.Fibre(by, i))
}
