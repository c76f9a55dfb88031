package notation

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"meander/core"
)

const (
	commutatorNote = "[a, b] is read as a⁻¹ b⁻¹ a b, as in GAP."
	conjugateNote  = "a^b is read as b⁻¹ a b, as in GAP."
	tildeNote      = "~a is read as a⁻¹, as in Sage."
	tieNote        = "A ~ between letters is read as a space, as in TeX. For an inverse, write a*~b or a b^-1."
)

// A wordReader reads the value of the key word.
type wordReader struct {
	*reader
	alphabet alphabet
	depth    int
}

// word = product { ";" | "." | "," }
func (r *reader) word() core.Word {
	w := &wordReader{reader: r, alphabet: newAlphabet(r.doc.Problem.Names)}
	r.inWord = true
	e := w.product()
	end := r.pos
	for r.accept(";", ".", ",") {
		r.skipSpace()
	}
	if !r.done() {
		r.pos = end
		w.unexpected()
	}
	r.inWord = false
	return e.expand(make(core.Word, 0, e.size), false)
}

// product = [ factor { ["*" | "/"] factor } ]
func (w *wordReader) product() *expr {
	whole := product()
	for first := true; ; first = false {
		w.skipSpace()
		if !first {
			w.skipTies()
		}
		start := w.pos
		if c := w.peek(); c == eof || strings.ContainsRune(")]};,", c) || c == '.' && !w.dotMultiplies() {
			return whole
		}
		divide := !first && w.accept("/")
		if divide || !first && w.accept("*", ".", `\cdot`, `\times`, `\ast`, `\circ`) {
			w.skipSpace()
			if w.src[start] == '\\' { // only TeX ties a sign to a letter
				w.skipTies()
			}
			if w.done() || strings.ContainsRune(")]};,", w.peek()) {
				w.fail(start, start+1, "a letter is missing after this sign")
			}
		}
		e := w.factor(divide)
		if divide {
			e = e.raised(-1)
		}
		whole.append(e)
		if whole.size > w.limits.Letters {
			w.tooLong(start)
		}
	}
}

// skipTies passes over each ~ that is TeX's space. One that leans on a single letter may be an inverse, so it is refused.
func (w *wordReader) skipTies() {
	for w.peek() == '~' {
		start := w.pos
		before, _ := utf8.DecodeLastRuneInString(w.src[:start])
		for w.accept("~") {
		}
		after := w.peek()
		if unicode.IsSpace(before) != unicode.IsSpace(after) || after == eof || strings.ContainsRune("*/)]},;", after) {
			w.fail(start, w.pos, "this ~ is either an inverse or TeX's space: write b^-1 or a*~b for an inverse, or leave it out")
		}
		w.note(tieNote)
		w.skipSpace()
	}
}

// dotMultiplies tells the dot in a.b from a full stop.
func (w *wordReader) dotMultiplies() bool {
	ahead := w.scanner
	ahead.next()
	ahead.skipSpace()
	return !ahead.done()
}

func (w *wordReader) tooLong(start int) {
	w.fail(start, w.pos, "the word is longer than the limit of "+grouped(w.limits.Letters)+" letters")
}

// factor = ["~"] atom [exponent]
//
// In letters written together, the exponent belongs to the last.
func (w *wordReader) factor(divisor bool) *expr {
	start := w.pos
	if w.accept("~") {
		w.skipSpace()
		if w.done() || w.peek() == '~' {
			w.fail(start, start+1, "a letter is missing after this ~")
		}
		w.note(tildeNote)
		return w.factor(true).raised(-1)
	}
	if e := w.scripted(); e != nil {
		return e
	}
	lead, last := w.atom()
	if divisor && len(lead) > 0 {
		w.fail(start, w.pos, "it is ambiguous how much this divides by: use brackets")
	}
	last = w.exponent(last)
	if len(lead) == 0 {
		return last
	}
	return product(&expr{letters: lead, power: 1, size: len(lead)}, last)
}

// scripted reads TeX's a^{-1}_3 and a^{\prime -1}, where the exponent is inside
// the name. It returns nil, and consumes nothing, for any other factor.
func (w *wordReader) scripted() *expr {
	start := w.pos
	ahead := w.scanner
	stem := ahead.letters()
	if stem == "" {
		return nil
	}
	digits := ahead.subscript()
	primes := ""
	if !ahead.accept("^") {
		return nil
	}
	if inner := ahead; inner.accept("{") {
		for inner.accept(`\prime`) {
			inner.skipSpace()
			ahead = inner
			primes += "'"
		}
	}
	power, ok := ahead.integer()
	late := primes != "" && ahead.accept("}")
	if !ok || primes != "" && !late {
		return nil
	}
	if digits == "" && ahead.peek() == '_' {
		digits = ahead.subscript()
		late = true
	}
	if !late {
		return nil
	}
	name := stem + digits + primes
	w.scanner = ahead
	letters := w.split(name, start)
	last := len(letters) - 1
	return product(&expr{letters: letters[:last], power: 1, size: last}, single(letters[last]).raised(power))
}

// atom = names | identity | "(" product ")" | commutator
//
// For several names written together, lead holds all but the last.
func (w *wordReader) atom() (lead core.Word, last *expr) {
	start := w.pos
	if e, ok := w.generator(); ok {
		return nil, single(core.Letter{Element: e, Sign: 1})
	}
	if l, ok := w.pair(); ok {
		return nil, single(l)
	}
	if closers[w.peek()] != 0 {
		return nil, w.bracketed(w.peek() == '[', false)
	}
	name := w.name()
	if l, known := w.alphabet.letters[name]; known {
		return nil, single(l)
	}
	switch {
	case name == "":
		if !w.identity() {
			w.unexpected()
		}
		return nil, product()
	case name == "Comm" && w.opensCall():
		return nil, w.bracketed(true, true)
	case name == "1" || name == "e" || name == "ε":
		return nil, product()
	}
	letters := w.split(name, start)
	return letters[:len(letters)-1], single(letters[len(letters)-1])
}

func (w *wordReader) opensCall() bool {
	ahead := w.scanner
	ahead.skipSpace()
	if ahead.peek() != '(' {
		return false
	}
	w.scanner = ahead
	return true
}

// identity = "∅" | "<identity" text ">"
func (w *wordReader) identity() bool {
	if length := strings.IndexByte(w.rest()[:min(len(w.rest()), 80)], '>'); length > 0 && strings.HasPrefix(w.rest(), "<identity") {
		w.pos += length + 1
		return true
	}
	return w.accept("∅", `\emptyset`, `\varnothing`)
}

// bracketed = open product close | open product "," product close
func (w *wordReader) bracketed(mayCommute, mustCommute bool) *expr {
	start := w.pos
	opener := w.next()
	w.depth++
	if w.depth > w.limits.Depth {
		w.tooDeep(start)
	}
	e := w.product()
	if mayCommute && w.accept(",") {
		second := w.pos
		a, b := e, w.product()
		if strings.TrimSpace(w.src[start+1:second-1]) == "" || strings.TrimSpace(w.src[second:w.pos]) == "" || w.peek() == ',' {
			w.fail(start, w.pos+1, "a commutator has two entries, as in [a, b] or [[a, b], c]")
		}
		e = product(a.raised(-1), b.raised(-1), a, b)
		w.note(commutatorNote)
	} else if mustCommute && w.peek() == ')' {
		w.fail(start, w.pos+1, "Comm takes two entries, as in Comm(a, b)")
	}
	if w.peek() == ',' {
		w.unexpected()
	}
	if w.next() != closers[opener] {
		w.fail(start, start+1, "this bracket "+string(opener)+" is not closed")
	}
	w.depth--
	return e
}

// unexpected explains a character that no rule accepts.
func (w *wordReader) unexpected() {
	switch c := w.peek(); c {
	case '+', '-':
		w.failHere("the " + string(c) + " sign has no meaning in a free group: write a product as a b, and an inverse as a^-1")
	case ')', ']', '}':
		w.failHere("this " + string(c) + " closes no bracket")
	case ',':
		w.failHere("a comma belongs in a commutator such as [a, b]: put spaces between letters")
	case ';':
		w.failHere("the word goes on after this semicolon")
	case '^', '*', '/':
		w.failHere("a letter is missing before this " + string(c))
	case '\'', '"':
		w.failHere("a prime is part of a name, never an inverse: write ^-1 for an inverse")
	}
	w.blameHere("cannot be part of a word: " + nameRule)
}
