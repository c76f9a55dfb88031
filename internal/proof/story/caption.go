package story

import (
	"slices"

	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/text/typeset"
)

var of = typeset.Of

type with = typeset.With

// Caption says what happens at a step, in the problem's own letters. The step's argument says why.
func (s *Story) Caption(step Step) typeset.Text {
	b := s.Beat(step)
	switch {
	case b.Move != Blocked, b.Chapter == Shortest && s.Decision.Verdict == core.Symmetric:
		return chapters[b.Chapter].caption(s, b)
	case b.Chapter == Shortest || s.InKernels():
		return s.overviewCaption(b)
	}
	return of("The proof stops before this chapter. %", s.overviewCaption(b))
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
	sample := of("Here %{a}, %{b} and %{c} are three corners, and %{d} is the fourth.", s.cornerNames(q))
	if Flat(q) {
		sample = of("Here %{a}, %{b}, %{c}, %{d} is a flat square.", s.cornerNames(q))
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
		return of("Every column has cancelled, so $g$ is in the kernel of $F(h)$ too. Followed in turn, the blue and the orange arcs close up into %.", typeset.Count(len(s.Curves), "curve"))
	}
	return of("Every %{line} has cancelled, so $g$ is in the kernel of %{map}.", names)
}

func (s *Story) pairCaption(b Beat) typeset.Text {
	half := typeset.Count(len(s.X)/2, "letter")
	switch {
	case b.Move == Halves && !slices.Equal(s.PairF, s.nested()):
		return of("Letters equally far from the middle share a row and have opposite signs, so we redraw the blue arcs nested. Then we cut the word after %.", half)
	case b.Move == Halves:
		return of("The blue arcs of this word are nested already, so we cut it after %.", half)
	case b.Move == Shadow:
		return of("The blue arcs of $g$ are not nested. %", s.shadowCaption())
	case b.Move == Unfold:
		return s.unfoldCaption()
	}
	return of("The word $x$ folds into the top of a table, with a square for each blue arc. The first square has % over %.", s.elementAt(0), s.elementAt(len(s.X)-1))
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

func (s *Story) goalCaption(Beat) typeset.Text {
	return of("The goal is to fill in this table. Each grey blank is named after its line and its square. The lit square has % and %, and still needs its two lower corners.",
		s.elementAt(0), s.elementAt(len(s.X)-1))
}

func (s *Story) copyCaption(b Beat) typeset.Text {
	last := len(s.X) - 1
	switch b.Move {
	case Blank:
		return of("The positions are numbered from 1 to %. The first square will be %, %, %, %.",
			last+1, s.xName(0), s.xName(last), s.yName(last, None), s.yName(0, None))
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
		return of("% At every level, the letters cancel out or add up to whole squares, which is enough to make it symmetric.", s.levelPicture())
	case ShortParts:
		return s.shortCaption(b)
	case Weighed:
		return s.weighedCaption()
	case Unsettled:
		return s.unsettledCaption()
	}
	panic("story: a move of the chapter Result has no caption")
}

// squareCaption says why the corners of square k make a square.
func (s *Story) squareCaption(squares core.Quadruple, k int) typeset.Text {
	q := squares[k]
	why := "%{a} and %{b} share a row, and so do %{d} and %{c}; %{a} and %{d} share a column, and so do %{b} and %{c}."
	switch {
	case q.A == q.B && q.B == q.C && q.C == q.D:
		why = "it is flat, and all four corners are %{a}."
	case q.A == q.B && q.C == q.D:
		why = "it is flat. %{a} and %{d} share a column, and each serves as two corners."
	case q.A == q.D && q.B == q.C:
		why = "it is flat. %{a} and %{b} share a row, and each serves as two corners."
	case q.A == q.B || q.B == q.C || q.C == q.D || q.D == q.A:
		why += " Corners may coincide."
	}
	return of("Square % of %: %", k+1, len(squares), of(why, s.cornerNames(q)))
}

func (s *Story) cornerNames(q core.Square) with {
	return with{"a": s.Element(q.A), "b": s.Element(q.B), "c": s.Element(q.C), "d": s.Element(q.D)}
}

// loopCaption describes a step of the walk. It names each y and each x by its element, without its sign.
func (s *Story) loopCaption(b Beat) typeset.Text {
	if b.Move == Walked {
		return of("Every curve has been walked, and no arc is red. So $y$ obeys all three rules.")
	}
	step := s.Steps[b.Index]
	row := s.Fibre(axis.Rows, step.Row)
	switch step.Kind {
	case core.Start:
		return of("We start curve %{curve} of %{curves} at position %{start}, where %{kept}, as at its orange partner %{partner}. So the curve’s row is %{row}.", with{
			"curve": int(s.histories[step.M].Curve) + 1, "curves": len(s.Curves), "start": s.position(step.M),
			"kept": s.yIs(step.M, s.Y(step.M, b.Index).Element), "partner": s.position(s.P(step.M)), "row": row,
		})
	case core.Copy, core.CopyBoth:
		return s.copyingCaption(b.Index)
	}
	r := s.RectangleAt(b)
	names := with{
		"from": s.position(r.From), "to": s.position(r.To), "start": s.position(step.M), "row": row,
		"a": s.Element(r.A), "b": s.Element(r.B), "c": s.Element(r.C),
		"cell": of("% and %", s.LineName(axis.Rows, r.Fourth.Row), s.LineName(axis.Columns, r.Fourth.Column)),
	}
	switch step.Kind {
	case core.Reroute:
		names["becomes"] = s.yBecomes(step.M, step.Z)
		return of("From %{from} to %{to} the walk would stop: %{a}, %{b} and %{c} have no fourth corner in %{cell}. So the curve starts afresh from position %{start}. Row %{row} serves instead, so %{becomes}.", names)
	case core.Stuck:
		return of("From %{from} to %{to}: %{a}, %{b} and %{c} have no fourth corner in %{cell}, so the walk stops here.", names)
	case core.Replace:
		return s.replacingCaption(r, b.Index, names)
	}
	names["ahead"] = s.yIs(r.To, r.D)
	switch {
	case step.Kind == core.Keep && s.Grid.Row(r.A) == step.Row:
		return of("From %{from} to %{to}: %{ahead} is in the curve’s row already, so we keep it. Both $x$’s are in that row too, so this rectangle is flat.", names)
	case step.Kind == core.Keep:
		return of("From %{from} to %{to}: %{ahead} is in the curve’s row already, so we keep it.", names)
	case step.J == step.M:
		return of("From %{to} the orange arc leads straight back to %{from}, and %{ahead} is the element that we kept there. This curve is done.", names)
	}
	return of("From %{from} to %{to}: %{ahead} is the element that we kept at %{start}, so it is in row %{row} already. This curve is done.", names)
}

// replacingCaption describes a TestPair that changes y. A flat rectangle has fewer than three corners to name.
func (s *Story) replacingCaption(r *Rectangle, index int, names with) typeset.Text {
	guess := s.Y(r.To, index-1).Element
	names["y"] = s.yName(r.To, guess)
	names["guess"] = s.Element(guess)
	names["z"] = s.Element(r.D)
	names["x"] = s.xIs(r.To)
	names["becomes"] = of("%%", s.yBecomes(r.To, r.D), s.paperName(r))
	const wrong = "From %{from} to %{to}: %{y} was %{guess}, in the wrong row. "
	switch g := s.Grid; {
	case r.D == r.A:
		return of(wrong+"The rectangle is flat: %{x} is in the curve’s row itself, so %{becomes}.", names)
	case g.Row(r.A) == g.Row(r.C):
		return of(wrong+"The rectangle is flat: %{x} is in the curve’s row itself, and %{z} shares its cell, so %{becomes}.", names)
	case g.Column(r.A) == g.Column(r.C):
		return of(wrong+"The rectangle is flat: %{x} is in the column of %{c}, so the fourth corner is in the cell of %{c}, and %{becomes}.", names)
	}
	return of(wrong+"The fourth corner of %{a}, %{b} and %{c} is %{z}, so %{becomes}.", names)
}

// paperName adds the paper's own name for one corner of its example: z′, which is b₂ on our board.
func (s *Story) paperName(r *Rectangle) string {
	if s.Problem.Title == "The paper's example" && r.To == 12 && s.Problem.Names[r.D] == "b2" {
		return " (the paper calls this corner z′)"
	}
	return ""
}

// copyingCaption describes a copy along an orange arc, and any blue arc that this turns red.
func (s *Story) copyingCaption(index int) typeset.Text {
	step := s.Steps[index]
	before, after := s.walked(index-1), s.walked(index)
	from := s.Opposite(step.J)
	to := s.P(from)
	names := with{
		"from": s.position(from), "to": s.position(to), "y": s.yName(to, after(to)), "behind": s.yName(from, after(from)),
		"old": s.Element(before(to)), "becomes": s.yBecomes(to, after(to)), "next": s.position(s.Opposite(to)),
	}
	caption := of("From %{from} to %{to}: %{y} and %{behind} are both %{old} already, so the copy changes nothing.", names)
	if before(to) != after(to) {
		caption = of("From %{from} to %{to}: %{y} was %{old}, and now %{becomes}, like %{behind}.", names)
	}
	if !s.IsRed(axis.Rows, to, before) && s.IsRed(axis.Rows, to, after) {
		caption = append(caption, of(" The arc from %{to} to %{next} turns red, since only one of its $y$’s has moved to the curve’s row.", names)...)
	}
	if partner := s.P(step.M); before(partner) != after(partner) {
		caption = of("% The start is copied along its own orange arc too, so %.", caption, s.yBecomes(partner, after(partner)))
	}
	return caption
}
