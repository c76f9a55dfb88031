package story

import (
	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/proof/typeset"
)

// A letter of the word is named with its sign, as the stage shows it. A place on the board is named as its element.

func (s *Story) loopCaption(b Beat) typeset.Text {
	if b.Move == Walked {
		return of("Each curve now lies in one row, and $y$ still cancels along the orange arcs. No guess is left, and the table is full.")
	}
	step := s.Steps[b.Index]
	j, o := step.J, s.Opposite(step.J)
	names := with{
		"row": s.Fibre(axis.Rows, step.Row), "leg": s.lowerLeg(j), "start": s.Letter(s.X[j]), "end": s.Letter(s.X[o]),
		"from": s.Element(s.X[j].Element), "to": s.Element(s.X[o].Element),
		"here": s.Element(s.Y(j, b.Index-1).Element), "there": s.Element(s.Y(o, b.Index-1).Element),
	}
	switch step.Kind {
	case core.Start:
		return of("A loop is one walk round a curve, correcting the guess. We start the coloured curve at %{start}, and let that letter land on %{here}, as guessed. That is in row %{row}, so every blue leg of the curve must be pushed into that row.", names)
	case core.Reroute:
		names["z"] = s.Element(step.Z)
		return of("The row of %{here} misses a column of this curve, but row %{row} meets them all. So we go beyond the paper, and let %{start} land on %{z} instead.", names)
	case core.Keep:
		return of("Push %{leg} into row %{row}. Its ends were to land on %{here} and %{there}, which are both in that row, so the guess was right. They complete the lit square. The left one goes in $g_d$, with its sign changed back, and the right one in $g_c$.", names)
	case core.Replace:
		names["z"] = s.Element(step.Z)
		names["why"] = "The hypothesis gives"
		if !s.Grid.Commute() {
			names["why"] = "This board has"
		}
		return of("Push %{leg} into row %{row}. Its end %{from} has landed on %{here}, which makes three corners of a rectangle. %{why} the fourth, %{z}, so %{to} lands there, and not on the guess %{there}. The paper calls this step TestPair.", names)
	case core.CopyBoth:
		return of("The orange partners of both ends follow them: %, and %. So $y$ still cancels.", s.follower(j, b.Index), s.follower(o, b.Index))
	case core.Copy:
		return of("The orange partner of %{end} follows it: %{follower} too. So $y$ still cancels.", with{"end": names["end"], "follower": s.follower(o, b.Index)})
	case core.Stuck:
		return of("We try to push %{leg} into row %{row}. But the column of %{to} has no element there, and no other row serves the whole curve. The method is stuck.", names)
	}
	if j == step.M {
		return of("The orange arc leads straight back to %{start}. The curve has closed, and lies in row %{row}.", names)
	}
	return of("Last comes %{leg}. Its ends have followed their partners to %{here} and %{there}, so it is in row %{row} already. The curve has closed.", names)
}

// lowerLeg names the leg that the lower arc at a position of x is on the board.
func (s *Story) lowerLeg(i int) typeset.Text {
	from := s.X[i].Element
	to := s.X[s.Opposite(i)].Element
	if from == to {
		return of("the blue leg that is just the point %", s.Element(from))
	}
	return of("the blue leg from % to %", s.Element(from), s.Element(to))
}

// follower says where the far end of the upper arc at a position lands.
func (s *Story) follower(i, index int) typeset.Text {
	return of("% lands on %", s.Letter(s.X[s.P(i)]), s.Element(s.Y(i, index).Element))
}
