package story

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/typeset"
)

// Headline gives the verdict in a few words.
func (s *Story) Headline() string {
	switch inF, inH := s.PairF.Complete(), s.WordByH.Complete(); {
	case s.Decision.Verdict == core.Symmetric:
		return "Symmetric"
	case s.Decision.Verdict == core.NotSymmetric:
		return "Not symmetric"
	case s.Decision.Verdict == core.Undecided:
		return "Undecided"
	case inF:
		return "Not in the kernel of h"
	case inH:
		return "Not in the kernel of f"
	}
	return "In neither kernel"
}

// Hypothesis says what holds of the board. It says nothing of the word, so it cannot disagree with the Headline.
func (s *Story) Hypothesis() typeset.Text {
	corners := typeset.Count(s.Grid.MissingCorners(), "missing corner")
	switch holes := s.Decision.Holes; {
	case s.Grid.Commute():
		return of("Board: every block is full, as the theorem asks")
	case holes == nil:
		return of("Board: %; too large to find holes", corners)
	case len(holes) == 0:
		return of("Board: %, but no hole", corners)
	}
	return of("Board: % and %", corners, s.HoleCount())
}

// HoleCount writes "1 hole", or however many there are.
func (s *Story) HoleCount() string { return typeset.Count(len(s.Decision.Holes), "hole") }

func (s *Story) summary() typeset.Text {
	found := with{"curves": typeset.Count(s.Overview.Curves, "curve"), "squares": typeset.Count(len(s.Squares), "square"), "form": FourPartForm()}
	switch verdict := s.Decision.Verdict; {
	case len(s.Problem.Word) == 0:
		return of("The empty word is in both kernels, and is symmetric with no squares at all.")
	case verdict == core.Symmetric && s.Stuck != nil:
		return of("The paper’s method sticks at a missing corner here. Yet $g$ is symmetric: going beyond the paper, Result shows that each of its levels adds up to whole squares.")
	case verdict == core.Symmetric && !s.Grid.Commute():
		return of("With a corner missing, the theorem promises nothing. Yet %{how}, and finds %{squares} to spell $g$ as $%{form}$.",
			with{"how": s.howItGotBy(), "squares": found["squares"], "form": found["form"]})
	case verdict == core.Symmetric:
		return of("The word $g$ cancels by columns above and by rows below. Its arcs make %{curves}, and the proof finds %{squares} to spell it as $%{form}$.", found)
	case verdict == core.NotSymmetric:
		return s.notSymmetric()
	case verdict == core.Undecided:
		return s.unsettled()
	}
	f := s.PairF.Survivors(s.Problem.Word)
	h := s.WordByH.Survivors(s.Problem.Word)
	switch {
	case len(f) == 0:
		return of("The word is in the kernel of $f$, but not of $h$: the marked letters have no upper arc, and leave the image %.", s.SpellImage(h, axis.Columns, 8))
	case len(h) == 0:
		return of("The word is in the kernel of $h$, but not of $f$: the marked letters have no lower arc, and leave the image %.", s.SpellImage(f, axis.Rows, 8))
	}
	return of("The word is in neither kernel. The marked letters lack an arc, and leave the image % under $f$, and % under $h$.",
		s.SpellImage(f, axis.Rows, 6), s.SpellImage(h, axis.Columns, 6))
}

// howItGotBy says how the method got by without its hypothesis.
func (s *Story) howItGotBy() string {
	if slices.ContainsFunc(s.Steps, func(step core.Step) bool { return step.Kind == core.Reroute }) {
		return "the proof gets through by trying another row"
	}
	return "on this word the proof happens to get by without it"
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

// Witness explains a missing corner by three elements that no square completes.
func (s *Story) Witness(row, column int) typeset.Text {
	a, b, c, _ := s.Grid.Witness(row, column)
	nearer := ""
	if s.Grid.Column(c) != column {
		nearer = "The way to this corner passes a nearer one. "
	}
	return of("%{nearer}%{a} and %{b} share a column, and %{b} and %{c} share a row. To complete the square takes an element in row %{row} and column %{column}, and there is none.",
		with{"nearer": nearer, "a": s.Element(a), "b": s.Element(b), "c": s.Element(c), "row": s.Fibre(axis.Rows, row), "column": s.Fibre(axis.Columns, s.Grid.Column(c))})
}

// Claim states the theorem for someone who has just arrived.
func Claim() typeset.Text {
	return of("Some words cancel to nothing both by the board’s rows and by its columns. Renaud’s theorem: if no outlined block lacks a corner, every such word is symmetric: squares’ corners spell it.")
}
