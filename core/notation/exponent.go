package notation

import (
	"slices"

	"meander/core/notation/internal/lex"
)

// exponent = caret (integer | atom) | raised digits | "-" digits
//
// The last form is what a PDF makes of a⁻¹ when it is copied.
func (w *wordReader) exponent(base *expr) *expr {
	first := w.peek()
	if w.joined("-") {
		if power, ok := w.integer(); ok {
			return w.endExponent(base.raised(power), first)
		}
	}
	if first.Kind == lex.Power {
		return w.endExponent(base.raised(exponentOf(w.next())), first)
	}
	if !w.accept("^") {
		return base
	}
	if power, ok := w.integer(); ok {
		return w.endExponent(base.raised(power), first)
	}
	ahead := w.cursor
	if !ahead.skip("(", "{", "-", "+") || ahead.peek().Is(")", "]", "}", ";", ",", "*", "/", "^") {
		w.fail(ahead.since(first), "the exponent is missing after this ^")
	}
	if w.peek().Is("-", "+") {
		w.failHere("an exponent is a whole number, or a word to conjugate by")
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
		ok = ok && ahead.accept(closers[opener.Text])
	}
	if ok {
		*c = ahead
	}
	return sign * n, ok
}
