package notation

import (
	"cmp"
	"slices"
	"strings"

	"meander/core"
	"meander/core/notation/internal/lex"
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
	names     []string
	alphabet  alphabet
	hasTuples bool // some name is a tuple
	depth     int
}

// word = [ "g =" ] product { ";" | "." | "," }
//
// The whole product may stand in quotes.
func (r *reader) word(s *section, names []string) core.Word {
	w := &wordReader{reader: r, names: names, alphabet: newAlphabet(names)}
	w.hasTuples = slices.ContainsFunc(names, func(name string) bool { return strings.HasPrefix(name, "(") })
	tokens := s.code().Plain().TrimRight(";", ".", ",")
	if a, assigns := assignmentIn(tokens); assigns && a.canonicalKey() == "word" {
		tokens = a.value
	}
	if _, isLetter := w.alphabet.letters[unquoted(tokens.At(0))]; !isLetter {
		tokens = insideQuotes(tokens)
	}
	r.enter(tokens, lex.Span{})
	e := w.product()
	if !r.done() {
		w.unexpected()
	}
	return e.expand(make(core.Word, 0, e.size), false)
}

// atEnd reports whether a product ends here.
func (w *wordReader) atEnd() bool { return w.done() || w.rest[0].Is(")", "]", "}", ";", ",") }

// product = [ factor { ["*" | "/"] factor } ]
func (w *wordReader) product() *expr {
	whole := product()
	for opening := true; ; opening = false {
		if !opening {
			w.skipTies()
		}
		if w.atEnd() {
			return whole
		}
		first := w.peek()
		signed := !opening && w.accept("/", "*", ".", lex.Times)
		if signed && first.Is(lex.Times) { // Only TeX ties a sign to a letter.
			w.skipTies()
		}
		if signed && w.atEnd() {
			w.fail(first.Span, "a letter is missing after this sign")
		}
		if signed && first.Is("/") {
			whole.append(w.factor(true).raised(-1))
		} else {
			whole.append(w.factor(false))
		}
		if whole.size > w.limits.Letters {
			w.tooLong(first)
		}
	}
}

// skipTies passes over each ~ that is TeX's space. One that leans on a single letter may be an inverse, so it is refused.
func (w *wordReader) skipTies() {
	for first := w.peek(); w.accept("~"); first = w.peek() {
		for w.joined("~") {
			w.next()
		}
		leans := (first.Gap == lex.Joined) != (w.peek().Gap == lex.Joined)
		if leans || w.atEnd() || w.peek().Is("*", "/") {
			w.fail(w.since(first), "this ~ is either an inverse or TeX's space: write b^-1 or a*~b for an inverse, or leave it out")
		}
		w.note(tieNote)
	}
}

func (w *wordReader) tooLong(first lex.Token) { w.fail(w.since(first), w.limits.tooLong()) }

// factor = ["~"] atom [exponent]
//
// In letters written together, the exponent belongs to the last.
func (w *wordReader) factor(divisor bool) *expr {
	first := w.peek()
	if w.accept("~") {
		if w.done() || w.peek().Is("~") {
			w.fail(first.Span, "a letter is missing after this ~")
		}
		w.note(tildeNote)
		return w.factor(true).raised(-1)
	}
	lead, last := w.atom()
	if divisor && len(lead) > 0 {
		w.fail(w.since(first), "it is ambiguous how much this divides by: use brackets")
	}
	last = w.exponent(last)
	if len(lead) == 0 {
		return last
	}
	return product(&expr{letters: lead, power: 1, size: len(lead)}, last)
}

// atom = names | identity | "(" product ")" | commutator
//
// For several names written together, lead holds all but the last.
func (w *wordReader) atom() (lead core.Word, last *expr) {
	if len(w.alphabet.quoted) > 0 {
		w.doubtBareName()
	}
	if e, ok := w.generator(); ok {
		return nil, single(core.Letter{Element: e, Sign: 1})
	}
	if l, ok := w.tupleLetter(); ok {
		return nil, single(l)
	}
	t := w.peek()
	if t.Is("(", "[", "{") {
		return nil, w.bracketed(t.Is("["), false)
	}
	if !t.IsName() && !t.Is("∅") {
		w.unexpected()
	}
	w.next()
	if l, known := w.alphabet.letters[unquoted(t)]; known {
		return nil, single(l)
	} else if _, quoted := t.Quoted(); quoted {
		w.unknownName(t.Span, unquoted(t))
	}
	if t.Is("Comm") && w.peek().Is("(") {
		return nil, w.bracketed(true, true)
	}
	if t.Is("1", "e", "ε", "∅") {
		if t.Kind == lex.Name || t.Is("1") && len(w.names) > 0 && isNumber(w.names[0]) {
			w.note("No element is called " + t.Text + ", so it is read as the identity, and left out of the word.")
		}
		return nil, product()
	}
	letters := w.split(t)
	return letters[:len(letters)-1], single(letters[len(letters)-1])
}

// doubtBareName looks for an element whose name needs quotes, and comes next without them. It notes
// one that may be read in another way, as r^2 may if r is an element, and refuses any other.
func (w *wordReader) doubtBareName() {
	t := w.peek()
	for _, length := range slices.Backward(w.alphabet.lengths) {
		place := lex.Span{Start: t.Start, End: min(len(w.text), t.Start+length)}
		if !w.alphabet.quoted[w.quote(place)] {
			continue
		}
		ahead := w.cursor
		if _, known := w.alphabet.letters[cmp.Or(ahead.tuple(), t.Text)]; !known {
			w.adviseQuotes(place)
		}
		name := excerpt(w.quote(place))
		w.note("In the word, " + name + ` is read as a product. For the element of that name, write "` + name + `" in quotes.`)
		return
	}
}

// tupleLetter reads a letter whose name is a tuple, if one comes next.
func (w *wordReader) tupleLetter() (l core.Letter, known bool) {
	ahead := w.cursor
	name := ahead.tuple()
	l, known = w.alphabet.letters[name]
	if known {
		w.cursor = ahead
	} else if w.hasTuples && len(name) > len("()") {
		w.unknownName(ahead.since(w.peek()), name)
	}
	return l, known
}

// bracketed = open product close | open product "," product close
func (w *wordReader) bracketed(mayCommute, mustCommute bool) *expr {
	opener := w.next()
	w.depth++
	if w.depth > w.limits.Depth {
		w.tooDeep(opener)
	}
	e := w.product()
	if firstIsMissing := w.last == opener; mayCommute && w.accept(",") {
		a, b := e, w.product()
		if firstIsMissing || w.last.Is(",") || w.peek().Is(",") {
			w.fail(opener.To(w.peek().Span), "a commutator has two entries, as in [a, b] or [[a, b], c]")
		}
		e = product(a.raised(-1), b.raised(-1), a, b)
		w.note(commutatorNote)
	} else if mustCommute && w.peek().Is(")") {
		w.fail(opener.To(w.peek().Span), "Comm takes two entries, as in Comm(a, b)")
	}
	if w.peek().Is(",") {
		w.unexpected()
	}
	if !w.accept(lex.Closers[opener.Text]) {
		w.fail(opener.Span, "this bracket "+opener.Text+" is not closed")
	}
	w.depth--
	return e
}

// unexpected explains a token that no rule accepts.
func (w *wordReader) unexpected() {
	switch sign := w.peek().Text; sign {
	case "+", "-":
		w.failHere("the " + sign + " sign has no meaning in a free group: write a product as a b, and an inverse as a^-1")
	case ")", "]", "}":
		w.failHere("this " + sign + " closes no bracket")
	case ",":
		w.failHere("a comma belongs in a commutator such as [a, b]: put spaces between letters")
	case "^", "*", "/":
		w.failHere("a letter is missing before this " + sign)
	case "'":
		w.failHere("a prime is part of a name, never an inverse: write ^-1 for an inverse")
	}
	w.failHere("the sign " + excerpt(w.quote(w.peek().Span)) + " cannot stand here in a word: " + lex.NameRule)
}
