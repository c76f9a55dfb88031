package story

import (
	"meander/core"
	"meander/internal/proof/typeset"
)

func (s *Story) loopCaption(b Beat) typeset.Text {
	if b.Move == Walked {
		return of("Every tour has been pushed into one row, and the table is full. The pushed word $y$ still cancels along the upper arcs, and each lower arc joins two of its letters in one row.")
	}
	step := s.Steps[b.Index]
	j, o := step.J, s.Opposite(step.J)
	row := s.Fibre(typeset.F, step.Row)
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
		return of("TestPair finishes a push of this leg into the row of %{here}. %{why} row meets the column of %{other}, at %{z}. So %{z} takes the place of %{other} as $y_%{o}$, and completes square %{k}.",
			with{"here": y(j), "why": why, "other": before(o), "z": s.Element(step.Z), "o": o + 1, "k": min(j, o) + 1})
	case core.CopyBoth:
		return of("So that $y$ still cancels, both ends of an upper arc must agree: $y_%{i}$ takes %{first}, and $y_%{j}$ takes %{second}.",
			with{"i": s.P(j) + 1, "first": before(j), "j": s.P(o) + 1, "second": before(o)})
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
