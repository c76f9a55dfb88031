package story

import (
	"slices"

	"meander/core"
	"meander/internal/proof/tour"
	"meander/internal/text/typeset"
)

// A Table is a quadruple written as four lines, g_a to g_d, so that each square stands upright.
// "Line" is kept for the table, and "row" and "column" for the board.
type Table struct {
	Squares  core.Quadruple // a blank corner is None
	Lit      int            // the square in play, or None
	Lines    [4]Line
	Filler   []bool // marks the flat squares that only join two tables; it may be nil
	Unpushed []bool // marks the squares whose lower corners still repeat the upper ones; it may be nil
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
	Arcs  core.Pairing // the arcs along which the line cancels by itself, if it does
}

// NewTable returns a table with nothing lit and nothing said.
func NewTable(q core.Quadruple) *Table { return &Table{Squares: q, Lit: None} }

// Corners lists a square's corners from the first line to the last.
func Corners(q core.Square) [4]core.Element { return [4]core.Element{q.A, q.B, q.C, q.D} }

// Flat reports whether a square's corners are two equal pairs.
func Flat(q core.Square) bool { return q.A == q.B && q.C == q.D || q.A == q.D && q.B == q.C }

// BegunSquare returns a square with only its first corner, which may itself be None.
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
	light := CornersLight(corners[:]...)
	light.Elements = slices.DeleteFunc(light.Elements, func(e core.Element) bool { return e == None })
	light.Edges = slices.DeleteFunc(light.Edges, func(l Edge) bool { return l.A == None || l.B == None })
	return light
}

// SquareName describes one square of a table, for a control's label.
func (s *Story) SquareName(t *Table, k int) typeset.Text {
	name := of("Square %:", k+1)
	for line := range 4 {
		corner := of(" blank")
		if l, known := t.Letter(line, k); known {
			corner = of(" %", s.Letter(l))
		}
		name = append(name, corner...)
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
	return &Table{Squares: q, Lit: None, Spelt: true, IsEvidence: true, Footer: of("$g = %$", FourPartForm())}
}

// TableAt returns the table as it stands at a step, or nil if the step has none.
func (s *Story) TableAt(step Step) *Table {
	switch b := s.Beat(step); b.Move {
	case Define:
		return &Table{Squares: s.Samples(), Lit: 0}
	case Nest, Aim:
		return &Table{Squares: s.squaresAfter(-1), Lit: 0}
	case Blank, CopyArc, Copied:
		return NewTable(s.squaresAfter(-1))
	case Walk:
		j := s.Steps[b.Index].J
		if s.CopiedFrom(s.Steps[b.Index]) != nil { // A copy lights the square in which it arrives.
			j = s.P(s.Opposite(j))
		}
		return &Table{Squares: s.squaresAfter(b.Index), Lit: min(j, s.Opposite(j))}
	case Walked, Join:
		return NewTable(s.Squares)
	case Square:
		return &Table{Squares: s.Squares, Lit: b.Index}
	case Match, Vanish:
		lower := Line{Faded: b.Move == Vanish}
		return &Table{Squares: s.Squares, Lit: None, Lines: [4]Line{2: lower, 3: lower}, Footer: of("$g_a g_b^{-1} = g$, and $g_c g_d^{-1}$ cancels")}
	case FourParts:
		return &Table{Squares: s.Squares, Lit: None, Footer: of("$g = %$", FourPartForm())}
	case ShortSquare:
		return &Table{Squares: s.Short(), Lit: b.Index}
	case ShortParts:
		if len(s.Short()) > 0 {
			return s.Evidence(s.Short())
		}
	}
	return nil
}

// squaresAfter returns the table after a step of the walk; −1 is before the first. A letter of y is written in once it
// has its last value.
func (s *Story) squaresAfter(index int) core.Quadruple {
	return tour.Fold(s.X, func(i int) core.Element {
		if index < 0 || !s.HasLanded(i, index) {
			return None
		}
		return s.Y(i, index).Element
	})
}
