package notation

import (
	"regexp"
	"slices"
	"strings"

	"meander/core"
)

// pairPattern finds text that may hold a tuple.
var pairPattern = regexp.MustCompile(`\([^(),]+,[^()]+\)`)

func isTuple(name string) bool { return strings.HasPrefix(name, "(") }

// tuple = "(" label "," label { "," label } ")" | "()"
//
// It returns the canonical spelling, or consumes nothing and returns "".
func (s *scanner) tuple() string {
	ahead := *s
	if !ahead.accept("(") {
		return ""
	}
	var parts []string
	for ahead.skipSpace(); !ahead.accept(")"); ahead.skipSpace() {
		if len(parts) > 0 && !ahead.accept(",") {
			return ""
		}
		ahead.skipSpace()
		sign := ""
		if ahead.accept("-") {
			sign = "-"
		}
		name := ahead.name()
		if name == "" {
			return ""
		}
		parts = append(parts, sign+name)
	}
	if len(parts) == 1 {
		return ""
	}
	*s = ahead
	return "(" + strings.Join(parts, ",") + ")"
}

// opensPair reports whether the bracket that comes next opens a name and not a fibre. It notes which.
func (r *reader) opensPair() bool {
	ahead := r.scanner
	name := ahead.tuple()
	if _, known := r.elements[name]; known || name == "" {
		return known
	}
	if r.pairs {
		r.note("Round brackets with commas are read as names of elements, and not as fibres.")
	} else {
		r.note(`Round brackets are read as fibres. For a name such as (0,1), write "(0,1)" in quotes.`)
	}
	return r.pairs
}

// pair reads a letter whose name is a tuple, if one comes next.
func (w *wordReader) pair() (core.Letter, bool) {
	before := w.scanner
	name := w.tuple()
	l, known := w.alphabet.letters[name]
	if !known && strings.Contains(name, ",") && slices.ContainsFunc(w.doc.Problem.Names, isTuple) {
		w.unknownName(before.pos, w.pos, name)
	}
	if !known {
		w.scanner = before
	}
	return l, known
}
