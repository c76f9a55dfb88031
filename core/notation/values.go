package notation

import (
	"slices"

	"meander/core"
)

// This file reads a function that is given by its values.

var arrows = []string{"|->", "-->", "->", "=>", "↦", "→", "⟼", "⟶", `\mapsto`, `\to`, `\rightarrow`, `\longmapsto`, ":"}

// mapsTo reads what follows an arrow, for all the names before it: one value,
// or a list with a value for each, as GAP prints a homomorphism.
func (r *reader) mapsTo(fn *function, arrow int) {
	if len(fn.pending) == 0 {
		r.fail(arrow, r.pos, "this arrow has no element before it")
	}
	if r.src[arrow] == ':' && r.opensLine(arrow) {
		r.unknownKey(arrow)
	}
	fn.lastValue = r.pos
	r.skipSpace()
	if !r.accept("[") {
		fn.assign(r.label(), len(fn.pending))
		return
	}
	for r.skipSeparators() && r.peek() != ']' && len(fn.pending) > 0 {
		fn.assign(r.label(), 1)
	}
	if len(fn.pending) > 0 || !r.accept("]") {
		r.fail(arrow, r.pos, "the list after this arrow needs one value for each element before it, and then a ]")
	}
}

// opensEquation consumes the "f(" of an equation, if that comes next.
func (s *scanner) opensEquation(function string) bool {
	ahead := *s
	if !ahead.accept(function + "(") {
		return false
	}
	*s = ahead
	return true
}

// values = ["Transformation("] ["["] { label } ["]"] [")"]
//
// It reads a value for each element of the domain in turn, and reports whether the field is of that form.
func (r *reader) values(fn *function, f field) bool {
	list := r.flatList(f)
	d := r.domain
	if len(list) == 0 || d.generators && r.areElements(list, true) {
		return false
	}
	if !d.tabulated && r.areElements(list, false) {
		if len(list) == d.size && d.size > 1 && !r.hasGroups(f) {
			r.fail(f.start, f.end, "this is either one fibre of "+fn.name+" or its values in turn: end a fibre with |, or call the elements x to give values")
		}
		return false
	}
	if len(list) != d.size {
		r.blame(f.start, f.end, fn.name, "has "+grouped(len(list))+" values for "+grouped(d.size)+" elements: give one for each, or list its fibres with | between them")
	}
	for e, value := range list {
		fn.give(core.Element(e), value)
	}
	return true
}

// flatList returns a field's labels, if it is one list of them and no more.
func (r *reader) flatList(f field) (list []string) {
	r.enter(f)
	r.skipSpace()
	if r.accept("Transformation") {
		r.skipSpace()
		r.accept("(")
		r.skipSpace()
	}
	r.accept("[")
	for r.skipSpace(); ; r.skipSpace() {
		if r.accept(",", "&") {
			continue
		}
		ahead := r.scanner
		ahead.accept("-", "'", `"`)
		if (!r.pairs || ahead.tuple() == "") && ahead.name() == "" {
			break
		}
		list = append(list, r.label())
	}
	for r.accept("]", ")", ";") {
		r.skipSpace()
	}
	if !r.done() {
		return nil
	}
	return list
}

// areElements reports whether a list holds only elements.
func (r *reader) areElements(list []string, mayRepeat bool) bool {
	unknown := func(name string) bool {
		_, known := r.elements[name]
		return !known
	}
	return !slices.ContainsFunc(list, unknown) && (mayRepeat || !repeats(list))
}

func repeats(list []string) bool {
	return len(slices.Compact(slices.Sorted(slices.Values(list)))) < len(list)
}

// hasGroups reports whether commas or lines cut a list of elements into fibres.
func (r *reader) hasGroups(f field) bool {
	fn := newFunction("")
	r.listing(fn, f)
	return fn.mixesCommas() || fn.has(lineGap)
}

// give sets the value of one element.
func (fn *function) give(e core.Element, value string) {
	fn.placed[e] = true
	fn.pending = []core.Element{e}
	fn.assign(value, 1)
}

// assign gives a value to the first n pending elements.
func (fn *function) assign(value string, n int) {
	i, known := fn.valueOf[value]
	if !known {
		i = len(fn.fibres)
		fn.valueOf[value] = i
		fn.fibres = append(fn.fibres, nil)
		fn.labels = append(fn.labels, value)
	}
	fn.fibres[i] = append(fn.fibres[i], fn.pending[:n]...)
	fn.pending = fn.pending[n:]
}

// label = ["-"] name
func (r *reader) label() string {
	r.skipSpace()
	if r.accept("-") {
		return "-" + r.expectName()
	}
	return r.expectName()
}
