package story

import (
	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/tour"
	"meander/internal/proof/typeset"
)

var of = typeset.Of

type with = typeset.With

// Caption says what happened at a step and why, in the problem's own letters.
func (s *Story) Caption(step Step) typeset.Text {
	b := s.Beat(step)
	if b.Move == Blocked {
		return s.blocked(b)
	}
	switch b.Chapter {
	case Word:
		return s.wordCaption(b)
	case KernelF, KernelH:
		return s.kernelCaption(b)
	case Pair:
		return s.pairCaption(b)
	case Goal:
		return goalCaption()
	case Copy:
		return s.copyCaption(b)
	case Loops:
		return s.loopCaption(b)
	case Result:
		return s.resultCaption(b)
	case Shortest:
		return s.shortCaption(b)
	default: // the overview
		return s.summary()
	}
}

// ifToured is for a remark on the tours, which the board leaves out for a long word.
func (s *Story) ifToured(remark string) typeset.Text {
	if len(s.X) > tour.MostLetters {
		return nil
	}
	return of(remark)
}

func (s *Story) wordCaption(b Beat) typeset.Text {
	w := s.Problem.Word
	switch {
	case len(w) == 0:
		return of("The word $g$ is empty: it is the identity of the free group.")
	case b.Move == Reduce:
		arc := s.Free.Arcs[b.Index]
		return of("% and % are neighbours and inverses, so they cancel.", s.Letter(w[arc.Left]), s.Letter(w[arc.Right]))
	case b.Move == Normal:
		return of("Nothing more cancels, which leaves %. The proof works just as well on $g$ as it was typed, so we keep that.", s.Spell(w.Reduce(), 8))
	case len(w) == 1:
		return of("The word $g$ is one letter, so nothing cancels.")
	case len(s.Free.Arcs) > 0:
		return of("The word $g$ has %. In the free group, a letter next to its own inverse cancels.", typeset.Count(len(w), "letter"))
	}
	return of("The word $g$ has %, each an element of the board or its inverse. None stands next to its own inverse, so nothing cancels yet.", typeset.Count(len(w), "letter"))
}

func (s *Story) kernelCaption(b Beat) typeset.Text {
	c := s.Kernel(b.Chapter)
	by := b.Chapter.By()
	function := of("$f$")
	line := by.Noun()
	if by == axis.Columns {
		function = of("$h$")
	}
	switch {
	case b.Move == Image:
		return of("Apply %{function}: each letter becomes the label of its %{line}. The word is in the kernel of %{function} if these labels cancel to nothing.",
			with{"function": function, "line": line})
	case b.Move == Cancel:
		arc := c.Arcs[b.Index]
		left := c.Word[arc.Left]
		between := ""
		if arc.Right > arc.Left+1 {
			between = "All between them has cancelled. "
		}
		return of("%{left} and %{right} are both in %{line} %{label}, with opposite signs. %{between}Their labels cancel, and the new %{side} arc records it.",
			with{"left": s.Letter(left), "right": s.Letter(c.Word[arc.Right]), "line": line, "label": s.Image(by, core.Letter{Element: left.Element, Sign: 1}), "between": between, "side": by.Colour()})
	case !c.Pairing.Complete():
		return of("The marked labels cannot cancel: they leave %. So $g$ is not in the kernel of %.", s.SpellImage(c.Pairing.Survivors(c.Word), by, 8), function)
	case by == axis.Columns && s.InKernels():
		return of("Every label has cancelled, so $g$ is in the kernel of $h$ too. Each letter has one arc of each colour, so the arcs close into %.%",
			typeset.Count(s.Meander.Curves, "curve"), s.ifToured(" Each has its own colour, here and on the board."))
	}
	return of("Every label has cancelled, so $g$ is in the kernel of %. Its letters have paired off within %s, and no two arcs cross.", function, line)
}

func (s *Story) pairCaption(b Beat) typeset.Text {
	switch b.Move {
	case Halves:
		return of("This word is nested already: letters equally far from its middle share a row, and have opposite signs. So it needs no trick. Cut it in the middle, as $g = g_a g_b^{-1}$.")
	case Shadow:
		return of("The blue arcs are not nested, so we need the trick. Take $g_a = g$. For $g_b$, copy $g$, and change the right end of each blue arc to match its left end. No letter has left its row, and $g_b$ cancels.")
	case Unfold:
		return of("Invert $g_b$, and write it after $g_a$. Since $g_b$ cancels, $g_a g_b^{-1}$ is just a longer way to write $g$.")
	}
	return of("Each letter shares a row with its mirror image, so the blue arcs are nested. The paper calls this word $x$. Folded at its middle, it is the top two lines of a table, with a square for each blue arc.")
}

func goalCaption() typeset.Text {
	return of("The goal is to fill in the other half of the table’s word, $g_c g_d^{-1}$. The new arcs come from the squares: each joins two corners of one square, in blue if they share a row and in orange if they share a column. What we add must cancel, so that the word is still $g$.")
}

func (s *Story) copyCaption(b Beat) typeset.Text {
	switch b.Move {
	case Blank:
		return of("Under each letter we will write where it lands when its blue leg is pushed, and call that line $y$. The table needs the inverse of the pushed word. So we change every sign, and at the end we will read $y$ backwards.")
	case CopyArc:
		arc := s.ByH.Arcs[b.Index]
		return of("For $y$ to cancel, the two ends of an orange arc must land on one element. As a first guess, copy its left letter: let %{left} and %{right} both land on %{element}. In $y$, each has its sign changed.",
			with{"left": s.Letter(s.X[arc.Left]), "right": s.Letter(s.X[arc.Right]), "element": s.Element(s.X[arc.Left].Element)})
	}
	guess := of("This $y$ is only a first guess, so it is drawn in grey boxes. It cancels, along the orange arcs.")
	switch n := s.Mismatches(); n {
	case 0:
		return of("% The two ends of a blue arc must also land in one row, and here they all do already.", guess)
	case 1:
		return of("% But the two ends of a blue arc must land in one row, and those of the red one do not. We will correct that.", guess)
	default:
		return of("% But the two ends of a blue arc must land in one row, and those of the % red ones do not. We will correct that, a curve at a time.", guess, n)
	}
}

// Mismatched reports whether the lower arc at a position joins two rows of y, after a step of the loops; −1 is before the first.
func (s *Story) Mismatched(i, index int) bool {
	return s.Grid.Row(s.Y(i, index).Element) != s.Grid.Row(s.Y(s.Opposite(i), index).Element)
}

// Mismatches counts such arcs before the loops.
func (s *Story) Mismatches() (n int) {
	for i := range len(s.X) / 2 {
		if s.Mismatched(i, -1) {
			n++
		}
	}
	return n
}

func (s *Story) resultCaption(b Beat) typeset.Text {
	switch b.Move {
	case Join:
		return of("Read backwards, $y$ is the inverse of the pushed word. Write that after $x$, and call its halves $g_c$ and $g_d^{-1}$. Now the ends of each blue arc share a row, and those of each orange arc share a column.")
	case Square:
		return s.squareCaption(s.Squares, b.Index)
	case Match:
		return of("Is this still $g$? Each grey arc joins a letter that we added to its own inverse, and no two of them cross.")
	case Vanish:
		return of("So all that we added cancels, and $g$ is left.")
	case FourParts:
		return of("So $g = %$, and the four parts are the corners of % on the board: $g$ is symmetric.",
			FourPartForm(), typeset.Count(len(s.Squares), "square"))
	case Weigh:
		return s.weighCaption(b)
	case Balanced:
		return s.balanced()
	case ShortParts:
		return s.shortCaption(b)
	case Weighed:
		return s.weighed()
	}
	return s.unsettled()
}

func (s *Story) squareCaption(q core.Quadruple, k int) typeset.Text {
	return of("Square %{k} of %{count}: %{corners}", with{"k": k + 1, "count": len(q), "corners": s.corners(q[k])})
}

// corners says why four elements make a square.
func (s *Story) corners(q core.Square) typeset.Text {
	a, b := s.Element(q.A), s.Element(q.B)
	c, d := s.Element(q.C), s.Element(q.D)
	thin := ""
	switch {
	case q.A == q.B && q.B == q.C && q.C == q.D:
		return of("all four corners are %. A square may shrink to a point.", a)
	case q.A == q.B && q.C == q.D:
		return of("% and % share a column, and each serves as two corners. A square may shrink to a line.", a, d)
	case q.A == q.D && q.B == q.C:
		return of("% and % share a row, and each serves as two corners. A square may shrink to a line.", a, b)
	case q.A == q.B || q.B == q.C || q.C == q.D || q.D == q.A:
		thin = " Corners may coincide."
	}
	return of("%{a} and %{b} share a row, and so do %{d} and %{c}; %{a} and %{d} share a column, and so do %{b} and %{c}.%{thin}",
		with{"a": a, "b": b, "d": d, "c": c, "thin": thin})
}
