package notation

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

// equation = "f(" name ")" "=" ( equation | label )
func (r *reader) equation(fn *function) {
	for more := true; more; more = r.opensEquation(fn.name) {
		r.skipSpace()
		r.member(fn)
		r.skipSpace()
		closed := r.accept(")")
		r.skipSpace()
		if !closed || !r.accept("=") {
			r.failHere("a value is given as in " + fn.name + "(a) = 1")
		}
		fn.lastValue = r.pos
		r.skipSpace()
	}
	fn.assign(r.label(), len(fn.pending))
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
