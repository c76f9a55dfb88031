package story

import (
	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/typeset"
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

// WhySymmetric goes with a table that spells the word.
func WhySymmetric() typeset.Text {
	return of("The four letters under each number are a square: the corners of a rectangle on the board, which may coincide. "+
		"Read across, they make four words, and $%$ cancels down to $g$. That is what symmetric means.", FourPartForm())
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
