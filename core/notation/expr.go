package notation

import "meander/core"

// An expr is a word not yet expanded: (letters · parts)^power. Knowing its
// size first lets the reader refuse a huge word without building it.
type expr struct {
	letters core.Word
	parts   []*expr
	power   int
	size    int // of the expansion, or huge
}

func single(l core.Letter) *expr { return &expr{letters: core.Word{l}, power: 1, size: 1} }

func product(parts ...*expr) *expr {
	e := &expr{power: 1}
	for _, part := range parts {
		e.append(part)
	}
	return e
}

// append multiplies a product that is still being read.
func (e *expr) append(part *expr) {
	switch {
	case part.size == 0:
	case part.size == 1 && len(e.parts) == 0:
		e.letters = part.expand(e.letters, false)
	default:
		e.parts = append(e.parts, part)
	}
	e.size = min(huge, e.size+part.size)
}

func (e *expr) raised(power int) *expr {
	magnitude := max(power, -power)
	switch {
	case e.size == 0 || power == 0:
		return product()
	case magnitude >= huge/e.size:
		return &expr{size: huge}
	case len(e.letters) == 0 && len(e.parts) == 1: // so that idle brackets cost nothing to expand
		return e.parts[0].raised(e.power * power)
	}
	return &expr{letters: e.letters, parts: e.parts, power: e.power * power, size: e.size * magnitude}
}

// expand appends the expansion, or its inverse, to w. It recurses on the
// depth of brackets only.
func (e *expr) expand(w core.Word, invert bool) core.Word {
	start := len(w)
	if invert == (e.power < 0) {
		w = append(w, e.letters...)
		for _, part := range e.parts {
			w = part.expand(w, false)
		}
	} else {
		for i := len(e.parts) - 1; i >= 0; i-- {
			w = e.parts[i].expand(w, true)
		}
		for i := len(e.letters) - 1; i >= 0; i-- {
			w = append(w, e.letters[i].Inverse())
		}
	}
	for once := len(w); len(w) < start+e.size; {
		w = append(w, w[start:once]...)
	}
	return w
}
