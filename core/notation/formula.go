package notation

import (
	"strings"
	"unicode/utf8"
)

// explainFormula is deferred while a function is read. If the reading fails after a
// value that looks like a formula, such as n mod 2, it makes the error say so.
func (r *reader) explainFormula(fn *function) {
	failure := recover()
	if failure == nil {
		return
	}
	if _, ours := failure.(*Error); ours && fn.lastValue > 0 {
		rest := strings.TrimLeft(r.src[fn.lastValue:r.end], " \t")
		start := r.end - len(rest)
		value := rest[:strings.IndexAny(rest+"\n", ",;|#\n")]
		if looksLikeFormula(value) {
			r.fail(start, start+len(value), "formulas are not read: list the values, as in "+
				fn.name+"(0) = 0, "+fn.name+"(1) = 1, "+fn.name+"(2) = 0, or the fibres, as in “"+fn.name+": 0 2 | 1”")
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
