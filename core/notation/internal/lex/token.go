// Package lex cuts problem text into tokens. It folds the many spellings of a
// name or a sign into one, and never fails: what it cannot read becomes a
// token too, since it may stand in a title or a comment.
package lex

import "slices"

// A Kind is a class of tokens.
type Kind uint8

// The kinds of token.
const (
	End    Kind = iota // what follows the last token
	Name               // in its canonical spelling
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
	Break
	Comma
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

// Split cuts the run at each token with the text. It keeps empty parts.
func (ts Tokens) Split(separator string) (parts []Tokens) {
	for i := ts.Index(separator); i >= 0; i = ts.Index(separator) {
		parts = append(parts, ts[:i])
		ts = ts[i+1:]
	}
	return append(parts, ts)
}

// Span is the place of the whole run.
func (ts Tokens) Span() Span { return ts.At(0).To(ts.At(len(ts) - 1).Span) }

// Names returns the texts of the names and numbers.
func (ts Tokens) Names() (names []string) {
	for _, t := range ts {
		if t.IsName() {
			names = append(names, t.Text)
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
	var plain Tokens
	gap := Joined
	for _, t := range ts {
		gap = max(gap, t.Gap)
		switch {
		case t.Is(RowEnd):
			gap = max(gap, Break)
		case t.Is(Quad):
			gap = Comma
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
