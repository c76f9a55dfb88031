// Package typeset sets prose with mathematics in it. One Text can be laid out for a picture, or written as HTML, TeX, plain text
// or speech. What a user types is never used as a template, so it is never read as markup.
package typeset

import (
	"iter"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Tone is a span's colour: that of f, that of h, or that of the text around it.
type Tone uint8

const (
	Plain Tone = iota
	F
	H
)

// A Span is some prose, or one symbol with its primes and scripts.
type Span struct {
	Base     string
	Primes   int
	Sub, Sup string
	Math     bool // letters are italic
	Verbatim bool // prose that a browser's translator must leave alone
	Strong   bool
	Tone     Tone
	// Point says what the span stands for in the pictures, as the page's attribute data-point does.
	Point string
	// The next three are for an author's prose.
	Authored      bool // it is in any language, and keeps that language's direction
	Emphasis      bool
	EndsParagraph bool

	compound string // the name as it was typed, if it is a compound: see Name
}

// A Text is a line of spans.
type Text []Span

// Numeral sets an integer from its digits and its sign.
func Numeral(digits string) Span { return Span{Base: minus(digits), Math: true} }

// Verbatim sets prose that quotes names or keys as they are typed.
func Verbatim(prose string) Span { return Span{Base: prose, Verbatim: true} }

func minus(s string) string { return strings.ReplaceAll(s, "-", "−") }

// Number writes an integer, with commas if it has more than four digits.
func Number(n int) string {
	s := strconv.Itoa(n)
	for i := len(s) - 3; n >= 10_000 && i > 0; i -= 3 {
		s = s[:i] + "," + s[i:]
	}
	return s
}

// Count writes "1 curve" or "2 curves".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Number(n) + " " + noun
}

// pieces cuts some text into runs, and yields whether each is italic. Only the letters of mathematics are.
func pieces(s string, math bool) iter.Seq2[string, bool] {
	isItalic := func(c rune) bool { return math && (unicode.IsLetter(c) || unicode.IsMark(c)) }
	return func(yield func(string, bool) bool) {
		for rest := s; rest != ""; {
			first, _ := utf8.DecodeRuneInString(rest)
			italic := isItalic(first)
			after := strings.TrimLeftFunc(rest, func(c rune) bool { return isItalic(c) == italic })
			if !yield(rest[:len(rest)-len(after)], italic) {
				return
			}
			rest = after
		}
	}
}

// List joins some phrases with commas and a last "and".
func List(phrases []Text) (t Text) {
	for i, phrase := range phrases {
		switch {
		case i == 0:
		case i == len(phrases)-1:
			t = append(t, Span{Base: " and "})
		default:
			t = append(t, Span{Base: ", "})
		}
		t = append(t, phrase...)
	}
	return t
}

// isPlainProse reports whether the span is prose with no mark of any kind, so that more prose can join it.
func (s Span) isPlainProse() bool { return s == Span{Base: s.Base} }

const leftToRightMark = '\u200e'

// rightToLeft reports whether a character is in one of Unicode's blocks for scripts that are written from the right.
func rightToLeft(c rune) bool {
	return c >= 0x590 && c <= 0x8ff || c >= 0xfb1d && c <= 0xfdff || c >= 0xfe70 && c <= 0xfefc || c >= 0x10800 && c <= 0x10fff || c >= 0x1e800 && c <= 0x1efff
}

// HasRightToLeft reports whether any of the text is written from the right.
func HasRightToLeft(s string) bool { return strings.ContainsFunc(s, rightToLeft) }

// InOrder keeps a list of names reading from left to right, with each name in its own direction. It puts an invisible mark after
// each run of right-to-left letters. core/notation ignores that mark.
func InOrder(s string) string {
	if !HasRightToLeft(s) {
		return s
	}
	var b strings.Builder
	open := false
	for _, c := range s {
		if open && !rightToLeft(c) && !unicode.IsMark(c) {
			open = false
			if c != leftToRightMark {
				b.WriteRune(leftToRightMark)
			}
		}
		open = open || rightToLeft(c)
		b.WriteRune(c)
	}
	if open {
		b.WriteRune(leftToRightMark)
	}
	return b.String()
}
