package notation

import (
	"slices"
	"strings"
)

// exponent = caret (integer | atom) | raised digits | "-" digits
//
// The last form is what a PDF makes of a⁻¹ when it is copied.
func (w *wordReader) exponent(base *expr) *expr {
	start := w.pos
	before := w.scanner
	if power, ok := w.copiedPower(); ok {
		return w.endExponent(base.raised(power), start)
	}
	w.skipSpace()
	start = w.pos
	if power, ok := w.raisedPower(); ok {
		return w.endExponent(base.raised(power), start)
	}
	if !w.accept("^", "**") {
		w.scanner = before
		return base
	}
	w.skipSpace()
	if power, ok := w.integer(); ok {
		return w.endExponent(base.raised(power), start)
	}
	ahead := w.scanner
	for ahead.accept("(", "{", "-", "+", " ") {
	}
	if c := ahead.peek(); c == eof || strings.ContainsRune(")]};,*/^\n", c) {
		w.fail(start, ahead.pos, "the exponent is missing after this ^")
	}
	if c := w.peek(); c == '-' || c == '+' {
		w.failHere("an exponent is a whole number, or a word to conjugate by")
	}
	lead, by := w.atom()
	if len(lead) > 0 {
		w.fail(start, w.pos, "it is ambiguous how much of this is the exponent: use brackets or a space")
	}
	w.note(conjugateNote)
	return w.endExponent(product(by.raised(-1), base, by), start)
}

// endExponent refuses a second exponent, and a result past the limit.
func (w *wordReader) endExponent(e *expr, start int) *expr {
	if e.size > w.limits.Letters {
		w.tooLong(start)
	}
	ahead := w.scanner
	ahead.skipSpace()
	second := ahead.pos
	if _, raised := ahead.raisedPower(); raised || ahead.accept("^", "**") {
		w.fail(second, ahead.pos, "two exponents in a row are ambiguous: use brackets, as in (a^b)^c or a^(b^c)")
	}
	return e
}

func (s *scanner) copiedPower() (int, bool) {
	start := s.pos
	if s.peek() == '-' {
		if power, ok := s.integer(); ok {
			return power, true
		}
	}
	s.pos = start
	return 0, false
}

// integer = ["+" | "-"] digits | "(" integer ")" | "{" integer "}"
//
// It consumes nothing if no integer comes next.
func (s *scanner) integer() (int, bool) {
	start := s.pos
	var open []rune
	for len(open) < 3 && (s.peek() == '(' || s.peek() == '{') {
		open = append(open, closers[s.next()])
		s.skipSpace()
	}
	sign := 1
	if s.accept("-") {
		sign = -1
	} else {
		s.accept("+")
	}
	s.skipSpace()
	n, ok := s.number()
	if ahead := *s; ok && (ahead.accept(".") || len(open) > 0 && ahead.accept("/", ",")) && isDigit(ahead.peek()) {
		ahead.number()
		s.fail(start, ahead.pos, "exponents are whole numbers")
	}
	for _, closer := range slices.Backward(open) {
		s.skipSpace()
		ok = ok && s.next() == closer
	}
	if !ok {
		s.pos = start
	}
	return sign * n, ok
}

var raisedDigits = []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")

// raised digits = ["⁻" | "⁺"] raised digit { raised digit }
func (s *scanner) raisedPower() (n int, ok bool) {
	if s.peek() < '¯' {
		return 0, false
	}
	start := s.pos
	sign := 1
	signed := s.accept("⁺")
	if !signed && s.accept("⁻", "¯", "ˉ") {
		sign = -1
		signed = true
	}
	for slices.Contains(raisedDigits, s.peek()) {
		n = min(huge, 10*n+slices.Index(raisedDigits, s.next()))
		ok = true
	}
	if signed && !ok {
		s.fail(start, s.pos, "the exponent is missing after this sign")
	}
	return sign * n, ok
}
