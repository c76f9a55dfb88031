package notation

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"meander/core/notation/internal/lex"
)

// signature = side "->" side [ "," | ";" | ":" | "." ]
// side      = capitalised name [ "/" number ["Z"] ] | "{" … "}"
//
// withoutSignature returns what follows the A → B that a function may open with.
func withoutSignature(tokens lex.Tokens) lex.Tokens {
	c := cursor{rest: tokens}
	side := func() bool {
		if c.accept("{") {
			c.rest = c.rest[c.rest.Index("}")+1:]
			return true
		}
		if !isCapitalised(c.next()) {
			return false
		}
		if c.accept("/") {
			c.number()
			c.accept("Z")
		}
		return true
	}
	if !side() || !c.accept("->") || tokens[0].Is("{") && !c.peek().Is("{") || !side() {
		return tokens
	}
	c.accept(",", ";", ":", ".")
	return c.rest
}

func isCapitalised(t lex.Token) bool {
	first, _ := utf8.DecodeRuneInString(t.Text)
	return t.Kind == lex.Name && unicode.IsUpper(first)
}

// dropSignatures takes the signature off each function, unless it is the first entry of a map.
func (r *reader) dropSignatures(f, h *function) {
	restOfF, restOfH := withoutSignature(f.tokens), withoutSignature(h.tokens)
	if len(restOfF) == len(f.tokens) && len(restOfH) == len(h.tokens) {
		return
	}
	named := slices.Concat(restOfF, restOfH).Names()
	drop := func(fn *function, rest lex.Tokens) {
		opening := fn.tokens[:len(fn.tokens)-len(rest)].TrimRight(",", ";", ":", ".")
		if len(opening) == 0 || len(opening) == 3 && r.isFirstEntry(opening, rest, named) {
			return
		}
		if len(rest) == 0 {
			r.fail(opening.Span(), "this says which sets "+fn.key+" goes between, but not what it does: "+canonicalForm)
		}
		if rest.Has("->") {
			r.note("“" + excerpt(r.quote(opening.Span())) + "” is read as the signature of " + fn.key + ", and names no element.")
		}
		fn.tokens = rest
	}
	drop(f, restOfF)
	drop(h, restOfH)
}

// isFirstEntry reports whether something shows that A → B gives the value of an element A.
func (r *reader) isFirstEntry(entry, rest lex.Tokens, named []string) bool {
	from, to := entry[0].Text, entry[2].Text
	if rest.Has("↦") {
		return false
	}
	// In the word, a capital may be an inverse.
	usedByWord := !slices.Contains(named, strings.ToLower(from)) && r.lettersAmong(append(named, from))[from]
	if usedByWord || slices.Contains(named, from) {
		return true
	}
	if !rest.Has("->") {
		return false
	}
	for i, t := range rest {
		if t.Is(to) || isCapitalised(t) && rest.At(i+1).Is("->", ",") {
			return true
		}
	}
	return !isShort(from)
}
