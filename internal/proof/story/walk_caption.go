package story

import (
	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/typeset"
)

func (s *Story) loopCaption(b Beat) typeset.Text {
	if b.Move == Walked {
		return of("Every tour has been pushed into one row, and $y$ still cancels along the upper arcs. Read backwards it is $g_c g_d^{-1}$, so the table is full.")
	}
	step := s.Steps[b.Index]
	j, o := step.J, s.Opposite(step.J)
	row := s.Fibre(axis.Rows, step.Row)
	before := func(i int) typeset.Span { return s.Element(s.Y(i, b.Index-1).Element) }
	y := func(i int) typeset.Text { return of("$y_% = %$", i+1, before(i)) }
	switch step.Kind {
	case core.Start:
		return of("Start curve %{curve} at position $m = %{m}$. A red arc joins letters of $y$ in different rows. So push this tour into one row, a leg at a time. What $y$ becomes fills the table’s lower lines.",
			with{"curve": int(s.Place(j).Curve) + 1, "m": j + 1})
	case core.Reroute:
		return of("The row of %{y} misses a column of this curve, but row %{row} meets them all. So we go beyond the paper, and make %{z} the new $y_%{j}$.",
			with{"y": y(j), "row": row, "z": s.Element(step.Z), "j": j + 1})
	case core.Keep:
		return of("The lower arc joins %{here} and %{there}. Both are in row %{row} already, so they stay, and complete square %{k}.",
			with{"here": y(j), "there": y(o), "row": row, "k": min(j, o) + 1})
	case core.Replace:
		why := of("By the hypothesis, that")
		if !s.Grid.Commute() {
			why = of("That")
		}
		return of("TestPair finishes a push of %{leg} into the row of %{here}. %{why} row meets the column of %{end}, at %{z}. So $y_%{o}$ becomes %{z}, which completes square %{k}.",
			with{"leg": s.lowerLeg(j), "here": y(j), "why": why, "end": s.Element(s.X[o].Element), "z": s.Element(step.Z), "o": o + 1, "k": min(j, o) + 1})
	case core.CopyBoth:
		return of("So that $y$ still cancels, both ends of an upper arc must agree: %{first}, and %{second}.",
			with{"first": s.carried(j, b.Index), "second": s.carried(o, b.Index)})
	case core.Copy:
		return of("Carry % along its upper arc to $y_%$, so that $y$ still cancels.", y(o), s.P(o)+1)
	case core.Stuck:
		return of("%{here} and %{there} lie in different rows. The row of %{old} should meet the column of %{other}, but that corner is missing, and no other row serves. The method is stuck.",
			with{"here": y(j), "there": y(o), "old": before(j), "other": before(o)})
	}
	if j == step.M {
		return of("The upper arc leads straight back to position %. The curve has closed, with both its letters of $y$ in row %.", j+1, row)
	}
	return of("The last lower arc joins %{here} and %{there}. It needs no mending, because the whole walk kept to row %{row}. The curve has closed.",
		with{"here": y(j), "there": y(o), "row": row})
}

// lowerLeg names the leg that the lower arc at a position of x is on the board.
func (s *Story) lowerLeg(i int) typeset.Text {
	from := s.X[i].Element
	to := s.X[s.Opposite(i)].Element
	if from == to {
		return of("a leg that is only the point %", s.Element(from))
	}
	return of("the leg from % to %", s.Element(from), s.Element(to))
}

// carried says what a step of the loops does to the far end of the upper arc at a position of y.
func (s *Story) carried(i, index int) typeset.Text {
	far := s.P(i)
	element := s.Y(i, index-1).Element
	if s.Y(far, index-1).Element == element {
		return of("$y_%$ is % already", far+1, s.Element(element))
	}
	return of("$y_%$ takes %", far+1, s.Element(element))
}
