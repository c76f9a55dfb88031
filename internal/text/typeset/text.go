// Package typeset sets prose with mathematics in it. One Text can be measured
// for the canvas, or written as HTML, TeX, plain text or speech. Users' text
// enters only as an argument, so it is never read as markup.
package typeset

import (
	"strconv"
	"strings"
	"unicode"
)

// A Tone is a span's colour: that of f, that of h, or that of the text around it.
type Tone uint8

// The tones.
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
	// These are for an author's prose.
	Authored      bool // it is in any language, and keeps that language's direction
	Emphasis      bool
	EndsParagraph bool

	compound string // the name that it sets, unless that is a plain one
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

// pieces cuts mathematics into runs of letters, which are italic, and of other characters.
func pieces(s string, math bool, yield func(piece string, italic bool)) {
	for s != "" {
		italic := func(c rune) bool { return math && (unicode.IsLetter(c) || unicode.IsMark(c)) }
		first := italic([]rune(s[:min(len(s), 4)])[0])
		end := strings.IndexFunc(s, func(c rune) bool { return italic(c) != first })
		if end < 0 {
			end = len(s)
		}
		yield(s[:end], first)
		s = s[end:]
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
