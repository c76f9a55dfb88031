package story

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/text/typeset"
)

// Headline states what is true of the word.
func (s *Story) Headline() typeset.Text {
	switch s.Decision.Verdict {
	case core.Symmetric:
		return of("$g$ is symmetric.")
	case core.NotSymmetric:
		return of("$g$ is not symmetric.")
	case core.Undecided:
		return of("Meander cannot decide whether $g$ is symmetric.")
	}
	return of("$g$ %.", s.failure())
}

// Cancels reports whether the word cancels by rows, or by columns.
func (s *Story) Cancels(by axis.Axis) bool {
	if by == axis.Rows {
		return s.PairF.Complete()
	}
	return s.WordByH.Complete()
}

// failure says in which way a word outside the kernels does not cancel.
func (s *Story) failure() string {
	switch {
	case s.Cancels(axis.Rows):
		return "does not cancel by columns"
	case s.Cancels(axis.Columns):
		return "does not cancel by rows"
	}
	return "cancels neither by rows nor by columns"
}

func (s *Story) summary() typeset.Text {
	bothWays := of("The word $g$ cancels by rows, along the blue arcs, and by columns, along the orange ones.")
	switch verdict := s.Decision.Verdict; {
	case len(s.Problem.Word) == 0:
		return of("The empty word cancels by rows and by columns, and the empty table spells it.")
	case verdict == core.Symmetric && !s.Grid.Commute():
		return of("% The hypothesis fails on this board, but a table of squares spells $g$ all the same.", bothWays)
	case verdict == core.Symmetric:
		return bothWays
	case s.ReasonAt(Opening) == ByCounting:
		return s.countedCaption()
	case verdict == core.NotSymmetric:
		return of("% But the hypothesis fails on this board, and no table of squares spells $g$.", bothWays)
	case verdict == core.Undecided:
		return s.unsettled()
	}
	return of("The word $g$ %: the marked letters find no partner. %", s.failure(), s.leftOver())
}

// BestTable returns the shortest quadruple known so far. It is empty if there is none to draw.
func (s *Story) BestTable() core.Quadruple {
	if q := s.Short(); q != nil || s.Stuck != nil {
		return q
	}
	return s.Squares
}

// WhySymmetric goes with that table.
func (s *Story) WhySymmetric() Words {
	q := s.BestTable()
	if len(q) == 0 {
		return Saying(s.Caption(s.End(Shortest)))
	}
	which := of("This is the proof’s table, of %.", typeset.Count(len(q), "square"))
	if s.Stuck != nil || s.Short() != nil {
		which = s.whichTable(q)
	}
	return Words{Caption: of("% %", which, s.cancelsDown(q)), Argument: spellsTheWord()}
}

// whichTable tells the shortest table found from the proof's.
func (s *Story) whichTable(q core.Quadruple) typeset.Text {
	squares := typeset.Count(len(q), "square")
	if s.Stuck != nil {
		return of("The paper’s method stops on this word, but Meander found this table of %.", squares)
	}
	if len(q) == len(s.Squares) {
		return of("This table has %, as the proof’s has, and Meander found none shorter.", squares)
	}
	return of("The proof’s table has %, and this one, the shortest found, has %.", typeset.Count(len(s.Squares), "square"), len(q))
}

// cancelsDown says how a table's word comes to g.
func (s *Story) cancelsDown(q core.Quadruple) typeset.Text {
	switch {
	case slices.Equal(q.Word(), s.Problem.Word):
		return of("The word that it spells is $g$, letter by letter.")
	case len(s.Free.Arcs) == 0:
		return of("In the word that it spells, the letters joined by grey arcs cancel, and $g$ is left.")
	}
	return of("The word that it spells cancels down to %, and so does $g$.", s.Spell(s.Problem.Word.Reduce(), 6))
}

// WhyNotSymmetric gives the evidence against a word.
func (s *Story) WhyNotSymmetric() typeset.Text {
	switch s.Decision.Verdict {
	case core.NotSymmetric:
		return s.notSymmetric()
	case core.Undecided:
		return s.unsettled()
	}
	return of("Replace each letter by its row or its column, and cancel all that you can. % A symmetric word leaves nothing, either way.", s.leftOver())
}

// leftOver spells what remains of a word outside a kernel.
func (s *Story) leftOver() typeset.Text {
	var remains []typeset.Text
	for by, pairing := range []core.Pairing{s.PairF, s.WordByH} {
		if by := axis.Axis(by); !pairing.Complete() {
			remains = append(remains, of("% by %s", s.SpellImage(pairing.Survivors(s.Problem.Word), by, 6), by.Noun()))
		}
	}
	return of("What is left is %.", typeset.List(remains))
}

func (s *Story) unsettled() typeset.Text {
	row, column := s.StuckCorner()
	next := of("That settles nothing, so we go beyond the paper.")
	if s.Decision.Verdict == core.Undecided {
		next = of("That settles nothing, and Meander can decide only in blocks of up to % occupied cells.", core.MaxWeightBlock)
	}
	return of("The red curve is stuck: it needs an element in row %{row} and column %{column}, and no other row meets all its columns. %{next}",
		with{"row": s.Fibre(axis.Rows, row), "column": s.Fibre(axis.Columns, column), "next": next})
}

func (s *Story) blocked(b Beat) typeset.Text {
	if b.Chapter == Shortest && s.Decision.Verdict == core.Symmetric {
		return s.shortCaption(b)
	}
	if len(s.Problem.Word) == 0 || b.Chapter == Shortest || s.InKernels() {
		return s.summary()
	}
	return of("The proof stops before this chapter. %", s.summary())
}
