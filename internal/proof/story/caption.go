package story

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/text/typeset"
)

var of = typeset.Of

type with = typeset.With

// Caption is a step's line: what happens there, in the problem's own letters. Its argument says why.
func (s *Story) Caption(step Step) typeset.Text {
	b := s.Beat(step)
	if b.Move == Blocked {
		return s.blocked(b)
	}
	switch b.Chapter {
	case Theorem:
		return s.theoremCaption(b)
	case Word:
		return s.wordCaption(b)
	case KernelF, KernelH:
		return s.kernelCaption(b)
	case Pair:
		return s.pairCaption(b)
	case Longer:
		return s.asideCaption(b)
	case Goal:
		return s.goalCaption()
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

func (s *Story) theoremCaption(b Beat) typeset.Text {
	samples := s.Samples()
	switch {
	case samples == nil:
		return of("This board has no elements yet, so it has no squares.")
	case b.Move == Hypothesise:
		return s.hypothesisCaption(samples[0])
	case b.Move == Define:
		return of("This table has two squares of the board, the second inverted. Under it is the word that it spells.")
	case !s.InKernels():
		return of("Our word $g$ %, so no table spells it. The next steps show why.", s.failure())
	case !s.Grid.Commute():
		return of("Our word $g$ is in both kernels, but the hypothesis fails on this board. The theorem promises nothing, and we will see how far its proof gets.")
	}
	return of("Our word $g$ is in both kernels, and the hypothesis holds. So some table spells $g$, and the proof will find one.")
}

func (s *Story) hypothesisCaption(q core.Square) typeset.Text {
	names := with{"a": s.Element(q.A), "b": s.Element(q.B), "c": s.Element(q.C), "d": s.Element(q.D)}
	sample := of("Here %{a}, %{b} and %{c} are three corners, and %{d} is the fourth.", names)
	if Flat(q) {
		sample = of("Here %{a}, %{b}, %{c}, %{d} is a flat square.", names)
	}
	if _, corners := s.Hypothesis(); corners != nil {
		return of("% But the hypothesis fails on this board: %", sample, corners)
	}
	return of("% The hypothesis holds all over this board.", sample)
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
		return of("Nothing more cancels, which leaves %.", s.Spell(w.Reduce(), 8))
	case len(w) == 1:
		return of("The word $g$ is one letter, so nothing cancels.")
	case len(s.Free.Arcs) > 0:
		return of("The word $g$ has %, and some stand next to their own inverses.", typeset.Count(len(w), "letter"))
	}
	return of("The word $g$ has %. None stands next to its own inverse, so nothing cancels.", typeset.Count(len(w), "letter"))
}

func (s *Story) kernelCaption(b Beat) typeset.Text {
	c := s.Kernel(b.Chapter)
	by := b.Chapter.By()
	names := with{"line": by.Noun(), "map": of("$F(" + by.Function() + ")$")}
	switch {
	case b.Move == Image && by == axis.Rows && !s.HasWork(Word):
		return of("No letter of $g$ stands next to its own inverse, so the chapter Word has nothing to cancel. Under each letter stands its row, with the letter’s sign.")
	case b.Move == Image:
		return of("Under each letter stands its %{line}, with the letter’s sign.", names)
	case b.Move == Cancel:
		arc := c.Arcs[b.Index]
		names["left"] = s.letterAt(c.Word, arc.Left)
		names["right"] = s.letterAt(c.Word, arc.Right)
		names["label"] = s.Image(by, core.Letter{Element: c.Word[arc.Left].Element, Sign: 1})
		return of("%{left} and %{right} are both in %{line} %{label}.", names)
	case !c.Pairing.Complete():
		names["left"] = s.SpellImage(c.Pairing.Survivors(c.Word), by, 8)
		return of("The marked %{line}s cannot cancel: they leave %{left}. So $g$ is not in the kernel of %{map}.", names)
	case by == axis.Columns && s.InKernels():
		names["curves"] = typeset.Count(s.Meander.Curves, "curve")
		return of("Every column has cancelled, so $g$ is in the kernel of $F(h)$ too. Followed in turn, the blue and the orange arcs close up into %{curves}.", names)
	}
	return of("Every %{line} has cancelled, so $g$ is in the kernel of %{map}.", names)
}

func (s *Story) pairCaption(b Beat) typeset.Text {
	n := len(s.X) / 2
	switch {
	case b.Move == Halves && !slices.Equal(s.PairF, s.nested()):
		return of("Letters equally far from the middle share a row and have opposite signs, so we redraw the blue arcs nested. Then we cut the word after %.", typeset.Count(n, "letter"))
	case b.Move == Halves:
		return of("The blue arcs of this word are nested already, so we cut it after %.", typeset.Count(n, "letter"))
	case b.Move == Shadow:
		return of("The blue arcs of $g$ are not nested. %", s.shadowCaption())
	case b.Move == Unfold:
		return s.unfoldCaption()
	}
	return of("The word $x$ folds into the top of a table, with a square for each blue arc. The first square has % over %.", s.elementAt(0), s.elementAt(2*n-1))
}

// shadowCaption gives one of the changes that make g_b, if there is any.
func (s *Story) shadowCaption() typeset.Text {
	w := s.Problem.Word
	for _, arc := range s.ByF.Arcs {
		if w[arc.Left].Element != w[arc.Right].Element {
			return of("In $g_b$, %{right} becomes %{changed}, to cancel the %{left} at the left end of its arc. Each changed letter is lit.",
				with{"right": s.letterAt(w, arc.Right), "changed": s.Letter(w[arc.Left].Inverse()), "left": s.letterAt(w, arc.Left)})
		}
	}
	return of("The ends of each arc match already, so $g_b$ is just $g$ again.")
}

func (s *Story) unfoldCaption() typeset.Text {
	return of("$g_b^{-1}$ goes after $g_a$, and cancels along the grey arcs. The longer word $x$ has %, and they are nested.", typeset.Count(len(s.X)/2, "blue arc"))
}

func (s *Story) asideCaption(b Beat) typeset.Text {
	if b.Move == Shadow {
		return of("As an aside, suppose that $g$ were the word in the top line, which cancels by rows but is not nested. %", s.Aside().shadowCaption())
	}
	return of("% Next we go back to our own word.", s.Aside().unfoldCaption())
}

func (s *Story) goalCaption() typeset.Text {
	return of("The goal is to fill in this table. Each grey blank is named after its line and its square. The lit square has % and %, and still needs its two lower corners.",
		s.elementAt(0), s.elementAt(len(s.X)-1))
}

func (s *Story) copyCaption(b Beat) typeset.Text {
	last := len(s.X) - 1
	switch b.Move {
	case Blank:
		return of("The positions are numbered from 1 to %{last}. The first square will be %{a}, %{b}, %{c}, %{d}.", with{
			"last": last + 1, "a": s.xName(0), "b": s.xName(last), "c": s.yName(last, None), "d": s.yName(0, None),
		})
	case CopyArc:
		arc := s.ByH.Arcs[b.Index]
		e := s.X[arc.Left].Element
		return of("The orange arc from %{left} to %{right} starts at %{element}, so we guess $%{first} = %{second} = %{element}$.", with{
			"left": s.position(arc.Left), "right": s.position(arc.Right), "element": s.Element(e), "first": s.yName(arc.Left, e), "second": s.yName(arc.Right, e),
		})
	}
	if !s.guessIsWrong {
		return of("No arc is red: the first guess obeys rule 2 as well, so there is nothing to change.")
	}
	return of("The guess obeys rule 1 and rule 3, but it breaks rule 2 at %.", typeset.Count(s.redArcs(axis.Rows, s.walked(-1)), "red arc"))
}

func (s *Story) resultCaption(b Beat) typeset.Text {
	switch b.Move {
	case Join:
		return of("These are new arcs, which join the four corners of each square: blue if they share a row, and orange if they share a column.")
	case Square:
		return s.squareCaption(s.Squares, b.Index)
	case Match:
		return of("Each letter that we added to $g$ pairs off with its own inverse, and no two pairs cross. In $g_c g_d^{-1}$, the pairs are those of rule 3.")
	case Vanish:
		return of("So all that we added cancels, and $g$ is left.")
	case FourParts:
		return of("So $g = %$ for the proof’s table of %, and $g$ is symmetric.", FourPartForm(), typeset.Count(len(s.Squares), "square"))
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
		return of("it is flat, and all four corners are %.", a)
	case q.A == q.B && q.C == q.D:
		return of("it is flat. % and % share a column, and each serves as two corners.", a, d)
	case q.A == q.D && q.B == q.C:
		return of("it is flat. % and % share a row, and each serves as two corners.", a, b)
	case q.A == q.B || q.B == q.C || q.C == q.D || q.D == q.A:
		thin = " Corners may coincide."
	}
	return of("%{a} and %{b} share a row, and so do %{d} and %{c}; %{a} and %{d} share a column, and so do %{b} and %{c}.%{thin}",
		with{"a": a, "b": b, "d": d, "c": c, "thin": thin})
}
