package story

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/text/typeset"
)

// A Table is a quadruple written as four lines, g_a to g_d, so that each square stands upright.
// "Line" is kept for the table, and "row" and "column" for the board.
type Table struct {
	Squares  core.Quadruple // a blank corner is None
	Lit      int            // the square in play, or None
	Lines    [4]Line
	Filler   []bool // by square, if some only stand between others
	Unpushed []bool // by square, if the last two corners of some only repeat the first two, for now
	Footer   typeset.Text
	// Spelt is set if the table is short enough to have its word written out under it, where there is room.
	Spelt bool
	// IsEvidence is set if the table is there to show that g is symmetric. Its word is then cancelled down to g.
	IsEvidence bool
	// SpellsAnother is set if the four-part word is not the problem's g.
	SpellsAnother bool
}

// A Line says what one of a table's four words comes to.
type Line struct {
	Note  typeset.Text
	Faded bool
	Arcs  core.Pairing // along which it cancels, if it does by itself
}

// NewTable returns a table with nothing lit and nothing said.
func NewTable(q core.Quadruple) *Table { return &Table{Squares: q, Lit: None} }

// Corners lists a square's corners from the first line to the last.
func Corners(q core.Square) [4]core.Element { return [4]core.Element{q.A, q.B, q.C, q.D} }

// Flat reports whether a square's corners are two equal pairs.
func Flat(q core.Square) bool { return q.A == q.B && q.C == q.D || q.A == q.D && q.B == q.C }

// BegunSquare returns a square of which only the first corner is known, or none.
func BegunSquare(a core.Element) core.Square {
	return core.Square{A: a, B: None, C: None, D: None, Sign: 1}
}

// LineNames sets g_a to g_d.
func LineNames() [4]typeset.Text {
	return [4]typeset.Text{of("$g_a$"), of("$g_b$"), of("$g_c$"), of("$g_d$")}
}

// Letter returns the letter on a line in a square. It reports false for a blank.
func (t *Table) Letter(line, k int) (core.Letter, bool) {
	e := Corners(t.Squares[k])[line]
	return core.Letter{Element: e, Sign: t.Squares[k].Sign}, e != None
}

// Sketch returns the squares with each blank taken for its square's first corner, for measuring.
func (t *Table) Sketch() core.Quadruple {
	q := slices.Clone(t.Squares)
	for k := range q {
		for _, corner := range []*core.Element{&q[k].A, &q[k].B, &q[k].C, &q[k].D} {
			if *corner == None {
				*corner = max(0, t.Squares[k].A)
			}
		}
	}
	return q
}

// Light points out one square alone, by those of its corners that are known.
func (t *Table) Light(k int) Spotlight {
	corners := Corners(t.Squares[k])
	if !slices.Contains(corners[:], None) {
		return Around(corners[:]...)
	}
	light := Unlit()
	for i, e := range corners {
		if e == None {
			continue
		}
		light.Elements = append(light.Elements, e)
		if next := corners[(i+1)%4]; next != None {
			light.Links = append(light.Links, Link{e, next, axis.Axis(i % 2)})
		}
	}
	return light
}

// SquareName describes one square of a table, for a control's label.
func (s *Story) SquareName(t *Table, k int) typeset.Text {
	name := of("Square %:", k+1)
	for line := range 4 {
		if l, known := t.Letter(line, k); known {
			name = append(name, of(" %", s.Letter(l))...)
		} else {
			name = append(name, of(" blank")...)
		}
	}
	return name
}

// SpeltTable returns a table with the word that it spells under it, if that is short.
func (s *Story) SpeltTable(q core.Quadruple) *Table {
	const mostSquares = 3
	t := NewTable(q)
	if len(q) > 0 && len(q) <= mostSquares {
		t.Spelt = true
		t.Footer = of("$% =$ %", FourPartForm(), s.Spell(q.Word(), 4*mostSquares))
	}
	return t
}

// Evidence returns a table that shows the word to be symmetric.
func (s *Story) Evidence(q core.Quadruple) *Table {
	t := NewTable(q)
	t.Spelt = true
	t.IsEvidence = true
	t.Footer = of("$g = %$", FourPartForm())
	return t
}

// TableAt returns the table as it stands at a step, or nil if the step has none.
func (s *Story) TableAt(step Step) *Table {
	var t *Table
	switch b := s.Beat(step); b.Move {
	case Define:
		t = NewTable(s.Samples())
		t.Lit = 0
	case Nest, Aim:
		t = s.partTable(-1)
		t.Lit = 0
	case Blank, CopyArc, Copied:
		t = s.partTable(-1)
	case Walk:
		t = s.partTable(b.Index)
		j := s.Steps[b.Index].J
		if leaders := s.Leaders(s.Steps[b.Index]); leaders != nil {
			j = s.P(leaders[len(leaders)-1])
		}
		t.Lit = min(j, s.Opposite(j))
	case Walked, Join:
		t = NewTable(s.Squares)
	case Square:
		t = NewTable(s.Squares)
		t.Lit = b.Index
	case Match, Vanish:
		t = NewTable(s.Squares)
		t.Footer = of("$g_a g_b^{-1} = g$, and $g_c g_d^{-1}$ cancels")
		for line := 2; line < 4; line++ {
			t.Lines[line].Faded = b.Move == Vanish
		}
	case FourParts:
		t = NewTable(s.Squares)
		t.Footer = of("$g = %$", FourPartForm())
	case ShortSquare:
		t = NewTable(s.Short())
		t.Lit = b.Index
	case ShortParts:
		if len(s.Short()) > 0 {
			t = s.Evidence(s.Short())
		}
	}
	return t
}

// partTable is the table after a step of the loops; −1 is before the first. Folded at its middle, x is the
// first two lines and y is the last two. A letter of y is written in once it has its last value.
func (s *Story) partTable(index int) *Table {
	final := func(i int) core.Element {
		if index < 0 || !s.HasLanded(i, index) {
			return None
		}
		return s.Y(i, index).Element
	}
	q := make(core.Quadruple, len(s.X)/2)
	for k := range q {
		o := s.Opposite(k)
		q[k] = core.Square{A: s.X[k].Element, B: s.X[o].Element, C: final(o), D: final(k), Sign: s.X[k].Sign}
	}
	return NewTable(q)
}

// HasLanded is true of a letter that has been settled, and of one that its curve has closed on.
func (s *Story) HasLanded(i, index int) bool {
	place := s.places[i]
	closed := int(place.Lower) <= index && s.Steps[place.Lower].Kind == core.Close
	return closed || int(place.Settled) <= index
}

// Statement states the theorem in one sentence, for Help.
func Statement() typeset.Text {
	return of("If $f$ and $h$ are onto and satisfy the hypothesis, then ker $F(f)$ ∩ ker $F(h)$ is exactly the set of symmetric words.")
}
