package story

import (
	"meander/core"
	"meander/internal/proof/typeset"
)

// Element sets an element's name.
func (s *Story) Element(e core.Element) typeset.Span { return typeset.Name(s.Problem.Names[e]) }

// Letter sets a letter.
func (s *Story) Letter(l core.Letter) typeset.Span { return s.Element(l.Element).Signed(l.Sign) }

// Fibre sets the label of a row, for the tone F, or of a column, for H.
func (s *Story) Fibre(by typeset.Tone, i int) typeset.Span {
	label := typeset.Name(s.labels[by-typeset.F][i])
	label.Tone = by
	return label
}

// Image sets a letter's image under f or h.
func (s *Story) Image(by typeset.Tone, l core.Letter) typeset.Span {
	if by == typeset.F {
		return s.Fibre(by, s.Grid.Row(l.Element)).Signed(l.Sign)
	}
	return s.Fibre(by, s.Grid.Column(l.Element)).Signed(l.Sign)
}

// Spell sets a word, or its image under f or h. It stops after some letters.
func (s *Story) Spell(w core.Word, by typeset.Tone, most int) typeset.Text {
	if len(w) == 0 {
		return typeset.Of("the empty word")
	}
	var t typeset.Text
	for i, l := range w {
		if i > 0 {
			t = append(t, typeset.Span{Base: " "})
		}
		switch {
		case i == most:
			return append(t, typeset.Span{Base: "…"})
		case by == typeset.Plain:
			t = append(t, s.Letter(l))
		default:
			t = append(t, s.Image(by, l))
		}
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
		for _, span := range typeset.Of(name, s.Spell(words[k], typeset.Plain, most)) {
			span.Math = true
			t = append(t, span)
		}
		t = append(t, typeset.Span{Base: "\u2003"})
	}
	return t
}

// By returns the function of a kernel chapter.
func (c Chapter) By() typeset.Tone {
	if c == KernelF {
		return typeset.F
	}
	return typeset.H
}

// FourPartForm sets the right-hand side of Definition 2.8.
func FourPartForm() typeset.Text { return typeset.Of("$g_a g_b^{-1} g_c g_d^{-1}$") }
