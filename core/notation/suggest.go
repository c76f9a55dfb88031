package notation

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"meander/core/notation/internal/lex"
	"meander/internal/text/greek"
	"meander/internal/text/slip"
)

// unknownName fails on a name that is no element, and offers a way on.
func (r *reader) unknownName(place lex.Span, name string) {
	names := r.doc.Problem.Names
	hasPrime := func(name string) bool { return strings.HasSuffix(name, "'") }
	if base := strings.TrimSuffix(name, "'"); slices.Contains(names, base) && !slices.ContainsFunc(names, hasPrime) {
		r.blame(place, excerpt(name), "is not an element, and a prime is never an inverse: write an inverse as "+excerpt(base)+"^-1")
	}
	home := "f or h"
	if r.set != nil {
		home = r.set.key
	}
	err := errorAt(r.text, place.Start, place.End, excerpt(name)+" is not an element: add it to "+home)
	err.Subject = excerpt(name)
	if utf8.RuneCountInString(name) <= maxName {
		err.WithUnknown = r.withElement(name)
		err.Unknown = name
		err.Suggestion = resembling(name, names)
	}
	if err.Suggestion != "" {
		err.Message += ", or did you mean " + excerpt(err.Suggestion) + "?"
	}
	panic(err)
}

// withElement returns the text with a new fibre at the end of f, or "" if f is not a listing.
func (r *reader) withElement(name string) string {
	if r.f == nil {
		return ""
	}
	entry := " | " + name
	if r.f.tokens.Has("=", ":=") || r.f.tokens.Has(arrows...) {
		value := name
		for n := 1; r.f.hasValue(value); n++ {
			value = strconv.Itoa(n)
		}
		entry = ", " + name + " -> " + value
	}
	end := max(r.section("f").sign.End, r.f.tokens.Span().End)
	return r.text[:end] + entry + r.text[end:]
}

func (fn *function) hasValue(value string) bool {
	_, has := fn.fibreOf[value]
	return has
}

// resembling returns a name that differs from the given one in case, or is the
// Greek letter that it spells, or else differs by one slip. Single letters all
// differ by one slip, so they suggest nothing.
func resembling(name string, names []string) string {
	best := ""
	typed := []rune(name)
	letter, spelt := greek.Letter(`\` + stemOf(name))
	inGreek := string(letter) + name[len(stemOf(name)):]
	for _, candidate := range names {
		if strings.EqualFold(candidate, name) || spelt && candidate == inGreek {
			return candidate
		}
		dropsPrime := strings.HasPrefix(name, candidate+"'") // which may have meant an inverse
		if other := []rune(candidate); best == "" && !dropsPrime && len(typed)+len(other) > 2 && slip.OneApart(typed, other) {
			best = candidate
		}
	}
	return best
}
