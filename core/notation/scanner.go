package notation

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const eof = -1

// A field is the range of bytes that holds one key's value.
type field struct{ start, end int }

// A scanner reads one field at a time. It folds the many spellings of a
// character into one, and passes over what has no meaning.
type scanner struct {
	src      string
	pos, end int
	inWord   bool // where ~ may be more than a space
}

func (s *scanner) enter(f field) {
	s.pos, s.end = f.start, f.end
}

func (s *scanner) text(f field) string { return s.src[f.start:f.end] }

func (s *scanner) rest() string { return s.src[s.pos:s.end] }
func (s *scanner) done() bool   { return s.peek() == eof }

// fail abandons the reading. The function read recovers the error.
func (s *scanner) fail(start, end int, message string) {
	panic(errorAt(s.src, start, min(end, s.end), message))
}

// blame is fail for a message that opens with a name, a key or a character.
func (s *scanner) blame(start, end int, subject, predicate string) {
	err := errorAt(s.src, start, min(end, s.end), subject+" "+predicate)
	err.Subject = subject
	panic(err)
}

// blameHere is blame for the next character or TeX command.
func (s *scanner) blameHere(predicate string) {
	subject := s.here()
	_, size := utf8.DecodeRuneInString(s.rest())
	s.blame(s.pos, s.pos+size, subject, predicate)
}

// failHere blames the next character.
func (s *scanner) failHere(message string) {
	_, size := utf8.DecodeRuneInString(s.rest())
	s.fail(s.pos, s.pos+size, message)
}

// here quotes the next character or TeX command.
func (s *scanner) here() string {
	if command := s.command(); command != "" {
		return excerpt(command)
	}
	c, _ := utf8.DecodeRuneInString(s.rest())
	return excerpt(string(c))
}

// peek returns the next character. It passes over invisible ones, and over
// the backslash with which GAP wraps a line, even inside a name or a number.
func (s *scanner) peek() rune {
	for s.pos < s.end {
		c, size := utf8.DecodeRuneInString(s.rest())
		switch {
		case c == '\\' && strings.HasPrefix(s.rest(), "\\\n"):
			s.pos += 2
		case c < utf8.RuneSelf:
			return c
		case unicode.Is(unicode.Cf, c):
			s.pos += size
		default:
			return fold(c)
		}
	}
	return eof
}

func fold(c rune) rune {
	switch {
	case strings.ContainsRune("−–—‐‑‒﹣", c):
		return '-'
	case strings.ContainsRune("·⋅∙•×∗∘", c):
		return '*'
	case strings.ContainsRune("’‘′´ʹʼ", c):
		return '\''
	case strings.ContainsRune("″”“ʺ", c):
		return '"'
	case strings.ContainsRune("∣│¦", c):
		return '|'
	case c == 'ˆ':
		return '^'
	case c >= '！' && c <= '～':
		return c - '！' + '!'
	}
	return c
}

func (s *scanner) next() rune {
	c := s.peek()
	_, size := utf8.DecodeRuneInString(s.rest())
	s.pos += size
	return c
}

// accept consumes the first of the texts that comes next, if any does.
func (s *scanner) accept(texts ...string) bool {
	s.peek()
	start := s.pos
	for _, text := range texts {
		if text[0] == '\\' && len(text) > 2 { // a TeX command, which must match whole
			if s.command() == text {
				s.pos += len(text)
				return true
			}
			continue
		}
		if s.acceptText(text) {
			return true
		}
		s.pos = start
	}
	return false
}

func (s *scanner) acceptText(text string) bool {
	for _, c := range text {
		if s.next() != c {
			return false
		}
	}
	return true
}

// command returns the TeX control word that comes next, or "".
func (s *scanner) command() string {
	if s.peek() != '\\' {
		return ""
	}
	rest := s.rest()
	n := 1
	for n < len(rest) && rest[n]|0x20 >= 'a' && rest[n]|0x20 <= 'z' {
		n++
	}
	if n == 1 {
		return ""
	}
	return rest[:n]
}

// texSpace is the TeX that only affects appearance.
var texSpace = strings.Fields(`\, \; \: \! \( \) \[ \] \\ \quad \qquad \left \right \big \Big \bigl \bigr \Bigl \Bigr \allowbreak \displaystyle`)

// skipSpace passes over spaces, comments and TeX's spacing.
func (s *scanner) skipSpace() {
	for {
		switch c := s.peek(); {
		case unicode.IsSpace(c) || c == '$' || c == '~' && !s.inWord:
			s.next()
		case c == '#':
			line, _, _ := strings.Cut(s.rest(), "\n")
			s.pos += len(line)
		case c == '\\' && (s.accept(`\ `) || s.accept(texSpace...)):
		default:
			return
		}
	}
}

func isDigit(c rune) bool { return c >= '0' && c <= '9' }

// huge stands for any number too large to matter.
const huge = 1 << 40

// number reads decimal digits, if there are any.
func (s *scanner) number() (n int, ok bool) {
	for isDigit(s.peek()) {
		n = min(huge, 10*n+int(s.next()-'0'))
		ok = true
	}
	return n, ok
}
