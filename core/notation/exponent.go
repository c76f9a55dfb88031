package notation

import (
	"slices"

	"meander/core"
	"meander/core/notation/internal/lex"
)

// exponent = caret (integer | atom) | raised digits | "-" digits
//
// The last form is what a PDF makes of a⁻¹ when it is copied.
func (w *wordReader) exponent(base *expr) *expr {
	first := w.peek()
	if first.Kind == lex.Power {
		return w.endExponent(base.raised(exponentOf(w.next())), first)
	}
	if !w.joined("-") && !w.accept("^") {
		return base
	}
	if power, ok := w.integer(); ok {
		return w.endExponent(base.raised(power), first)
	} else if first.Is("-") {
		return base
	}
	ahead := w.cursor
	if !ahead.skip("(", "{", "-", "+") || ahead.peek().Is(")", "]", "}", ";", ",", "*", "/", "^") || w.peek().Is("-", "+") {
		w.fail(ahead.since(first), "the exponent is missing after this ^")
	}
	lead, by := w.atom()
	if len(lead) > 0 {
		w.fail(w.since(first), "it is ambiguous how much of this is the exponent: use brackets or a space")
	}
	w.note(conjugateNote)
	return w.endExponent(product(by.raised(-1), base, by), first)
}

func exponentOf(power lex.Token) int { return wholeNumber(power.Text[len("^"):]) }

// endExponent refuses a second exponent, and a result past the limit.
func (w *wordReader) endExponent(e *expr, first lex.Token) *expr {
	if e.size > w.limits.Letters {
		w.tooLong(first)
	}
	if next := w.peek(); next.Kind == lex.Power || next.Is("^") {
		w.failHere("two exponents in a row are ambiguous: use brackets, as in (a^b)^c or a^(b^c)")
	}
	return e
}

// integer = ["+" | "-"] digits | "(" integer ")" | "{" integer "}"
//
// It consumes nothing if no integer comes next.
func (c *cursor) integer() (int, bool) {
	ahead := *c
	open := c.rest[:0]
	for len(open) < 3 && ahead.accept("(", "{") {
		open = c.rest[:len(open)+1]
	}
	sign := 1
	if ahead.accept("-", "+") && ahead.last.Is("-") {
		sign = -1
	}
	n, ok := ahead.number()
	if fraction := ahead.rest.At(1); ok && fraction.Kind == lex.Number && fraction.Gap == lex.Joined {
		if ahead.joined(".") || len(open) > 0 && ahead.joined("/", ",") {
			c.fail(c.peek().To(fraction.Span), "exponents are whole numbers")
		}
	}
	for _, opener := range slices.Backward(open) {
		ok = ok && ahead.accept(lex.Closers[opener.Text])
	}
	if ok {
		*c = ahead
	}
	return sign * n, ok
}

// An expr is a word not yet expanded: (letters · parts)^power. Knowing its
// size first lets the reader refuse a huge word without building it.
type expr struct {
	letters core.Word
	parts   []*expr
	power   int
	size    int // the length of the expansion, or huge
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
	case len(e.letters) == 0 && len(e.parts) == 1: // Idle brackets then cost nothing to expand.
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
