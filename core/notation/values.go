package notation

import (
	"maps"
	"slices"
	"strings"

	"meander/core"
	"meander/core/notation/internal/lex"
)

// values = ["Transformation("] ["["] { label } ["]"] [")"]
//
// readList returns a function's labels, if it is one list of them and no more. It fails on a label that is no name.
func (r *reader) readList(tokens lex.Tokens) (list []string) {
	c := cursor{source: r.source, rest: tokens}
	if c.accept("Transformation") {
		c.accept("(")
	}
	c.accept("[")
	for c.skip(",", "&") && !opensEquation(c.rest, "f") && !opensEquation(c.rest, "h") {
		if ahead := c; !c.opensLabel() && (!r.tuples || ahead.tuple() == "") {
			break
		}
		list = append(list, c.label())
	}
	if c.skip("]", ")", ";") {
		return nil
	}
	return list
}

// plainList is readList for tokens that may be in another form, so it never fails.
func (r *reader) plainList(tokens lex.Tokens) (list []string) {
	_ = attempt(func() { list = r.readList(tokens) })
	return list
}

// areElements reports whether a list holds only elements.
func (r *reader) areElements(list []string) bool {
	return !slices.ContainsFunc(list, func(name string) bool {
		_, known := r.elements[name]
		return !known
	})
}

// takesValues reports whether a function is a list with a value for each element of the set in turn.
func (r *reader) takesValues(fn, other *function) bool {
	if s := r.section(fn.key); s.tabulated {
		if r.set == nil || r.plainList(fn.tokens) == nil {
			r.fail(s.place(), "this opens a row of values, which needs a row of elements above it, as in “x: a b c d” and “"+fn.key+"(x): 0 0 1 1”")
		}
		return true
	}
	if r.set == nil {
		return false
	}
	list := r.readList(fn.tokens)
	switch {
	case len(list) == 0 || r.set.kind == generators && r.areElements(list):
		return false
	case r.set.kind == images || !r.areElements(list) || repeats(list):
		return true
	case len(list) < len(r.elements) && r.set.kind != tableRow:
		return false
	}
	return r.takesPermutation(fn, list, other)
}

// takesPermutation decides a list that names elements, each once. It may be one fibre, or
// the values of a permutation. The other function, and how the set is written, tell which.
func (r *reader) takesPermutation(fn *function, list []string, other *function) bool {
	others := r.plainList(other.tokens)
	otherIsOpen := len(others) > 0 && r.areElements(others) && !repeats(others) // It too may be a fibre or values.
	otherHasValues := len(others) > 0 && !otherIsOpen || r.takesFormula(other)
	otherHasFibres := len(others) == 0 && !other.tokens.Has(arrows...) && !other.tokens.Has("=") && !otherHasValues
	bothInOrder := slices.Equal(list, r.doc.Problem.Names) && slices.Equal(list, others)
	if r.set.kind == tableRow && !otherHasFibres && !bothInOrder || r.set.key == "x" && otherHasValues {
		if otherIsOpen {
			r.note("The lists under f and h are read as values, in the order of x. To make one a fibre, end it with |.")
		}
		return true
	}
	if len(list) == 1 || isGrouped(fn.tokens) {
		return false
	}
	shuffled := r.set.numbers != nil && !slices.Equal(list, r.doc.Problem.Names)
	if otherHasValues || shuffled && !otherHasFibres {
		r.fail(fn.tokens.Span(), "this is either one fibre of "+fn.key+" or its values in turn: end a fibre with |, or call the elements x to give values")
	}
	r.note("The list under " + fn.key + " is read as one fibre, and not as its values.")
	r.set.idle = true
	return false
}

// isGrouped reports whether lines, or commas among spaces, cut a list into fibres.
func isGrouped(list lex.Tokens) bool {
	for i, t := range list[1:] {
		if t.IsName() && list[i].IsName() && (t.Gap >= lex.Break || list.Has(",")) {
			return true
		}
	}
	return false
}

func (r *reader) values(fn *function) {
	list := r.plainList(fn.tokens)
	if len(list) != len(r.elements) {
		r.blame(fn.tokens.Span(), fn.key, "has "+grouped(len(list))+" values for "+grouped(len(r.elements))+" elements: give one for each, or list its fibres with | between them")
	}
	for e, value := range list {
		fn.give(core.Element(e), value)
	}
}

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
	if bracketed && !c.accept(lex.Closers[opener.Text]) || !c.done() {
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
	if repeats(entries) { // Fibres would not share an entry.
		return true
	}
	used := r.lettersAmong(entries)
	if slices.ContainsFunc(values, func(value string) bool { return used[value] }) {
		return false
	}
	valuesDiffer := otherValues != nil && !maps.Equal(setOf(values), setOf(otherValues))
	return valuesDiffer || allNumbers(values) && !slices.ContainsFunc(elements, isNumber)
}

func isNumber(label string) bool {
	return strings.Trim(strings.TrimPrefix(label, "-"), "0123456789") == ""
}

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
