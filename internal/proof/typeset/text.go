// Package typeset sets prose with mathematics in it. One Text can be measured
// for the canvas, or written as HTML, TeX, plain text or speech. Users' text
// enters only as an argument, so it is never read as markup.
package typeset

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// A Tone ties a span to f or h, which have one colour each everywhere.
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
	Tone     Tone
}

// A Text is a line of spans.
type Text []Span

// Name sets an element's name: its digits become a subscript.
func Name(name string) Span {
	unprimed := strings.TrimRight(name, "'")
	s := Span{Base: unprimed, Primes: len(name) - len(unprimed), Math: true}
	if stem := strings.TrimRight(unprimed, "0123456789"); stem != "" && stem != "-" {
		s.Base, s.Sub = stem, unprimed[len(stem):]
	}
	s.Base = minus(s.Base)
	return s
}

// Signed returns the symbol, or its inverse for a negative sign.
func (s Span) Signed(sign int8) Span {
	if sign < 0 {
		s.Sup = "−1"
	}
	return s
}

func minus(s string) string { return strings.ReplaceAll(s, "-", "−") }

// Of fills in a template. Mathematics stands between dollar signs, with _ and
// ^ for scripts as in TeX. Each % takes the next argument: an int, a string of
// prose, a Span or a Text. In a script it takes an int.
func Of(template string, args ...any) Text {
	var t Text
	next := func() (arg any) {
		arg, args = args[0], args[1:]
		return arg
	}
	math := false
	for rest := []rune(template); len(rest) > 0; rest = rest[1:] {
		switch c := rest[0]; {
		case c == '$':
			math = !math
		case c == '%':
			t = t.with(next(), math)
		case math && (c == '_' || c == '^'):
			var script string
			if script, rest = cutScript(rest[1:]); script == "%" {
				script = strconv.Itoa(next().(int))
			}
			if last := &t[len(t)-1]; c == '_' {
				last.Sub = script
			} else {
				last.Sup = minus(script)
			}
		case math:
			t = append(t, symbol(c))
		default:
			n := slices.IndexFunc(rest, func(c rune) bool { return c == '$' || c == '%' })
			if n < 0 {
				n = len(rest)
			}
			t, rest = t.with(string(rest[:n]), false), rest[n-1:]
		}
	}
	return t
}

// cutScript reads one character or a group in braces. What it returns as the
// rest starts with the last character read.
func cutScript(s []rune) (script string, rest []rune) {
	if s[0] != '{' {
		return string(s[0]), s
	}
	script, _, _ = strings.Cut(string(s[1:]), "}")
	return script, s[len([]rune(script))+1:]
}

func symbol(c rune) Span {
	s := Span{Base: minus(string(c)), Math: true}
	switch c {
	case 'f':
		s.Tone = F
	case 'h':
		s.Tone = H
	}
	return s
}

func (t Text) with(arg any, math bool) Text {
	switch arg := arg.(type) {
	case Text:
		return append(t, arg...)
	case Span:
		return append(t, arg)
	case int:
		return t.with(minus(Number(arg)), math)
	case string:
		if last := len(t) - 1; last >= 0 && !math && !t[last].Math {
			t[last].Base += arg
			return t
		}
		return append(t, Span{Base: arg, Math: math})
	}
	panic("typeset: an argument of unknown type")
}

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
