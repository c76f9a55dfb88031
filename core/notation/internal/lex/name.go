package lex

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"meander/internal/text/greek"
)

// NameRule says what a name may hold.
const NameRule = "a name is letters with optional digits and primes, such as a, x12 or z', or a number, or any text in quotes that has no space"

var fonts = strings.Fields(`\mathit \mathrm \text \textit \textbf \mathbf \mathbb \operatorname`)

// IsLetter leaves out raised letters such as ᵇ, which would pass for b.
func IsLetter(c rune) bool {
	return unicode.IsLetter(c) && c != 'ª' && c != 'º' && (c < utf8.RuneSelf || !unicode.Is(unicode.Lm, c) || c > 0x3000)
}

func (s *scanner) opensName() bool {
	_, isGreek := greek.Letter(s.command())
	return IsLetter(s.peek()) || isGreek || slices.Contains(fonts, s.command())
}

// name = letters [subscript] [primes] | letters primes subscript
func (l *lexer) name() {
	start := l.pos
	stem := l.letters()
	digits := l.subscript()
	if l.scripted(stem, digits, start) {
		return
	}
	primes := l.primes()
	if digits == "" && primes != "" && !IsDigit(l.peek()) {
		digits = l.subscript()
	}
	l.emit(Name, stem+digits+primes, start)
}

// letters = { letter | accent | greek command | font command "{" letters "}" }
func (s *scanner) letters() string {
	var letters []byte
	for wrapped := false; ; {
		c, command := s.peek(), s.command()
		if IsLetter(c) || len(letters) > 0 && unicode.IsMark(c) {
			letters = utf8.AppendRune(letters, s.next())
		} else if letter, ok := greek.Letter(command); ok {
			s.pos += len(command)
			letters = utf8.AppendRune(letters, letter)
		} else if wrapped {
			s.skipSpaces()
			if !s.accept("}") {
				s.fault = "a } is missing after these letters"
				return ""
			}
			wrapped = false
		} else if slices.Contains(fonts, command) {
			s.pos += len(command)
			wrapped = s.accept("{")
			s.skipSpaces()
		} else {
			return s.normalised(string(letters))
		}
	}
}

// normalised composes accents, and turns the 𝑎 and ﬁ of PDFs into a and fi.
func (s *scanner) normalised(letters string) string {
	if len(letters) == 1 {
		return letters
	}
	letters = norm.NFKC.String(letters)
	if letters == "" {
		s.fault = NameRule
	}
	for i, c := range letters { // Normalising can turn a letter into something else.
		if (!IsLetter(c) && (i == 0 || !unicode.IsMark(c))) || fold(c) != c {
			s.fault = NameRule
		}
	}
	return letters
}

// subscript = digits | "_" digits | "_{" digits { "," digits } "}"
func (s *scanner) subscript() string {
	if !s.accept("_") {
		return s.digits()
	}
	braced := s.accept("{")
	numbers := []string{s.digits()}
	for braced && s.accept(",") {
		s.skipSpaces()
		numbers = append(numbers, s.digits())
	}
	if slices.Contains(numbers, "") || braced && !s.accept("}") {
		s.fault = "a subscript is a whole number, or a few, as in a_1, a_{12} or a_{0,1}"
	}
	if len(numbers) > 1 {
		return "_{" + strings.Join(numbers, ",") + "}"
	}
	return numbers[0]
}

var primeMarks = map[rune]string{'\'': "'", '"': "''", '‴': "'''"}

// primes = { "'" | "″" | "‴" | "^\prime" | "^{" \prime... "}" }
func (l *lexer) primes() string {
	var primes strings.Builder
	for {
		c := l.peek()
		ahead := l.scanner
		ahead.next()
		switch {
		case c == '^':
			braced := ahead.accept("{")
			more := ahead.texPrimes()
			if more == "" || braced && !ahead.accept("}") {
				return primes.String()
			}
			primes.WriteString(more)
		case primeMarks[c] == "", c == l.quote && ahead.peek() != c:
			return primes.String()
		default:
			primes.WriteString(primeMarks[c])
		}
		l.scanner = ahead
	}
}

func (s *scanner) texPrimes() string {
	count := 0
	for s.command() == `\prime` {
		s.pos += len(`\prime`)
		count++
		ahead := *s
		ahead.skipSpaces()
		if ahead.command() == `\prime` {
			*s = ahead
		}
	}
	return strings.Repeat("'", count)
}

// scripted reads the rest of TeX's a^{-1}_3 or a^{\prime -1}, where the exponent is inside
// the name. It emits the name and then the exponent, or else reports false.
func (l *lexer) scripted(stem, digits string, start int) bool {
	ahead := l.scanner
	if !ahead.accept("^") {
		return false
	}
	braced := ahead.accept("{")
	primes := ahead.texPrimes()
	ahead.skipSpaces()
	caret := "^"
	if ahead.accept("-") {
		caret = "^-"
	} else {
		ahead.accept("+")
	}
	ahead.skipSpaces()
	power := ahead.digits()
	if braced {
		ahead.skipSpaces()
	}
	if power == "" || braced && !ahead.accept("}") || primes != "" && !braced {
		return false
	}
	if digits == "" && ahead.peek() == '_' {
		digits = ahead.subscript()
	} else if primes == "" {
		return false
	}
	l.scanner = ahead
	l.emit(Name, stem+digits+primes, start)
	l.emit(Power, caret+power, start)
	return true
}

// quotedName reads a text in quotes that has no space, or else consumes nothing and returns "".
// Inside a quoted cell of a table, its marks are doubled.
func (l *lexer) quotedName() string {
	const longest = 1 << 10
	ahead := l.scanner
	mark := string(ahead.peek())
	if l.quote != 0 {
		mark = `""`
	}
	if !ahead.accept(mark) {
		return ""
	}
	var name []rune
	for !ahead.accept(mark) {
		folded := ahead.peek()
		c, _ := utf8.DecodeRuneInString(ahead.rest())
		if folded == eof || folded == '"' || c == ' ' || !unicode.IsPrint(c) || len(name) > longest {
			return ""
		}
		name = append(name, c)
		ahead.next()
	}
	if len(name) == 0 || ahead.accept(mark) { // Of two marks after a name, the first is a prime.
		return ""
	}
	l.scanner = ahead
	return norm.NFC.String(string(name))
}
