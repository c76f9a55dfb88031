package notation

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"meander/core"
	"meander/internal/greek"
	"meander/internal/slip"
)

// hintAtG is for those who call their two functions f and g.
func hintAtG(fields map[string]field, suspect bool) string {
	if _, given := fields["h"]; given || !suspect {
		return ""
	}
	return " (g means the word, and the second function is h)"
}

// noteStrays points out what a misspelt element looks like: each function
// names something that the other does not.
func (r *reader) noteStrays(f, h *function) {
	only := func(in, notIn *function) string {
		for e, name := range r.doc.Problem.Names {
			if in.placed[core.Element(e)] && !notIn.placed[core.Element(e)] {
				return excerpt(name)
			}
		}
		return ""
	}
	if a, b := only(f, h), only(h, f); a != "" && b != "" {
		r.note("Only f names " + a + ", and only h names " + b + ". Each is alone in its other fibre; is one misspelt?")
	}
}

// unknownName fails on a name that is no element, and offers a way on.
func (r *reader) unknownName(start, end int, name string) {
	err := errorAt(r.src, start, end, excerpt(name)+" is not an element: add it to f or h")
	err.Subject = excerpt(name)
	if utf8.RuneCountInString(name) <= maxName {
		err.WithUnknown = r.withElement(name)
		err.Unknown = name
		err.Suggestion = resembling(name, r.doc.Problem.Names)
	}
	if err.Suggestion != "" {
		err.Message += ", or did you mean " + excerpt(err.Suggestion) + "?"
	}
	panic(err)
}

// withElement returns the text with a new fibre at the end of f, or "" if the text gives no f.
func (r *reader) withElement(name string) string {
	if r.f == nil {
		return ""
	}
	entry := " | " + name
	if len(r.f.valueOf) > 0 {
		value := name
		for n := 1; slices.Contains(r.f.labels, value); n++ {
			value = strconv.Itoa(n)
		}
		entry = ", " + name + " -> " + value
	}
	return r.src[:r.f.end] + entry + r.src[r.f.end:]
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
		if other := []rune(candidate); best == "" && len(typed)+len(other) > 2 && slip.One(typed, other) {
			best = candidate
		}
	}
	return best
}
