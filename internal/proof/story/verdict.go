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
		return of("The empty word cancels by rows and by columns, and is symmetric with no squares at all.")
	case verdict == core.Symmetric && !s.Grid.Commute():
		return of("% The hypothesis fails on this board, but a table of squares spells $g$ all the same.", bothWays)
	case verdict == core.Symmetric:
		return of("% The proof finds a table of % that spells it.", bothWays, typeset.Count(len(s.Squares), "square"))
	case s.ReasonAt(Opening) == ByCounting:
		return s.countedCaption()
	case verdict == core.NotSymmetric:
		return of("% But the hypothesis fails on this board, and no table of squares spells $g$.", bothWays)
	case verdict == core.Undecided:
		return s.unsettled()
	}
	return of("The word $g$ %. However its letters are paired, some are left with no partner, as the marked ones are here.", s.failure())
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
	var t typeset.Text
	for by, pairing := range []core.Pairing{s.PairF, s.WordByH} {
		if by := axis.Axis(by); !pairing.Complete() {
			left := s.SpellImage(pairing.Survivors(s.Problem.Word), by, 6)
			t = of("%Replace each letter by its %, and cancel all that you can: % is left. ", t, by.Noun(), left)
		}
	}
	return of("%A symmetric word leaves nothing, either way.", t)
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
	if len(s.Problem.Word) == 0 || b.Chapter == Shortest {
		return s.summary()
	}
	return of("The proof stops before this chapter. %", s.summary())
}

// Invitation is for someone who has just arrived, so it uses no word that they have yet to learn.
func Invitation() typeset.Text {
	return of("Replace each letter of this word by its row on the board, and everything cancels, along the blue arcs. " +
		"Replace each by its column, and everything cancels again, along the orange ones. Which words do both?")
}
