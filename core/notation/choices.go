package notation

import "meander/core"

// choices reads the keys that fix the proof's choices. Positions count from 1.
//
//	pair-f, pair-h = { position "-" position }
//	loops          = { position }
//	corners        = { position "=" name }
func (r *reader) choices() {
	c := &r.doc.Problem.Choices
	r.list("pair-f", func() { c.PairF = append(c.PairF, r.arc()) })
	r.list("pair-h", func() { c.PairH = append(c.PairH, r.arc()) })
	r.list("loops", func() { c.Starts = append(c.Starts, r.position()) })
	r.list("corners", func() { c.Corners = append(c.Corners, r.corner()) })
}

func (r *reader) list(key string, entry func()) {
	r.rest = r.section(key).tokens()
	for count := 0; r.skip(separators...); count++ {
		if count == maxChoices {
			r.failHere("there are more choices than the limit of " + grouped(maxChoices))
		}
		entry()
	}
}

func (r *reader) position() int {
	t := r.peek()
	n, ok := r.number()
	if !ok || n == 0 || n == huge {
		r.fail(t.Span, "a position in the word is expected here, counting from 1")
	}
	return n - 1
}

func (r *reader) arc() core.Arc {
	i := r.position()
	if !r.accept("-") {
		r.failHere("an arc is two positions, as in 1-6")
	}
	j := r.position()
	return core.Arc{Left: min(i, j), Right: max(i, j)}
}

func (r *reader) corner() core.Corner {
	position := r.position()
	if !r.accept("=", ":") {
		r.failHere("a corner is a position and an element, as in 6=z")
	}
	first := r.peek()
	name := r.name()
	e, known := r.elements[name]
	if !known {
		r.unknownName(r.since(first), name)
	}
	return core.Corner{Position: position, Element: e}
}
