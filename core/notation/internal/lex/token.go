// Package lex cuts problem text into tokens. It folds the many spellings of a
// name or a sign into one, and never fails: what it cannot read becomes a
// token too, since it may stand in a title or a comment.
package lex

import (
	"slices"
	"strings"
)

// A Kind is a class of tokens.
type Kind uint8

// The kinds of token.
const (
	End    Kind = iota // what follows the last token
	Name               // in its canonical spelling, or as it was typed between double quotes
	Number             // digits
	Power              // an exponent that has no caret of its own, such as ⁻¹; its text is like "^-1"
	Symbol             // a sign, or a TeX command
	Layout             // a tab, or TeX's \\, \quad or \begin: only a grid or a table gives them meaning
	Fault              // its text says what is wrong
)

// A Gap is what stands before a token. A wider gap is greater.
type Gap uint8

// The gaps. Comma is also what TeX's \quad makes.
const (
	Joined Gap = iota
	Space
	Wide // a tab, or several spaces
	Break
	Comma
	Bar // a | or a ; that stands inside brackets
)

// The texts of Layout tokens.
const (
	Tab    = "\t"
	RowEnd = `\\`
	Quad   = `\quad`
	Markup = `\begin` // or \end
	Rule   = `\hline`
)

// A Span is a range of bytes in the text.
type Span struct{ Start, End int }

// To returns the span from the start of s to the end of last.
func (s Span) To(last Span) Span { return Span{s.Start, last.End} }

// A Token is one name, number or sign, with its place.
type Token struct {
	Span
	Text string
	Kind Kind
	Gap  Gap
	// Enclosed is set inside brackets or quotes, where no sign parts cells or rows.
	Enclosed bool
}

// Quoted returns the text between the quotes, if the token is a name in quotes.
func (t Token) Quoted() (text string, ok bool) {
	return strings.Trim(t.Text, `"`), t.Kind == Name && t.Text[0] == '"'
}

// Is reports whether the token has one of the texts.
func (t Token) Is(texts ...string) bool { return slices.Contains(texts, t.Text) }

// IsName reports whether the token could name an element, as a number can.
func (t Token) IsName() bool { return t.Kind == Name || t.Kind == Number }

// Tokens is a run of tokens.
type Tokens []Token

// At returns token i, or an End if there is none.
func (ts Tokens) At(i int) Token {
	if i < 0 || i >= len(ts) {
		return Token{}
	}
	return ts[i]
}

// Index returns the position of the first token with one of the texts, or -1.
func (ts Tokens) Index(texts ...string) int {
	return slices.IndexFunc(ts, func(t Token) bool { return t.Is(texts...) })
}

// Has reports whether any token has one of the texts.
func (ts Tokens) Has(texts ...string) bool { return ts.Index(texts...) >= 0 }

// StartsWith reports whether the first tokens have these texts, in turn.
func (ts Tokens) StartsWith(texts ...string) bool {
	for i, text := range texts {
		if ts.At(i).Text != text {
			return false
		}
	}
	return true
}

// TrimRight drops the last tokens, while they have one of the texts.
func (ts Tokens) TrimRight(texts ...string) Tokens {
	for len(ts) > 0 && ts[len(ts)-1].Is(texts...) {
		ts = ts[:len(ts)-1]
	}
	return ts
}

// Split cuts the run at each token with the text that is not enclosed. It keeps empty parts.
func (ts Tokens) Split(separator string) (parts []Tokens) {
	start := 0
	for i, t := range ts {
		if t.Is(separator) && !t.Enclosed {
			parts = append(parts, ts[start:i])
			start = i + 1
		}
	}
	return append(parts, ts[start:])
}

// Closers gives each opening bracket its partner.
var Closers = map[string]string{"(": ")", "[": "]", "{": "}"}

// Bind marks what each outermost pair of brackets or of double quotes encloses, with the mark that closes it.
func (ts Tokens) Bind() {
	var open []int
	for i, t := range ts {
		switch last := len(open) - 1; {
		case last >= 0 && (t.Is(Closers[ts[open[last]].Text]) || t.Is(`"`) && ts[open[last]].Is(`"`)):
			for j := open[0] + 1; last == 0 && j <= i; j++ {
				ts[j].Enclosed = true
			}
			open = open[:last]
		case t.Is("(", "[", "{", `"`) && (last < 0 || !ts[open[last]].Is(`"`)):
			open = append(open, i)
		}
	}
}

// Span is the place of the whole run.
func (ts Tokens) Span() Span { return ts.At(0).To(ts.At(len(ts) - 1).Span) }

// Names returns the texts of the names and numbers.
func (ts Tokens) Names() (names []string) {
	for _, t := range ts {
		if t.IsName() {
			name, _ := t.Quoted()
			names = append(names, name)
		}
	}
	return names
}

// String spells the run out, with one space for each gap.
func (ts Tokens) String() string {
	var text []byte
	for i, t := range ts {
		if i > 0 && t.Gap != Joined {
			text = append(text, ' ')
		}
		text = append(text, t.Text...)
	}
	return string(text)
}

// Uncommented returns what stands before a #.
func (ts Tokens) Uncommented() Tokens {
	if i := ts.Index("#"); i >= 0 {
		return ts[:i]
	}
	return ts
}

// Plain returns the run without its layout, or any of the given signs. Each widens the gap after it.
func (ts Tokens) Plain(spaces ...string) Tokens {
	isSpace := func(t Token) bool { return t.Kind == Layout || t.Is(spaces...) }
	if !slices.ContainsFunc(ts, isSpace) {
		return ts
	}
	plain := make(Tokens, 0, len(ts))
	gap := Joined
	for _, t := range ts {
		gap = max(gap, t.Gap)
		switch {
		case t.Is(RowEnd):
			gap = max(gap, Break)
		case t.Is(Quad):
			gap = Comma
		case t.Is(Tab):
			gap = max(gap, Wide)
		case isSpace(t):
			gap = max(gap, Space)
		default:
			t.Gap = gap
			plain = append(plain, t)
			gap = Joined
		}
	}
	return plain
}

// A Line is the tokens of one line. Its span leaves out the line break.
type Line struct {
	Span
	Tokens Tokens
}
