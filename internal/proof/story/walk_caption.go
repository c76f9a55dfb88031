package story

import (
	"meander/core"
	"meander/internal/proof/axis"
	"meander/internal/text/typeset"
)

// This file holds the lines of the chapter Loops. Each y and each x is named by its element, without its sign.

func (s *Story) loopCaption(b Beat) typeset.Text {
	if b.Move == Walked {
		return of("Every curve has been walked, and no arc is red. So $y$ obeys all three rules.")
	}
	step := s.Steps[b.Index]
	row := s.Fibre(axis.Rows, step.Row)
	switch step.Kind {
	case core.Start:
		return of("We start curve %{curve} of %{curves} at position %{start}, where %{kept}, as at its orange partner %{partner}. So the curve’s row is %{row}.", with{
			"curve": int(s.places[step.M].Curve) + 1, "curves": len(s.Curves), "start": s.position(step.M), "kept": s.yIs(step.M, s.Y(step.M, b.Index).Element), "row": row,
			"partner": s.position(s.P(step.M)),
		})
	case core.Copy, core.CopyBoth:
		return s.copyingCaption(b.Index)
	}
	r := s.RectangleAt(b)
	names := with{
		"from": s.position(r.From), "to": s.position(r.To), "row": row,
		"a": s.Element(r.A), "b": s.Element(r.B), "c": s.Element(r.C),
		"cell": of("% and %", s.LineName(axis.Rows, r.Fourth.Row), s.LineName(axis.Columns, r.Fourth.Column)),
	}
	switch step.Kind {
	case core.Reroute:
		names["origin"] = s.position(step.M)
		names["start"] = s.yBecomes(step.M, step.Z)
		return of("From %{from} to %{to} the walk would stop: %{a}, %{b} and %{c} have no fourth corner in %{cell}. So the curve starts afresh from position %{origin}. Row %{row} serves instead, so %{start}.", names)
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
	names["start"] = s.position(step.M)
	return of("From %{from} to %{to}: %{ahead} is the element that we kept at %{start}, so it is in row %{row} already. This curve is done.", names)
}

// replacingCaption tells a TestPair that changes y. A flat rectangle has fewer than three corners to name.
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

// paperName helps someone who has the paper open. Its example calls one corner z′, which is b₂ on our board.
func (s *Story) paperName(r *Rectangle) string {
	if s.Problem.Title == "The paper's example" && r.To == 12 && s.Problem.Names[r.D] == "b2" {
		return " (the paper calls this corner z′)"
	}
	return ""
}

// copyingCaption tells the walk along an orange arc, and any blue arc that this turns red.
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
