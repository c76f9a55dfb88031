package notation

import (
	"regexp"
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

var (
	sideways   = regexp.MustCompile(`(?im)^f[,;\t].*\nh[,;\t]`)
	numberList = regexp.MustCompile(`^[\s\[]*-?\d+([\s,]+-?\d+)+[\s\];]*$`)
	cycle      = regexp.MustCompile(`\(\d+([ ,]+\d+)+\)`)
)

// repeated fails on an element that a function names twice, and says what else the text may be.
func (r *reader) repeated(fn *function, e core.Element, start int) {
	fault := "is in two fibres of " + fn.name + ", but a function gives it one value"
	if slices.Contains(fn.pending, e) {
		fault = "is listed twice in one fibre of " + fn.name
	}
	switch text := r.src[fn.start:r.end]; {
	case numberList.MatchString(text):
		fault += ". If these are its values, name the elements on a line before, as in “x: a b c d” and “" + fn.name + ": 0 0 1 1”"
	case !r.pairs && cycle.MatchString(text):
		fault += ". If these are permutations, write each with commas, as in “" + fn.name + ": () (1,2,3) | (1,2)”, and use the same names in the word"
	}
	r.blame(start, r.pos, excerpt(r.doc.Problem.Names[e]), fault)
}

// explainBareRows fails on text with no f and no h, if it ends in rows of equal length.
func (r *reader) explainBareRows(preamble string) {
	lines := strings.Split(strings.TrimSpace(withoutComments(preamble)), "\n")
	if len(lines) < 2 {
		return
	}
	if sideways.MatchString(preamble) {
		r.fail(0, len(preamble), "this looks like a table on its side: write its rows as “x: a b c d”, “f: 0 0 1 1” and “h: 0 1 1 0”")
	}
	width := func(line string) int {
		return len(strings.FieldsFunc(line, func(c rune) bool { return isBlank(c) || c == ',' || c == ';' }))
	}
	if last := lines[len(lines)-2:]; width(last[0]) > 1 && width(last[0]) == width(last[1]) {
		r.fail(0, len(preamble), "this looks like a grid or a table: put a line “board:” above a grid such as “a b” and “d c”, or a line “element,f,h” above rows such as “a,0,1”")
	}
}

// unknownName fails on a name that is no element, and offers a way on.
func (r *reader) unknownName(start, end int, name string) {
	err := errorAt(r.src, start, end, excerpt(name)+" is not an element: add it to f or h")
	if r.domain != nil {
		err.Message = excerpt(name) + " is not an element: add it to " + r.domain.key
	}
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
	if r.f.byValues() {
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
