package typeset

import (
	"regexp"
	"strings"
)

const simpleName = `(\pL[\pL\pM]*(\d*|_\{\d+(,\d+)+\})|\d+)'*`

var (
	// plainName matches a name that reads as one symbol: a, x12', x_{0,1}, 7, or a tuple of those.
	plainName = regexp.MustCompile(`^(` + simpleName + `|\((-?` + simpleName + `(,-?` + simpleName + `)+)?\))$`)
	// firstPower matches a name as far as its first whole exponent, which may be in braces.
	firstPower = regexp.MustCompile(`^(.+?)\^(?:(−?\d+)|\{(−?\d+)\})`)
)

// Name sets a name. A plain one has its digits, or the indices of x_{0,1}, as a subscript.
// Any other, such as r^2*s, is a compound: its powers are raised, and the rest stays as it is.
func Name(name string) Span {
	if !plainName.MatchString(name) {
		return Span{Base: minus(name), Math: true, compound: name}
	}
	unprimed := strings.TrimRight(name, "'")
	s := Span{Base: unprimed, Primes: len(name) - len(unprimed), Math: true}
	if stem, indices, ok := strings.Cut(unprimed, "_{"); ok && strings.HasSuffix(indices, "}") {
		s.Base, s.Sub = stem, strings.TrimSuffix(indices, "}")
	} else if stem := strings.TrimRight(unprimed, "0123456789"); stem != "" {
		s.Base, s.Sub = stem, unprimed[len(stem):]
	}
	s.Base = minus(s.Base)
	return s
}

// Names sets a list of distinct names. Compounds that would look alike, as r^2 and r^{2} would, are shown as typed, in quotes.
func Names(names []string) []Span {
	spans := make([]Span, len(names))
	looks := make([]string, len(names))
	count := map[string]int{}
	for i, name := range names {
		spans[i] = Name(name)
		looks[i] = Text{spans[i]}.String()
		count[looks[i]]++
	}
	for i, s := range spans {
		if s.compound != "" && count[looks[i]] > 1 {
			spans[i].Base = s.Key()
		}
	}
	return spans
}

// Key returns the text by which the page identifies a name, whatever its exponent.
func (s Span) Key() string {
	if s.compound != "" {
		return `"` + s.compound + `"`
	}
	return s.Base + s.Sub + strings.Repeat("'", s.Primes)
}

// Signed returns the symbol as a letter of a word, inverted if the sign is negative. A compound goes in brackets, so that the
// letter named r^-1 is not taken for the inverse of r.
func (s Span) Signed(sign int8) Span {
	if s.compound != "" {
		s.Base = bracket(s.Base, s.compound)
	}
	if sign < 0 {
		s.Sup = "−1"
	}
	return s
}

// Bracketed writes a name as a letter of a word in plain text, with the brackets that Signed gives it.
func Bracketed(name string) string {
	if plainName.MatchString(name) {
		return name
	}
	return bracket(name, name)
}

// bracket encloses the text of a compound. The brackets are square where round ones would make a tuple of it.
func bracket(text, name string) string {
	if strings.Contains(name, ",") && plainName.MatchString("("+name+")") {
		return "[" + text + "]"
	}
	return "(" + text + ")"
}

// factors yields a compound in pieces that end at its powers, and any other span whole.
func (s Span) factors(yield func(Span) bool) {
	for s.compound != "" && !strings.Contains(s.Base, `"`) {
		m := firstPower.FindStringSubmatch(s.Base)
		if m == nil {
			break
		}
		s.Base = s.Base[len(m[0]):]
		if !yield(Span{Base: m[1], Sup: m[2] + m[3], Math: true, Tone: s.Tone}) || s.Base == "" {
			return
		}
	}
	yield(s)
}

// factors yields the factors of each span.
func (t Text) factors(yield func(Span) bool) {
	for _, whole := range t {
		for s := range whole.factors {
			if !yield(s) {
				return
			}
		}
	}
}
