package notation

import (
	"maps"
	"slices"

	"meander/core/notation/internal/lex"
)

// pairs = ["{" | "["] { "(" name "," label ")" } ["}" | "]"]
//
// pairsIn returns the two entries of each pair, if the tokens are a list of pairs and no more.
func (r *reader) pairsIn(tokens lex.Tokens) (firsts, seconds []string) {
	c := cursor{source: r.source, rest: tokens.TrimRight(".", ";", ",")}
	opener := c.peek()
	bracketed := c.accept("{", "[")
	for c.skip(",") && c.accept("(") {
		if !c.opensLabel() || c.peek().Is("-") {
			return nil, nil
		}
		firsts = append(firsts, c.name())
		if !c.accept(",") || !c.opensLabel() {
			return nil, nil
		}
		seconds = append(seconds, c.label())
		if !c.accept(")") || c.joined("(") {
			return nil, nil
		}
	}
	if bracketed && !c.accept(closers[opener.Text]) || !c.done() {
		return nil, nil
	}
	return firsts, seconds
}

// takesPairs reports whether a function is its graph, as in {(a,0), (b,0)}.
// Such pairs could also be fibres of two elements, or names.
func (r *reader) takesPairs(fn, other *function) bool {
	elements, values := r.pairsIn(fn.tokens)
	if r.tuples || elements == nil || repeats(elements) || r.wordHasTuple() {
		return false
	}
	if r.set != nil {
		return len(elements) == len(r.elements) && r.areElements(elements)
	}
	otherElements, otherValues := r.pairsIn(other.tokens)
	if hasTuple(other.tokens) && !maps.Equal(setOf(elements), setOf(otherElements)) {
		return false
	}
	entries := slices.Concat(elements, values)
	if repeats(entries) { // so they are not fibres
		return true
	}
	used := r.lettersAmong(entries)
	if slices.ContainsFunc(values, func(value string) bool { return used[value] }) {
		return false
	}
	valuesDiffer := otherValues != nil && !maps.Equal(setOf(values), setOf(otherValues))
	return valuesDiffer || allNumbers(values) && !slices.ContainsFunc(elements, isNumber)
}

func isNumber(label string) bool { return stemOf(label) == "" || stemOf(label) == "-" }

func allNumbers(labels []string) bool {
	return !slices.ContainsFunc(labels, func(label string) bool { return !isNumber(label) })
}

func (r *reader) pairs(fn *function) {
	r.note("Each pair is read as an element and its value.")
	elements, values := r.pairsIn(fn.tokens)
	for i, name := range elements {
		fn.give(r.declare(name, fn.tokens.Span()), values[i])
	}
}
