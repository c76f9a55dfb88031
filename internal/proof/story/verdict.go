package story

import (
	"meander/core"
	"meander/internal/proof/typeset"
)

// Headline gives the verdict in a few words.
func (s *Story) Headline() string {
	switch inF, inH := s.PairF.Complete(), s.WordByH.Complete(); {
	case s.Verdict == core.Symmetric:
		return "Symmetric"
	case s.Verdict == core.NotSymmetric:
		return "Not symmetric"
	case s.Verdict == core.Undecided:
		return "Undecided"
	case inF:
		return "Not in the kernel of h"
	case inH:
		return "Not in the kernel of f"
	}
	return "In neither kernel"
}

// Hypothesis says whether f and h commute.
func (s *Story) Hypothesis() typeset.Text {
	if n := s.Grid.MissingCorners(); n > 0 {
		return of("$f$ and $h$ do not commute: %", typeset.Count(n, "missing corner"))
	}
	return of("$f$ and $h$ commute: every outlined block is full")
}

func (s *Story) summary() typeset.Text {
	padding := ""
	if s.Verdict == core.Symmetric && !s.Mirrors() {
		padding = ", padded in grey,"
	}
	switch {
	case len(s.Problem.Word) == 0:
		return of("The empty word is in both kernels, and is symmetric with no squares at all.")
	case s.Verdict == core.Symmetric && !s.Grid.Commute():
		return of("As $f$ and $h$ do not commute, the theorem promises nothing. Yet $g$%{padding} avoids the missing corners: the proof finds %{squares} to spell it as $%{form}$.",
			with{"padding": padding, "squares": typeset.Count(len(s.Squares), "square"), "form": FourPartForm()})
	case s.Verdict == core.Symmetric:
		return of("The word $g$%{padding} pairs off by the board’s columns above, and by its rows below. From the %{curves} the proof finds %{squares}, whose corners spell $g$ as $%{form}$.",
			with{"padding": padding, "curves": typeset.Count(len(s.Curves), "closed curve"), "squares": typeset.Count(len(s.Squares), "square"), "form": FourPartForm()})
	case s.Verdict == core.NotSymmetric:
		return s.weighed()
	case s.Verdict == core.Undecided:
		return s.unsettled()
	}
	f, h := s.PairF.Survivors(s.Problem.Word), s.WordByH.Survivors(s.Problem.Word)
	switch {
	case len(f) == 0:
		return of("The word is in the kernel of $f$, but not of $h$: the marked letters have no upper arc, and leave the image %.", s.Spell(h, typeset.H, 8))
	case len(h) == 0:
		return of("The word is in the kernel of $h$, but not of $f$: the marked letters have no lower arc, and leave the image %.", s.Spell(f, typeset.F, 8))
	}
	return of("The word is in neither kernel. The marked letters lack an arc, and leave the image % under $f$, and % under $h$.",
		s.Spell(f, typeset.F, 6), s.Spell(h, typeset.H, 6))
}

func (s *Story) weighed() typeset.Text {
	return of("The word is in both kernels, but is not symmetric. The weights on the board cancel round every square, so along any symmetric word they add up to 0. This one adds up to %.",
		s.Weights.Sum(s.Problem.Word).String())
}

func (s *Story) unsettled() typeset.Text {
	row, column := s.StuckCorner()
	why := of("")
	if s.Unsearched {
		why = of(" Weights that might rule it out are sought only in blocks of up to % elements.", core.MaxWeightBlock)
	}
	return of("The red curve is stuck: it needs an element in row %{row} and column %{column}, and no other row meets all its columns. This settles nothing: the word may still be symmetric.%{why}",
		with{"row": s.Fibre(typeset.F, row), "column": s.Fibre(typeset.H, column), "why": why})
}

func (s *Story) blocked() typeset.Text {
	if len(s.Problem.Word) == 0 {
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
		with{"nearer": nearer, "a": s.Element(a), "b": s.Element(b), "c": s.Element(c), "row": s.Fibre(typeset.F, row), "column": s.Fibre(typeset.H, s.Grid.Column(c))})
}
