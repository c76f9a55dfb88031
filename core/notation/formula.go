package notation

import (
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"meander/core"
)

const formulaNeedsDomain = "a formula needs whole numbers to act on: add a line such as “A: 0..5”"

// maxFormula bounds a formula's bytes, and so the work for each element.
const maxFormula = 200

var (
	// formulaHead matches f(n) = and n ↦.
	formulaHead = regexp.MustCompile(`^[\s$]*(?:[fh]\(\s*(\pL)\s*\)\s*:?=|(\pL)\s*(?:\|?->|↦|→|\\mapsto|\\to))`)
	// arithmetic matches what only a formula has: an operator, or a lone term such as 2n.
	arithmetic = regexp.MustCompile(`(?:\b|\\[bp])(?:mod|div)\b|[%+*^/²³·×]|\pL\s*-\s*\d|-\s*\pL|^[\s$]*\d*\pL[\s$;]*$`)
	remainder  = regexp.MustCompile(`^\s*\pL (?:mod|div) \d+\s*$`)
)

// formula = [ "f(" variable ") =" | variable arrow ] sum
//
// It gives each element of the domain its value, and reports whether the field is a formula.
func (r *reader) formula(fn *function, f field) bool {
	if r.domain.numbers == nil {
		return false
	}
	c := calculator{reader: r}
	text, _, _ := strings.Cut(withoutComments(r.text(f)), "#")
	if head := formulaHead.FindStringSubmatch(r.text(f)); head != nil {
		c.variable = head[1] + head[2]
		f.start += len(head[0])
	} else if !arithmetic.MatchString(text) || strings.ContainsAny(text, "=>↦→:,") || strings.Contains(text, `\mapsto`) {
		return false
	}
	r.enter(f)
	r.skipSpace()
	c.start = r.pos
	value := c.sum()
	for r.accept(";", ".", ",") {
		r.skipSpace()
	}
	if !r.done() {
		c.unexpected()
	}
	for e, n := range r.domain.numbers {
		c.n = n
		fn.give(core.Element(e), strconv.Itoa(value()))
	}
	return true
}

// explainFormula is deferred while a function is read. If the reading fails after a
// value that looks like a formula, such as n mod 2, it makes the error say so.
func (r *reader) explainFormula(fn *function) {
	failure := recover()
	if failure == nil {
		return
	}
	if _, ours := failure.(*Error); ours && fn.lastValue > 0 && (r.domain == nil || r.domain.numbers == nil) {
		rest := strings.TrimLeft(r.src[fn.lastValue:r.end], " \t")
		start := r.end - len(rest)
		value := rest[:strings.IndexAny(rest+"\n", ",;|#\n")]
		if looksLikeFormula(value) {
			r.fail(start, start+len(value), formulaNeedsDomain)
		}
	}
	panic(failure)
}

func looksLikeFormula(value string) bool {
	value = strings.TrimPrefix(strings.Map(fold, value), "-")
	if strings.ContainsAny(value, "=>↦→") { // more entries, with no commas between them
		return false
	}
	coefficient := strings.TrimLeft(value, "0123456789")
	first, _ := utf8.DecodeRuneInString(coefficient)
	return strings.ContainsAny(value, "+-*/^%(²³") || strings.Contains(value, "mod") || coefficient != value && isLetter(first)
}
