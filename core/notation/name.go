package notation

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"meander/internal/greek"
)

const nameRule = "a name is letters with optional digits and primes, such as a, x12 or z', or a number"

// isLetter leaves out raised letters such as ᵇ, which would pass for b.
func isLetter(c rune) bool {
	return unicode.IsLetter(c) && c != 'ª' && c != 'º' && (c < utf8.RuneSelf || !unicode.Is(unicode.Lm, c) || c > 0x3000)
}

// letters = { letter | accent | greek command | font command "{" letters "}" }
func (s *scanner) letters() string {
	var b strings.Builder
	for wrapped := false; ; {
		c := s.peek()
		if isLetter(c) || b.Len() > 0 && unicode.IsMark(c) {
			b.WriteRune(s.next())
		} else if letter, ok := greek.Letter(s.command()); ok {
			s.pos += len(s.command())
			b.WriteRune(letter)
		} else if wrapped && s.accept("}") {
			wrapped = false
		} else if c == '\\' && !wrapped && s.accept(`\mathit`, `\mathrm`, `\text`, `\textit`, `\mathbf`, `\operatorname`) {
			wrapped = s.accept("{")
			if !wrapped {
				s.failHere("a { is missing after this TeX command")
			}
		} else if wrapped {
			s.failHere("a } is missing after these letters")
		} else {
			// Composes accents, and turns the 𝑎 and ﬁ of PDFs into a and fi.
			return norm.NFKC.String(b.String())
		}
	}
}

// digits = { digit | lowered digit }
func (s *scanner) digits() string {
	var digits []byte
	for {
		if c := s.peek(); isDigit(c) {
			digits = append(digits, byte(s.next()))
		} else if c >= '₀' && c <= '₉' {
			digits = append(digits, byte(s.next()-'₀'+'0'))
		} else {
			return string(digits)
		}
	}
}

// subscript = digits | "_" digits | "_{" digits { "," digits } "}"
func (s *scanner) subscript() string {
	s.peek()
	start := s.pos
	if !s.accept("_") {
		return s.digits()
	}
	braced := s.accept("{")
	digits := s.digits()
	for braced && digits != "" && s.accept(",") {
		s.skipSpace()
		more := s.digits()
		if more == "" || len(digits) > maxName {
			s.fail(start, s.pos+1, "a subscript is a few whole numbers, as in a_{0,1}")
		}
		digits += "," + more
	}
	if digits == "" || braced && !s.accept("}") {
		s.fail(start, s.pos+1, "a subscript is a whole number, as in a_1 or a_{12}")
	}
	if strings.Contains(digits, ",") {
		return "_{" + digits + "}"
	}
	return digits
}

// primes = { "'" | "″" | "‴" | "^\prime" | "^{" \prime... "}" }
func (s *scanner) primes() (n int) {
	for {
		switch s.peek() {
		case '\'':
			n++
		case '"':
			n += 2
		case '‴':
			n += 3
		case '^':
			start := s.pos
			count := 0
			s.next()
			braced := s.accept("{")
			for (braced || count == 0) && s.accept(`\prime`) {
				count++
			}
			if count == 0 || braced && !s.accept("}") {
				s.pos = start
				return n
			}
			n += count
			continue
		default:
			return n
		}
		s.next()
	}
}

// name = number | letters [subscript] [primes] | letters primes subscript
//
// It returns the canonical spelling, or "" if no name comes next.
func (s *scanner) name() string {
	if isDigit(s.peek()) {
		return s.digits()
	}
	start := s.pos
	stem := s.letters()
	if stem == "" {
		return ""
	}
	for i, c := range stem { // normalising can turn a letter into something else
		if (!isLetter(c) && (i == 0 || !unicode.IsMark(c))) || fold(c) != c {
			s.fail(start, s.pos, nameRule)
		}
	}
	digits := s.subscript()
	primes := s.primes()
	if digits == "" && primes > 0 && !isDigit(s.peek()) {
		digits = s.subscript()
	}
	return stem + digits + strings.Repeat("'", primes)
}

// expectName reads a name that must be there. It may stand in quotes, as
// Python and GAP print it.
func (s *scanner) expectName() string {
	quote := s.peek()
	quoted := s.accept("'", `"`)
	start := s.pos
	name := s.tuple()
	if name == "" {
		name = s.name()
	} else if s.peek() == '(' {
		s.fail(start, s.pos+1, "this looks like a product of cycles, which cannot be a name: call it s1, say, or put a space between two names")
	}
	if closing := map[rune]string{'\'': "'", '"': "''"}[quote]; quoted && strings.HasSuffix(name, closing) {
		name = strings.TrimSuffix(name, closing) // the quote was read as primes
	} else if quoted && name != "" && !s.accept(string(quote)) {
		s.failHere("the quotation mark before this name is not closed")
	}
	switch c := s.peek(); {
	case name == "" && c == eof:
		s.failHere("a name is missing: " + nameRule)
	case name == "":
		s.blameHere("cannot be part of a name: " + nameRule)
	case isLetter(c) || isDigit(c):
		s.fail(start, s.pos+1, "these run together: "+nameRule)
	case utf8.RuneCountInString(name) > maxName:
		s.fail(start, s.pos, "this name is longer than the limit of "+grouped(maxName)+" characters")
	}
	return name
}
