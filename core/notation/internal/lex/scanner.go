package lex

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const eof = -1

// A scanner reads characters. A copy of it looks ahead.
type scanner struct {
	src      string
	pos, end int
	fault    string // what is wrong with the token being read
}

func (s *scanner) rest() string { return s.src[s.pos:s.end] }

// peek returns the next character, in its usual spelling. It passes over
// invisible ones, and over the backslash with which GAP wraps a line.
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

// likenesses lists each sign before the characters that are typed or printed for it.
var likenesses = []string{"-−–—‐‑‒﹣", "*·⋅∙•×∗∘", "'’‘′´ʹʼ", `"″”“ʺ`, "|∣│¦", "^ˆ"}

func fold(c rune) rune {
	for _, alike := range likenesses {
		if strings.ContainsRune(alike, c) {
			return rune(alike[0])
		}
	}
	if c >= '！' && c <= '～' {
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

// accept consumes the text, if it comes next.
func (s *scanner) accept(text string) bool {
	start := s.pos
	for _, c := range text {
		if s.next() != c {
			s.pos = start
			return false
		}
	}
	return true
}

func (s *scanner) skipSpaces() {
	for s.accept(" ") || s.accept(`\,`) {
	}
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

// IsDigit reports whether c is one of 0 to 9.
func IsDigit(c rune) bool { return c >= '0' && c <= '9' }

// digits = { digit | lowered digit }
func (s *scanner) digits() string {
	var digits []byte
	for {
		if c := s.peek(); IsDigit(c) {
			digits = append(digits, byte(s.next()))
		} else if c >= '₀' && c <= '₉' {
			digits = append(digits, byte(s.next()-'₀'+'0'))
		} else {
			return string(digits)
		}
	}
}
