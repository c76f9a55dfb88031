package notation

import (
	"slices"

	"meander/core"
	"meander/core/notation/internal/lex"
)

// values = ["Transformation("] ["["] { label } ["]"] [")"]
//
// plainList returns a function's labels, if it is one list of them and no more.
func (r *reader) plainList(tokens lex.Tokens) (list []string) {
	c := cursor{source: r.source, rest: tokens}
	if c.accept("Transformation") {
		c.accept("(")
	}
	c.accept("[")
	for c.skip(",", "&") {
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
	list := r.plainList(fn.tokens)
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
	otherIsOpen := len(others) > 0 && r.areElements(others) && !repeats(others) // to the same doubt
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
