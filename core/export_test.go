package core

// Construct builds a quadruple from the levels alone, with no search. It is nil if a level fails.
func Construct(p Problem, g *Grid) (q Quadruple, levels []Level, err error) {
	d := &Decider{Decision: Decision{Grid: g}, problem: p}
	if err := d.weighLevels(nil); err != nil || d.Verdict != Symmetric {
		return nil, nil, err
	}
	for c, done := newConstruction(g, p.Word, d.Levels), false; !done; {
		q, done = c.step()
	}
	return q, d.Levels, nil
}
